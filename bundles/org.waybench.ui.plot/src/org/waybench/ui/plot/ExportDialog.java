package org.waybench.ui.plot;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.waybench.core.InputException;

/** Asks where to save a picture or a table. */
public final class ExportDialog {
  private ExportDialog() {}

  /**
   * The chosen file, or none if the designer cancels.
   *
   * @param title what the proposed name is made from
   * @throws InputException if the name has another extension, as that of a design would
   */
  public static Optional<Path> ask(Shell shell, String title, String extension) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setFileName(title.replaceAll("[^\\p{L}\\p{N}]+", "-") + "." + extension);
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    if (!chosen.toLowerCase(Locale.ROOT).endsWith("." + extension)) {
      throw new InputException(chosen + ": the name must end in ." + extension + ".");
    }
    return Optional.of(Path.of(chosen));
  }
}
