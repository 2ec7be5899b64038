package org.waybench.ui.internal.editor;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.ui.internal.Look;

/** Asks for a report's format and file. */
final class ReportDialog extends Dialog {
  private static final List<String> EXTENSIONS = List.of("pdf", "html");

  private final Path design;
  private String file;

  ReportDialog(Shell shell, Path design) {
    super(shell);
    this.design = design;
    file = design.toString().replaceFirst("(?i)(\\.way)?$", ".pdf");
  }

  /** The chosen file; a relative name is beside the design. */
  Path file() {
    try {
      return design.resolveSibling(file.strip());
    } catch (InvalidPathException e) {
      throw new InputException(Spelling.quote(file) + " is not a path: " + e.getReason() + ".");
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Write Report");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    new Label(area, SWT.NONE).setText("F&ormat:");
    Combo format = new Combo(area, SWT.READ_ONLY);
    format.setItems("PDF", "HTML");
    format.select(0);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(format);
    new Label(area, SWT.NONE).setText("&File:");
    Text name = new Text(area, SWT.BORDER);
    name.setText(file);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
        .applyTo(name);
    Button browse = new Button(area, SWT.PUSH);
    browse.setText("&Browse…");
    browse.addListener(SWT.Selection, event -> browse(name));
    name.addListener(
        SWT.Modify,
        event -> {
          file = name.getText();
          format.select(
              EXTENSIONS.indexOf(
                  file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)));
        });
    format.addListener(
        SWT.Selection,
        event ->
            name.setText(
                file.replaceFirst(
                    "(?i)(\\.pdf|\\.html?)?$", "." + EXTENSIONS.get(format.getSelectionIndex()))));
    return area;
  }

  @Override
  protected void okPressed() {
    Look.attempt(
        getShell(),
        "Report",
        () -> {
          if (Files.notExists(file())
              || Look.risk(
                  getShell(), "Report", file() + " exists. Replace it?", "&Replace", "Cancel")) {
            super.okPressed();
          }
        });
  }

  private void browse(Text name) {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*.pdf;*.html"});
    dialog.setFilterPath(design.getParent().toString());
    dialog.setFileName(new File(file).getName());
    Optional.ofNullable(dialog.open()).ifPresent(name::setText);
  }
}
