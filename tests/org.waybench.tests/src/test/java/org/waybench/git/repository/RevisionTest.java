package org.waybench.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.util.FS;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.core.InputException;
import org.waybench.git.repository.Revision.State;
import org.waybench.git.repository.internal.Changes;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.report.internal.Origin;

class RevisionTest {
  @TempDir Path folder;
  private Sandbox box;

  @BeforeEach
  void createRepository() throws Exception {
    box = Sandbox.create(folder.resolve("repository"));
  }

  @Test
  void noRevisionOutsideARepositoryOrBeforeTheFirstCommit() throws Exception {
    Path outside = Files.writeString(folder.resolve("a.way"), "a");
    assertEquals(Optional.empty(), Revision.of(outside));
    assertEquals(Optional.empty(), Revision.of(box.write("a.way", "a")));
  }

  @Test
  void damageIsToldInTheReport() throws Exception {
    box.commit("a.way", "a");
    box.write(".git/refs/heads/main", "nonsense");
    Path file = box.root().resolve("a.way");
    assertTrue(
        assertThrows(InputException.class, () -> Revision.of(file))
            .getMessage()
            .contains("damaged"));
    assertTrue(Origin.of(file, Files.readAllBytes(file)).summary().endsWith("Git commit unknown"));
    Files.writeString(folder.resolve(".git"), "nonsense");
    assertThrows(InputException.class, () -> Revision.of(folder.resolve("a.way")));
  }

  @Test
  void sha256RepositoryHasItsCommit() throws Exception {
    Sandbox wide = Sandbox.create(folder.resolve("wide"), "sha256");
    assertEquals(Optional.empty(), Revision.of(wide.write("a.way", "a")));
    String id = wide.commit("axes/a [1].way", "one\n");
    assertEquals(64, id.length());
    assertRevision(id, State.COMMITTED, wide.root().resolve("axes/a [1].way"));
    assertRevision(id, State.MODIFIED, wide.write("axes/a [1].way", "two\n"));
    assertRevision(id, State.UNTRACKED, wide.root().resolve("a.way"));
    assertTrue(
        assertThrows(InputException.class, () -> Changes.of(Checkout.of(wide.root())))
            .getMessage()
            .contains("sha256"));
  }

  @Test
  void changeIsSeenWhateverTheIndexSays() throws Exception {
    String id = box.commit("axes/a.way", "one\n");
    Path file = box.root().resolve("axes/a.way");
    assertRevision(id, State.UNTRACKED, box.write("b.way", "b"));
    assertRevision(id, State.COMMITTED, file);
    box.git("update-index", "--assume-unchanged", "axes/a.way");
    assertRevision(id, State.MODIFIED, box.write("axes/a.way", "two\n"));
    box.git("update-index", "--no-assume-unchanged", "axes/a.way");
    box.git("add", ".");
    assertRevision(id, State.MODIFIED, file);
  }

  @Test
  void checkoutWithCrlfIsNotModified() throws Exception {
    String id = box.commit("a.way", "one\ntwo\n");
    Path file = box.root().resolve("a.way");
    box.git("config", "core.autocrlf", "true");
    Files.delete(file);
    box.git("checkout", "a.way");
    assertEquals("one\r\ntwo\r\n", Files.readString(file));
    assertRevision(id, State.COMMITTED, file);
  }

  @Test
  void linkedWorktreeHasItsOwnCommitAndALinkThatOfItsTarget() throws Exception {
    String first = box.commit("a.way", "one\n");
    box.git("worktree", "add", "-q", "-b", "side", "../side");
    String second = new Sandbox(folder.resolve("side")).commit("a.way", "two\n");
    Path side = folder.resolve("side/a.way");
    assertRevision(first, State.COMMITTED, box.root().resolve("a.way"));
    assertRevision(second, State.COMMITTED, side);
    assertRevision(
        second, State.COMMITTED, Files.createSymbolicLink(box.root().resolve("link.way"), side));
  }

  @Test
  void fileSystemIsNotMeasured() throws Exception {
    Revision.of(box.write("a.way", "a"));
    assertEquals(
        FS.FileStoreAttributes.FALLBACK_TIMESTAMP_RESOLUTION,
        FS.getFileStoreAttributes(box.root()).getFsTimestampResolution());
  }

  private static void assertRevision(String id, State state, Path file) {
    assertEquals(Optional.of(new Revision(id, state)), Revision.of(file));
  }
}
