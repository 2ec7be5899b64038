package org.waybench;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.SliceRule;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md on what may use what, checked on the product's classes. */
class DependencyTest {
  private static final String ROOT = "org.waybench.";

  /**
   * The uses that close a cycle of packages, as a class or package and the package that it uses.
   */
  private static final List<String> KNOWN_CYCLES =
      List.of(
          // Released API: a Solution holds an AxisSolution, which holds Outcomes.
          "engine engine.axis",
          // Released API: the reader behind Document takes a ContentType.
          "model.io.Document model.io.internal",
          // EMF generates an interface that names its implementation.
          "model.WayFactory model.internal",
          "model.WayPackage model.internal");

  private static final String SOLVERS =
      "(core|numerics|mechanics|materials|engine\\.(internal|support)|type(?!\\.\\w+\\.ui\\.))\\..*";

  private static JavaClasses product;

  @BeforeAll
  static void importProduct() throws IOException {
    try (Stream<Path> jars = Files.list(Install.built().resolve("plugins"))) {
      product =
          new ClassFileImporter()
              .importLocations(
                  jars.filter(jar -> jar.getFileName().toString().startsWith(ROOT))
                      .map(jar -> Location.of(URI.create("jar:" + jar.toUri() + "!/")))
                      .toList());
    }
  }

  @Test
  void packagesFormNoOtherCycles() {
    noCyclesBut(KNOWN_CYCLES).check(product);
    assertThrows(
        AssertionError.class,
        () -> noCyclesBut(KNOWN_CYCLES.subList(1, KNOWN_CYCLES.size())).check(product));
  }

  @Test
  void everyListedUseStillExists() {
    for (String known : KNOWN_CYCLES) {
      assertTrue(
          product.stream()
              .filter(origin(known))
              .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
              .anyMatch(use -> target(known).test(use.getTargetClass())),
          "Remove from the list: " + known);
    }
  }

  @Test
  void solversKnowNeitherEmfNorTheModel() {
    noEmfIn(SOLVERS).check(product);
    assertThrows(AssertionError.class, () -> noEmfIn("engine.AxisReader").check(product));
  }

  private static ArchRule noCyclesBut(List<String> known) {
    SliceRule rule = slices().matching(ROOT + "(**)").should().beFreeOfCycles();
    for (String each : known) {
      rule = rule.ignoreDependency(origin(each), target(each));
    }
    return rule;
  }

  private static DescribedPredicate<JavaClass> origin(String use) {
    String name = use.split(" ")[0];
    return describe(
        name, type -> outerName(type).equals(name) || type.getPackageName().equals(ROOT + name));
  }

  private static DescribedPredicate<JavaClass> target(String use) {
    String name = use.split(" ")[1];
    return describe(name, type -> type.getPackageName().equals(ROOT + name));
  }

  private static ArchRule noEmfIn(String classes) {
    return noClasses()
        .that(describe("solve", (JavaClass type) -> outerName(type).matches(classes)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.emf..", ROOT + "model..");
  }

  private static String outerName(JavaClass type) {
    return type.getName().replace(ROOT, "").split("\\$")[0];
  }
}
