package org.waybench.mechanics.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.BlockCompliance;
import org.waybench.mechanics.algebra.Compliance;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.algebra.Spectrum;

/**
 * The undamped natural frequencies about an equilibrium. With the compliance written as Vᵀ V, the
 * eigenvalues of V M Vᵀ are 1/ω². This form allows a rigid drive and motions without mass.
 *
 * @param compliance of each axis on its bearings and its drive
 * @param mass for one axis, as {@link Structure#mass} gives it
 */
public record NaturalFrequencies(BlockCompliance compliance, double[][] mass) {
  /** So many frequencies are results. A condensed structure gives the higher ones badly. */
  private static final int COUNT = 6;

  /** Of one axis. The drive's stiffness is in N/m, and infinite for a rigid drive. */
  public NaturalFrequencies(Compliance compliance, double driveStiffness, double[][] mass) {
    this(
        new BlockCompliance(
            List.of(new BlockCompliance.Block(compliance, driveStiffness, mass.length))),
        mass);
  }

  /**
   * The lowest six in Hz, rising. A free motion has zero; a motion that moves no mass has no
   * frequency.
   */
  public double[] all() {
    if (isMassless()) {
      return new double[0];
    }
    double[] values = Spectrum.largest(Dense.project(effectiveMass(), shapes()), COUNT);
    return DoubleStream.concat(
            compliance.freeMotions().stream().mapToDouble(motion -> 0),
            Arrays.stream(values)
                .filter(each -> each > Compliance.FREE * values[0])
                .map(NaturalFrequencies::hertz))
        .limit(COUNT)
        .toArray();
  }

  /** The first of {@link #all}, or NaN if there is none. */
  public double lowest() {
    if (isMassless()) {
      return Double.NaN;
    }
    if (!compliance.freeMotions().isEmpty()) {
      return 0;
    }
    double value =
        mass.length <= COUNT
            ? Spectrum.largest(Dense.project(mass, shapes()))
            : Spectrum.largest(mass.length, this::times);
    return value > 0 ? hertz(value) : Double.NaN;
  }

  private boolean isMassless() {
    return Dense.trace(mass) == 0;
  }

  /** V M Vᵀ z. */
  private double[] times(double[] vector) {
    return compliance.factorTimes(Dense.times(mass, compliance.transposedFactorTimes(vector)));
  }

  /** The rows of V. */
  private double[][] shapes() {
    double[][] shapes = new double[mass.length][];
    for (int i = 0; i < shapes.length; i++) {
      double[] unit = new double[mass.length];
      unit[i] = 1;
      shapes[i] = compliance.transposedFactorTimes(unit);
    }
    return shapes;
  }

  /** No force acts along a free motion f, so the others feel M − M f (M f)ᵀ / (fᵀ M f). */
  private double[][] effectiveMass() {
    double[][] effective = Dense.copy(mass);
    for (double[] motion : compliance.freeMotions()) {
      double[] momentum = Dense.times(effective, motion);
      double inertia = Dense.dot(motion, momentum);
      if (inertia > Compliance.FREE * Dense.trace(effective)) {
        Dense.addSquare(effective, -1 / inertia, momentum);
      }
    }
    return effective;
  }

  private static double hertz(double inverseSquare) {
    return 1 / (2 * Math.PI * Math.sqrt(inverseSquare));
  }
}
