package org.waybench.git;

import java.util.List;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.model.Assembly;

/**
 * What changed from one version of a design to another, and what follows from it. It holds nothing
 * of the EMF model.
 *
 * @param results of the load cases, the axis and its bearings that the later version has
 * @param requirements those whose standing, value or limit changed
 */
public record Difference(
    List<Difference.Input> inputs,
    List<Difference.Result> results,
    List<Difference.Standing> requirements,
    List<Difference.Remark> findings,
    Verdict before,
    Verdict after) {

  /** What happened to an element or to one of its values. */
  public enum Action {
    ADDED,
    REMOVED,
    CHANGED,
    /** The same value in other words, such as another unit. */
    RESTATED,
    /** The phases of a duty cycle follow each other in a new order. */
    REORDERED
  }

  /**
   * A change that a designer made.
   *
   * @param element its kind and name, such as: bearing "Ram"
   * @param parameter the parameter's name, or empty if the whole element came or went
   * @param before the text as stored, or empty; for a whole element, a list of its values
   */
  public record Input(
      Action action,
      String elementId,
      String element,
      String parameter,
      String label,
      String before,
      String after) {}

  /** A result that changed. A version that lacks it has NaN. */
  public record Result(String outcomeId, String where, Value before, Value after) {}

  /** A requirement's checks. A version that lacks it, or cannot check it, has none. */
  public record Standing(
      String id, String name, Optional<Solution.Check> before, Optional<Solution.Check> after) {}

  /** A finding that only one version has: the later one if it appeared. */
  public record Remark(boolean appeared, String elementId, String where, Finding finding) {}

  /** Compares by id, and solves both. Nothing may edit them meanwhile. */
  public static Difference of(Engine engine, Assembly before, Assembly after) {
    List<Input> inputs = InputChanges.between(before, after);
    Solution later = solve(engine, after);
    // Another order of the same elements can move the last digits, and break ties another way.
    boolean same = inputs.stream().allMatch(each -> each.action() == Action.RESTATED);
    return Consequences.of(inputs, same ? later : solve(engine, before), later);
  }

  /** A design with nothing in it, as stands for a file that is not there, must not seem to pass. */
  private static Solution solve(Engine engine, Assembly assembly) {
    return assembly.eContents().isEmpty()
        ? Solution.none(Finding.of(new InputException("The design is empty.")))
        : engine.solve(assembly);
  }

  public boolean isEmpty() {
    return inputs.isEmpty();
  }

  /** The changes in the designer's words, with the key results. None if nothing changed. */
  public List<String> lines(UnitSystem system) {
    return lines(system, false);
  }

  /** The changes in the designer's words, with all results or with the key ones. */
  public List<String> lines(UnitSystem system, boolean allResults) {
    return DifferenceText.lines(this, system, allResults);
  }
}
