package org.waybench.app.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.waybench.core.UserFiles;

/** Finds and locks the folder that holds the projects and the window's layout. */
final class Workspaces {
  private Workspaces() {}

  /** Sets the workspace, and asks for another while one cannot be used. False means to quit. */
  static boolean choose(List<String> arguments) {
    Location location = Platform.getInstanceLocation();
    if (location.isSet()) {
      return true;
    }
    Path folder = wanted(arguments);
    for (String fault = take(location, folder); !fault.isEmpty(); fault = take(location, folder)) {
      String message = "The workspace %s %s.".formatted(folder, fault).replace("&", "&&");
      if (MessageDialog.open(
              MessageDialog.WARNING,
              null,
              "Waybench",
              message,
              SWT.NONE,
              "&Choose Another…",
              "&Quit")
          != 0) {
        return false;
      }
      Shell shell = new Shell();
      String chosen = new DirectoryDialog(shell).open();
      shell.dispose();
      folder = chosen == null ? folder : Path.of(chosen);
    }
    return true;
  }

  private static Path wanted(List<String> arguments) {
    int flag = Math.max(arguments.indexOf("--workspace"), arguments.indexOf("-data"));
    if (flag >= 0 && flag + 1 < arguments.size()) {
      return Path.of(arguments.get(flag + 1)).toAbsolutePath();
    }
    return Path.of(System.getProperty("user.home"), "waybench-workspace");
  }

  /** Equinox takes file URLs without escapes, which only this constructor makes. */
  @SuppressWarnings("deprecation")
  private static URL url(Path folder) throws IOException {
    return new URL("file", null, folder.toUri().getPath());
  }

  /** Takes the folder, or returns what is wrong with it. */
  private static String take(Location location, Path folder) {
    try {
      Files.createDirectories(folder);
      if (!Files.isWritable(folder)) {
        return "is read-only";
      }
      return location.set(url(folder), true) ? "" : "is in use by another Waybench";
    } catch (IOException e) {
      return "cannot be used: " + UserFiles.cause(e);
    }
  }
}
