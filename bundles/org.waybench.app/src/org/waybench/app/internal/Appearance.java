package org.waybench.app.internal;

import java.io.IOException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.waybench.core.units.UnitSystem;
import org.waybench.ui.internal.Look;

/** The workspace's preferences for units and theme, and the look of GTK's widgets. */
@SuppressWarnings("restriction") // The theme engine has no other interface.
final class Appearance {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  private Appearance() {}

  /**
   * Makes GTK's entries lower, so that a form fits a small screen. Call it before the display
   * exists.
   */
  static void compact() {
    try {
      URL sheet =
          FileLocator.toFileURL(FrameworkUtil.getBundle(Appearance.class).getEntry("gtk.css"));
      System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet.getPath());
    } catch (IOException e) {
      ILog.get().warn("The entries keep GTK's own height", e);
    }
  }

  static void fillUnits(MenuManager menu) {
    menu.add(
        choice(
            "&Metric", Look.units() == UnitSystem.METRIC, () -> Look.setUnits(UnitSystem.METRIC)));
    menu.add(
        choice("&Inch", Look.units() == UnitSystem.INCH, () -> Look.setUnits(UnitSystem.INCH)));
  }

  static void fillThemes(MenuManager menu) {
    IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    if (engine != null) {
      boolean dark =
          engine.getActiveTheme() != null && DARK.equals(engine.getActiveTheme().getId());
      tellToolkit(dark);
      menu.add(choice("&Light", !dark, () -> use(engine, LIGHT)));
      menu.add(choice("&Dark", dark, () -> use(engine, DARK)));
    }
  }

  private static void use(IThemeEngine engine, String theme) {
    engine.setTheme(theme, true);
    tellToolkit(theme.equals(DARK));
    String message = "The new theme shows fully when Waybench starts again.";
    if (PluginsDialog.askRestart(Display.getCurrent().getActiveShell(), "Theme", message)) {
      PluginsDialog.restart();
    }
  }

  /**
   * The theme does not reach menus and native dialogs. SWT has a switch for them, but no public
   * one.
   */
  private static void tellToolkit(boolean dark) {
    try {
      Class.forName(
              "org.eclipse.swt.internal." + SWT.getPlatform() + ".OS",
              true,
              SWT.class.getClassLoader())
          .getMethod("setTheme", boolean.class)
          .invoke(null, dark);
    } catch (ReflectiveOperationException e) {
      ILog.get().warn("Menus and dialogs keep the system's colours", e);
    }
  }

  private static Action choice(String label, boolean checked, Runnable choose) {
    Action action =
        new Action(label, IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked()) {
              choose.run();
            }
          }
        };
    action.setChecked(checked);
    return action;
  }
}
