package org.waybench.type.way.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.StandardOutputs;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;
import org.waybench.engine.Unused;
import org.waybench.engine.Use;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.SlidingWear;

/**
 * Archard wear of a way's pads. It takes a pad's mean pressure, because the worn volume k F s does
 * not depend on how the force is spread.
 *
 * @param dovetail counts only if it is the keeper
 * @param allowedLoss the share of the preload after whose loss the gib needs setting
 * @param guidewayAssumed whether the guideway has taken the coefficient of the pads
 */
record WayWear(
    Way way,
    Dovetail dovetail,
    double coefficient,
    double guidewayCoefficient,
    boolean guidewayAssumed,
    double allowedWear,
    double allowedLoss)
    implements SlidingWear {
  static final Output RATE =
      Output.of(
          "wearRate",
          "Wear rate",
          Kind.WEAR_RATE,
          "The mean depth that the most loaded pad loses per sliding distance: wear coefficient times contact pressure.");
  static final Output LIFE_DISTANCE =
      StandardOutputs.LIFE_DISTANCE
          .minor()
          .describedAs("The travel until the most loaded pad has lost the allowed wear.");
  static final Output LIFE_TIME =
      StandardOutputs.LIFE_TIME.minor().describedAs("The time for that travel at this speed.");

  private static final String COEFFICIENT = "wearCoefficient";
  private static final String OF_GUIDEWAY = "guidewayWearCoefficient";
  private static final String ALLOWED = "allowedWear";
  private static final String LOSS = "allowedPreloadLoss";

  /** Our assumption: the same change that the finding preload-drift warns of. */
  private static final double ASSUMED_LOSS = 0.5;

  /** Present if the design gives a coefficient. */
  static Optional<WayWear> of(Way way, Inputs inputs, Dovetail dovetail) {
    if (!inputs.has(COEFFICIENT)) {
      return Optional.empty();
    }
    double coefficient = inputs.number(COEFFICIENT);
    return Optional.of(
        new WayWear(
            way,
            dovetail,
            coefficient,
            inputs.number(OF_GUIDEWAY, coefficient),
            !inputs.has(OF_GUIDEWAY),
            inputs.number(ALLOWED, Double.NaN),
            inputs.number(LOSS, ASSUMED_LOSS)));
  }

  static void unused(Inputs inputs, Use use, Unused unused) {
    unused
        .when(
            !inputs.has(COEFFICIENT),
            "wear is not computed. Give wearCoefficient.",
            OF_GUIDEWAY,
            ALLOWED,
            LOSS)
        .when(!use.isMounted(), "it serves only the wear of an axis.", OF_GUIDEWAY, LOSS)
        .when(inputs.number("preload", 0) == 0, "there is no preload to lose.", LOSS);
  }

  /** The wear rate and the life, if this duty never changed. */
  Results results(Duty duty) {
    double rate = coefficient * duty.meanPressure();
    Results.Builder results = Results.builder().put(RATE, rate);
    if (!Double.isNaN(allowedWear)) {
      results.put(LIFE_DISTANCE, allowedWear / rate);
      if (duty.speed() != 0) {
        results.put(LIFE_TIME, allowedWear / rate / Math.abs(duty.speed()));
      }
    }
    String message =
        "Wear follows Archard's law with your coefficient. The pressures are those of the new way: they are not redistributed as it wears, and do not fall with the preload.";
    return results.add(Finding.info("archard-wear", COEFFICIENT, message)).build();
  }

  /** The same under a carriage, where the guideway wears too. */
  Results mounted(Duty duty) {
    Results.Builder results = Results.builder().addAll(results(duty));
    if (guidewayAssumed) {
      String message =
          "The way is assumed to have the wear coefficient of its pads. A hardened way under a liner usually wears much less. Give guidewayWearCoefficient, or 0 to leave its wear out.";
      results.add(Finding.info("assumed-guideway-wear", OF_GUIDEWAY, message));
    }
    return results.build();
  }

  @Override
  public double[] pressures(Loading loading) {
    double[] pressures = new double[way.fit().faces().size()];
    int patches = loading.contacts().size() / pressures.length;
    for (int i = 0; i < loading.contacts().size(); i++) {
      pressures[i / patches] += loading.contacts().get(i).force() / way.pads().area();
    }
    return pressures;
  }

  @Override
  public Optional<Gib> gib() {
    double left = way.setPreload() > 0 ? (1 - allowedLoss) * way.fit().pressure() : Double.NaN;
    double limit = way.fit().pressure() > 0 ? left : Double.NaN;
    return switch (way.keeper()) {
      case NONE -> Optional.empty();
      case DOVETAIL -> Optional.of(new Wedged(way, dovetail, limit, allowedWear));
      case GIB, SPRING, RAIL -> Optional.of(new Opposed(way, limit, allowedWear));
    };
  }

  /**
   * A bearing pad and its keeper.
   *
   * @param least the preload's pressure at which the gib needs setting; NaN without a preload
   * @param allowedPlay by how much the play may grow, if there is no preload
   */
  private record Opposed(Way way, double least, double allowedPlay) implements Gib {
    @Override
    public double preload(double wear) {
      // As in Fit: two pads and a spring act as one pad on half the spring over half the travel.
      Face half =
          new Face(1, keeper().law(), keeper().compliance() / 2, (interference() - wear) / 2);
      return half.pressure(0) * way.pads().area();
    }

    @Override
    public double clearance(double wear) {
      return Math.max(0, wear - interference());
    }

    @Override
    public double wearUntilSetting() {
      return Double.isNaN(least)
          ? allowedPlay
          : interference() - 2 * keeper().law().sinkage(least) - keeper().compliance() * least;
    }

    private Face keeper() {
      return way.fit().faces().getLast();
    }

    private double interference() {
      return way.fit().bearing().squeeze() + keeper().squeeze();
    }
  }

  /** The same for a dovetail. Its wear is the squeeze that all its pads lose alike. */
  private record Wedged(Way way, Dovetail dovetail, double least, double allowedPlay)
      implements Gib {
    @Override
    public double[] shared(List<Double> angles, double[] wear) {
      double[] alike = new double[wear.length];
      Arrays.fill(alike, dovetail.lostSqueeze(angles, wear));
      return alike;
    }

    @Override
    public double preload(double wear) {
      return dovetail.pressure(face().law(), face().squeeze() - wear) * way.pads().area();
    }

    @Override
    public double clearance(double wear) {
      return Math.max(0, wear - face().squeeze()) * dovetail.gibTravel();
    }

    @Override
    public double wearUntilSetting() {
      return Double.isNaN(least)
          ? allowedPlay / dovetail.gibTravel()
          : face().squeeze() - dovetail.squeeze(face().law(), least);
    }

    private Face face() {
      return way.fit().bearing();
    }
  }
}
