package org.waybench.mechanics;

import java.util.List;
import java.util.Locale;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;

/** The results that say where the tool's deflection comes from. */
public final class ShareOutputs {
  /** In the order of {@link Shares#toArray}. */
  public static final List<String> MEMBERS = List.of("Bearings", "Table", "Bed", "Drive");

  public static final List<String> DIRECTIONS = List.of("x", "y", "z");

  /** In the order of the {@link #MEMBERS}. */
  public static final List<Output> OF_DEFLECTION =
      List.of(
          ofDeflection("bearingShare", "Bearing share", "the bearings, with their play"),
          ofDeflection("tableShare", "Table share", "the table; 0 if that is rigid"),
          ofDeflection("bedShare", "Bed share", "the bed or the shafts; 0 if they are rigid"),
          ofDeflection("driveShare", "Drive share", "the drive; 0 if that is rigid"));

  public static final Output ALONG =
      Output.of(
          "sharesAlong",
          "Shares taken along",
          Kind.NUMBER,
          "No load deflects the tool, so the shares are those under a small force along this direction, which has the least stiffness.");

  /** Stiffnesses that differ by less than this share are equal. */
  private static final double TIE = 1e-6;

  private ShareOutputs() {}

  /** The shares of the compliance along x (0), y (1) or z (2). Only x has one for the drive. */
  public static List<Output> ofCompliance(int direction) {
    String along = DIRECTIONS.get(direction);
    return OF_DEFLECTION.stream()
        .limit(direction == 0 ? MEMBERS.size() : MEMBERS.size() - 1)
        .map(
            each ->
                Output.of(
                    each.name() + along.toUpperCase(Locale.ROOT),
                    each.label() + " along " + along,
                    Kind.SHARE,
                    "Of the compliance at the tool along %s, in the state where that is greatest."
                        .formatted(along)))
        .toList();
  }

  /** Adds the shares of a state's deflection or, without one, of its greatest compliance. */
  public static void put(Results.Builder results, SolvedState.Elastic state) {
    if (state.sources().deflects()) {
      put(results, OF_DEFLECTION, state.sources().ofDeflection());
    } else {
      int direction = softest(state);
      put(results, OF_DEFLECTION, state.sources().ofCompliance(direction));
      results.put(ALONG, DIRECTIONS.get(direction));
    }
  }

  /** Adds as many of the shares as there are outputs. */
  public static void put(Results.Builder results, List<Output> outputs, Shares shares) {
    double[] values = shares.toArray();
    for (int i = 0; i < outputs.size(); i++) {
      results.put(outputs.get(i), values[i]);
    }
  }

  /** The direction of least stiffness. Of two that differ only by rounding, z comes first. */
  public static int softest(SolvedState.Elastic state) {
    double[] stiffness = state.toolStiffness().toArray();
    int softest = 2;
    for (int direction = 1; direction >= 0; direction--) {
      if (stiffness[direction] < (1 - TIE) * stiffness[softest]) {
        softest = direction;
      }
    }
    return softest;
  }

  private static Output ofDeflection(String name, String label, String member) {
    return Output.of(
        name,
        label,
        Kind.SHARE,
        ("The part of the tool deflection that comes from %s. Over the cycle, in the state with the largest deflection."
                + " If no load deflects the tool, it is for a small force along the direction of least stiffness.")
            .formatted(member));
  }
}
