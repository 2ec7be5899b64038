package org.waybench.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.core.InputException;
import org.waybench.git.GitSetup;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.git.repository.internal.Draft;

/** The git program, with a driver whose installation has been moved away. */
class FailedDriverTest {
  @TempDir Path folder;
  private Sandbox box;
  private Path file;
  private String base;

  private void branches(String ids, UnaryOperator<String> ours, UnaryOperator<String> theirs)
      throws Exception {
    box = Sandbox.create(folder.resolve("repository"), ids);
    file = box.root().resolve("a.way");
    base = Files.readString(Fixtures.example("briquette-press"));
    GitSetup.register(box.root(), folder.resolve("moved"));
    box.git("add", ".");
    box.commit("a.way", base);
    box.git("checkout", "-qb", "side");
    box.commit("a.way", theirs.apply(base));
    box.git("checkout", "-q", "main");
    box.commit("a.way", ours.apply(base));
  }

  private static String narrow(String text) {
    return text.replace("0.36 mm", "0.3 mm");
  }

  private static String wide(String text) {
    return text.replace("0.36 mm", "0.35 mm");
  }

  private static String light(String text) {
    return text.replace("18 kN", "17 kN");
  }

  private Run run(int status, String command, String... more) {
    Run run =
        Fixtures.run(
            Stream.concat(Stream.of(command, file.toString()), Stream.of(more))
                .toArray(String[]::new));
    assertEquals(status, run.status(), run.out() + run.err());
    return run;
  }

  @ParameterizedTest
  @ValueSource(strings = {"sha1", "sha256"})
  void checkFailsUntilResolveHasMerged(String ids) throws Exception {
    branches(ids, FailedDriverTest::narrow, text -> light(wide(text)));
    box.git(1, "merge", "side");
    assertTrue(run(1, "check").out().contains("unmerged"));
    assertTrue(run(1, "solve").out().contains("unmerged"));
    Path report = Files.createTempFile(folder, "report", ".html");
    run(1, "report", "-o", report.toString());
    assertTrue(Files.readString(report).contains("Git holds this file as unmerged"));
    run(0, "resolve", "all=theirs");
    assertEquals(light(wide(base)), Files.readString(file));
    assertEquals("", box.git("ls-files", "--unmerged"));
    run(0, "check");
    assertTrue(run(0, "resolve", "all=ours").err().contains("nothing to resolve"));
  }

  @Test
  void oursIsToldFromAMergeThatNeverRan() throws Exception {
    branches("sha1", FailedDriverTest::narrow, FailedDriverTest::wide);
    for (int round = 0; round < 2; round++) {
      box.git(1, "merge", "side");
      Draft draft = Draft.of(Checkout.of(file));
      assertTrue(
          assertThrows(
                  InputException.class,
                  () -> draft.commit(Set.of("a.way"), "Merge", draft.identity()))
              .getMessage()
              .contains("not merged"));
      assertTrue(run(1, "resolve").out().contains("theirs: 0.35 mm"));
      assertFalse(run(1, "check").out().contains("unmerged"));
      run(0, "resolve", "all=ours");
      assertEquals(narrow(base), Files.readString(file));
      run(0, "check");
      box.git("merge", "--abort");
    }
  }

  @Test
  void anEditAfterTheFailureStays() throws Exception {
    branches("sha1", FailedDriverTest::narrow, FailedDriverTest::light);
    box.git(1, "cherry-pick", "side");
    run(0, "set", "Pressing.speed=1.3m/s");
    run(1, "check");
    run(0, "resolve");
    assertEquals(light(narrow(base)).replaceFirst("1.2 m/s", "1.3 m/s"), Files.readString(file));
  }

  @Test
  void whatCannotBeMergedIsRefused() throws Exception {
    branches("sha1", FailedDriverTest::narrow, text -> text.substring(0, text.length() / 2));
    box.git(1, "merge", "side");
    assertTrue(run(2, "resolve", "all=theirs").err().contains("a.way (theirs)"));
    assertEquals(narrow(base), Files.readString(file));
    box.git("merge", "--abort");
    box.git("checkout", "-q", "side");
    box.git("rm", "-q", "a.way");
    box.git("commit", "-qm", "Delete");
    box.git("checkout", "-q", "main");
    box.git(1, "merge", "side");
    assertTrue(run(2, "resolve", "all=theirs").err().contains("git rm"));
    run(1, "check");
  }

  @Test
  void conflictMarkersAreRefusedWithTheWayOut() throws Exception {
    branches("sha1", FailedDriverTest::narrow, FailedDriverTest::wide);
    box.git("config", "--remove-section", "merge.waybench");
    box.git(1, "merge", "side");
    assertTrue(run(2, "resolve").err().contains("git checkout --ours"));
    box.git("checkout", "--ours", "a.way");
    run(0, "resolve", "all=theirs");
    assertEquals(wide(base), Files.readString(file));
  }
}
