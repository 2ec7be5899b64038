package org.waybench.app.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.ui.internal.Designs;
import org.waybench.ui.internal.editor.Editors;

/** Copies the product's examples into a project of the workspace. */
final class Examples {
  private static final String FIRST = "milling-ball-rails.way";

  private Examples() {}

  /** The folder that the product is installed in. */
  static File home() {
    return new File(Platform.getInstallLocation().getURL().getPath());
  }

  /** Adds the examples that the project lacks; one that the designer has changed stays as it is. */
  static void install(String projectName, boolean openFirst) {
    Path folder =
        Path.of(System.getProperty("waybench.examples", new File(home(), "examples").getPath()));
    try (Stream<Path> files = Files.walk(folder)) {
      IProject project = Designs.project(projectName);
      for (Path file : files.skip(1).toList()) {
        IPath place = IPath.fromPath(folder.relativize(file));
        if (!project.exists(place) && Files.isDirectory(file)) {
          project.getFolder(place).create(true, true, null);
        } else if (!project.exists(place)) {
          project.getFile(place).create(UserFiles.read(file), IResource.FORCE, null);
        }
      }
      IFile first = project.getFile(FIRST);
      if (openFirst) {
        Editors.open(first);
        BasicNewResourceWizard.selectAndReveal(
            first, PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
      }
    } catch (IOException | CoreException e) {
      throw new InputException(
          "The examples in " + folder + " cannot be copied: " + e.getMessage());
    }
  }
}
