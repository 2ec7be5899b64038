package org.waybench.ui.internal.wizards;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.waybench.engine.BearingType;
import org.waybench.engine.Catalogue;
import org.waybench.ui.internal.model.Additions;

/** Creates a design file that holds the worked example of a bearing type. */
public final class NewBearingWizard extends Wizard implements INewWizard {
  private final List<BearingType> types = Catalogue.installed().types();
  private int chosen;

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("New Bearing");
    DesignFilePage page = new DesignFilePage("bearing", selection, this::addTypes);
    page.setTitle("Bearing");
    page.setDescription("One bearing under loads that you know. It starts from a worked example.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return ((DesignFilePage) getStartingPage())
        .create(assembly -> Additions.bearing(assembly, types.get(chosen)));
  }

  private void addTypes(Composite parent) {
    new Label(parent, SWT.NONE).setText("Bearing &type:");
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(types.stream().map(BearingType::label).toArray(String[]::new));
    combo.select(chosen);
    combo.addListener(SWT.Selection, event -> chosen = combo.getSelectionIndex());
  }
}
