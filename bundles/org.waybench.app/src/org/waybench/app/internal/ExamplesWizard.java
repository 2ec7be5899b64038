package org.waybench.app.internal;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.waybench.ui.internal.Designs;
import org.waybench.ui.internal.Look;

/** Copies the examples into a project, again or for the first time. */
public final class ExamplesWizard extends Wizard implements INewWizard {
  private String name = Designs.EXAMPLES;

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("New Examples");
    addPage(new Page());
  }

  @Override
  public boolean performFinish() {
    return Look.attempt(getShell(), getWindowTitle(), () -> Examples.install(name, true));
  }

  private final class Page extends WizardPage {
    Page() {
      super("examples", "Examples", null);
      setDescription(
          "Designs of every bearing type, whole axes and studies. Files that the project has already stay as they are.");
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
      Composite body = new Composite(parent, SWT.NONE);
      new Label(body, SWT.NONE).setText("&Project:");
      Text text = new Text(body, SWT.BORDER);
      text.setText(name);
      text.addListener(
          SWT.Modify,
          event -> {
            name = text.getText().strip();
            IStatus status = ResourcesPlugin.getWorkspace().validateName(name, IResource.PROJECT);
            setErrorMessage(status.isOK() ? null : status.getMessage());
            setPageComplete(status.isOK());
          });
      GridLayoutFactory.swtDefaults().numColumns(2).generateLayout(body);
      setControl(body);
    }
  }
}
