package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.git.Branches.MILL;
import static org.waybench.git.Branches.canonical;
import static org.waybench.git.Branches.conflicts;
import static org.waybench.git.Branches.edit;
import static org.waybench.git.Branches.merge;
import static org.waybench.git.Branches.resolve;
import static org.waybench.git.Branches.set;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Recordings;
import org.waybench.git.Conflicts.Choice;

class TraceMergeTest {
  private static final String ONE = traced("one.csv");
  private static final String TWO = traced("two.csv");

  private static String traced(String source) {
    return edit(MILL, each -> Recordings.embed(each, Recordings.MOTION.of(20, 0), source));
  }

  private static void assertOneOrTheOther(String base, String one, String other) {
    for (List<String> sides : List.of(List.of(one, other), List.of(other, one))) {
      String merged = merge(base, sides.get(0), sides.get(1));
      List<String> conflicts = conflicts(merged);
      assertEquals(1, conflicts.size(), conflicts::toString);
      assertTrue(conflicts.getFirst().contains(".csv\" (20 samples"), conflicts::toString);
      assertTrue(conflicts.getFirst().length() < 400, conflicts::toString);
      assertEquals(canonical(sides.get(0)), canonical(resolve(merged, Choice.OURS)));
      assertEquals(canonical(sides.get(1)), canonical(resolve(merged, Choice.THEIRS)));
    }
  }

  @Test
  void twoTracesAreOneChoice() {
    assertOneOrTheOther(MILL, ONE, TWO);
    assertOneOrTheOther(traced("old.csv"), ONE, TWO);
  }

  @Test
  void aTraceAgainstPhasesIsOneChoice(@TempDir Path folder) {
    String edited =
        edit(MILL, each -> each.getCarriage().getCycle().getPhases().getFirst().setForceY("7 N"));
    assertOneOrTheOther(MILL, ONE, edited);
    assertOneOrTheOther(MILL, ONE, Branches.imported(MILL, folder, List.of("A,1,2,3")));
    assertOneOrTheOther(TWO, ONE, MILL);
  }

  @Test
  void aTraceMergesWithOtherEditsAndWithItself() {
    String changed = set(MILL, "block.preload=1 kN");
    assertEquals(set(ONE, "block.preload=1 kN"), merge(MILL, changed, ONE));
    assertEquals(ONE, merge(MILL, ONE, traced("one.csv")));
  }
}
