package org.waybench.app.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.waybench.model.io.Document;

/** Runs the workbench. Its arguments are designs to open, and --workspace DIR. */
public final class Application implements IApplication {
  private static final int UNUSABLE = 2;

  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) throws CoreException {
    List<String> arguments =
        List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    List<Path> designs =
        arguments.stream()
            .filter(argument -> argument.toLowerCase(Locale.ROOT).endsWith(Document.EXTENSION))
            .map(Path::of)
            .toList();
    for (Path design : designs) {
      if (!Files.isRegularFile(design)) {
        return refuse(design + ": there is no such file.");
      }
    }
    Appearance.compact();
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | LinkageError e) {
      return refuse(
          "the workbench needs a display, and GTK 3 on Linux. For the commands, see waybench --help.");
    }
    try {
      if (!Workspaces.choose(Platform.getInstanceLocation(), arguments)) {
        return EXIT_OK;
      }
      int end = PlatformUI.createAndRunWorkbench(display, new Advisor(designs));
      ResourcesPlugin.getWorkspace().save(true, null);
      if (end != PlatformUI.RETURN_RESTART) {
        return EXIT_OK;
      }
      // This process outlives its workbench: it waits for the next one.
      Platform.getInstanceLocation().release();
      return EXIT_RESTART;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  private static int refuse(String message) {
    System.err.println("waybench: " + message);
    return UNUSABLE;
  }
}
