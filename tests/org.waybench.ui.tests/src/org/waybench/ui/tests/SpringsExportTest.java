package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(ErrorLog.class)
class SpringsExportTest {
  @TempDir Path folder;

  @Test
  void theTableHasTheChosenPhaseAndUnsavedEdits() throws Throwable {
    Bench.open(Bench.copyOfExample("milling-sliding-ways"));
    Bench.select("Pad 1");
    Bench.field("x").setText("320 mm");
    Path out = folder.resolve("springs.csv");
    String[] phase = new String[1];
    Dialogs.answer(
        () ->
            Dialogs.answer(
                () -> Bench.command("org.waybench.ui.exportSprings"),
                "Export Springs",
                dialog -> {
                  Combo phases = Bench.all(dialog, Combo.class).findFirst().orElseThrow();
                  assertEquals("At rest", phases.getText());
                  phase[0] = phases.getItem(1);
                  Bench.choose(phases, phase[0]);
                  Dialogs.type(dialog, "File:", out.toString());
                  Dialogs.press(dialog, "OK");
                }),
        "Springs",
        done -> Dialogs.press(done, "OK"));
    List<String> rows = Files.readAllLines(out);
    assertTrue(
        rows.get(1).startsWith("Pad 1,0.32,") && rows.get(1).contains(phase[0]), rows.get(1));
  }
}
