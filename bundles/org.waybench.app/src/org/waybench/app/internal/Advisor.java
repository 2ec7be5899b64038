package org.waybench.app.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.waybench.core.Extensions;
import org.waybench.ui.internal.Designs;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.editor.Editors;
import org.waybench.ui.internal.editor.Recovery;

/** Sets up the window, and opens the given designs or, at the first start, an example. */
final class Advisor extends WorkbenchAdvisor {
  private static final Point LARGEST_WINDOW = new Point(1680, 1000);

  private final List<Path> designs;
  private final Set<List<StackTraceElement>> told = new HashSet<>();

  Advisor(List<Path> designs) {
    this.designs = designs;
  }

  @Override
  @NonNullByDefault({})
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    // Outside the IDE application nobody registers these for the Project Explorer and Problems.
    IDE.registerAdapters();
    Bundle ide = FrameworkUtil.getBundle(IDE.class);
    Map.of(
            IDE.SharedImages.IMG_OBJ_PROJECT,
            "obj16/prj_obj",
            IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
            "obj16/cprj_obj",
            "IMG_OBJS_ERROR_PATH",
            "obj16/error_tsk",
            "IMG_OBJS_WARNING_PATH",
            "obj16/warn_tsk",
            "IMG_OBJS_INFO_PATH",
            "obj16/info_tsk",
            "IMG_ETOOL_PROBLEMS_VIEW",
            "eview16/problems_view",
            "IMG_ETOOL_PROBLEMS_VIEW_ERROR",
            "eview16/problems_view_error",
            "IMG_ETOOL_PROBLEMS_VIEW_WARNING",
            "eview16/problems_view_warning",
            "IMG_ETOOL_PROBLEMS_VIEW_INFO",
            "eview16/problems_view_info",
            "IMG_ETOOL_PROBLEM_CATEGORY",
            "etool16/problem_category")
        .forEach(
            (key, path) ->
                configurer.declareImage(
                    key,
                    // Eclipse would draw a red square for a missing one, and say nothing.
                    ImageDescriptor.createFromURL(
                        Objects.requireNonNull(ide.getEntry("icons/full/" + path + ".svg"), path)),
                    true));
  }

  /** A bug in a button or a menu item would otherwise pass without a word. */
  @Override
  @NonNullByDefault({})
  public void eventLoopException(Throwable exception) {
    super.eventLoopException(exception);
    String text = Extensions.describe(exception);
    // A fault in painting recurs while its dialog is open, and again when that closes.
    if (told.add(Stream.of(exception.getStackTrace()).limit(1).toList())) {
      Display.getCurrent()
          .asyncExec(() -> MessageDialog.openError(null, "Waybench", text.replace("&", "&&")));
    }
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.waybench.app.perspective";
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  @NonNullByDefault({})
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(
                Math.min(screen.width, LARGEST_WINDOW.x),
                Math.min(screen.height, LARGEST_WINDOW.y)));
        window.setShowCoolBar(false);
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    Shell shell = getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0].getShell();
    if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
      Look.attempt(shell, "Examples", () -> Examples.install(Designs.EXAMPLES, designs.isEmpty()));
    }
    designs.forEach(design -> Look.attempt(shell, "Open", () -> Editors.open(design)));
    IWorkbenchPage page =
        getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0].getActivePage();
    if (page.getActiveEditor() != null) {
      page.activate(page.getActiveEditor());
    }
    shell.getDisplay().asyncExec(() -> Recovery.offer(shell));
  }
}
