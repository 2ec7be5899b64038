package org.waybench.app.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.waybench.core.UserFiles;
import org.waybench.engine.Catalogue;
import org.waybench.launcher.internal.plugins.Folders;
import org.waybench.launcher.internal.plugins.Plugin;
import org.waybench.launcher.internal.plugins.Plugins;
import org.waybench.ui.internal.Look;

/** Lists the added bundles, installs and removes the user's own, and restarts. */
final class PluginsDialog extends Dialog {
  private static final String TITLE = "Plug-ins";
  private static final int INSTALL = IDialogConstants.CLIENT_ID;
  private static final int REMOVE = INSTALL + 1;
  private static final int RESTART = INSTALL + 2;

  private final Folders folders = Folders.current();
  private Optional<Plugin> selected = Optional.empty();
  private Runnable refresh = () -> {};

  PluginsDialog(Shell parent) {
    super(parent);
  }

  /** Asks for a jar, installs it and offers the restart. Returns whether that was taken. */
  static boolean install(Shell shell) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("Install Plug-in");
    dialog.setFilterExtensions(new String[] {"*.jar"});
    String chosen = dialog.open();
    if (chosen == null) {
      return false;
    }
    try {
      Plugin plugin = Folders.current().install(Path.of(chosen));
      return offerRestart(shell, plugin.name() + " " + plugin.version() + " is installed.");
    } catch (IOException e) {
      MessageDialog.openError(
          shell, TITLE, Look.literal(chosen + " is not installed.\n\n" + UserFiles.cause(e)));
      return false;
    }
  }

  /** Restarts once the dialogs have closed. The workbench asks about unsaved designs. */
  static void restart() {
    Display.getCurrent().asyncExec(() -> PlatformUI.getWorkbench().restart(false));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    Table table = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(760, 200).applyTo(table);
    List.of("Plug-in", "Version", "State", "Folder")
        .forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
    Text details = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().hint(1, convertHeightInCharsToPixels(6)).applyTo(details);
    Runnable select =
        () -> {
          selected = Stream.of(table.getSelection()).map(row -> (Plugin) row.getData()).findFirst();
          details.setText(selected.map(this::details).orElseGet(this::whereToAdd));
          getButton(REMOVE).setEnabled(selected.filter(folders::isUsers).isPresent());
        };
    table.addListener(SWT.Selection, event -> select.run());
    refresh =
        () -> {
          fill(table);
          select.run();
          getButton(RESTART).setEnabled(Plugins.haveChanged(folders));
        };
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, INSTALL, "&Install…", false);
    createButton(parent, REMOVE, "&Remove", false);
    createButton(parent, RESTART, "Re&start", false);
    createButton(parent, IDialogConstants.CANCEL_ID, "&Close", true);
    refresh.run();
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == IDialogConstants.CANCEL_ID) {
      close();
    } else if (button == RESTART
        || button == INSTALL && install(getShell())
        || button == REMOVE && selected.filter(this::remove).isPresent()) {
      close();
      restart();
    } else {
      refresh.run();
    }
  }

  private void fill(Table table) {
    table.removeAll();
    List<Plugin> plugins = new ArrayList<>(Plugins.list(folders, Catalogue.installed()::problems));
    plugins.sort(Comparator.comparing(plugin -> plugin.state() != Plugin.State.FAILED));
    for (Plugin plugin : plugins) {
      TableItem row = new TableItem(table, SWT.NONE);
      row.setData(plugin);
      String folder = Objects.toString(plugin.file().getParent(), "");
      row.setText(new String[] {plugin.label(), plugin.version(), plugin.state().id(), folder});
      row.setImage(
          Look.icon(
              switch (plugin.state()) {
                case LOADED -> "pass";
                case PENDING -> "outdated";
                case SUPERSEDED -> "info";
                case FAILED -> "error";
              }));
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    table.setSelection(0);
  }

  private String details(Plugin plugin) {
    String advice =
        folders.isUsers(plugin) ? "" : "Others may use it too. It is removed by deleting its file.";
    return Stream.of(plugin.reason(), plugin.file().toString(), advice)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private String whereToAdd() {
    return "Install a jar here, or drop it into one of these folders:\n"
        + folders.all().stream().map(Path::toString).collect(Collectors.joining("\n"));
  }

  private boolean remove(Plugin plugin) {
    String question =
        "Delete %s?\n\nDesigns keep their materials, and bearings of its types stay as placeholders.";
    if (!MessageDialog.openConfirm(
        getShell(), TITLE, Look.literal(question.formatted(plugin.file())))) {
      return false;
    }
    try {
      Files.deleteIfExists(plugin.file());
      return offerRestart(getShell(), plugin.label() + " is removed.");
    } catch (IOException e) {
      String message = plugin.file() + " cannot be deleted: " + UserFiles.cause(e) + ".";
      MessageDialog.openError(getShell(), TITLE, Look.literal(message));
      return false;
    }
  }

  private static boolean offerRestart(Shell shell, String done) {
    if (!Plugins.haveChanged(Folders.current())) {
      MessageDialog.openInformation(shell, TITLE, Look.literal(done));
      return false;
    }
    return askRestart(
        shell, TITLE, Look.literal(done) + " This takes effect when Waybench starts again.");
  }

  static boolean askRestart(Shell shell, String title, String message) {
    return MessageDialog.open(
            MessageDialog.QUESTION, shell, title, message, SWT.NONE, "&Restart Now", "&Later")
        == 0;
  }
}
