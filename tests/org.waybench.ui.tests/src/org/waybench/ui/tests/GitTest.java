package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonViewer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbench on a repository that the real git program changes behind its back. */
class GitTest {
  private static final String DESIGN = "press.way";
  private static final String HOME = "waybench.home";
  private static boolean launched;

  @TempDir Path folder;
  private Path clone;
  private String original;
  private IEditorPart editor;

  /** Maven starts the workbench without the launcher, whose folder git-setup needs. */
  @BeforeAll
  static void nameAnInstallation() {
    launched = System.getProperties().putIfAbsent(HOME, Bench.ROOT.toString()) != null;
  }

  @AfterAll
  static void forgetTheInstallation() {
    if (!launched) {
      System.clearProperty(HOME);
    }
  }

  @BeforeEach
  void openACloneAsAProject() throws Throwable {
    Bench.page().closeAllEditors(false);
    original = Files.readString(Bench.ROOT.resolve("examples/briquette-press.way"));
    clone = Files.createDirectory(folder.resolve("clone"));
    git("init", "-q", "-b", "main");
    git("config", "user.name", "Test");
    git("config", "user.email", "test@example.org");
    git("config", "commit.gpgsign", "false");
    commit("0.36 mm");
    newProject("Press", clone);
    editor = Bench.open(project("Press").getFile(DESIGN));
  }

  @AfterEach
  void removeProjects() throws Exception {
    Bench.page().closeAllEditors(false);
    Bench.page().hideView(Bench.page().findView("org.waybench.git.ui.history"));
    for (String name : List.of("Press", "Fresh", "Opened files")) {
      project(name).delete(false, true, null);
    }
  }

  @Test
  void wizardCreatesARepositoryAndRegistersTheDrivers() throws Throwable {
    assertEquals("?? .gitattributes", git("status", "--porcelain"));
    clone = folder.resolve("new [1]");
    newProject("Fresh", clone);
    assertEquals("?? .gitattributes", git("status", "--porcelain"));
    assertEquals("a.way: merge: waybench", git("check-attr", "merge", "a.way"));
  }

  @Test
  void savedEditIsMarkedAndCommittedAloneUnderTheNameGiven() throws Throwable {
    git("config", "user.name", " ");
    Files.writeString(clone.resolve("private.txt"), "mine");
    git("add", "private.txt");
    Bench.field("clearance").setText("0.25");
    editor.doSave(null);
    awaitLabel("> Press (in clone) [main]");
    awaitLabel("> press.way [modified]");
    Bench.page().activate(editor);
    Dialogs.answer(
        () -> Bench.command("org.waybench.git.ui.commit"),
        "Commit",
        dialog -> {
          Dialogs.type(dialog, "Message:", "Tighten the fit");
          assertFalse(Dialogs.button(dialog, "Commit").isEnabled());
          Dialogs.type(dialog, "Name:", "Tëst");
          Dialogs.press(dialog, "Commit");
        });
    assertEquals("Tighten the fit\n\npress.way", git("show", "--name-only", "--format=%s"));
    assertEquals("Tëst", git("config", "user.name"));
    awaitLabel(DESIGN);
  }

  @Test
  void linkedFileIsMarkedUntilAnOutsideCommitAndReloads() throws Throwable {
    Bench.page().closeAllEditors(false);
    project("Press").delete(false, true, null);
    write("0.25 mm");
    IDE.openEditor(Bench.page(), clone.resolve(DESIGN).toUri(), "org.waybench.ui.editor", true);
    awaitLabel("> press.way [modified]");
    git("commit", "-q", "-a", "-m", "Outside");
    awaitLabel(DESIGN);
    git("reset", "-q", "--hard", "HEAD~1");
    awaitClearance("0.36");
  }

  @Test
  void pullReloadsOrAsksAndBringsItsFiles() throws Throwable {
    git("checkout", "-q", "-b", "theirs");
    Files.writeString(clone.resolve("second.way"), original);
    git("add", "second.way");
    commit("0.30 mm");
    commit("0.28 mm");
    commit("0.26 mm");
    git("checkout", "-q", "main");
    git("merge", "-q", "--ff-only", "theirs~2");
    awaitClearance("0.30");
    awaitLabel("second.way");
    Bench.field("clearance").setText("0.2");
    Dialogs.answer(
        () -> git("merge", "-q", "--ff-only", "theirs~1"),
        "File Changed",
        dialog -> Dialogs.press(dialog, "Keep My Edits"));
    assertEquals("0.2", Bench.field("clearance").getText());
    Dialogs.answer(
        () -> git("pull", "-q", "--ff-only", ".", "theirs"),
        "File Changed",
        dialog -> Dialogs.press(dialog, "Reload"));
    awaitClearance("0.26");
    assertFalse(editor.isDirty());
  }

  @Test
  void deletedFileClosesItsEditor() throws Exception {
    git("rm", "-q", DESIGN);
    Bench.await(() -> Bench.page().getEditorReferences().length == 0);
  }

