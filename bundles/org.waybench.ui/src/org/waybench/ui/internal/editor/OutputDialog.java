package org.waybench.ui.internal.editor;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.ui.internal.Look;

/** A dialog that asks for a file to write from a design, and asks again before it replaces one. */
abstract class OutputDialog extends Dialog {
  private final String subject;
  private final Path design;
  private String file;

  /**
   * Proposes a file beside the design.
   *
   * @param subject the title of the dialog's own questions
   * @param ending takes the place of the design's extension
   */
  OutputDialog(Shell shell, String subject, Path design, String ending) {
    super(shell);
    this.subject = subject;
    this.design = design;
    file = design.toString().replaceFirst("(?i)(\\.way)?$", ending);
  }

  /** The chosen file; a relative name is beside the design. */
  final Path file() {
    try {
      return design.resolveSibling(file.strip());
    } catch (InvalidPathException e) {
      throw new InputException(Spelling.quote(file) + " is not a path: " + e.getReason() + ".");
    }
  }

  /** Adds the file's row to a grid of three columns. The filter is such as "*.pdf;*.html". */
  final Text addFileRow(Composite area, String filter) {
    new Label(area, SWT.NONE).setText("&File:");
    Text name = new Text(area, SWT.BORDER);
    name.setText(file);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
        .applyTo(name);
    name.addListener(SWT.Modify, event -> file = name.getText());
    Button browse = new Button(area, SWT.PUSH);
    browse.setText("&Browse…");
    browse.addListener(SWT.Selection, event -> browse(name, filter));
    return name;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void okPressed() {
    Look.attempt(
        getShell(),
        subject,
        () -> {
          if (Files.notExists(file())
              || Look.risk(
                  getShell(), subject, file() + " exists. Replace it?", "&Replace", "Cancel")) {
            super.okPressed();
          }
        });
  }

  private void browse(Text name, String filter) {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setFilterExtensions(new String[] {filter});
    dialog.setFilterPath(design.getParent().toString());
    dialog.setFileName(new File(file).getName());
    Optional.ofNullable(dialog.open()).ifPresent(name::setText);
  }
}
