package org.waybench.mechanics.cycle;

import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;

/**
 * Results as bare numbers, beside a pattern that many states share.
 *
 * @param pattern values with the same outputs, words and digits
 */
record PackedResults(List<Value> pattern, double[] numbers, List<Finding> findings) {
  /** Packs the results, on the given pattern if that fits. */
  static PackedResults of(Results results, List<Value> likelyPattern) {
    List<Value> values = results.values();
    double[] numbers = new double[values.size()];
    boolean fits = likelyPattern.size() == numbers.length;
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = values.get(i).si();
      fits = fits && differOnlyInNumber(values.get(i), likelyPattern.get(i));
    }
    return new PackedResults(fits ? likelyPattern : values, numbers, results.findings());
  }

  Results unpack() {
    Value[] values = new Value[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      Value like = pattern.get(i);
      values[i] = new Value(like.output(), numbers[i], like.word(), like.digits());
    }
    return new Results(List.of(values), findings);
  }

  private static boolean differOnlyInNumber(Value one, Value other) {
    return (one.output() == other.output() || one.output().equals(other.output()))
        && one.word().equals(other.word())
        && one.digits() == other.digits();
  }
}