  @Test
  void mergeIsConcludedOnlyWhenTheDesignHoldsNoConflict() throws Throwable {
    git("checkout", "-q", "-b", "theirs");
    Files.writeString(
        clone.resolve(DESIGN),
        original.replaceFirst("</[\\w:]+>\\s*$", "<conflicts id=\"c1\" name=\"Clearance\"/>$0"));
    git("commit", "-q", "-a", "-m", "Disagree");
    git("checkout", "-q", "main");
    git("merge", "-q", "--no-ff", "--no-commit", "theirs");
    Bench.page().activate(editor);
    Dialogs.answer(
        () -> Bench.command("org.waybench.git.ui.commit"),
        "Commit",
        dialog -> {
          Dialogs.answer(
              () -> Dialogs.press(dialog, "Commit"),
              "Nothing Was Committed",
              error ->
                  assertTrue(
                      Bench.all(error, Label.class)
                          .anyMatch(label -> label.getText().contains("open conflicts"))));
          write("0.30 mm");
          Dialogs.press(dialog, "Commit");
        });
    assertEquals(git("rev-parse", "theirs"), git("rev-parse", "HEAD^2"));
    assertEquals("?? .gitattributes", git("status", "--porcelain"));
  }

  @Test
  void historyComparesAnyVersionsAndRestoresOnlyAfterAsking() throws Throwable {
    git("tag", "released");
    commit("0.30 mm");
    write("0.25 mm");
    awaitClearance("0.25");
    Bench.command("org.waybench.git.ui.showHistory");
    awaitComparison("0.30 -> 0.25 mm");
    Table table =
        Bench.all(Table.class)
            .filter(
                each -> each.getColumnCount() > 0 && each.getColumn(0).getText().equals("Commit"))
            .findFirst()
            .orElseThrow();
    table.selectAll();
    table.notifyListeners(SWT.Selection, new Event());
    awaitComparison("0.36 -> 0.30 mm");
    awaitComparison("minimum film");
    Text other = Bench.all(table.getParent(), Text.class).findFirst().orElseThrow();
    other.setText("released");
    other.notifyListeners(SWT.DefaultSelection, new Event());
    awaitComparison("0.36 -> 0.25 mm");

    Runnable restore = () -> Dialogs.press(table.getParent(), "Restore");
    Dialogs.answer(restore::run, "Restore", dialog -> Dialogs.press(dialog, "Cancel"));
    assertTrue(Files.readString(clone.resolve(DESIGN)).contains("0.25 mm"));
    Bench.field("clearance").setText("0.2");
    Dialogs.answer(restore::run, "Restore", dialog -> Dialogs.press(dialog, "Discard and Restore"));
    assertEquals(original, Files.readString(clone.resolve(DESIGN)));
    awaitClearance("0.36");
    awaitComparison("No change.");
    assertFalse(editor.isDirty());
  }

  @Test
  void aMergeThatTheDriverFailedIsOfferedAndSavingFinishesIt() throws Throwable {
    git("config", "merge.waybench.driver", "exit 2");
    git("checkout", "-q", "-b", "theirs");
    commit("0.35 mm");
    git("checkout", "-q", "main");
    commit("0.37 mm");
    Dialogs.answer(
        () ->
            assertEquals(
                1,
                new ProcessBuilder("git", "merge", "theirs")
                    .directory(clone.toFile())
                    .start()
                    .waitFor()),
        "Unfinished Merge",
        dialog -> Dialogs.press(dialog, "Merge"));
    Bench.await(
        () -> Bench.all(Button.class).anyMatch(each -> each.getText().equals("Take &Theirs")));
    Dialogs.press(editor.getSite().getShell(), "Take Theirs");
    Bench.page().saveEditor(editor, false);
    assertEquals(original.replace("0.36 mm", "0.35 mm"), Files.readString(clone.resolve(DESIGN)));
    assertEquals("", git("ls-files", "--unmerged"));
  }

  private static void newProject(String name, Path location) throws Throwable {
    Dialogs.answer(
        () -> Bench.wizard("org.waybench.git.ui.newProject"),
        "New Project",
        dialog -> {
          Dialogs.type(dialog, "Name:", name);
          Dialogs.type(dialog, "Location:", "relative");
          assertFalse(Dialogs.button(dialog, "Finish").isEnabled());
          Dialogs.type(dialog, "Location:", location.toString());
          Dialogs.press(dialog, "Finish");
        });
  }

  private static IProject project(String name) {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  private static void awaitLabel(String label) throws Exception {
    TreeViewer explorer =
        Bench.page().showView(IPageLayout.ID_PROJECT_EXPLORER).getAdapter(CommonViewer.class);
    Bench.await(
        () -> {
          explorer.expandAll();
          return Stream.of(explorer.getTree().getItems())
              .flatMap(row -> Stream.concat(Stream.of(row), Stream.of(row.getItems())))
              .anyMatch(row -> row.getText().equals(label));
        });
  }

  private static void awaitClearance(String text) {
    Bench.await(() -> Bench.field("clearance").getText().equals(text));
  }

  private static void awaitComparison(String words) {
    Bench.await(() -> Bench.all(StyledText.class).anyMatch(text -> text.getText().contains(words)));
  }

  private void write(String clearance) throws IOException {
    Files.writeString(clone.resolve(DESIGN), original.replace("0.36 mm", clearance));
  }

  private void commit(String clearance) throws Exception {
    write(clearance);
    git("add", DESIGN);
    git("commit", "-q", "-m", "Set the clearance to " + clearance);
  }

  private String git(String... arguments) throws Exception {
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(clone.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output.strip();
  }
}
