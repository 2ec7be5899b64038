package org.waybench.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for a report's format and file. */
final class ReportDialog extends OutputDialog {
  private static final List<String> EXTENSIONS = List.of("pdf", "html");

  ReportDialog(Shell shell, Path design) {
    super(shell, "Report", design, ".pdf");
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
    Text name = addFileRow(area, "*.pdf;*.html");
    name.addListener(
        SWT.Modify,
        event -> {
          String file = name.getText();
          format.select(
              EXTENSIONS.indexOf(
                  file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)));
        });
    format.addListener(
        SWT.Selection,
        event ->
            name.setText(
                name.getText()
                    .replaceFirst(
                        "(?i)(\\.pdf|\\.html?)?$",
                        "." + EXTENSIONS.get(format.getSelectionIndex()))));
    return area;
  }
}
