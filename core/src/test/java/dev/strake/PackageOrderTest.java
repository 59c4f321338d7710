package dev.strake;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
  private static final String[] ORDER =
      Stream.of(
              "io",
              "geom",
              "mesh",
              "mesh.format",
              "bvh",
              "bvh.vector",
              "repair",
              "field",
              "scene",
              "scene.file",
              "sample",
              "brick",
              "surface",
              "area",
              "distance",
              "octree",
              "octree.build",
              "octree.export",
              "paint")
          .map(name -> "dev.strake." + name)
          .toArray(String[]::new);

  private static final JavaClasses SOURCES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.strake");

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    classes().should().resideInAnyPackage(ORDER).check(SOURCES);
  }

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    for (int i = 1; i < ORDER.length; i++) {
      noClasses()
          .that()
          .resideInAnyPackage(Stream.of(ORDER).limit(i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(ORDER[i])
          .check(SOURCES);
    }
  }
}
