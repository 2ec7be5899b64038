package org.waybench.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.Draft;

/** Offers the unsaved work that a crash left behind. */
public final class Recovery {
  private static final String TITLE = "Unsaved Work";

  private Recovery() {}

  /** Asks about each draft. One that is neither restored nor discarded is offered next time. */
  public static void offer(Shell shell) {
    for (Draft draft : Draft.stored()) {
      try {
        offer(shell, draft);
      } catch (InputException e) {
        String message =
            "%s\n\nThe unsaved work is kept in %s"
                .formatted(Extensions.describe(e), draft.content());
        MessageDialog.openError(shell, TITLE, Look.literal(message));
      }
    }
  }

  private static void offer(Shell shell, Draft draft) {
    Path file = draft.file();
    String question = "Waybench ended before the edits to this design were saved:\n\n" + file;
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            shell,
            TITLE,
            Look.literal(question),
            SWT.NONE,
            "&Restore",
            "&Discard",
            "&Later");
    if (answer == 1) {
      draft.delete();
    } else if (answer == 0
        && Files.notExists(file)
        && UserFiles.create(file, UserFiles.read(draft.content()))) {
      draft.delete();
      Editors.open(file);
    } else if (answer == 0) {
      Editors.open(file).restore(draft);
    }
  }
}
