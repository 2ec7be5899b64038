package org.waybench.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.BlockSolver;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.engine.BearingType;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.materials.Libraries;
import org.waybench.model.Assembly;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Parameters;
import org.waybench.studies.Studies;

/**
 * Designs as released versions stored them, in resources/format/VERSION. They are never edited: a
 * change that they cannot meet needs a migration, and an addition needs a new design beside them.
 */
class CompatibilityTest {
  private static final Path STORED =
      Fixtures.ROOT.resolve("tests/org.waybench.tests/src/test/resources/format");

  @TempDir Path folder;

  static List<Path> designs() throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      return files.filter(file -> file.toString().endsWith(".way")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("designs")
  void opensWholeAndSavesTheSameBytes(Path file) throws IOException {
    Document document = Fixtures.CATALOGUE.read(file);
    assertEquals(List.of(), document.problems());
    Path saved = folder.resolve("saved.way");
    document.save(saved);
    assertEquals(-1, Files.mismatch(file, saved));
    // An unchanged design is saved from its old text, so the writer needs a check of its own.
    assertEquals(
        Files.readString(file),
        new String(Document.bytes(document.assembly()), StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void solvesWithItsStudiesAndWithoutAnyLibrary(Path file) {
    Catalogue bare = new Catalogue(id -> true, () -> new Libraries(List.of(), List.of()));
    Assembly assembly = bare.read(file).assembly();
    Engine engine = new Engine(bare);
    Solution solution = engine.solve(assembly);
    assertEquals(
        Collections.nCopies(assembly.getConflicts().size(), "merge-conflict"),
        solution.findings().stream()
            .map(Solution.Placed::finding)
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(Finding::code)
            .toList());
    int axes = Axes.of(assembly).size();
    assertEquals(
        assembly.getCases().size() + (axes > 1 ? axes + 1 : axes), solution.outcomes().size());
    solution
        .outcomes()
        .forEach(each -> assertFalse(each.results().values().isEmpty(), each.name()));
    assembly
        .getStudies()
        .forEach(study -> assertEquals(Optional.empty(), new Studies(engine).fault(study)));
  }

  @Test
  void aStoredConflictCanBeResolvedAndTheStudiesThenRun() throws IOException {
    Path file =
        Files.copy(STORED.resolve("1/strokes-studies-conflict.way"), folder.resolve("a.way"));
    String conflict = Fixtures.CATALOGUE.read(file).assembly().getConflicts().getFirst().getId();
    assertEquals(0, Fixtures.run("resolve", file.toString(), conflict + "=theirs").status());
    assertMentions(Files.readString(file), "padLength=\"130 mm\"");
    for (String study : List.of("sweep", "optimize", "tolerance")) {
      Run run = Fixtures.run(study, file.toString());
      assertEquals(0, run.status(), run.out() + run.err());
    }
  }

  @Test
  void togetherTheyUseEveryClassAndAttribute() throws IOException {
    Set<String> unused = new TreeSet<>();
    for (EClass type : classes()) {
      unused.add(name(type));
      type.getEAllStructuralFeatures().stream()
          .filter(feature -> !feature.isTransient())
          .forEach(feature -> unused.add(name(feature)));
    }
    for (Path file : designs()) {
      for (Iterator<EObject> all =
              EcoreUtil.getAllContents(List.of(Fixtures.CATALOGUE.read(file).assembly()));
          all.hasNext(); ) {
        EObject object = all.next();
        unused.remove(name(object.eClass()));
        object.eClass().getEAllStructuralFeatures().stream()
            .filter(object::eIsSet)
            .forEach(feature -> unused.remove(name(feature)));
      }
    }
    assertEquals(Set.of(), unused);
  }

  /** Without the annotation, a file would claim a version whose product cannot read it. */
  @Test
  void whatFormatOneLacksIsAnnotatedWithItsVersion() throws IOException {
    Set<EStructuralFeature> unmarked = new HashSet<>();
    classes().forEach(type -> unmarked.addAll(type.getEAllStructuralFeatures()));
    unmarked.removeIf(
        each ->
            each.isTransient()
                || Stream.of(each, each.getEContainingClass())
                    .anyMatch(marked -> marked.getEAnnotation("urn:waybench:format") != null));
    for (Path file : designs()) {
      if (file.getParent().endsWith("1")) {
        EcoreUtil.<EObject>getAllContents(List.of(Fixtures.CATALOGUE.read(file).assembly()))
            .forEachRemaining(
                object ->
                    object.eClass().getEAllStructuralFeatures().stream()
                        .filter(object::eIsSet)
                        .forEach(unmarked::remove));
      }
    }
    assertEquals(List.of(), unmarked.stream().map(CompatibilityTest::name).toList());
  }

  /** A design stores no default, so another default would change its results in silence. */
  @Test
  void whatADesignLeavesOutStillMeansTheSame() throws IOException {
    Set<String> changed = new TreeSet<>(Files.readAllLines(STORED.resolve("1/defaults.txt")));
    assertFalse(changed.isEmpty());
    for (EClass type : classes()) {
      Parameters.of(type)
          .forEach(each -> changed.remove(name(type) + "." + each.name() + "=" + each.fallback()));
    }
    assertEquals(Set.of(), changed);
  }

  /** Those that a file can name. */
  private static List<EClass> classes() {
    return Stream.concat(
            Stream.of(WayPackage.eINSTANCE),
            Fixtures.CATALOGUE.types().stream()
                .filter(type -> !type.id().equals(BlockSolver.TYPE))
                .map(BearingType::model))
        .flatMap(model -> model.getEClassifiers().stream())
        .map(EClass.class::cast)
        .filter(type -> !type.isAbstract() && type != WayPackage.Literals.MISSING_CONTENT)
        .toList();
  }

  private static String name(EClass type) {
    return type.getEPackage().getNsPrefix() + ":" + type.getName();
  }

  private static String name(EStructuralFeature feature) {
    return name(feature.getEContainingClass()) + "." + feature.getName();
  }
}
