package org.waybench.app.internal;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.waybench.core.Product;
import org.waybench.model.io.Document;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.editor.Editors;

/** The menu bar. */
final class Menus extends ActionBarAdvisor {
  Menus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  @NonNullByDefault({})
  protected void fillMenuBar(IMenuManager bar) {
    IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
    MenuManager file = menu(bar, "&File", "waybench.file");
    MenuManager create = menu(file, "&New", "waybench.new");
    create.add(ContributionItemFactory.NEW_WIZARD_SHORTLIST.create(window));
    Action open = Look.action("&Open…", () -> open(window.getShell()));
    open.setId("open");
    open.setActionDefinitionId("org.waybench.app.open");
    register(open);
    file.add(open);
    register(ActionFactory.NEW.create(window));
    group(file, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    group(file, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
    file.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    group(file, ActionFactory.QUIT);

    MenuManager edit = menu(bar, "&Edit", "waybench.edit");
    group(edit, ActionFactory.UNDO, ActionFactory.REDO);
    commands(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
    edit.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    commands(edit, ActionFactory.DELETE, ActionFactory.SELECT_ALL);

    menu(bar, "&Git", "waybench.git").add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));

    MenuManager view = menu(bar, "&Window", "waybench.window");
    menu(view, "Show &View", "waybench.views")
        .add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    Appearance.fillUnits(menu(view, "&Units", "waybench.units"));
    Appearance.fillThemes(menu(view, "&Theme", "waybench.themes"));
    group(view, ActionFactory.ACTIVATE_EDITOR, ActionFactory.NEXT_PART, ActionFactory.NEXT_EDITOR);
    group(view, ActionFactory.RESET_PERSPECTIVE);

    MenuManager help = menu(bar, "&Help", "waybench.help");
    help.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    help.add(Look.action("&Plug-ins…", () -> new PluginsDialog(window.getShell()).open()));
    help.add(Look.action("&Install Plug-in…", () -> install(window.getShell())));
    help.add(new Separator());
    help.add(Look.action("&About Waybench", () -> about(window.getShell())));
  }

  @Override
  @NonNullByDefault({})
  protected void fillStatusLine(IStatusLineManager line) {
    PluginsStatus.addTo(line);
  }

  private static void about(Shell shell) {
    String text =
        """
        Waybench %s
        Designs the linear bearings of machine tools.

        Java %s
        Workspace: %s

        Built on Eclipse, EMF, Commons Math and other libraries. Their licences are in
        %s"""
            .formatted(
                Product.VERSION,
                Runtime.version(),
                Platform.getLocation().toOSString(),
                Examples.home());
    new MessageDialog(
        shell, "About Waybench", null, Look.literal(text), MessageDialog.NONE, 0, "&Close") {
      @Override
      public Image getImage() {
        return shell.getImages()[0];
      }
    }.open();
  }

  private static void install(Shell shell) {
    if (PluginsDialog.install(shell)) {
      PluginsDialog.restart();
    }
  }

  /** The ids are our own, so that the IDE's bundles add nothing to these menus. */
  private static MenuManager menu(IMenuManager parent, String label, String id) {
    MenuManager menu = new MenuManager(label, id);
    parent.add(menu);
    return menu;
  }

  private void group(MenuManager menu, ActionFactory... factories) {
    menu.add(new Separator());
    for (ActionFactory factory : factories) {
      IAction action = factory.create(getActionBarConfigurer().getWindowConfigurer().getWindow());

      register(action);
      menu.add(action);
    }
  }

  /** Unlike an action, a command's item asks the focused control whether it applies. */
  private void commands(MenuManager menu, ActionFactory... factories) {
    IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
    menu.add(new Separator());
    for (ActionFactory factory : factories) {
      IAction action = factory.create(window);
      register(action);
      CommandContributionItemParameter item =
          new CommandContributionItemParameter(
              window, factory.getId(), factory.getCommandId(), SWT.PUSH);
      item.label = action.getText();
      menu.add(new CommandContributionItem(item));
    }
  }

  private static void open(Shell shell) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setFilterExtensions(new String[] {"*" + Document.EXTENSION});
    String chosen = dialog.open();
    if (chosen != null) {
      Look.attempt(shell, "Open", () -> Editors.open(Path.of(chosen)));
    }
  }
}
