package org.waybench.git.ui.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.waybench.core.InputException;
import org.waybench.ui.internal.Look;

/** Shows the history of the selected or the open design. */
public final class HistoryHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    Look.attempt(window.getShell(), "History", () -> show(window, Places.meant(event)));
    return null;
  }

  private static void show(IWorkbenchWindow window, List<Path> meant) {
    Path design =
        meant.stream()
            .filter(Places::isDesign)
            .findFirst()
            .orElseThrow(() -> new InputException("Select a design to see its history."));
    try {
      ((HistoryView) window.getActivePage().showView(HistoryView.ID)).show(design);
    } catch (PartInitException e) {
      throw new InputException("The history cannot be shown: " + e.getMessage());
    }
  }
}
