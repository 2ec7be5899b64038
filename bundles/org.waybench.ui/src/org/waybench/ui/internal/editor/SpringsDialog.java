package org.waybench.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.waybench.engine.MountSprings;

/** Asks for the phase whose springs are exported, and for the file. */
final class SpringsDialog extends OutputDialog {
  static final String TITLE = "Export Springs";

  private final List<MountSprings.Phase> phases;
  private MountSprings.Phase phase;

  SpringsDialog(
      Shell shell, Path design, List<MountSprings.Phase> phases, MountSprings.Phase proposed) {
    super(shell, "Springs", design, "-springs.csv");
    this.phases = phases;
    phase = proposed;
  }

  MountSprings.Phase phase() {
    return phase;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    Label about = new Label(area, SWT.WRAP);
    about.setText(
        "Writes each mount's position and five stiffnesses as CSV, for a finite-element model.\n\n"
            + MountSprings.CONVENTIONS);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(convertWidthInCharsToPixels(80), SWT.DEFAULT)
        .applyTo(about);
    new Label(area, SWT.NONE).setText("&Phase:");
    Combo choice = new Combo(area, SWT.READ_ONLY);
    choice.setItems(phases.stream().map(MountSprings.Phase::name).toArray(String[]::new));
    choice.select(phases.indexOf(phase));
    choice.addListener(SWT.Selection, event -> phase = phases.get(choice.getSelectionIndex()));
    GridDataFactory.fillDefaults()
        .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
        .applyTo(choice);
    new Label(area, SWT.NONE);
    addFileRow(area, "*.csv");
    return area;
  }
}
