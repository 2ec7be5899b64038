package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A trace with the columns that its axis's bearings feel. The load on a bearing follows from linear
 * combinations of these. Columns that never change are left out.
 *
 * @param own what the axis stores
 * @param loads the columns that always count
 * @param places those that count only on some axes, with the axis's own position first
 */
public record FeltTrace(Trace own, List<double[]> loads, List<double[]> places) {
  public FeltTrace {
    loads = loads.stream().filter(FeltTrace::varies).toList();
    places = places.stream().filter(FeltTrace::varies).toList();
  }

  /**
   * An axis on its own. The tool or a force may later be fixed to the bed, so the position counts,
   * and so do the moments that it gives the forces across the travel.
   */
  static FeltTrace alone(Trace trace) {
    List<double[]> places = new ArrayList<>(List.of(trace.position()));
    for (double[] force : List.of(trace.loads()[1], trace.loads()[2])) {
      if (varies(trace.position()) && varies(force)) {
        places.add(onLever(trace.position(), force));
      }
    }
    return new FeltTrace(
        trace,
        Stream.concat(Stream.of(trace.acceleration()), Stream.of(trace.loads())).toList(),
        places);
  }

  /** A column times the distance from the mean position. */
  public static double[] onLever(double[] position, double[] column) {
    double middle = Arrays.stream(position).average().orElseThrow();
    double[] moment = new double[column.length];
    Arrays.setAll(moment, i -> (position[i] - middle) * column[i]);
    return moment;
  }

  private static boolean varies(double[] column) {
    return Arrays.stream(column).anyMatch(value -> value != column[0]);
  }
}
