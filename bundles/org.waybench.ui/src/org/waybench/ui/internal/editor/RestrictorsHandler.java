package org.waybench.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.engine.RestrictorSizing;
import org.waybench.ui.internal.GridTable;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.ValueRows;
import org.waybench.ui.internal.ValuesDialog;
import org.waybench.ui.internal.model.OpenDesign;

/** Asks for a film, shows the restrictors that give it, and writes them in one undoable step. */
public final class RestrictorsHandler extends DesignHandler {
  private static final String TITLE = "Size Restrictors";

  public RestrictorsHandler() {
    super(TITLE);
  }

  @Override
  void run(Shell shell, OpenDesign design, Path file) {
    new ValuesDialog(
            shell,
            TITLE,
            "Every pad gets this film at rest. With a bore, the restrictors become capillaries; without one, each stays of its kind. The sizes are shown first.",
            new ValueRows(List.of(RestrictorSizing.FILM, RestrictorSizing.BORE)),
            wanted -> size(shell, design, wanted))
        .open();
  }

  private static void size(Shell shell, OpenDesign design, Inputs wanted) {
    Engine engine = new Engine(design.catalogue());
    RestrictorSizing.Sizes sizes =
        Look.units().inMessages(() -> RestrictorSizing.preview(engine, design.assembly(), wanted));
    if (new Preview(shell, sizes).open() == Window.OK) {
      design.edit(TITLE, () -> RestrictorSizing.apply(engine, design.assembly(), wanted));
    }
  }

  private static final class Preview extends Dialog {
    private final RestrictorSizing.Sizes sizes;

    Preview(Shell shell, RestrictorSizing.Sizes sizes) {
      super(shell);
      this.sizes = sizes;
    }

    @Override
    protected boolean isResizable() {
      return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
      getShell().setText(sizes.table().title());
      Composite area = (Composite) super.createDialogArea(parent);
      int width = convertWidthInCharsToPixels(135);
      GridTable table = new GridTable(area);
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(width, convertHeightInCharsToPixels(20))
          .applyTo(table);
      table.show(sizes.table(), false);
      if (!sizes.findings().isEmpty()) {
        Text notes = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        notes.setText(
            sizes.findings().stream()
                .map(finding -> finding.message())
                .collect(Collectors.joining("\n")));
        GridDataFactory.fillDefaults().hint(width, convertHeightInCharsToPixels(8)).applyTo(notes);
      }
      return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
      createButton(parent, IDialogConstants.OK_ID, "Apply", true);
      createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }
  }
}
