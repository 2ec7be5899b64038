package org.waybench.mechanics.dynamics;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.waybench.core.results.Output;
import org.waybench.core.units.Kind;

/** The results of damped vibration. A direction is 0 for x, 1 for y and 2 for z. */
public final class DynamicOutputs {
  /** So many modes are results. A condensed structure gives the higher ones badly. */
  public static final int MODES = 6;

  public static final Output MODES_PHASE =
      Output.of(
          "modesPhase",
          "Modes in",
          Kind.NUMBER,
          "The phase that the modes belong to: the one with the lowest natural frequency.");

  public static final Output OVERDAMPED =
      Output.of(
          "overdampedModes",
          "Overdamped modes",
          Kind.NUMBER,
          "Those that creep back and do not swing. Parts that are taken as rigid then limit the real dynamic stiffness, so the one given is an upper bound.");

  private static final List<String> AXES = List.of("X", "Y", "Z");

  /** What a requirement may name, also if it is not given. */
  public static final List<Output> REQUIRABLE =
      IntStream.rangeClosed(1, MODES)
          .boxed()
          .<Output>mapMulti(
              (rank, all) -> {
                all.accept(dampingRatio(rank));
                all.accept(modeFrequency(rank));
                if (rank <= AXES.size()) {
                  all.accept(stiffness(rank - 1));
                  all.accept(frequency(rank - 1));
                }
              })
          .toList();

  private DynamicOutputs() {}

  /** Of the mode of this rank, from 1. */
  public static Output dampingRatio(int rank) {
    return Output.of(
        "dampingRatio" + rank,
        "Damping ratio " + rank,
        Kind.SHARE,
        "Of this mode. Above 100 % it creeps back and does not swing.");
  }

  public static Output modeFrequency(int rank) {
    return Output.of(
        "modeFrequency" + rank,
        "Frequency of mode " + rank,
        Kind.FREQUENCY,
        "With the dampers in place. It differs from the natural frequency where strong dampers change the mode's shape.");
  }

  public static Output modeName(int rank) {
    return Output.of(
        "mode" + rank,
        "Mode " + rank,
        Kind.NUMBER,
        "The main motion, and the part that holds most of the strain energy.");
  }

  public static Output stiffness(int direction) {
    return Output.of(
        "dynamicStiffness" + AXES.get(direction),
        "Dynamic stiffness " + letter(direction),
        Kind.STIFFNESS,
        "Force per amplitude at the tool point: the least over frequency. The control loop is not modelled.");
  }

  public static Output frequency(int direction) {
    return Output.of(
        "dynamicStiffnessFrequency" + AXES.get(direction),
        "Least dynamic stiffness " + letter(direction) + " at",
        Kind.FREQUENCY,
        "Zero if no resonance is softer than the static stiffness.");
  }

  public static Output phase(int direction) {
    return Output.of(
        "dynamicStiffnessPhase" + AXES.get(direction),
        "Least dynamic stiffness " + letter(direction) + " in",
        Kind.NUMBER,
        "The phase of the cycle in which it occurs.");
  }

  /** The direction in a sentence. */
  public static String letter(int direction) {
    return AXES.get(direction).toLowerCase(Locale.ROOT);
  }
}
