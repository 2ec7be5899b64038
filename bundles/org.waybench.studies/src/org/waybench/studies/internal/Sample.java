package org.waybench.studies.internal;

import java.util.Arrays;
import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Solution;

/**
 * What is kept of one solve.
 *
 * @param point the value of each factor
 * @param values the watched results
 * @param margins of each requirement; NaN where it has no value
 * @param causes the codes of the errors and warnings, or the names of the missed requirements
 */
record Sample(
    List<Object> point, List<Value> values, double[] margins, Verdict verdict, List<Cause> causes) {
  /** A kind of finding, whatever its figures. */
  record Cause(String name, boolean error) {
    static Cause of(Solution.Placed placed) {
      Finding finding = placed.finding();
      return new Cause(
          finding.code().equals("requirement-missed") ? placed.where() : finding.code(),
          finding.severity() == Severity.ERROR);
    }
  }

  boolean passes() {
    return verdict.exitStatus() == 0;
  }

  double si(int result) {
    return values.get(result).si();
  }

  /** The least margin of any requirement; infinite without one. */
  double margin() {
    return Arrays.stream(margins).min().orElse(Double.POSITIVE_INFINITY);
  }
}
