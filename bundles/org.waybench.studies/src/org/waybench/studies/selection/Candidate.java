package org.waybench.studies.selection;

import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Solution;

/**
 * The design as it would be with one part in one preload class.
 *
 * @param findings its errors and warnings, and the notes on what is estimated or assumed
 */
public record Candidate(
    Choice choice, List<Solution.Check> checks, List<Solution.Placed> findings) {
  private static final String MISSED = "requirement-missed";

  public Verdict verdict() {
    return Verdict.of(findings.stream().map(Solution.Placed::finding).toList());
  }

  /** Whether it meets every requirement, and has no other error. */
  public boolean passes() {
    return verdict().exitStatus() == 0;
  }

  /** The least margin of any requirement; infinite without one, NaN if one has no value. */
  public double margin() {
    return checks.stream()
        .mapToDouble(Solution.Check::margin)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The check of the requirement with this id, unless the requirement could not be checked. */
  public Optional<Solution.Check> check(String id) {
    return checks.stream().filter(check -> check.id().equals(id)).findFirst();
  }

  public List<Solution.Check> missed() {
    return checks.stream().filter(check -> !check.passes()).toList();
  }

  /** The findings that the checks do not repeat. */
  public List<Solution.Placed> remarks() {
    return findings.stream().filter(each -> !each.finding().code().equals(MISSED)).toList();
  }

  /** Whether some of its results rest on an estimate. */
  public boolean isEstimate() {
    return findings.stream().map(Solution.Placed::finding).anyMatch(Candidate::isEstimate);
  }

  /** Whether it fails by requirements alone, each with a value. */
  boolean missesOnlyLimits() {
    return !passes()
        && !Double.isNaN(margin())
        && remarks().stream().noneMatch(each -> each.finding().severity() == Severity.ERROR);
  }

  /** A type says that a result is an estimate by a finding whose code has that word in it. */
  static boolean isEstimate(Finding finding) {
    return finding.code().contains("estimate");
  }
}
