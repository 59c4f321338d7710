package dev.strake.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The tarball, unpacked outside the checkout, and processes started from it. */
record Installation(Path home) {
  private static final long MINUTES_UNTIL_HUNG = 10;

  static Installation unpack(Path folder) throws IOException {
    Path home = Files.createDirectories(folder.resolve("strake home"));
    String tarball = System.getProperty("strake.tarball");
    Run tar = run(command("tar", "-xf", tarball, "-C", home, "--strip-components=1"));
    assertThat(tar.status()).as(tar.err()).isZero();
    return new Installation(home);
  }

  Path launcher() {
    return home.resolve("bin/strake");
  }

  Path jar() {
    return home.resolve("strake.jar");
  }

  /** The launcher, without the class archive that its first job would make. */
  ProcessBuilder strake(Object... args) {
    return process(launcher(), List.of(args));
  }

  /** What bin/spark-submit would start; the arguments are its own, up to the command's. */
  ProcessBuilder submit(Object... args) {
    return java("org.apache.spark.deploy.SparkSubmit", List.of(args));
  }

  /**
   * A JVM with Spark's jars and the test's own helpers, but not Strake. The arguments are further
   * options, a main class and its own.
   */
  ProcessBuilder java(Object... args) {
    String classPath = home.resolve("jars") + "/*:" + helpers();
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    ProcessBuilder builder =
        process(
            java,
            List.of(
                "@" + home.resolve("conf/jvm.options"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                List.of(args)));
    builder
        .environment()
        .putAll(Map.of("SPARK_HOME", home.toString(), "SPARK_SCALA_VERSION", "2.13"));
    return builder;
  }

  /** A class path entry with the test classes whose names start so, and no others. */
  Path helpers(Class<?>... types) {
    Path folder = home.resolveSibling("helpers");
    try {
      for (Class<?> type : types) {
        for (Class<?> member : type.getNestMembers()) {
          String name = member.getName().replace('.', '/') + ".class";
          Files.createDirectories(folder.resolve(name).getParent());
          try (var bytes = member.getResourceAsStream("/" + name)) {
            Files.write(folder.resolve(name), bytes.readAllBytes());
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }

  /** A process with an environment as bare as cron's, working beside the installation. */
  ProcessBuilder process(Object program, List<?> args) {
    ProcessBuilder builder = command(program, args).directory(home.getParent().toFile());
    builder.environment().keySet().retainAll(List.of("PATH", "SPARK_LOCAL_IP"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("HOME", home.getParent().toString());
    builder.environment().put("STRAKE_CDS", "off");
    return builder;
  }

  static Run run(ProcessBuilder builder) throws IOException {
    Path out = Files.createTempFile("strake-test", ".out");
    Path err = Files.createTempFile("strake-test", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(MINUTES_UNTIL_HUNG, TimeUnit.MINUTES)).as("it ends").isTrue();
      return new Run(
          process.exitValue(),
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8));
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    } finally {
      end(process);
      Files.delete(out);
      Files.delete(err);
    }
  }

  static void end(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  /** Lists among the words are spliced in. */
  private static ProcessBuilder command(Object... words) {
    List<String> flat = new ArrayList<>();
    splice(List.of(words), flat);
    return new ProcessBuilder(flat);
  }

  private static void splice(Object word, List<String> flat) {
    if (word instanceof List<?> words) {
      words.forEach(inner -> splice(inner, flat));
    } else {
      flat.add(word.toString());
    }
  }
}
