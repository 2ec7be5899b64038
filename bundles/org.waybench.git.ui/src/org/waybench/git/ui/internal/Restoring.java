package org.waybench.git.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.git.repository.internal.Version;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.editor.DesignEditor;

/** Puts an earlier version in a file's place. Git's history and index stay as they are. */
final class Restoring {
  private Restoring() {}

  static void restore(Shell shell, Path file, Version version) {
    byte[] content = Busy.get(version::content);
    List<IEditorPart> unsaved = Places.unsaved(file);
    boolean exists = Files.exists(file);
    byte[] seen = exists ? UserFiles.read(file) : new byte[0];
    List<String> losses = new ArrayList<>();
    if (!unsaved.isEmpty()) {
      losses.add("unsaved edits");
    }
    if (exists && !Busy.get(() -> isCommitted(file, seen))) {
      losses.add("changes that were never committed");
    }
    String question =
        "%s has %s. They are lost if you restore version %s."
            .formatted(file.getFileName(), String.join(", and ", losses), version.shortId());
    if (!losses.isEmpty()
        && !Look.risk(shell, "Restore", question, "&Discard and Restore", "Cancel")) {
      return;
    }
    if (!(exists ? UserFiles.replace(file, seen, content) : UserFiles.create(file, content))) {
      throw new InputException(
          file.getFileName() + " was changed meanwhile, so nothing is restored.");
    }
    for (IEditorPart editor : unsaved) {
      if (editor instanceof DesignEditor design) {
        design.load();
      }
    }
    Monitor.INSTANCE.refresh();
  }

  /** Whether the history holds what is on the disk, as it does after an earlier restore. */
  private static boolean isCommitted(Path file, byte[] bytes) {
    return Version.history(file).stream()
        .anyMatch(each -> Checkout.sameText(each.content(), bytes));
  }
}
