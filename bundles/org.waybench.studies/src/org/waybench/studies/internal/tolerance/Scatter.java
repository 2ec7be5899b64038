package org.waybench.studies.internal.tolerance;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Fit;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.Range;
import org.waybench.core.units.ToleranceClass;
import org.waybench.engine.Inputs;
import org.waybench.model.edit.Slot;
import org.waybench.studies.internal.variable.Factor;
import org.waybench.studies.internal.variable.Ranges;

/**
 * How one parameter scatters between its limits, in SI.
 *
 * @param parts the widths of the independent parts that add up to it: one, or a hole and a shaft
 * @param distribution that of each part
 * @param basis where the limits come from, in words
 */
record Scatter(
    Factor factor, double low, double high, double[] parts, String distribution, String basis) {
  /** The share of a normal distribution within three standard deviations. */
  private static final double THREE_SIGMA = Erf.erf(3 / Math.sqrt(2));

  static Scatter of(Factor factor) {
    return factor.read(
        given -> {
          if (factor.parameter().form() != Parameter.Form.QUANTITY) {
            throw new InputException(
                "parameter", "only a quantity can have a tolerance. Sweep it.");
          }
          if (Stream.of("iso", "plusMinus", "from", "to").noneMatch(given::has)) {
            throw new InputException(
                "from", "it has no tolerance. Give from and to, plusMinus or iso.");
          } else if (given.has("iso")) {
            return given.word("iso").contains("/") ? fit(factor, given) : size(factor, given);
          } else if (given.has("plusMinus")) {
            return plusMinus(factor, given);
          }
          Range bounds = factor.bounds(given);
          return single(factor, given, bounds.min(), bounds.max(), "limits");
        });
  }

  /** The value at a share of the way from the lower limit to the upper. */
  double at(double share) {
    return share >= 1 ? high : Math.min(high, low + share * (high - low));
  }

  double share(double si) {
    return (si - low) / (high - low);
  }

  /** Draws a value. It takes one random number for each part. */
  double draw(RandomGenerator random) {
    double sum = low;
    for (double width : parts) {
      sum += width * quantile(random.nextDouble());
    }
    return Math.clamp(sum, low, high);
  }

  /** A warning if the design's own value is not one that the parts can have. */
  Optional<Finding> doubt() {
    double si = Ranges.stored(factor.slots().getFirst());
    // A nominal size often lies outside its class, as 40 mm does outside f7.
    boolean ofClass = Factor.settings(factor.variable()).has("iso") && parts.length == 1;
    if (ofClass || !(Math.abs(share(si) - 0.5) > 0.5 + 1e-9)) {
      return Optional.empty();
    }
    Kind kind = factor.output().kind();
    return Optional.of(
        Finding.warning(
            "outside-limits",
            "",
            "%s is %s in the design, but its tolerance runs from %s to %s."
                .formatted(
                    factor.output().label(), kind.text(si), kind.text(low), kind.text(high))));
  }

  private double quantile(double p) {
    return switch (distribution) {
      case "normal" -> 0.5 + Math.sqrt(2) * Erf.erfInv((2 * p - 1) * THREE_SIGMA) / 6;
      case "triangular" -> p < 0.5 ? Math.sqrt(p / 2) : 1 - Math.sqrt((1 - p) / 2);
      default -> p;
    };
  }

  private static Scatter single(
      Factor factor, Inputs given, double low, double high, String basis) {
    factor.parameter().check(low);
    factor.parameter().check(high);
    if (!(low < high)) {
      throw new InputException("plusMinus", basis + " leaves no room between the limits.");
    }
    return new Scatter(
        factor, low, high, new double[] {high - low}, given.word("distribution"), basis);
  }

  private static Scatter plusMinus(Factor factor, Inputs given) {
    double nominal = nominal(factor, "plusMinus");
    Quantity deviation = Quantity.parse(given.word("plusMinus"));
    Kind kind = factor.output().kind();
    boolean relative = deviation.unit().equals("%") && kind != Kind.SHARE;
    if (relative && kind == Kind.TEMPERATURE) {
      throw new InputException(
          "plusMinus", "give the deviation of a temperature in K, not in per cent.");
    }
    double half =
        relative
            ? deviation.si(Kind.SHARE) * Math.abs(nominal)
            : deviation.si(factor.differenceKind());
    return single(factor, given, nominal - half, nominal + half, "± " + deviation);
  }

  private static Scatter size(Factor factor, Inputs given) {
    ToleranceClass iso = ToleranceClass.parse(given.word("iso"));
    if (factor.output().kind() != Kind.LENGTH) {
      throw new InputException(
          "iso",
          "a class such as " + iso + " is for a size. A clearance takes a fit such as H8/f7.");
    }
    double nominal = nominal(factor, "iso");
    ToleranceClass.Limits limits = iso.deviations(nominal);
    return single(
        factor, given, nominal + limits.lower(), nominal + limits.upper(), iso.toString());
  }

  /**
   * The limits are not checked against the parameter's range: parts that jam are parts that fail.
   */
  private static Scatter fit(Factor factor, Inputs given) {
    Fit fit = Fit.parse(given.word("iso"));
    String name = factor.parameter().name();
    double diameter =
        Slot.find(factor.slots().getFirst().element(), "diameter")
            .map(Ranges::stored)
            .orElse(Double.NaN);
    if (!List.of("clearance", "radialClearance").contains(name) || Double.isNaN(diameter)) {
      throw new InputException(
          "iso",
          "a fit is for the clearance or radialClearance of a bearing with a diameter. A size takes a class such as h7.");
    }
    double share = name.equals("radialClearance") ? 0.5 : 1;
    ToleranceClass.Limits limits = fit.clearance(diameter);
    double[] parts =
        Stream.of(fit.hole(), fit.shaft())
            .map(each -> each.deviations(diameter))
            .mapToDouble(each -> share * (each.upper() - each.lower()))
            .toArray();
    return new Scatter(
        factor,
        share * limits.lower(),
        share * limits.upper(),
        parts,
        given.word("distribution"),
        fit + " at " + Kind.LENGTH.text(diameter));
  }

  private static double nominal(Factor factor, String setting) {
    return factor
        .nominal()
        .orElseThrow(
            () ->
                new InputException(
                    setting,
                    factor.slots().size() > 1
                        ? "the load cases have no one value to deviate from. Give limits, or name one load case."
                        : "the design has no value to deviate from. Give limits."));
  }
}
