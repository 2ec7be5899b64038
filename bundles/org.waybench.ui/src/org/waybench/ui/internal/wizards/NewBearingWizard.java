package org.waybench.ui.internal.wizards;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.waybench.engine.BearingType;
import org.waybench.engine.edit.NewElements;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.ui.internal.model.Additions;
import org.waybench.ui.internal.pages.PartRows;

/** Creates a design file that holds a catalogue part, or the worked example of a bearing type. */
public final class NewBearingWizard extends Wizard implements INewWizard {
  private final List<BearingType> types = PartRows.types();
  private Consumer<Assembly> fill = assembly -> {};

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("New Bearing");
    DesignFilePage page = new DesignFilePage("bearing", selection, this::addChoices);
    page.setTitle("Bearing");
    page.setDescription(
        "One bearing under loads that you know. It starts from a catalogue part or a worked example.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return ((DesignFilePage) getStartingPage()).create(fill);
  }

  private void addChoices(Composite parent) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(grid);
    GridDataFactory.fillDefaults().applyTo(grid);
    new Label(grid, SWT.NONE).setText("Bearing &type");
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(combo);
    combo.setItems(types.stream().map(BearingType::label).toArray(String[]::new));
    combo.select(0);
    PartRows part = new PartRows(grid);
    combo.addListener(SWT.Selection, event -> part.show(types.get(combo.getSelectionIndex())));
    types.stream().findFirst().ifPresent(part::show);
    fill =
        assembly -> {
          BearingType type = types.get(combo.getSelectionIndex());
          Bearing bearing = NewElements.bearing(assembly, type, part.values(type.example()));
          part.confirmChoices(bearing);
          Additions.loadCase(bearing, type);
        };
  }
}
