package org.waybench.studies.selection;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Solution;

/**
 * What a selection found, as plain data.
 *
 * @param passing smallest first
 * @param nearMisses those that miss a limit by little, closest first
 * @param others the rest that fail, smallest first
 * @param shared the findings that every candidate has, which therefore tell none from another
 * @param findings about the selection itself
 */
public record SelectionResult(
    List<Candidate> passing,
    List<Candidate> nearMisses,
    List<Candidate> others,
    List<Solution.Placed> shared,
    List<Finding> findings) {
  /** The greatest share of a limit by which a near miss fails. */
  public static final double NEAR = 0.25;

  /** If nothing passes, at least so many count as near misses, however far they are. */
  private static final int CLOSEST = 5;

  /** Groups candidates that are given smallest first. */
  static SelectionResult of(List<Candidate> all, List<Finding> findings) {
    List<Candidate> passing = all.stream().filter(Candidate::passes).toList();
    List<Candidate> missing =
        all.stream()
            .filter(Candidate::missesOnlyLimits)
            .sorted(Comparator.comparingDouble(each -> -each.margin()))
            .toList();
    long within = missing.stream().filter(each -> each.margin() >= -NEAR).count();
    List<Candidate> near =
        missing.stream().limit(passing.isEmpty() ? Math.max(CLOSEST, within) : within).toList();
    Set<Candidate> listed = new HashSet<>(near);
    return new SelectionResult(
        passing,
        near,
        all.stream().filter(each -> !each.passes() && !listed.contains(each)).toList(),
        all.getFirst().remarks().stream()
            .filter(found -> all.stream().allMatch(each -> each.findings().contains(found)))
            .toList(),
        List.copyOf(findings));
  }

  /** Those that pass, then the near misses, then the others. */
  public List<Candidate> candidates() {
    return Stream.of(passing, nearMisses, others).flatMap(List::stream).toList();
  }

  /** That of the first candidate that passes. It is INVALID only if none could be solved. */
  public Verdict verdict() {
    if (passing.isEmpty()) {
      return others.stream().allMatch(each -> each.verdict() == Verdict.INVALID)
              && nearMisses.isEmpty()
          ? Verdict.INVALID
          : Verdict.FAILS;
    }
    return passing.getFirst().verdict().worse(Verdict.of(findings));
  }

  /** How many pass, in a few words. */
  public String headline() {
    int count = candidates().size();
    return "%d of %d %s"
        .formatted(passing.size(), count, count == 1 ? "candidate passes" : "candidates pass");
  }
}
