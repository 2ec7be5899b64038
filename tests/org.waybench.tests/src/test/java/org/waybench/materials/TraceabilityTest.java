package org.waybench.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertRefused;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.cli.internal.Waybench;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.model.io.Document;

/** The test block's drag is its material's friction times the load, here 1000 N. */
class TraceabilityTest {
  private static final Library FIRST = library("acme", "1", "liner,solid,s,0.1,");

  private Path file;

  private static Library library(String id, String version, String row) {
    byte[] table = ("id,category,source,friction,poisson\n" + row).getBytes(StandardCharsets.UTF_8);
    return Library.read(id, id, version, "t.csv", table, Property.STANDARD);
  }

  private static Catalogue with(Library... libraries) {
    return new Catalogue(id -> true, () -> new Libraries(List.of(libraries), List.of()));
  }

  private static Fixtures.Run run(Catalogue catalogue, String... arguments) {
    StringWriter text = new StringWriter();
    int status = Waybench.run(catalogue, new PrintWriter(text), new PrintWriter(text), arguments);
    return new Fixtures.Run(status, text.toString(), "");
  }

  private void assertSolves(Catalogue catalogue, double drag, String... codes) {
    Solution solution = new Engine(catalogue).solve(catalogue.read(file).whole().assembly());
    assertEquals(drag, solution.outcomes().getFirst().results().si("drag"), 1e-9);
    assertEquals(
        List.of(codes), solution.findings().stream().map(each -> each.finding().code()).toList());
  }

  @BeforeEach
  void embed(@TempDir Path folder) throws IOException {
    Fixtures.CATALOGUE.types();
    file = Files.writeString(folder.resolve("a.way"), Blocks.TEXT);
    assertEquals(0, run(with(FIRST), "set", file.toString(), "material=liner").status());
  }

  @Test
  void whateverBecomesOfTheLibraryTheDesignSolvesTheSameAndSaysSo() {
    assertSolves(with(FIRST), 100);
    assertSolves(with(library("acme", "2", "liner,solid,s,10 %,")), 100);
    assertSolves(with(), 100, "library-missing");
    assertSolves(with(library("other", "1", "liner,solid,s,0.3,")), 100, "library-missing");
    assertSolves(with(library("acme", "2", "new,solid,s,0.1,")), 100, "material-withdrawn");
    assertSolves(with(library("acme", "1", "liner,solid,s,0.2,")), 100, "library-changed");
  }

  @Test
  void thePreviewShowsTheEffectAndOnlyTheUpdateWrites() throws IOException {
    Catalogue newer = with(library("acme", "2", "liner,solid,s,0.15,"));
    String before = Files.readString(file);
    String shown = run(newer, "materials", "update", file.toString(), "--preview").out();
    assertTrue(shown.matches("(?s).*0\\.1 +0\\.15.*100 N +150 N +50 %.*"), shown);
    assertEquals(before, Files.readString(file));
    assertEquals(0, run(newer, "materials", "update", file.toString()).status());
    assertSolves(newer, 150);
  }

  @Test
  void anUpdateThatTheDesignCannotBeSolvedWithIsRefused() {
    Catalogue poorer = with(library("acme", "2", "liner,solid,s,,0.3"));
    assertEquals(2, run(poorer, "materials", "update", file.toString()).status());
    assertSolves(poorer, 100, "library-changed");
  }

  @Test
  void aMaterialThatIsOnlyNamedIsReportedUntilItIsEmbedded() {
    Document document = with(FIRST).read(file);
    document.assembly().getMaterials().clear();
    document.save(file);
    assertSolves(with(FIRST), 100, "material-not-embedded");
    run(with(FIRST), "materials", "update", file.toString());
    assertSolves(with(), 100, "library-missing");
  }

  @Test
  void twoLibrariesWithOneIdNeverStandInForEachOther() {
    Library other = library("acme@b", "1", "liner,solid,s,0.3,");
    Catalogue both = with(library("acme@a", "1", "liner,solid,s,0.1,"), other);
    assertSolves(both, 100);
    assertRefused(() -> both.libraries().get("acme/liner"), "acme@a/liner or acme@b/liner");
    assertSolves(
        with(library("acme@a", "2", "liner,solid,s,0.2,"), other), 100, "material-withdrawn");
    run(both, "set", file.toString(), "material=acme@b/liner");
    assertSolves(both, 300);
  }
}
