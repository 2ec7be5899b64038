package org.waybench.type.rail.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;
import org.waybench.engine.support.LoadedLength;
import org.waybench.engine.support.MountingLimits;
import org.waybench.materials.MaterialProperty;
import org.waybench.materials.PartProperty;
import org.waybench.materials.PreloadClass;
import org.waybench.materials.RailBlock;

/** The findings for the limits that the makers print. */
final class MakerLimits {
  /** ISO 14728-1 holds up to this share of C (Rexroth R999000353, p. 23). */
  private static final double HEAVIEST_SHARE_OF_C = 0.5;

  /** Rexroth's limits for its roller rails, in m/s and m/s². No other maker's are known. */
  private static final double REXROTH_SPEED = 4;

  private static final double REXROTH_ACCELERATION = 150;

  /** A value that meets its limit to this share is within it, whatever its unit was. */
  private static final double ROUNDING = 1e-9;

  private final Inputs inputs;
  private final Rail rail;
  private final double speedLimit;
  private final double accelerationLimit;

  MakerLimits(Inputs inputs, Rail rail) {
    this.inputs = inputs;
    this.rail = rail;
    Optional<RailBlock> part = Parts.of(inputs);
    speedLimit = part.map(each -> each.number(MaterialProperty.SPEED_LIMIT)).orElse(Double.NaN);
    accelerationLimit =
        part.map(each -> each.number(PartProperty.ACCELERATION_LIMIT)).orElse(Double.NaN);
  }

  /** The results of a load case, with the findings. Its life counts at any speed. */
  Results alone(Results results) {
    Results.Builder all = Results.builder().addAll(results);
    heavyLoad(results.si(Outputs.EQUIVALENT_LOAD.name())).ifPresent(all::add);
    if (inputs.has("stroke")) {
      double stroke = inputs.number("stroke");
      LoadedLength loaded = rail.loadedLength();
      if (loaded.isShort(stroke)) {
        String observed = "The stroke is %s.".formatted(Kind.LENGTH.text(stroke));
        all.add(loaded.shortStroke(Severity.WARNING, "stroke", observed));
      }
    }
    return all.addAll(atSpeed(Math.abs(inputs.number("speed")))).build();
  }

  /** The results of one state of a cycle, with the findings. A load at rest costs no life. */
  Results mounted(Results results, double speed) {
    if (speed == 0) {
      return results;
    }
    List<Finding> findings = atSpeed(Math.abs(speed));
    heavyLoad(results.si(Outputs.EQUIVALENT_LOAD.name())).ifPresent(findings::add);
    return findings.isEmpty()
        ? results
        : Results.builder().addAll(results).addAll(findings).build();
  }

  /** The warning if an equivalent load in N is too high for the rating life. */
  Optional<Finding> heavyLoad(double load) {
    double share = load / rail.rating().dynamicRating();
    if (!exceeds(share, HEAVIEST_SHARE_OF_C)) {
      return Optional.empty();
    }
    String message =
        "The equivalent load is %s of C. Above 50 %% the rating life is not dependable. Use a larger block or more blocks."
            .formatted(Kind.SHARE.text(share));
    return Optional.of(Finding.warning("heavy-load", "load", message));
  }

  /** The warning if an acceleration in m/s² is too high. */
  Optional<Finding> acceleration(double acceleration) {
    return beyond(
            "acceleration",
            Kind.ACCELERATION,
            acceleration,
            accelerationLimit,
            REXROTH_ACCELERATION)
        .map(message -> Finding.warning("acceleration-limit", "", message));
  }

  /** Those of the preload class. A preload force takes the lightest class that reaches it. */
  MountingLimits mounting() {
    Optional<RailBlock> part = Parts.of(inputs);
    if (part.isEmpty()) {
      return MountingLimits.unknown("The limits belong to a catalogue part, and none is chosen.");
    }
    String name = part.get().entry().name();
    Optional<PreloadClass> named = Parts.preloadClass(inputs);
    Optional<PreloadClass> found =
        named.or(
            () ->
                part.get().preloadClasses().stream()
                    .filter(each -> !exceeds(rail.preload(), Parts.inClass(inputs, each).preload()))
                    .findFirst());
    if (found.isEmpty()) {
      return MountingLimits.unknown(
          "The limits belong to a preload class, and no class of %s reaches this preload."
              .formatted(name));
    }
    PreloadClass chosen = found.get();
    return new MountingLimits(
        chosen.parallelismLimit(),
        chosen.slopeLimitAcross(),
        chosen.slopeLimitAlong(),
        "That is for %s in class %s%s."
            .formatted(
                name,
                chosen.name(),
                named.isPresent() ? "" : ", the lightest that reaches this preload"));
  }

  private List<Finding> atSpeed(double speed) {
    List<Finding> findings = new ArrayList<>();
    beyond("speed", Kind.SPEED, speed, speedLimit, REXROTH_SPEED)
        .ifPresent(message -> findings.add(Finding.warning("speed-limit", "speed", message)));
    double least = leastLoadFactor(speed);
    double factor = rail.rating().loadFactor();
    if (factor < least) {
      String message =
          "At this speed HIWIN advises a load factor of at least %s, which would leave %s of the life. Raise loadFactor unless the loads include shock and vibration."
              .formatted(
                  Kind.NUMBER.text(least),
                  Kind.SHARE.text(
                      Math.pow(factor / least, rail.figures().element().lifeExponent())));
      findings.add(Finding.info("low-load-factor", "loadFactor", message));
    }
    return findings;
  }

  /** The message if a value is above the part's own limit or, if that is NaN, above Rexroth's. */
  private static Optional<String> beyond(
      String what, Kind kind, double value, double own, double ofRexroth) {
    boolean borrowed = Double.isNaN(own);
    double limit = borrowed ? ofRexroth : own;
    if (!exceeds(value, limit)) {
      return Optional.empty();
    }
    String message =
        borrowed
            ? "The %s %s is above %s. No limit is known for this block, so this one is taken from another: Bosch Rexroth prints it for its roller rails. Ask the block's maker."
            : "The %s %s is above the maker's limit of %s. Lower it, or choose another block.";
    return Optional.of(message.formatted(what, kind.text(value), kind.text(limit)));
  }

  /** The lower ends of the bands in HIWIN G99TE20-1808, p. 5. */
  private static double leastLoadFactor(double speed) {
    if (!exceeds(speed, 1)) {
      return exceeds(speed, 0.25) ? 1.2 : 1;
    }
    return exceeds(speed, 2) ? 2 : 1.5;
  }

  private static boolean exceeds(double value, double limit) {
    return value > limit * (1 + ROUNDING);
  }
}
