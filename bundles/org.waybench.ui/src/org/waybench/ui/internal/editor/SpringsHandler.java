package org.waybench.ui.internal.editor;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.UserFiles;
import org.waybench.engine.Engine;
import org.waybench.engine.MountSprings;
import org.waybench.model.io.Document;
import org.waybench.ui.internal.Designs;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/**
 * Exports the mounts of the selected axis in the active editor as springs, with its unsaved edits.
 */
public final class SpringsHandler extends DesignHandler {
  public SpringsHandler() {
    super(SpringsDialog.TITLE);
  }

  @Override
  void run(Shell shell, OpenDesign design, Path file) {
    Engine engine = new Engine(design.catalogue());
    MountSprings springs =
        Look.units()
            .inMessages(
                () ->
                    design
                        .chosenAxis()
                        .map(axis -> MountSprings.of(engine, axis))
                        .orElseGet(() -> MountSprings.of(engine, design.assembly())));
    MountSprings.Phase selected =
        springs.phases().stream()
            .filter(phase -> phase.id().equals(design.selected().getId()))
            .findFirst()
            .orElseGet(springs::defaultPhase);
    SpringsDialog dialog = new SpringsDialog(shell, file, springs.phases(), selected);
    if (dialog.open() != Window.OK) {
      return;
    }
    Path out = dialog.file();
    Document.refuseToReplace(out, List.of(file));
    MountSprings.Table table = Look.units().inMessages(() -> springs.in(dialog.phase()));
    String notes = String.join("\n\n", table.notes());
    String csv = table.csv().orElseThrow(() -> new InputException(notes));
    UserFiles.write(out, csv.getBytes(StandardCharsets.UTF_8));
    Designs.refresh(out);
    String message =
        "Wrote %s for the phase %s.\n\n%s"
            .formatted(out, Spelling.quote(dialog.phase().name()), notes);
    MessageDialog.openInformation(shell, "Springs", Look.literal(message.strip()));
  }
}
