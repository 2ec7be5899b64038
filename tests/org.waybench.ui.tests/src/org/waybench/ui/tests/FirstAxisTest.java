package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.engine.axis.Layout;

/** From the menu to a checked axis and its report, as the tutorial goes. */
@ExtendWith(ErrorLog.class)
class FirstAxisTest {
  @TempDir Path folder;

  @Test
  void wizardLeadsToACheckedAxisAndItsReport() throws Throwable {
    Bench.page().closeAllEditors(false);
    Dialogs.answer(
        () -> Bench.wizard("org.waybench.ui.newAxis"),
        "New Machine Axis",
        wizard -> {
          Bench.field(wizard, "mass").setText("1,000");
          assertFalse(Dialogs.button(wizard, "Finish").isEnabled());
          Bench.field(wizard, "mass").setText("400");
          Bench.field(wizard, "part").setText("HGH25");
          assertFalse(Dialogs.button(wizard, "Finish").isEnabled());
          Bench.field(wizard, "part").setText("HGH25CA");
          Bench.choose(classes(wizard), "ZB");
          Dialogs.press(wizard, "Next >");
          Bench.field(wizard, "forceZ").setText("-8 kN");
          Dialogs.press(wizard, "Next >");
          Bench.field(wizard, "lifeTime").setText("20000");
          Bench.field(wizard, "toolDeflection").setText("1,5");
          Dialogs.press(wizard, "Finish");
        });
    Bench.await(() -> Bench.verdict().equals("The design fails"));
    IEditorPart editor = Bench.page().getActiveEditor();
    IFile file = editor.getEditorInput().getAdapter(IFile.class);
    assertTrue(Bench.text(file).contains("atMost=\"1.5 µm\""));
    assertTrue(Bench.text(file).contains("part=\"hiwin-hgh25ca\""));
    assertTrue(Bench.text(file).contains("preloadClass=\"ZB\""));
    assertFalse(Bench.text(file).contains("exampleValues=\"p"));
    // Each of four blocks takes a quarter of weight and force, and speeding up adds m a h / (2 L).
    double peak = (400 * 9.80665 + 8000) / 4 + 400 * 1 * 0.1 / (2 * 0.5);
    assertEquals(peak, Double.parseDouble(Bench.result("Peak load").replace(" N", "")), 1);

    Bench.select("Tool deflection");
    Bench.field("atMost").setText("10 kg");
    assertTrue(Bench.shows("Still using 1.5 µm"));
    Bench.field("atMost").setText("10");
    Bench.await(() -> Bench.verdict().equals("The design passes with warnings"));
    assertTrue(Bench.text(file).contains("exampleValues=\"duration endSpeed\""));
    assertTrue(Bench.text(file).contains("exampleValues=\"x y\""));
    assertTrue(Bench.text(file).contains("exampleValues=\"z sizeX sizeY sizeZ\""));
    Bench.select("Duty cycle");
    confirmLinks().findFirst().orElseThrow().notifyListeners(SWT.Selection, new Event());
    assertEquals(0, confirmLinks().count());
    Bench.select(file.getName().replace(".way", ""));
    confirmLinks().findFirst().orElseThrow().notifyListeners(SWT.Selection, new Event());
    Bench.await(() -> Bench.verdict().equals("The design passes"));
    Bench.select("Axis");
    Path report = folder.resolve("first axis.html");
    Dialogs.answer(
        () ->
            Dialogs.answer(
                () -> Bench.command("org.waybench.ui.report"),
                "Write Report",
                dialog -> {
                  Dialogs.type(dialog, "File:", folder.resolve("first axis.pdf").toString());
                  Bench.choose(Bench.all(dialog, Combo.class).findFirst().orElseThrow(), "HTML");
                  Dialogs.press(dialog, "OK");
                }),
        "Report",
        done -> Dialogs.press(done, "Close"));
    String html = Files.readString(report);
    assertTrue(html.contains("The design passes.") && html.contains("at most 10 µm"));
    assertTrue(html.contains(Bench.result("Life in hours")));
  }

  @Test
  void whatTheWizardProposesIsAnExampleValue() throws Throwable {
    assertTrue(newAxis(wizard -> {}).contains("exampleValues=\"part preloadClass\""));
    String otherSeries =
        newAxis(
            wizard -> {
              Bench.choose(classes(wizard), "ZB");
              Bench.field(wizard, "part").setText("thk-shs35c");
            });
    assertTrue(otherSeries.contains("preloadClass=\"C1\""), otherSeries);
    assertTrue(otherSeries.contains("exampleValues=\"preloadClass\""), otherSeries);
    String noPart = newAxis(wizard -> Bench.field(wizard, "part").setText(""));
    assertTrue(noPart.contains("dynamicRating=") && !noPart.contains("part="), noPart);
  }

  /** The file that the wizard writes after these entries. */
  private static String newAxis(Consumer<Shell> entries) throws Throwable {
    Bench.page().closeAllEditors(false);
    Dialogs.answer(
        () -> Bench.wizard("org.waybench.ui.newAxis"),
        "New Machine Axis",
        wizard -> {
          entries.accept(wizard);
          Dialogs.press(wizard, "Finish");
        });
    Bench.await(() -> Bench.verdict().startsWith("The design passes"));
    return Bench.text(Bench.page().getActiveEditor().getEditorInput().getAdapter(IFile.class));
  }

  private static Combo classes(Shell wizard) {
    return Bench.all(wizard, Combo.class)
        .filter(combo -> "preloadClass".equals(combo.getData("parameter")))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Link> confirmLinks() {
    return Bench.all(Link.class)
        .filter(link -> link.getText().contains("Confirm") && link.isVisible());
  }

  @Test
  void everyLayoutInTheWizardIsDrawnAndSolved() throws Throwable {
    for (Layout layout : Layout.values()) {
      Bench.page().closeAllEditors(false);
      Dialogs.answer(
          () -> Bench.wizard("org.waybench.ui.newAxis"),
          "New Machine Axis",
          wizard -> {
            Bench.choose(Bench.all(wizard, Combo.class).findFirst().orElseThrow(), layout.label());
            Dialogs.press(wizard, "Finish");
          });
      Bench.await(() -> Bench.verdict().startsWith("The design"));
      assertNotEquals("The design cannot be solved", Bench.verdict(), layout.label());
    }
  }

  @Test
  void examplesWizardAddsWhatIsMissingAndKeepsWhatWasChanged() throws Throwable {
    IFile changed = Bench.file("lined-table.way", new byte[] {'x'});
    Dialogs.answer(
        () -> Bench.wizard("org.waybench.app.newExamples"),
        "New Examples",
        wizard -> {
          Dialogs.type(wizard, "Project:", changed.getProject().getName());
          Dialogs.press(wizard, "Finish");
        });
    assertEquals("x", Bench.text(changed));
    assertEquals(
        Files.readString(Bench.ROOT.resolve("examples/packer-slide.way")),
        Bench.text(changed.getProject().getFile("packer-slide.way")));
  }
}
