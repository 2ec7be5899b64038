package org.waybench.ui.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.waybench.engine.BearingType;
import org.waybench.engine.Catalogue;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.io.Document;
import org.waybench.ui.internal.model.Additions;

/** Creates a design file that holds the worked example of a bearing type. */
public final class NewDesignWizard extends Wizard implements INewWizard {
  private final List<BearingType> types = Catalogue.installed().types();
  private int chosen;

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("New Design");
    addPage(new Page(selection == null ? StructuredSelection.EMPTY : selection));
  }

  @Override
  public boolean performFinish() {
    IFile file = ((Page) getStartingPage()).createNewFile();
    return file != null && Look.attempt(getShell(), getWindowTitle(), () -> Designs.open(file));
  }

  private final class Page extends WizardNewFileCreationPage {
    Page(IStructuredSelection selection) {
      super("file", selection);
      setTitle("Bearing design");
      setDescription("The design starts from a worked example of the bearing type.");
      setFileExtension(Document.EXTENSION.substring(1));
      setFileName("design" + Document.EXTENSION);
    }

    @Override
    @NonNullByDefault({})
    protected void createAdvancedControls(Composite parent) {
      new Label(parent, SWT.NONE).setText("Bearing &type:");
      Combo combo = new Combo(parent, SWT.READ_ONLY);
      combo.setItems(types.stream().map(BearingType::label).toArray(String[]::new));
      combo.select(chosen);
      combo.addListener(SWT.Selection, event -> chosen = combo.getSelectionIndex());
    }

    @Override
    protected IStatus validateLinkedResource() {
      return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {
      // The page offers no links.
    }

    @Override
    protected InputStream getInitialContents() {
      Assembly assembly = Elements.newAssembly(getFileName().replace(Document.EXTENSION, ""));
      Additions.bearing(assembly, types.get(chosen));
      Embedding.sync(assembly, Catalogue.installed()::libraries);
      return new ByteArrayInputStream(Document.bytes(assembly));
    }
  }
}
