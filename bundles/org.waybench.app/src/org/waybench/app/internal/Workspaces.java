package org.waybench.app.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.waybench.core.UserFiles;

/** Finds and locks the folder that holds the projects and the window's layout. */
public final class Workspaces {
  private Workspaces() {}

  /** Sets the workspace, and asks for another while one cannot be used. False means to quit. */
  public static boolean choose(Location location, List<String> arguments) {
    if (location.isSet()) {
      return true;
    }
    Path folder = wanted(arguments);
    for (String fault = take(location, folder); !fault.isEmpty(); fault = take(location, folder)) {
      Path spare = spare(folder);
      String message =
          "The workspace %s %s.\n\nYou can work in %s instead.".formatted(folder, fault, spare);
      switch (MessageDialog.open(
          MessageDialog.WARNING,
          null,
          "Workspace",
          message.replace("&", "&&"),
          SWT.NONE,
          "&Use That",
          "&Choose Another…",
          "&Quit")) {
        case 0 -> folder = spare;
        case 1 -> folder = ask().orElse(folder);
        default -> {
          return false;
        }
      }
    }
    return true;
  }

  private static Optional<Path> ask() {
    Shell shell = new Shell();
    String chosen = new DirectoryDialog(shell).open();
    shell.dispose();
    return Optional.ofNullable(chosen).map(Path::of);
  }

  /** The next in a numbered row of folders: beside this one if that can be, else at home. */
  private static Path spare(Path folder) {
    Path parent = folder.getParent();
    Path base = parent != null && Files.isWritable(parent) ? folder : wanted(List.of());
    Matcher numbered = Pattern.compile("(.*)-(\\d{1,4})").matcher(base.getFileName().toString());
    return base.resolveSibling(
        numbered.matches()
            ? numbered.group(1) + "-" + (Integer.parseInt(numbered.group(2)) + 1)
            : base.getFileName() + "-2");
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
