package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;

/** Drives the running workbench through its widgets and commands, as a designer would. */
final class Bench {
  static final Path ROOT = Path.of(System.getProperty("waybench.root"));

  private static final long PATIENCE_NANOS = 40_000_000_000L;

  private Bench() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  /** A fresh copy of an example in a project of the workspace. */
  static IFile copyOfExample(String name) throws Exception {
    return file(name + ".way", Files.readAllBytes(ROOT.resolve("examples/" + name + ".way")));
  }

  static IFile file(String name, byte[] content) throws Exception {
    page().closeAllEditors(false);
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Tests");
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    IFile file = project.getFile(name);
    file.delete(true, null);
    settle();
    file.create(new ByteArrayInputStream(content), true, null);
    return file;
  }

  static String text(IFile file) throws IOException {
    return Files.readString(file.getLocation().toPath());
  }

  static IEditorPart open(IFile file) throws Exception {
    IEditorPart editor = IDE.openEditor(page(), file);
    settle();
    return editor;
  }

  /** Runs a workbench command, as its menu item or key would. */
  static void command(String id) throws Exception {
    settle();
    page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    settle();
  }

  /** Runs a command as its key would while the editor's tree has the focus. */
  static void command(TreeItem row, String id) throws Exception {
    Tree tree = row.getParent();
    settle();
    tree.notifyListeners(SWT.FocusIn, new Event());
    try {
      command(id);
    } finally {
      tree.notifyListeners(SWT.FocusOut, new Event());
    }
  }

  /** Opens a wizard, as its item under File > New would. */
  static void wizard(String id) throws Exception {
    IWorkbenchWindow window = page().getWorkbenchWindow();
    Command create =
        window.getService(ICommandService.class).getCommand(IWorkbenchCommandConstants.FILE_NEW);
    window
        .getService(IHandlerService.class)
        .executeCommand(
            ParameterizedCommand.generateCommand(
                create, Map.of(IWorkbenchCommandConstants.FILE_NEW_PARM_WIZARDID, id)),
            null);
  }

  /** Picks an item of a menu by the labels on the way to it. */
  static void pick(Menu menu, String... labels) {
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem item =
        Stream.of(menu.getItems())
            .filter(each -> each.getText().replace("&", "").split("\t")[0].equals(labels[0]))
            .findFirst()
            .orElseThrow();
    if (labels.length > 1) {
      pick(item.getMenu(), Arrays.copyOfRange(labels, 1, labels.length));
    } else {
      Stream.of(menu.getItems())
          .filter(each -> (each.getStyle() & SWT.RADIO) != 0)
          .forEach(each -> each.setSelection(each == item));
      item.notifyListeners(SWT.Selection, new Event());
    }
    menu.notifyListeners(SWT.Hide, new Event());
    settle();
  }

  static void choose(Combo combo, String item) {
    assertTrue(combo.indexOf(item) >= 0, item);
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** The entry of a parameter on the editor's page. */
  static Text field(String parameter) {
    return field(shell(), parameter);
  }

  static Text field(Control root, String parameter) {
    return all(root, Text.class)
        .filter(text -> text.isVisible() && parameter.equals(text.getData("parameter")))
        .findFirst()
        .orElseThrow();
  }

  /** Waits for a result that is up to date and differs from the old one. */
  static String resultOtherThan(String label, String old) {
    await(() -> !result(label).isEmpty() && !result(label).equals(old));
    return result(label);
  }

  /** A value in the Results view, or the empty string while there is none or it is outdated. */
  static String result(String label) {
    if (verdict().startsWith("Solving")) {
      return "";
    }
    return all(Table.class)
        .flatMap(table -> Stream.of(table.getItems()))
        .filter(row -> row.getText(0).equals(label))
        .map(row -> row.getText(1))
        .findFirst()
        .orElse("");
  }

  static String verdict() {
    return all(CLabel.class)
        .filter(CLabel::isVisible)
        .map(label -> String.valueOf(label.getText()))
        .filter(text -> text.startsWith("The design") || text.startsWith("Solving"))
        .findFirst()
        .orElse("");
  }

  static boolean shows(String words) {
    return all(Label.class)
        .anyMatch(label -> label.getVisible() && label.getText().contains(words));
  }

  /** Selects the first row of a tree that begins with these cells, and returns it. */
  static TreeItem select(String... cells) {
    Supplier<Optional<TreeItem>> find =
        () ->
            all(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .flatMap(Bench::walk)
                .filter(
                    row ->
                        IntStream.range(0, cells.length)
                            .allMatch(i -> row.getText(i).equals(cells[i])))
                .findFirst();
    await(() -> find.get().isPresent());
    TreeItem row = find.get().orElseThrow();
    row.getParent().setSelection(row);
    Event event = new Event();
    event.item = row;
    row.getParent().notifyListeners(SWT.Selection, event);
    return row;
  }

  static void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    for (settle(); !condition.getAsBoolean(); settle()) {
      assertTrue(System.nanoTime() < deadline, "the workbench never got there");
      Display.getCurrent().timerExec(20, () -> {});
      Display.getCurrent().sleep();
    }
  }

  static void settle() {
    while (Display.getCurrent().readAndDispatch()) {
      // Drains the queue.
    }
  }

  static <T> Stream<T> all(Class<T> type) {
    return all(shell(), type);
  }

  static <T> Stream<T> all(Control root, Class<T> type) {
    return walk(root).filter(type::isInstance).map(type::cast);
  }

  private static Stream<TreeItem> walk(TreeItem item) {
    return Stream.concat(Stream.of(item), Stream.of(item.getItems()).flatMap(Bench::walk));
  }

  private static Stream<Control> walk(Control control) {
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Bench::walk));
  }
}
