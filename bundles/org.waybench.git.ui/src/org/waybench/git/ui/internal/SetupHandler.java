package org.waybench.git.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.ui.internal.Look;

/** Does for an existing project, or the folder of an opened file, what the wizard offers. */
public final class SetupHandler extends AbstractHandler {
  private static final String TITLE = "Set Up Repository";

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveWorkbenchWindow(event).getShell();
    Look.attempt(shell, TITLE, () -> setUp(shell, Places.meant(event).getFirst()));
    return null;
  }

  private static void setUp(Shell shell, Path meant) {
    Path folder =
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .flatMap(project -> Places.of(project).stream())
            .filter(meant::startsWith)
            .filter(project -> Checkout.around(project).equals(Checkout.around(meant)))
            .max(Comparator.comparing(Path::getNameCount))
            .orElse(Files.isDirectory(meant) ? meant : meant.getParent());
    String question =
        Checkout.around(folder)
            .map(checkout -> "Let Git compare and merge the designs in " + checkout.root())
            .orElse(
                "Create a Git repository in " + folder + ", and let it compare and merge designs");
    if (MessageDialog.openConfirm(shell, TITLE, Look.literal(question + " with Waybench?"))) {
      Projects.prepare(folder, true, true);
    }
  }
}
