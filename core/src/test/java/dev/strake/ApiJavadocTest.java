package dev.strake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every method and constructor of the API has Javadoc. An override inherits its own, and a record's
 * comment speaks for its canonical constructor. Checkstyle cannot tell which packages are internal.
 */
class ApiJavadocTest {
  @ParameterizedTest
  @ValueSource(strings = {"src/main/java", "../spark-jobs/src/main/java/dev/strake/spark"})
  void everyPublicMethodHasJavadoc(String sources) throws IOException {
    List<String> missing = undocumented(Path.of(sources));
    assertThat(missing).withFailMessage("No Javadoc:%n%s", String.join("\n", missing)).isEmpty();
  }

  @Test
  void onlyTheApiIsHeldToIt(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("package-info.java"), "package a;");
    Files.writeString(
        folder.resolve("A.java"),
        """
        public record A(int size) {
          public A {}
          public A() { this(0); }
          /** Said. */ public void documented() {}
          @Internal public void internal() {}
          @Override public String toString() { return ""; }
          void hidden() {}
          public interface B { void bare(); private void own() {} }
          @Internal public interface C { void internal(); }
        }
        """);
    assertThat(undocumented(folder)).containsExactly("A.java: A.<init>()", "A.java: B.bare()");
  }

  private static List<String> undocumented(Path root) throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> all = Files.walk(root)) {
      for (Path file : all.filter(it -> it.toString().endsWith(".java")).sorted().toList()) {
        if (!Files.readString(file.resolveSibling("package-info.java")).contains("\n@Internal")) {
          files.add(file);
        }
      }
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> missing = new ArrayList<>();
    try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(files));
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          visit(Trees.instance(task), new TreePath(new TreePath(unit), type), missing);
        }
      }
    }
    return missing;
  }

  private static void visit(Trees trees, TreePath path, List<String> missing) {
    Tree parent = path.getParentPath().getLeaf();
    if (path.getLeaf() instanceof ClassTree type && isApi(type.getModifiers(), parent)) {
      type.getMembers().forEach(member -> visit(trees, new TreePath(path, member), missing));
    } else if (path.getLeaf() instanceof MethodTree method
        && isApi(method.getModifiers(), parent)
        && !has(method.getModifiers(), "Override")
        && !isCompactConstructor(trees, path, method)) {
      String comment = trees.getDocComment(path);
      if (comment == null || comment.isBlank()) {
        missing.add(
            "%s: %s.%s(%s)"
                .formatted(
                    Path.of(path.getCompilationUnit().getSourceFile().getName()).getFileName(),
                    ((ClassTree) parent).getSimpleName(),
                    method.getName(),
                    method.getParameters()));
      }
    }
  }

  /** Its parameters are those of the record, and stand before it in the source. */
  private static boolean isCompactConstructor(Trees trees, TreePath path, MethodTree method) {
    CompilationUnitTree unit = path.getCompilationUnit();
    return !method.getParameters().isEmpty()
        && trees.getSourcePositions().getStartPosition(unit, method.getParameters().get(0))
            < trees.getSourcePositions().getStartPosition(unit, method);
  }

  private static boolean isApi(ModifiersTree modifiers, Tree parent) {
    boolean visible =
        parent.getKind() == Tree.Kind.INTERFACE
            ? !modifiers.getFlags().contains(Modifier.PRIVATE)
            : modifiers.getFlags().contains(Modifier.PUBLIC)
                || modifiers.getFlags().contains(Modifier.PROTECTED);
    return visible && !has(modifiers, "Internal");
  }

  private static boolean has(ModifiersTree modifiers, String annotation) {
    return modifiers.getAnnotations().stream()
        .map(AnnotationTree::getAnnotationType)
        .anyMatch(type -> type.toString().equals(annotation));
  }
}
