package org.waybench.app.internal;

import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.waybench.engine.Catalogue;
import org.waybench.launcher.internal.plugins.Folders;
import org.waybench.launcher.internal.plugins.Plugin;
import org.waybench.launcher.internal.plugins.Plugins;
import org.waybench.ui.internal.Look;

/** Names, in the status line, the plug-ins that did not load. A click shows why. */
final class PluginsStatus extends ControlContribution {
  private final String message;

  private PluginsStatus(String message) {
    super("waybench.plugins");
    this.message = message;
  }

  /** Looks in the background, since that loads every type and may read a network folder. */
  static void addTo(IStatusLineManager line) {
    Display display = Display.getCurrent();
    ICoreRunnable check =
        monitor -> {
          List<Plugin> failed =
              Plugins.list(Folders.current(), Catalogue.installed()::problems).stream()
                  .filter(plugin -> plugin.state() == Plugin.State.FAILED)
                  .toList();
          if (!failed.isEmpty() && !display.isDisposed()) {
            String more = failed.size() == 1 ? "" : " and " + (failed.size() - 1) + " more";
            String message = "Plug-in not loaded: " + failed.getFirst().label() + more + ".";
            display.asyncExec(
                () -> {
                  line.add(new PluginsStatus(message));
                  line.update(true);
                });
          }
        };
    Job.createSystem("Checking plug-ins", check).schedule();
  }

  @Override
  @NonNullByDefault({})
  protected Control createControl(Composite parent) {
    CLabel label = new CLabel(parent, SWT.NONE);
    label.setImage(Look.icon("error"));
    label.setText(Look.literal(message) + " Click to see why.");
    label.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    label.addListener(SWT.MouseUp, event -> new PluginsDialog(parent.getShell()).open());
    return label;
  }
}
