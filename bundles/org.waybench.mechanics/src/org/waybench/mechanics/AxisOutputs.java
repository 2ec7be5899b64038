package org.waybench.mechanics;

import static org.waybench.core.results.Output.key;
import static org.waybench.core.results.Output.of;

import java.util.List;
import java.util.Locale;
import org.waybench.core.results.Output;
import org.waybench.core.results.StandardOutputs;
import org.waybench.core.units.Kind;

/** The results of an axis, of its phases and of its mounts. */
public final class AxisOutputs {
  public static final Output RADIAL_LOAD =
      key(
          "radialLoad",
          "Radial load",
          Kind.FORCE,
          "Along the bearing's own normal; positive presses it on its rail.");
  public static final Output LATERAL_LOAD =
      key("lateralLoad", "Lateral load", Kind.FORCE, "On the bearing, along its own y.");
  public static final Output ROLL_MOMENT =
      of("rollMoment", "Roll moment", Kind.MOMENT, "On the bearing itself, about the travel.");
  public static final Output PITCH_MOMENT =
      of("pitchMoment", "Pitch moment", Kind.MOMENT, "On the bearing itself, about its own y.");
  public static final Output YAW_MOMENT =
      of("yawMoment", "Yaw moment", Kind.MOMENT, "On the bearing itself, about its own normal.");
  public static final Output EQUIVALENT_LOAD = StandardOutputs.EQUIVALENT_LOAD;

  static final Output SPEED = key("speed", "Speed", Kind.SPEED, "Along x; of a ramp, its mean.");
  static final Output ACCELERATION =
      of("acceleration", "Acceleration", Kind.ACCELERATION, "Along x.");
  static final Output DURATION =
      of("duration", "Duration", Kind.TIME, "Zero for a state that is only checked.");
  public static final Output DRIVE_FORCE =
      key("driveForce", "Drive force", Kind.FORCE, "Along x. Over the cycle, its largest size.");
  public static final Output FRICTION =
      StandardOutputs.FRICTION_FORCE.describedAs(
          "Sliding or rolling resistance, with seals. Over the cycle, the largest.");
  public static final Output HEAT =
      key("heat", "Friction heat", Kind.POWER, "Friction times speed. Over the cycle, the mean.");
  public static final Output TOOL_DEFLECTION =
      key(
          "toolDeflection",
          "Tool deflection",
          Kind.FILM,
          "How far the tool point moves from where it rests under the carriage's own weight. Over the cycle, the largest.");
  public static final Output TOOL_X = tool("X");
  public static final Output TOOL_Y = tool("Y");
  public static final Output TOOL_Z = tool("Z");
  public static final Output ROLL =
      of("roll", "Roll", Kind.TILT, "The carriage's rotation about x.");
  public static final Output PITCH =
      of("pitch", "Pitch", Kind.TILT, "The carriage's rotation about y.");
  public static final Output YAW = of("yaw", "Yaw", Kind.TILT, "The carriage's rotation about z.");
  public static final Output STIFFNESS_X = stiffness("X");
  public static final Output STIFFNESS_Y = stiffness("Y");
  public static final Output STIFFNESS_Z = stiffness("Z");
  public static final Output FRICTION_CENTRE_Y =
      of(
          "frictionCentreY",
          "Centre of friction y",
          Kind.LENGTH,
          "A drive on this line would cause no yaw.");
  public static final Output FRICTION_CENTRE_Z =
      of(
          "frictionCentreZ",
          "Centre of friction z",
          Kind.LENGTH,
          "A drive at this height would cause no pitch.");
  public static final Output FRICTION_YAW =
      of(
          "frictionYaw",
          "Yaw from friction",
          Kind.TILT,
          "The friction's moment about the drive over the stiffness. Over the cycle, its largest size.");
  public static final Output JAMMING_RATIO =
      of(
          "jammingRatio",
          "Jamming ratio",
          Kind.NUMBER,
          "The friction that a newton of drive force adds. At 1 the carriage jams.");

