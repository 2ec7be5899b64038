package org.waybench.ui.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.waybench.core.InputException;

/** Gives design files from anywhere on the disk a place in the workspace. */
public final class Designs {
  /** The project that links files from outside the workspace, so that Problems can list them. */
  private static final String LINKS = "Opened files";

  /** The project that the first start copies the examples to. */
  public static final String EXAMPLES = "Examples";

  private Designs() {}

  /** The workspace's file at this place, or a new link to it. */
  public static IFile inWorkspace(Path path) {
    URI location = path.toAbsolutePath().normalize().toUri();
    try {
      for (IFile file :
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location)) {
        if (file.getProject().isOpen()) {
          file.refreshLocal(IResource.DEPTH_ZERO, null);
          return file;
        }
      }
      IProject project = project(LINKS);
      String name = path.getFileName().toString();
      IFile link = project.getFile(name);
      for (int number = 2; link.exists(); number++) {
        link = project.getFile(name.replaceFirst("(\\.[^.]*)?$", " (" + number + ")$1"));
      }
      link.createLink(location, IResource.NONE, null);
      return link;
    } catch (CoreException e) {
      throw new InputException(path + " cannot be opened: " + e.getMessage());
    }
  }

  /** Shows a file that was just written in the Project Explorer, if it lies in a project. */
  public static void refresh(Path path) {
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
      Job.createSystem(
              "Refreshing",
              (ICoreRunnable) monitor -> file.refreshLocal(IResource.DEPTH_ZERO, monitor))
          .schedule();
    }
  }

  /** The open project of this name, created if need be. */
  public static IProject project(String name) {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    try {
      if (!project.exists()) {
        project.create(null);
      }
      project.open(null);
      return project;
    } catch (CoreException e) {
      throw new InputException("The project " + name + " cannot be opened: " + e.getMessage());
    }
  }

  /** Whether the product made the project, and not the designer. */
  public static boolean isBuiltIn(IProject project) {
    return List.of(LINKS, EXAMPLES).contains(project.getName());
  }
}
