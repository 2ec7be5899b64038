package org.waybench.type.way.internal;

import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;

/** The results and findings of a whole way in one load case. */
final class Analysis {
  /** The lecture's 0.1 g. */
  private static final double TOP_ACCELERATION = 0.980665;

  /** A width taken over from the results is rounded, and should still meet its target. */
  private static final double NEARLY = 0.999;

  private final Way way;
  private final Inputs inputs;
  private final double load;
  private final double moment;
  private final double speed;
  private final Results.Builder results = Results.builder();

  private Analysis(Inputs inputs) {
    this.inputs = inputs;
    way = WayReader.read(inputs);
    load = inputs.number("load");
    moment = inputs.number("moment");
    speed = inputs.number("speed");
  }

  static Results of(Inputs inputs) {
    return new Analysis(inputs).run();
  }

  /** The stick-slip speed in m/s; NaN without a mass and a drive stiffness. */
  static double stickSlipSpeed(Way way, Inputs inputs, double normalForce) {
    if (!inputs.has("mass") || !inputs.has("driveStiffness")) {
      return Double.NaN;
    }
    Friction friction = way.friction();
    return new WayStiction(way, inputs.number("driveDamping"))
        .stickSlipSpeed(
            inputs.number("mass"),
            inputs.number("driveStiffness"),
            (friction.atRest() - friction.sliding()) * normalForce,
            way.pads().sets() * way.dragRate());
  }

  private Results run() {
    results.put(Outputs.LOAD, load);
    Seating.under(way, load, moment).ifPresentOrElse(this::seated, this::unseated);
    preload();
    if (inputs.has("targetStiffness")) {
      size(inputs.number("targetStiffness"));
    }
    double acceleration = Math.abs(inputs.number("acceleration", 0));
    if (acceleration > TOP_ACCELERATION) {
      warn(
          "high-acceleration",
          "acceleration",
          "Acceleration %s is above the 0.1 g usual for sliding ways. Lengthen the ramps."
              .formatted(Kind.ACCELERATION.text(acceleration)));
    }
    if (way.pads().sets() > 2 && !inputs.has("padSpacing")) {
      results.add(
          Finding.info(
              "side-by-side",
              "padSpacing",
              "With no pad spacing, only each pad's own length resists pitch."));
    }
    return results.addAll(DesignRules.of(way, inputs)).build();
  }

  private void seated(Seating seating) {
    results
        .put(Outputs.STIFFNESS, seating.stiffness())
        .put(Outputs.DEFLECTION, seating.deflection())
        .put(Outputs.TILT, seating.tilt())
        .put(Outputs.PITCH_STIFFNESS, seating.pitchStiffness())
        .addAll(seating.duty(speed).results(way));
    WayWear.of(way, inputs, Dovetail.USUAL)
        .ifPresent(wear -> results.addAll(wear.results(seating.duty(speed))));
    drive(seating.normalForce());
    if (way.film().isOiled()) {
      results.put(Outputs.DAMPING, seating.damping());
    } else {
      results.add(
          Finding.info(
              "dry", "viscosity", "With no oil given, the way runs dry and has no film damping."));
    }
    double target = inputs.number("targetStiffness", 0);
    if (seating.stiffness() < NEARLY * target) {
      warn(
          "low-stiffness",
          "padWidth",
          "Stiffness %s is below the wanted %s. Enlarge the pads or raise the preload."
              .formatted(Kind.STIFFNESS.text(seating.stiffness()), Kind.STIFFNESS.text(target)));
    }
  }

  private void unseated() {
    if (load < 0) {
      String message = "A pull of %s lifts the carriage off the way. Add a keeper, or weight.";
      results.add(Finding.error("lifts-off", "load", message.formatted(Kind.FORCE.text(-load))));
      return;
    }
    String message =
        "The moment %s tips the carriage: the load can hold down less than %s. Add a keeper or weight, or spread the pads."
            .formatted(
                Kind.MOMENT.text(Math.abs(moment)), Kind.MOMENT.text(load * way.pads().reach()));
    results.add(Finding.error("tips-over", "moment", message));
  }

  private void drive(double normalForce) {
    double breakaway = way.frictionForce(normalForce, 0);
    results.put(Outputs.BREAKAWAY_FORCE, breakaway);
    if (inputs.has("driveStiffness")) {
      results.put(Outputs.LOST_MOTION, 2 * breakaway / inputs.number("driveStiffness"));
    }
    double critical = stickSlipSpeed(way, inputs, normalForce);
    if (!Double.isNaN(critical)) {
      results.put(Outputs.STICK_SLIP_SPEED, critical);
    }
    if (speed != 0 && Math.abs(speed) < critical) {
      warn(
          "stick-slip",
          "driveStiffness",
          "Speed %s is below the stick-slip speed, %s. Stiffen the drive, lower the preload, or use a liner or oil with less stiction."
              .formatted(Kind.SLOW_SPEED.text(Math.abs(speed)), Kind.SLOW_SPEED.text(critical)));
    }
  }

  private void preload() {
    if (way.keeper() != Keeper.NONE) {
      results
          .put(Outputs.LIFT_OFF_LOAD, way.liftOffLoad())
          .put(Outputs.WORKING_PRELOAD, way.preload())
          .put(Outputs.WORKING_CLEARANCE, way.fit().clearance());
      double share = DesignRules.preloadShare(way);
      if (!Double.isNaN(share)) {
        results.put(Outputs.PRELOAD_SHARE, share);
      }
    }
    if (Double.isFinite(way.keeperRate())) {
      results.put(Outputs.KEEPER_STIFFNESS, way.keeperRate());
    }
    if (inputs.has("shrinkage")) {
      results.put(Outputs.LINER_SHRINKAGE, way.shrinkage());
    }
  }

  private void size(double target) {
    int sets = way.pads().sets();
    if (way.setPreload() == 0 && load <= 0) {
      warn(
          "no-pad-area",
          "preload",
          "Pads cannot be sized with nothing to press them. Give a preload or a positive load.");
      return;
    }
    ContactLaw law = way.fit().bearing().law();
    boolean preloaded = way.setPreload() > 0;
    double area = preloaded ? way.preloadedArea(target) : law.area(load / sets, target / sets);
    double force = (preloaded ? way.setPreload() : load) / sets;
    if (Double.isNaN(area)) {
      results.add(
          Finding.info(
              "no-pad-area",
              "targetStiffness",
              "By this contact law, pads of any area are stiffer than wanted. Size them by pressure."));
      return;
    }
    results
        .put(Outputs.REQUIRED_PAD_AREA, area)
        .put(Outputs.REQUIRED_PAD_WIDTH, area / way.pads().length());
    if (force / area > law.trusted() || force / area > way.limits().moving()) {
      warn(
          "small-pad-area",
          "targetStiffness",
          "Pads of the required area would bear %s, beyond their limit or the contact law. Size them by pressure."
              .formatted(Kind.PRESSURE.text(force / area)));
    }
  }

  private void warn(String code, String parameter, String message) {
    results.add(Finding.warning(code, parameter, message));
  }
}
