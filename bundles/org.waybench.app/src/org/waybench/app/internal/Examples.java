package org.waybench.app.internal;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.ui.internal.Designs;

/** Copies the product's examples into a project of the workspace. */
final class Examples {
  private static final String FIRST = "briquette-press.way";

  private Examples() {}

  /** Adds the examples that the project lacks; one that the designer has changed stays as it is. */
  static void install(boolean openFirst) {
    Path folder =
        Path.of(
            System.getProperty(
                "waybench.examples",
                new File(Platform.getInstallLocation().getURL().getPath(), "examples").getPath()));
    try (Stream<Path> files = Files.list(folder)) {
      IProject project = Designs.project("Examples");
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        IFile copy = project.getFile(file.getFileName().toString());
        if (!copy.exists()) {
          copy.create(new ByteArrayInputStream(UserFiles.read(file)), true, null);
        }
      }
      IFile first = project.getFile(FIRST);
      if (openFirst) {
        Designs.open(first);
      }
      BasicNewResourceWizard.selectAndReveal(
          first, PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
    } catch (IOException | CoreException e) {
      throw new InputException(
          "The examples in " + folder + " cannot be copied: " + e.getMessage());
    }
  }
}
