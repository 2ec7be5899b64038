package org.waybench.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.ActiveShellExpression;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.waybench.core.results.Grid;

/** Gives the Edit menu's commands, and their keys, a meaning in one control. */
public final class Keys {
  private Keys() {}

  /** Runs the action for a command while the control has the focus. */
  public static void whileFocused(Control control, String command, IAction action) {
    IHandlerService service = PlatformUI.getWorkbench().getService(IHandlerService.class);
    List<IHandlerActivation> active = new ArrayList<>();
    Listener release =
        event -> {
          service.deactivateHandlers(active);
          active.clear();
        };
    control.addListener(SWT.FocusOut, release);
    control.addListener(SWT.Dispose, release);
    control.addListener(
        SWT.FocusIn,
        event -> {
          release.handleEvent(event);
          active.add(
              service.activateHandler(
                  command,
                  new ActionHandler(action),
                  new ActiveShellExpression(control.getShell())));
        });
  }

  /** Lets Copy, and the control's menu, put a table on the clipboard. */
  public static void copyTable(Control control, Supplier<Grid> grid) {
    Action copy = Look.action("&Copy Table", () -> Clipboards.copy(grid.get()));
    MenuManager menu = new MenuManager();
    menu.add(copy);
    control.setMenu(menu.createContextMenu(control));
    whileFocused(control, IWorkbenchCommandConstants.EDIT_COPY, copy);
  }
}
