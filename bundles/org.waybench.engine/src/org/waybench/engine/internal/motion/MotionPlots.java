package org.waybench.engine.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.machine.Pose;
import org.waybench.mechanics.motion.MotionCurves;
import org.waybench.mechanics.motion.MotionError;

/** The motion errors against position, with the names and signs of ISO 230-1. */
final class MotionPlots {
  /** For the axis's x, y and z, the machine's direction that is nearest, and whether it opposes. */
  private final int[] nearest = new int[3];

  private final double[] signs = new double[3];

  MotionPlots(Pose frame) {
    List<Integer> free = new ArrayList<>(List.of(0, 1, 2));
    List<Vector3D> own = List.of(frame.x(), frame.y(), frame.z());
    for (int i = 0; i < nearest.length; i++) {
      double[] parts = own.get(i).toArray();
      Integer best = free.stream().max(Comparator.comparing(j -> Math.abs(parts[j]))).orElseThrow();
      free.remove(best);
      nearest[i] = best;
      signs[i] = parts[best] < 0 ? -1 : 1;
    }
  }

  /** Such as EYX: the error's direction, and then the axis that moves. */
  String isoName(MotionError error) {
    String letters = error.isAngular() ? "ABC" : "XYZ";
    return "E" + letters.charAt(nearest[error.direction()]) + "XYZ".charAt(nearest[0]);
  }

  /** None if the motion is perfect. The suffix follows each title. */
  List<Plot> of(MotionCurves curves, String suffix) {
    if (Stream.of(MotionError.values()).allMatch(error -> curves.peakToValley(error) == 0)) {
      return List.of();
    }
    return List.of(
        plot(curves, "Straightness of motion" + suffix, "Deviation at the tool", Kind.FILM),
        plot(curves, "Angular errors of motion" + suffix, "Rotation at the tool", Kind.TILT));
  }

  private Plot plot(MotionCurves curves, String title, String label, Kind kind) {
    return new Plot.Curves(
        title,
        Plot.Axis.of("Position", Kind.LENGTH),
        Plot.Axis.of(label, kind),
        Stream.of(MotionError.values())
            .filter(error -> error.output().kind() == kind)
            .map(error -> series(curves, error))
            .toList(),
        List.of(),
        List.of());
  }

  private Plot.Series series(MotionCurves curves, MotionError error) {
    double sign = signs[error.direction()];
    return new Plot.Series(
        isoName(error) + ": " + error.output().label(),
        curves.positions(),
        Arrays.stream(curves.values(error)).map(value -> sign * value + 0.0).toArray());
  }
}
