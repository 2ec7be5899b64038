package org.waybench.studies.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Solution;

/**
 * What is kept of one solve. There may be very many, so it is small.
 *
 * @param point the value of each factor
 * @param numbers the watched results in SI; NaN where there is no number
 * @param words those that are words, or the empty string. Like the causes, samples share the list
 * @param margins of each requirement; NaN where it has no value
 * @param causes the codes of the errors and warnings, or the names of the missed requirements
 */
public record Sample(
    List<Object> point,
    double[] numbers,
    List<String> words,
    double[] margins,
    Verdict verdict,
    List<Cause> causes) {
  /** A kind of finding, whatever its figures. */
  public record Cause(String name, boolean error, boolean requirement) {
    /** The findings about libraries and example values, which no point of a study changes. */
    private static final Set<String> STANDING =
        Set.of("library-changed", "material-withdrawn", "material-not-embedded", "example-values");

    /** Whether it is an error or a warning about the point that was solved. */
    public static boolean counts(Solution.Placed placed) {
      return placed.finding().severity() != Severity.INFO && !isStanding(placed);
    }

    static boolean isStanding(Solution.Placed placed) {
      return STANDING.contains(placed.finding().code());
    }

    boolean isFault() {
      return !requirement && name.equals(Finding.SOLVER_FAULT);
    }

    static Cause of(Solution.Placed placed) {
      Finding finding = placed.finding();
      boolean requirement = finding.code().equals("requirement-missed");
      return new Cause(
          requirement ? placed.where() : finding.code(),
          finding.severity() == Severity.ERROR,
          requirement);
    }
  }

  public boolean passes() {
    return verdict.exitStatus() == 0;
  }

  public double si(int result) {
    return numbers[result];
  }

  /** The least margin of any requirement; infinite without one, NaN if one has no value. */
  public double margin() {
    return Arrays.stream(margins).min().orElse(Double.POSITIVE_INFINITY);
  }
}
