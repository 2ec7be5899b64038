package org.waybench.mechanics.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.waybench.mechanics.algebra.BlockCompliance;
import org.waybench.mechanics.algebra.Compliance;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.algebra.Spectrum;

/**
 * The undamped modes, scaled so that K becomes the unit matrix and M becomes diag(1/ω²). Free
 * motions come first. Each stands on a spring that is too weak to matter.
 *
 * @param shapes one row for each mode
 * @param times 1/ω in s, falling; zero for a motion without mass
 * @param free the number of free motions among the modes
 * @param unheld the free motions without mass. They are no modes.
 */
record ModalBasis(double[][] shapes, double[] times, int free, List<double[]> unheld) {
  /** The frequency of a free motion on its spring, as a share of the lowest other one. */
  private static final double WEAK = 1e-4;

  /** An eigenvalue below this share of the largest is rounding. */
  private static final double MASSLESS = 1e-12;

  /** The dampers and the rows of the tool decide which shapes a large model keeps. */
  static ModalBasis of(
      BlockCompliance compliance, double[][] mass, double[][] viscous, double[][] rows) {
    List<double[]> shapes = new ArrayList<>();
    List<double[]> unheld = new ArrayList<>();
    for (double[] each : compliance.freeMotions()) {
      double[] motion = withoutMomentum(each.clone(), shapes, mass);
      double inertia = Dense.dot(motion, Dense.times(mass, motion));
      if (inertia > Compliance.FREE * Dense.trace(mass)) {
        shapes.add(Dense.scaled(1 / Math.sqrt(inertia), motion));
      } else {
        unheld.add(motion);
      }
    }
    int free = shapes.size();
    double[][] held = RitzVectors.of(heldMotions(compliance, shapes, mass), mass, viscous, rows);
    Spectrum spectrum = Spectrum.of(Dense.project(mass, held));
    double largest = spectrum.values()[0];
    double slow = (largest > 0 ? Math.sqrt(largest) : 1) / WEAK;
    shapes.replaceAll(motion -> Dense.scaled(slow, motion));
    double[] times = new double[free + held.length];
    for (int i = 0; i < times.length; i++) {
      if (i < free) {
        times[i] = slow;
      } else {
        double value = spectrum.values()[i - free];
        times[i] = value > MASSLESS * largest ? Math.sqrt(value) : 0;
        shapes.add(Dense.combination(spectrum.vectors()[i - free], held, mass.length));
      }
    }
    return new ModalBasis(shapes.toArray(double[][]::new), times, free, List.copyOf(unheld));
  }

  /** The rows of V, each with the free motions that leave it no momentum along them. */
  private static double[][] heldMotions(
      BlockCompliance compliance, List<double[]> free, double[][] mass) {
    double[][] held = new double[mass.length][];
    for (int i = 0; i < held.length; i++) {
      double[] unit = new double[mass.length];
      unit[i] = 1;
      held[i] = withoutMomentum(compliance.transposedFactorTimes(unit), free, mass);
    }
    return held;
  }

  /** The free motions have unit mass. */
  private static double[] withoutMomentum(double[] motion, List<double[]> free, double[][] mass) {
    for (double[] other : free) {
      Dense.add(motion, -Dense.dot(motion, Dense.times(mass, other)), other);
    }
    return motion;
  }

  int size() {
    return times.length;
  }

  /** The number of modes that have mass. They come first. */
  int withMass() {
    int count = 0;
    while (count < times.length && times[count] > 0) {
      count++;
    }
    return count;
  }

  /** The coordinates for the amplitude of each mode. */
  double[] coordinates(double[] amplitudes) {
    return Dense.combination(amplitudes, shapes, shapes[0].length);
  }
}
