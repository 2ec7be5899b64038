package org.waybench.git.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.git.GitSetup;
import org.waybench.git.repository.internal.Checkout;

/** Makes folders into projects, and prepares their repositories. */
final class Projects {
  private Projects() {}

  /** Why there can be no such project. */
  static Optional<String> objection(String name, Path folder) {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IStatus status = workspace.validateName(name, IResource.PROJECT);
    if (!status.isOK()) {
      return Optional.of(status.getMessage());
    }
    if (Stream.of(workspace.getRoot().getProjects())
        .anyMatch(each -> each.getName().equalsIgnoreCase(name))) {
      return Optional.of("There is a project of this name already.");
    }
    if (!folder.isAbsolute() || Files.exists(folder) && !Files.isDirectory(folder)) {
      return Optional.of("The location must be the full path of a folder.");
    }
    status =
        workspace.validateProjectLocation(
            workspace.getRoot().getProject(name),
            folder.equals(defaultFolder(name)) ? null : IPath.fromPath(folder));
    return status.isOK() ? Optional.empty() : Optional.of(status.getMessage());
  }

  static Path defaultFolder(String name) {
    return ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve(name);
  }

  /** Whatever the folder holds stays as it is. */
  static IProject create(String name, Path folder) {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProjectDescription description = workspace.newProjectDescription(name);
    description.setLocation(folder.equals(defaultFolder(name)) ? null : IPath.fromPath(folder));
    IProject project = workspace.getRoot().getProject(name);
    try {
      Files.createDirectories(folder);
      project.create(description, null);
      project.open(null);
      return project;
    } catch (IOException e) {
      throw new InputException(folder + " cannot be created: " + UserFiles.cause(e) + ".");
    } catch (CoreException e) {
      throw new InputException(folder + " cannot be made a project: " + e.getMessage());
    }
  }

  /** In a repository, new or not, keeps the workbench's own files out of commits. */
  static void prepare(Path folder, boolean createRepository, boolean register) {
    if (createRepository && Checkout.around(folder).isEmpty()) {
      Checkout.create(folder);
    }
    Optional<Checkout> checkout = Checkout.around(folder);
    if (checkout.isPresent()) {
      checkout
          .get()
          .exclude(
              List.of(
                  folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME),
                  folder.resolve(".settings/org.eclipse.core.resources.prefs")));
      if (register) {
        GitSetup.register(folder);
      }
    }
    Monitor.INSTANCE.refresh();
  }
}
