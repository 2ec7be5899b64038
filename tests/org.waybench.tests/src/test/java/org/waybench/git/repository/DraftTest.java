package org.waybench.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.core.InputException;
import org.waybench.git.repository.internal.Changes;
import org.waybench.git.repository.internal.Changes.Kind;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.git.repository.internal.Draft;
import org.waybench.git.repository.internal.Identity;
import org.waybench.git.repository.internal.Version;

class DraftTest {
  private static final Identity AUTHOR = new Identity("Tëst", "test@example.org");

  @TempDir Path folder;
  private Sandbox box;

  @BeforeEach
  void createRepository() throws Exception {
    box = Sandbox.create(folder.resolve("repository"));
    box.commit("a.way", "one\n");
  }

  @Test
  void onlyChosenFilesAreCommittedAndOthersStayStaged() throws Exception {
    box.commit("gone.way", "gone\n");
    box.commit("removed.way", "removed\n");
    Files.delete(box.root().resolve("gone.way"));
    box.git("rm", "-q", "removed.way");
    box.write("a.way", "staged\n");
    box.git("add", "a.way");
    box.write("axes/new [1].way", "new\n");
    box.write("axes/new 1.way", "other\n");
    Changes changes = draft().changes();
    assertEquals(Kind.DELETED, changes.files().get("gone.way"));
    assertTrue(changes.anyUnder("axes"));
    assertFalse(changes.anyUnder("axe"));
    commit("axes/new [1].way", "gone.way", "removed.way");
    assertEquals(
        "Tëst Why\n\nA\taxes/new [1].way\nD\tgone.way\nD\tremoved.way",
        box.git("show", "--name-status", "--format=%an %s"));
    assertEquals("M  a.way\n?? \"axes/new 1.way\"", box.git("status", "--porcelain"));
  }

  @Test
  void firstCommitOfANewRepositoryHoldsOnlyWhatIsChosen() throws Exception {
    box = Sandbox.create(folder.resolve("new"));
    box.write("a.way", "a");
    box.write("b.way", "b");
    box.git("add", "b.way");
    commit("a.way");
    assertEquals("a.way", box.git("ls-tree", "--name-only", "HEAD"));
  }

  @Test
  void missingIdentityIsAskedForAndKept() throws Exception {
    box.git("config", "user.name", " ");
    box.write("a.way", "two\n");
    Draft draft = draft();
    assertThrows(
        InputException.class, () -> draft.commit(Set.of("a.way"), "Why", draft.identity()));
    commit("a.way");
    assertEquals(AUTHOR.name(), box.git("config", "user.name"));
  }

  @Test
  void crlfIsStoredAsLineFeedsAndComesBackAsCrlf() throws Exception {
    box.git("config", "core.autocrlf", "true");
    Path file = box.write("a.way", "two\r\n");
    commit("a.way");
    assertEquals("4", box.git("cat-file", "-s", "HEAD:a.way"));
    assertEquals(Map.of(), draft().changes().files());
    assertEquals("one\r\n", text(Version.at(file, "HEAD~1")));
  }

  @Test
  void mergeInALinkedWorktreeIsConcludedWholeAndResolvedOrNotAtAll() throws Exception {
    box.commit("old.way", "old\n");
    box.git("worktree", "add", "-q", "-b", "side", "../side");
    box.git("rm", "-q", "old.way");
    box.commit("b.way", "theirs\n");
    String theirs = box.commit("a.way", "theirs\n");
    box = new Sandbox(folder.resolve("side").toRealPath());
    box.commit("old.way", "edited\n");
    String ours = box.commit("a.way", "ours\n");
    box.git(1, "merge", "main");
    box.write("private.txt", "mine");
    assertEquals("Merge branch 'main' into side", draft().message());
    assertRefused("conflict markers", "a.way", "b.way", "old.way");
    box.write("a.way", "both\n");
    Files.delete(box.root().resolve("old.way"));
    assertRefused("choose also: b.way", "a.way", "old.way");
    commit("a.way", "b.way", "old.way");
    assertEquals(ours + " " + theirs, box.git("log", "-1", "--format=%P"));
    assertEquals(theirs, box.git("rev-parse", "main"));
    assertEquals("?? private.txt", box.git("status", "--porcelain"));
    assertFalse(draft().changes().merging());
  }

  @Test
  void rebaseDetachedHeadAndMovedHeadAreRefused() throws Exception {
    box.git("branch", "side");
    Draft stale = draft();
    box.commit("a.way", "main\n");
    assertThrows(InputException.class, () -> stale.commit(Set.of("a.way"), "Why", AUTHOR));
    box.git("checkout", "-q", "--detach");
    assertRefused("No branch", "a.way");
    box.git("checkout", "-q", "side");
    box.commit("a.way", "side\n");
    box.git(1, "rebase", "main");
    assertRefused("rebase is in progress", "a.way");
  }

  @Test
  void hookAndSigningAreNotBypassed() throws Exception {
    box.write("a.way", "two\n");
    box.git("config", "commit.gpgsign", "true");
    assertRefused("signed commits", "a.way");
    box.git("config", "commit.gpgsign", "false");
    Path hook = box.write(".git/hooks/pre-commit", "#!/bin/sh\necho film fails >&2\nexit 1\n");
    assertTrue(hook.toFile().setExecutable(true));
    assertRefused("film fails", "a.way");
  }

  @Test
  void historyFollowsARenameAndSkipsOtherFiles() throws Exception {
    box.git("tag", "-a", "-m", "Released", "v1");
    box.commit("other.way", "other\n");
    box.commit("a.way", "two\n");
    box.git("mv", "a.way", "b.way");
    box.git("commit", "-q", "-m", "Rename");
    box.commit("b.way", "three\n");
    Path file = box.root().resolve("b.way");
    assertEquals(
        List.of("three\n", "two\n", "two\n", "one\n"),
        Version.history(file).stream().map(DraftTest::text).toList());
    assertEquals("one\n", text(Version.at(file, "v1")));
    assertThrows(InputException.class, () -> Version.at(file, "v2"));
  }

  private static String text(Version version) {
    return new String(version.content(), StandardCharsets.UTF_8);
  }

  private Draft draft() {
    return Draft.of(Checkout.of(box.root()));
  }

  private void commit(String... names) {
    draft().commit(Set.of(names), "Why", AUTHOR);
  }

  private void assertRefused(String words, String... names) throws Exception {
    String head = box.git("rev-parse", "HEAD");
    String message = assertThrows(InputException.class, () -> commit(names)).getMessage();
    assertTrue(message.contains(words), message);
    assertEquals(head, box.git("rev-parse", "HEAD"));
  }
}
