package org.waybench.ui.internal.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.waybench.engine.Catalogue;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.io.Document;
import org.waybench.ui.internal.Designs;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.editor.Editors;

/** Asks where a new design goes, and proposes a place and a name that are free. */
final class DesignFilePage extends WizardNewFileCreationPage {
  private static final String FIRST_PROJECT = "Designs";

  private final Consumer<Composite> more;
  private byte[] content = new byte[0];

  /** {@code more} adds controls under the file's name. */
  DesignFilePage(String stem, @Nullable IStructuredSelection selection, Consumer<Composite> more) {
    this(stem, folder(selection), more);
  }

  private DesignFilePage(String stem, IContainer folder, Consumer<Composite> more) {
    super("file", new StructuredSelection(folder));
    this.more = more;
    setFileExtension(Document.EXTENSION.substring(1));
    String name = stem + Document.EXTENSION;
    for (int number = 2; folder.findMember(name) != null; number++) {
      name = stem + "-" + number + Document.EXTENSION;
    }
    setFileName(name);
  }

  /**
   * Writes and opens the design.
   *
   * @param fill adds the content; if it refuses, that is shown and no file is made
   */
  boolean create(Consumer<Assembly> fill) {
    String title = getWizard().getWindowTitle();
    IFile file = Look.attempt(getShell(), title, () -> prepare(fill)) ? createNewFile() : null;
    if (file == null || !file.exists()) {
      return false;
    }
    BasicNewResourceWizard.selectAndReveal(
        file, PlatformUI.getWorkbench().getActiveWorkbenchWindow());
    return Look.attempt(getShell(), title, () -> Editors.open(file));
  }

  private void prepare(Consumer<Assembly> fill) {
    Assembly assembly = Elements.newAssembly(getFileName().replace(Document.EXTENSION, ""));
    fill.accept(assembly);
    Embedding.sync(assembly, Catalogue.installed()::libraries);
    content = Document.bytes(assembly);
  }

  @Override
  @NonNullByDefault({})
  protected void createAdvancedControls(Composite parent) {
    more.accept(parent);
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
    return new ByteArrayInputStream(content);
  }

  /** The selected folder, or else the first open project, or else a new one. */
  private static IContainer folder(@Nullable IStructuredSelection selection) {
    Object selected = selection == null ? null : selection.getFirstElement();
    if (Adapters.adapt(selected, IResource.class) instanceof IResource resource
        && resource.isAccessible()) {
      return resource instanceof IContainer folder ? folder : resource.getParent();
    }
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .filter(IProject::isOpen)
        .min(Comparator.comparing(Designs::isBuiltIn))
        .orElseGet(() -> Designs.project(FIRST_PROJECT));
  }
}
