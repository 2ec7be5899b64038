package org.waybench.engine;

import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.UnitSystem;

/**
 * Everything that follows from one document. It holds nothing of the EMF model.
 *
 * @param findings all findings: of the outcomes, of the checks and of the document itself
 */
public record Solution(List<Outcome> outcomes, List<Check> checks, List<Placed> findings) {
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
          .formatted(
              value.output().label(),
              value.text(system),
              limit,
              Double.isFinite(margin) ? ", margin " + Numbers.format(100 * margin, 3) + " %" : "");
    }
  }

  public Verdict verdict() {
    return Verdict.of(findings.stream().map(Placed::finding).toList());
  }

  /** The outcome of this element or, for a bearing, of its first load case. */
  public Optional<Outcome> outcome(String elementId) {
    return outcomes.stream()
        .filter(each -> each.id().equals(elementId) || each.bearingId().equals(elementId))
        .findFirst();
  }
}
