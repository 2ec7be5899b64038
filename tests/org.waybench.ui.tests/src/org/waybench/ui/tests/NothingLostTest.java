package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.app.internal.Workspaces;
import org.waybench.ui.internal.editor.Editors;
import org.waybench.ui.internal.editor.Recovery;

@ExtendWith(ErrorLog.class)
class NothingLostTest {
  private static final Path DRAFTS =
      Platform.getStateLocation(Platform.getBundle("org.waybench.ui")).toPath();

  @TempDir Path folder;
  private IFile file;
  private String original;

  @BeforeEach
  void copyTheExample() throws Exception {
    file = Bench.copyOfExample("briquette-press");
    original = Bench.text(file);
  }

  @Test
  void truncatedFileShowsItsLineAndIsNotEditable() throws Exception {
    String cut = original.substring(0, 200);
    assertRefused(cut, cut.split("\n", -1).length);
  }

  @Test
  void fileWithConflictMarkersShowsTheirLineAndIsNotEditable() throws Exception {
    int start = original.indexOf("        clearance=");
    String marked =
        original.substring(0, start)
            + "<<<<<<< ours\n=======\n>>>>>>> theirs\n"
            + original.substring(start);
    assertRefused(marked, original.substring(0, start).split("\n", -1).length);
  }

  @Test
  void newerFileOpensReadOnly() throws Exception {
    String newer = original.replace("formatVersion=\"1\"", "formatVersion=\"99\"");
    IEditorPart editor =
        Bench.open(Bench.file("newer.way", newer.getBytes(StandardCharsets.UTF_8)));
    assertTrue(Bench.shows("Read-only"));
    assertFalse(Bench.field("clearance").getEnabled() || editor.isSaveAsAllowed());
  }

  /** A folder that is gone fails a save for any user; a read-only one would not stop root. */
  @Test
  void failedSaveLeavesTheOldFileAndTheEdits() throws Throwable {
    Path share = Files.createDirectory(folder.resolve("share"));
    Path design = Files.writeString(share.resolve("remote.way"), original);
    IEditorPart editor = Editors.open(design);
    Bench.field("clearance").setText("0.3");
    Files.move(share, folder.resolve("away"));
    Dialogs.answer(
        () -> Bench.page().saveEditor(editor, false),
        "Save",
        dialog ->
            assertTrue(
                Bench.all(dialog, Label.class)
                    .anyMatch(label -> label.getText().contains("cannot be saved"))));
    Files.move(folder.resolve("away"), share);
    assertEquals(original, Files.readString(design));
    assertTrue(editor.isDirty());
    Bench.page().saveEditor(editor, false);
    assertEquals(edited(), Files.readString(design));
    editor.getEditorInput().getAdapter(IFile.class).getProject().delete(true, null);
  }

  @Test
  void editsOutliveTheProjectThatListedTheirFile() throws Exception {
    Path design = Files.writeString(folder.resolve("listed.way"), original);
    IEditorPart editor = Editors.open(design);
    IProject project = editor.getEditorInput().getAdapter(IFile.class).getProject();
    Bench.field("clearance").setText("0.3");
    project.delete(true, null);
    Bench.await(() -> drafts().size() == 2);
    Bench.page().saveEditor(editor, false);
    assertEquals(edited(), Files.readString(design));
    project.delete(true, null);
  }

  @Test
  void workIsOfferedAfterACrashUntilItIsSaved() throws Throwable {
    crashWithAnEdit();
    recover("Later");
    recover("Restore");
    IEditorPart editor = Bench.page().getActiveEditor();
    assertTrue(editor.isDirty());
    assertEquals(original, Bench.text(file));
    Bench.page().saveEditor(editor, false);
    assertEquals(edited(), Bench.text(file));
    assertEquals(List.of(), drafts());
  }

  @Test
  void restoredWorkDoesNotReplaceANewerFileUnasked() throws Throwable {
    crashWithAnEdit();
    String pulled = original.replace("\"160 mm\"", "\"170 mm\"");
    file.setContents(pulled.getBytes(StandardCharsets.UTF_8), IResource.FORCE, null);
    Dialogs.answer(
        () -> recover("Restore"), "File Changed", dialog -> Dialogs.press(dialog, "Keep My Edits"));
    assertEquals("0.3", Bench.field("clearance").getText());
    Dialogs.answer(
        () -> Bench.page().saveEditor(Bench.page().getActiveEditor(), false),
        "Save",
        dialog -> Dialogs.press(dialog, "No"));
    assertEquals(pulled, Bench.text(file));
  }

  @Test
  void workOnAFileThatIsGoneBringsItBack() throws Throwable {
    crashWithAnEdit();
    file.delete(true, null);
    recover("Restore");
    assertEquals(edited(), Bench.text(file));
  }

  @Test
  void discardedWorkIsNotOfferedAgain() throws Throwable {
    crashWithAnEdit();
    recover("Discard");
    assertEquals(List.of(), drafts());
  }

  @Test
  void lockedWorkspaceOffersAnother() throws Throwable {
    List<String> arguments = List.of("--workspace", folder.resolve("work").toString());
    Location first = Platform.getInstanceLocation().createLocation(null, null, false);
    Location second = Platform.getInstanceLocation().createLocation(null, null, false);
    try {
      assertTrue(Workspaces.choose(first, arguments));
      Dialogs.answer(
          () -> assertTrue(Workspaces.choose(second, arguments)),
          "Workspace",
          dialog -> Dialogs.press(dialog, "Use That"));
      assertEquals(folder.resolve("work-2"), new File(second.getURL().getPath()).toPath());
    } finally {
      first.release();
      second.release();
    }
  }

  private void assertRefused(String content, int line) throws Exception {
    IFile broken = Bench.file("broken.way", content.getBytes(StandardCharsets.UTF_8));
    IEditorPart editor = Bench.open(broken);
    assertTrue(Bench.shows("broken.way:" + line + ":"));
    assertFalse(editor.isDirty() || editor.isSaveAsAllowed());
  }

  /** Leaves on the disk what a kill would: the draft of an editor that never closed. */
  private void crashWithAnEdit() throws Exception {
    Bench.open(file);
    Bench.field("clearance").setText("0.3");
    Bench.await(() -> drafts().size() == 2);
    List<Path> left = drafts();
    for (Path each : left) {
      Files.copy(each, folder.resolve(each.getFileName()));
    }
    Bench.page().closeAllEditors(false);
    assertEquals(List.of(), drafts());
    for (Path each : left) {
      Files.move(folder.resolve(each.getFileName()), each);
    }
  }

  private static void recover(String answer) throws Throwable {
    Dialogs.answer(
        () -> Recovery.offer(Bench.shell()),
        "Unsaved Work",
        dialog -> Dialogs.press(dialog, answer));
  }

  private static List<Path> drafts() {
    return Stream.of(DRAFTS.toFile().listFiles())
        .filter(each -> each.getName().contains(".way"))
        .map(File::toPath)
        .toList();
  }

  private String edited() {
    return original.replace("\"0.36 mm\"", "\"0.3 mm\"");
  }
}
