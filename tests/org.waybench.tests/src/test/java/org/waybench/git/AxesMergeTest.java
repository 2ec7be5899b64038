package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.git.Branches.MILL;
import static org.waybench.git.Branches.conflicts;
import static org.waybench.git.Branches.delete;
import static org.waybench.git.Branches.edit;
import static org.waybench.git.Branches.merge;
import static org.waybench.git.Branches.read;
import static org.waybench.git.Branches.resolve;
import static org.waybench.git.Branches.set;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Cycles;
import org.waybench.git.Conflicts.Choice;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;

class AxesMergeTest {
  private static final String X = set(MILL, "Table axis.name=X");
  private static final String XY = withAxis(X, "Y");

  /** Adds a copy of the first axis, on the ground. */
  private static String withAxis(String text, String name) {
    return edit(
        text,
        design -> {
          Carriage copy = (Carriage) Elements.copy(List.of(design.getCarriage())).getFirst();
          copy.setName(name);
          Axes.add(design, copy);
        });
  }

  private static String put(String text, String axis, String carrier) {
    return edit(
        text, design -> Axes.called(design, axis).setCarriedBy(Axes.called(design, carrier)));
  }

  private static List<String> axes(String text) {
    return Axes.of(read(text).assembly()).stream()
        .map(
            axis ->
                axis.getName()
                    + (axis.getCarriedBy() == null ? "" : " on " + axis.getCarriedBy().getName()))
        .toList();
  }

  private static String profile(String text, String axis, String speed) {
    Inputs inputs =
        Inputs.of(
            Cycles.PROFILE,
            Fixtures.texts("stroke=400mm", "speed=" + speed, "acceleration=2m/s2"),
            key -> null);
    return edit(text, design -> Cycles.replace(Axes.called(design, axis), Cycles.of(inputs)));
  }

  @Test
  void eachSideAddsAnAxis() {
    String merged = merge(X, put(XY, "Y", "X"), withAxis(X, "Z"));
    assertEquals(List.of(), conflicts(merged));
    assertEquals(List.of("X", "Y on X", "Z"), axes(merged));
  }

  @Test
  void theSameAxisFromBothSidesIsOne() {
    String ours = put(XY, "Y", "X");
    assertEquals(ours, merge(X, ours, put(withAxis(X, "Y"), "Y", "X")));
  }

  @Test
  void twoAxesOfOneNameConflict() {
    String theirs = set(withAxis(X, "Y"), "Y.originZ=1 m");
    String merged = merge(X, XY, theirs);
    assertEquals(1, conflicts(merged).size());
    assertEquals(XY, resolve(merged, Choice.OURS));
    assertEquals(theirs, resolve(merged, Choice.THEIRS));
    String both = resolve(merged, Choice.BOTH);
    assertEquals(List.of("X", "Y", "Y 2"), axes(both));
    List<Carriage> all = Axes.of(read(both).assembly());
    assertEquals(
        all.getFirst().getMounts().getFirst().getName(),
        all.getLast().getMounts().getFirst().getName());
  }

  @Test
  void theSecondAxisBecomesTheFirstWithTheOtherSidesChange() {
    String removed = delete(XY, "X");
    String changed = set(XY, "Y.toolZ=1 m");
    assertEquals(delete(changed, "X"), merge(XY, removed, changed));
    assertEquals(delete(changed, "X"), merge(XY, changed, removed));
    assertFalse(merge(XY, changed, removed).contains("furtherAxes"));
  }

  @Test
  void eachSideRemovesAnotherAxis() {
    String base = withAxis(XY, "Z");
    String merged = merge(base, delete(base, "X"), delete(base, "Y"));
    assertEquals(List.of(), conflicts(merged));
    assertEquals(List.of("Z"), axes(merged));
  }

  @Test
  void aRemovedAxisThatNowCarriesAnotherStaysUntilResolved() {
    String removed = delete(XY, "X");
    String merged = merge(XY, removed, put(XY, "Y", "X"));
    assertEquals(1, conflicts(merged).size());
    assertEquals(List.of("X", "Y on X"), axes(resolve(merged, Choice.THEIRS)));
    assertEquals(removed, resolve(merged, Choice.OURS));
  }

  @Test
  void axesThatWouldCarryEachOtherConflict() {
    String ours = set(put(XY, "Y", "X"), "Y.originZ=1 m");
    String theirs = set(put(XY, "X", "Y"), "X.originZ=2 m");
    String merged = merge(XY, ours, theirs);
    assertEquals(List.of("X", "Y on X"), axes(merged));
    assertEquals(1, conflicts(merged).size());
    assertTrue(conflicts(merged).getFirst().contains("would carry each other"));
    assertEquals(ours, resolve(merged, Choice.OURS));
    assertEquals(theirs, resolve(merged, Choice.THEIRS));
  }

  @Test
  void anOriginIsNotMovedToAnotherCarrier() {
    assertEquals(1, conflicts(merge(XY, put(XY, "Y", "X"), set(XY, "Y.originZ=1 m"))).size());
  }

  @Test
  void eachCycleMergesByItself() {
    String base = profile(profile(XY, "X", "0.1m/s"), "Y", "0.1m/s");
    String theirs = profile(profile(base, "X", "0.4m/s"), "Y", "0.3m/s");
    String merged = merge(base, profile(base, "Y", "0.2m/s"), theirs);
    assertEquals(1, conflicts(merged).size());
    assertTrue(conflicts(merged).getFirst().contains("of \"Y\""));
    assertEquals(profile(theirs, "Y", "0.2m/s"), resolve(merged, Choice.OURS));
    assertEquals(theirs, resolve(merged, Choice.THEIRS));
  }
}
