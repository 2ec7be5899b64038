package org.waybench.git.ui.internal;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.ui.internal.Look;

/**
 * Creates a project in a new folder, an existing one or a clone, and offers to put it under Git.
 */
public final class NewProjectWizard extends Wizard implements INewWizard {
  private String name = "";
  private String location = "";
  private boolean createRepository = true;
  private boolean register = true;

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("New Project");
    addPage(new Page());
  }

  @Override
  public boolean performFinish() {
    Path folder = folder();
    List<IProject> created = new ArrayList<>();
    if (!Look.attempt(
        getShell(),
        getWindowTitle(),
        () -> created.add(Busy.get(() -> Projects.create(name, folder))))) {
      return false;
    }
    Look.attempt(
        getShell(),
        "The Project Was Created, but Git Is Not Set Up",
        () -> Projects.prepare(folder, createRepository, register));
    BasicNewResourceWizard.selectAndReveal(
        created.getFirst(), PlatformUI.getWorkbench().getActiveWorkbenchWindow());
    return true;
  }

  private Path folder() {
    return location.isEmpty() ? Projects.defaultFolder(name) : Path.of(location).normalize();
  }

  private final class Page extends WizardPage {
    Page() {
      super("project", "Design project", null);
      setDescription(
          "A folder for designs: a new one, an existing one, or a clone of a repository.");
      setPageComplete(false);
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
      Composite body = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
      Text nameText = Entries.text(body, "&Name:", SWT.SINGLE, "");
      new Label(body, SWT.NONE);
      Text locationText = Entries.text(body, "&Location:", SWT.SINGLE, "");
      locationText.setMessage("In the workspace");
      Entries.button(body, "&Browse…", SWT.PUSH, () -> browse(nameText, locationText));
      Button create = option(body, "&Create a Git repository");
      Button setUp = option(body, "Let Git compare and &merge designs with Waybench (git-setup)");
      Listener changed =
          event -> {
            name = nameText.getText().strip();
            location = locationText.getText().strip();
            createRepository = create.getSelection();
            register = setUp.getSelection();
            boolean inRepository = validate();
            create.setEnabled(!inRepository);
            setUp.setEnabled(inRepository || createRepository);
          };
      List.of(nameText, locationText).forEach(text -> text.addListener(SWT.Modify, changed));
      List.of(create, setUp).forEach(button -> button.addListener(SWT.Selection, changed));
      setControl(body);
    }

    private Button option(Composite body, String label) {
      Button button = new Button(body, SWT.CHECK);
      button.setText(label);
      button.setSelection(true);
      GridDataFactory.swtDefaults().span(3, 1).applyTo(button);
      return button;
    }

    private void browse(Text nameText, Text locationText) {
      String chosen = new DirectoryDialog(getShell()).open();
      if (chosen != null) {
        locationText.setText(chosen);
        if (name.isEmpty()) {
          nameText.setText(new File(chosen).getName());
        }
      }
    }

    /** Returns whether the folder lies in a repository already. */
    private boolean validate() {
      Optional<String> objection;
      Optional<Checkout> checkout = Optional.empty();
      try {
        objection =
            name.isEmpty() ? Optional.of("Enter a name.") : Projects.objection(name, folder());
        if (objection.isEmpty()) {
          checkout = Checkout.around(folder());
        }
      } catch (InvalidPathException e) {
        objection = Optional.of("This is not a path: " + e.getReason() + ".");
      }
      setErrorMessage(objection.isPresent() ? objection.get() : null);
      setMessage(
          checkout.isPresent()
              ? "The folder is in the repository " + checkout.get().root() + "."
              : null);
      setPageComplete(objection.isEmpty());
      return checkout.isPresent();
    }
  }
}
