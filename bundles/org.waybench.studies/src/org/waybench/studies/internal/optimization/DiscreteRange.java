package org.waybench.studies.internal.optimization;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.Range;
import org.waybench.engine.Inputs;
import org.waybench.model.edit.Embedding;
import org.waybench.studies.internal.run.Lazy;
import org.waybench.studies.internal.variable.Factor;
import org.waybench.studies.internal.variable.Ranges;

/**
 * The values that an optimization may give a parameter. Each is a text that can be stored, so the
 * search solves only what could be the answer.
 *
 * @param listed whether the designer named the values one by one
 * @param logarithmic whether each decade has the same number of rungs
 */
record DiscreteRange(
    Factor factor, int size, IntFunction<String> texts, boolean listed, boolean logarithmic) {
  private static final int DIGITS = 4;

  /** The numbers of four digits in a decade. */
  private static final int PER_DECADE = 9000;

  private static final int FIRST_IN_DECADE = 1000;

  /** Bounds that are further apart than this ratio are searched decade by decade. */
  private static final double WIDE = 20;

  private static final int MAX_RUNGS = 1_000_000_000;
  private static final MathContext EXACT = new MathContext(12);

  static DiscreteRange of(Factor factor) {
    return factor.read(
        given -> {
          if (!given.has("values")) {
            return between(factor, given);
          }
          List<String> texts = List.copyOf(factor.texts(given).values());
          return new DiscreteRange(factor, texts.size(), texts::get, true, false);
        });
  }

  String text(int rung) {
    return texts.apply(rung);
  }

  /** In SI, or the word. */
  Object value(int rung) {
    return isOrdered() ? (Object) si(rung) : text(rung);
  }

  double si(int rung) {
    return Quantity.parse(text(rung)).si(factor.output().kind());
  }

  boolean isOrdered() {
    return factor.parameter().isNumeric();
  }

  /** The rung of the design's own value, or the next above it; the middle one if it has none. */
  int present() {
    if (!isOrdered()) {
      String word = Embedding.key(factor.slots().getFirst());
      return IntStream.range(0, size)
          .filter(i -> text(i).equals(word))
          .findFirst()
          .orElse(size / 2);
    }
    double si = Ranges.stored(factor.slots().getFirst());
    if (Double.isNaN(si)) {
      return size / 2;
    }
    int found = Collections.binarySearch(new Lazy<>(size, this::si), si);
    return Math.min(size - 1, found < 0 ? -found - 1 : found);
  }

  private static DiscreteRange between(Factor factor, Inputs given) {
    Range bounds = factor.bounds(given);
    Kind kind = factor.output().kind();
    boolean stepped = given.has("increment");
    String unit = unit(given, stepped && kind != Kind.TEMPERATURE ? "increment" : "to");
    BigDecimal low = new BigDecimal(kind.in(bounds.min(), unit), EXACT);
    BigDecimal high = new BigDecimal(kind.in(bounds.max(), unit), EXACT);
    if (stepped) {
      double step = factor.differenceKind().in(increment(factor, given), unit);
      return multiples(factor, low, high, new BigDecimal(step, EXACT), unit);
    } else if (factor.parameter().form() == Parameter.Form.COUNT) {
      return multiples(factor, low, high, BigDecimal.ONE, unit);
    } else if (low.signum() > 0 && high.doubleValue() > WIDE * low.doubleValue()) {
      int first = index(low, RoundingMode.CEILING);
      int size = index(high, RoundingMode.FLOOR) - first + 1;
      return new DiscreteRange(factor, size, rung -> text(digits(first + rung), unit), false, true);
    }
    BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(decade(high.subtract(low)) - DIGITS + 1);
    return multiples(factor, low, high, step, unit);
  }

  /** The unit of a setting or, for a bare zero, that of the lower bound. */
  private static String unit(Inputs given, String name) {
    String unit = Quantity.parse(given.word(name)).unit();
    return unit.isEmpty() ? Quantity.parse(given.word("from")).unit() : unit;
  }

  private static double increment(Factor factor, Inputs given) {
    double step =
        Parameter.quantity("increment", "", factor.differenceKind(), "(0,)", "", false)
            .si(given.word("increment"));
    if (factor.parameter().form() == Parameter.Form.COUNT && step != Math.rint(step)) {
      throw new InputException("increment", "the increment of a count must be a whole number.");
    }
    return step;
  }

  private static DiscreteRange multiples(
      Factor factor, BigDecimal low, BigDecimal high, BigDecimal step, String unit) {
    BigDecimal first = low.divide(step, 0, RoundingMode.CEILING);
    double size = high.divide(step, 0, RoundingMode.FLOOR).subtract(first).doubleValue() + 1;
    if (size < 1 || size > MAX_RUNGS) {
      String why = size < 1 ? "no multiple of %s lies" : "more than a billion multiples of %s lie";
      throw new InputException(
          "increment", why.formatted(text(step, unit)) + " between the bounds.");
    }
    return new DiscreteRange(
        factor,
        (int) size,
        rung -> text(first.add(BigDecimal.valueOf(rung)).multiply(step), unit),
        false,
        false);
  }

  /** The place of a positive number among all numbers of four digits. */
  private static int index(BigDecimal number, RoundingMode mode) {
    BigDecimal rounded = number.round(new MathContext(DIGITS, mode));
    int decade = decade(rounded);
    return decade * PER_DECADE
        + rounded.scaleByPowerOfTen(DIGITS - 1 - decade).intValue()
        - FIRST_IN_DECADE;
  }

  private static BigDecimal digits(int index) {
    return BigDecimal.valueOf(FIRST_IN_DECADE + Math.floorMod(index, PER_DECADE))
        .scaleByPowerOfTen(Math.floorDiv(index, PER_DECADE) - DIGITS + 1);
  }

  private static int decade(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  private static String text(BigDecimal number, String unit) {
    return new Quantity(Numbers.format(number.doubleValue(), EXACT.getPrecision()), unit)
        .toString();
  }
}
