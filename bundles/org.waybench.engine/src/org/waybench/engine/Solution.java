package org.waybench.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.MachineSolution;

/**
 * Everything that follows from one document. It holds nothing of the EMF model.
 *
 * @param outcomes the machine if it has several axes, each whole axis, and then the load cases
 * @param axis the first of the {@link #axes}
 * @param findings all findings: of the outcomes, of the checks and of the document itself
 */
public record Solution(
    List<Outcome> outcomes,
    Optional<AxisSolution> axis,
    List<Check> checks,
    List<Placed> findings) {
  /** Nothing solved, for the given reasons. */
  public static Solution none(Finding... why) {
    return new Solution(
        List.of(),
        Optional.empty(),
        List.of(),
        Stream.of(why).map(each -> new Placed("", "", "", each)).toList());
  }

  /**
   * A finding with its place.
   *
   * @param elementId the element that holds the finding's parameter, or that it is about
   * @param outcomeId the outcome that has it among its results, or empty
   * @param where the name of the case or element, for a list
   */
  public record Placed(String elementId, String outcomeId, String where, Finding finding) {}

  /**
   * A requirement against its worst case.
   *
   * @param limit such as "at least 10 µm"
   * @param where the title of the worst outcome
   * @param margin the distance from the nearer limit as a share of that limit: negative if it
   *     fails, NaN if there is no value
   */
  public record Check(
      String id,
      String name,
      String limit,
      Value value,
      String where,
      double margin,
      boolean passes) {
    /** The value, the limit and the margin in a line. */
    public String text(UnitSystem system) {
      return "%s %s, required %s%s"
          .formatted(value.output().label(), value.text(system), system.gloss(limit), marginText());
    }

    /** Whether it passes, and by how much. */
    public String standing() {
      return (passes ? "passes" : "fails") + marginText();
    }

    private String marginText() {
      return Double.isFinite(margin) ? ", margin " + Numbers.format(100 * margin, 3) + " %" : "";
    }
  }

  /**
   * Every axis, in the order of the design.
   *
   * @since 1.1
   */
  public List<AxisSolution> axes() {
    return outcomes instanceof OutcomeList list ? list.source().axes() : axis.stream().toList();
  }

  /**
   * The whole machine, if the design has several axes.
   *
   * @since 1.1
   */
  public Optional<MachineSolution> machine() {
    return outcomes instanceof OutcomeList list ? list.source().machine() : Optional.empty();
  }

  /**
   * The name of a mount or a phase, after that of its axis if the design has several.
   *
   * @since 1.1
   */
  public String onAxis(AxisSolution holder, String place) {
    String name = holder.whole().name();
    return axes().size() < 2 || place.equals(name) ? place : name + ", " + place;
  }

  public Verdict verdict() {
    return Verdict.of(findings.stream().map(Placed::finding).toList());
  }

  /**
   * The outcome of this element or, for a bearing, of its first load case or else its first mount.
   */
  public Optional<Outcome> outcome(String elementId) {
    return about(elementId).findFirst();
  }

  /** The outcomes of an element: its own, or for a bearing those of its load cases and mounts. */
  public Stream<Outcome> about(String elementId) {
    return Stream.concat(outcomes.stream(), axes().stream().flatMap(solved -> solved.all().skip(1)))
        .filter(
            each ->
                each.id().equals(elementId)
                    || each.id().equals(elementId + "/after")
                    || each.bearingId().equals(elementId));
  }
}