  public static final Output LIFE_DISTANCE =
      StandardOutputs.LIFE_DISTANCE.describedAs(
          "With the damage of all phases summed. Of an axis, that of its weakest bearing.");
  public static final Output LIFE_TIME =
      StandardOutputs.LIFE_TIME.describedAs(
          "Of running the cycle without a break, its dwells included.");
  public static final Output STATIC_SAFETY =
      StandardOutputs.STATIC_SAFETY.describedAs("The lowest in any phase.");
  public static final Output MIN_FILM =
      StandardOutputs.MIN_FILM.describedAs("The thinnest in any phase.");
  public static final Output MAX_PRESSURE =
      StandardOutputs.MAX_PRESSURE.minor().describedAs("The highest in any phase.");
  public static final Output PUMPING_POWER =
      StandardOutputs.PUMPING_POWER
          .minor()
          .describedAs("Of all bearings, as a mean over the cycle.");
  public static final Output MEAN_LOAD =
      key(
          "meanLoad",
          "Mean equivalent load",
          Kind.FORCE,
          "The mean over the distance of the load that counts for life, which may include the preload. It is cubic, or for rollers of the power 10/3. Of an axis, the largest.");
  public static final Output PEAK_LOAD =
      key(
          "peakLoad",
          "Peak load",
          Kind.FORCE,
          "The largest force across the travel on one bearing.");
  public static final Output WORST_PHASE =
      key(
          "worstPhase",
          "Worst phase",
          Kind.NUMBER,
          "The first that fails, or else the one with the largest load on a bearing.");
  public static final Output WEAKEST_BEARING =
      of(
          "weakestBearing",
          "Weakest bearing",
          Kind.NUMBER,
          "The one with the shortest life, or else the thinnest film, or else the highest pressure or load.");
  public static final Output CYCLE_TIME =
      of("cycleTime", "Cycle time", Kind.TIME, "The sum of the phases.");
  public static final Output CYCLE_DISTANCE =
      of("cycleDistance", "Travel per cycle", Kind.LENGTH, "Both ways together.");
  public static final Output METHOD =
      of("method", "Method", Kind.NUMBER, "The method that the results follow.");
  public static final Output ADDED_LOAD =
      of(
          "addedLoad",
          "Load from errors",
          Kind.FORCE,
          "The most that mounting errors, measured waviness and thermal growth add to a bearing's load.");
  public static final Output ADDED_MOMENT =
      of(
          "addedMoment",
          "Moment from errors",
          Kind.MOMENT,
          "The most that the mounting errors add to the moment on a bearing.");
  public static final Output ADDED_DRAG =
      of(
          "addedDrag",
          "Drag from errors",
          Kind.FORCE,
          "The most that the mounting errors add to the friction.");
  public static final Output LIFE_LOST =
      of(
          "lifeLost",
          "Life lost to errors",
          Kind.SHARE,
          "Against the same axis without mounting errors, measured waviness and thermal growth.");

  /** The loads that the equilibrium gives for every mount. */
  public static final List<Output> OF_MOUNT =
      List.of(RADIAL_LOAD, LATERAL_LOAD, ROLL_MOMENT, PITCH_MOMENT, YAW_MOMENT);

  /** Every state gives it, so it is made once. */
  private static final Output FIRST_FREQUENCY = newFrequency(1);

  /** What a requirement may ask of a phase. */
  public static final List<Output> OF_PHASE =
      List.of(
          DRIVE_FORCE,
          FRICTION,
          HEAT,
          TOOL_DEFLECTION,
          TOOL_X,
          TOOL_Y,
          TOOL_Z,
          ROLL,
          PITCH,
          YAW,
          STIFFNESS_X,
          STIFFNESS_Y,
          STIFFNESS_Z,
          FRICTION_YAW,
          JAMMING_RATIO,
          frequency(1));

  /** What a requirement may ask of any axis. */
  public static final List<Output> OF_AXIS =
      List.of(
          TOOL_DEFLECTION,
          DRIVE_FORCE,
          STIFFNESS_X,
          STIFFNESS_Y,
          STIFFNESS_Z,
          HEAT,
          FRICTION_YAW,
          JAMMING_RATIO,
          frequency(1));

  /** What the mounting errors cost. */
  public static final List<Output> OF_ERRORS =
      List.of(ADDED_LOAD, ADDED_MOMENT, ADDED_DRAG, LIFE_LOST);

  /** What the other method gives beside the chosen one. */
  public static final List<Output> OF_BOTH_METHODS =
      List.of(MEAN_LOAD, LIFE_DISTANCE, LIFE_TIME, STATIC_SAFETY);

  /** What an axis has only if a type under it has. */
  public static final List<Output> OF_TYPES =
      List.of(LIFE_DISTANCE, LIFE_TIME, STATIC_SAFETY, MIN_FILM, MAX_PRESSURE);

  private AxisOutputs() {}

  /** The natural frequency of this rank, from 1. */
  public static Output frequency(int rank) {
    return rank == 1 ? FIRST_FREQUENCY : newFrequency(rank);
  }

  private static Output newFrequency(int rank) {
    return of(
        "naturalFrequency" + rank,
        "Natural frequency " + rank,
        Kind.FREQUENCY,
        "Undamped. Over the cycle, in the phase whose first is lowest.");
  }

  /** A result by the method that stands beside the chosen one, such as catalogueLifeDistance. */
  public static Output beside(String method, Output output) {
    String name =
        method + Character.toUpperCase(output.name().charAt(0)) + output.name().substring(1);
    return of(name, output.label() + ", " + method, output.kind(), "By the " + method + " method.");
  }

  private static Output tool(String axis) {
    String lower = axis.toLowerCase(Locale.ROOT);
    return of(
        "toolDisplacement" + axis,
        "Tool displacement " + lower,
        Kind.FILM,
        "From where it is drawn, with weight, play and mounting errors.");
  }

  private static Output stiffness(String axis) {
    String lower = axis.toLowerCase(Locale.ROOT);
    return of(
        "stiffness" + axis,
        "Stiffness " + lower,
        Kind.STIFFNESS,
        "At the tool point, along " + lower + ". Over the cycle, the lowest.");
  }
}
