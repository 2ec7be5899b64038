package org.waybench.mechanics.dynamics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Compliance;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.algebra.Spectrum;

/**
 * The undamped natural frequencies about an equilibrium. With the compliance written as Vᵀ V, the
 * eigenvalues of V M Vᵀ are 1/ω². This form allows a rigid drive and motions without mass.
 *
 * @param compliance of the structure on its bearings
 * @param driveStiffness in N/m; infinite for a rigid drive
 * @param mass as {@link Structure#mass} gives it
 */
public record NaturalFrequencies(Compliance compliance, double driveStiffness, double[][] mass) {
  /** So many frequencies are results. A condensed structure gives the higher ones badly. */
  private static final int COUNT = 6;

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
    double[] momentum = Dense.times(mass, motion(vector));
    return withDrive(compliance.factorTimes(momentum), momentum);
  }

  /** Vᵀ z. */
  private double[] motion(double[] vector) {
    return withDrive(compliance.transposedFactorTimes(vector), vector);
  }

  /** The stretch of the drive is the last coordinate, and no other strains it. */
  private double[] withDrive(double[] product, double[] vector) {
    double[] whole = Arrays.copyOf(product, mass.length);
    whole[product.length] = vector[product.length] / Math.sqrt(driveStiffness);
    return whole;
  }

  /** The rows of V. */
  private double[][] shapes() {
    double[][] shapes = new double[mass.length][];
    for (int i = 0; i < shapes.length; i++) {
      double[] unit = new double[mass.length];
      unit[i] = 1;
      shapes[i] = motion(unit);
    }
    return shapes;
  }

  /** No force acts along a free motion f, so the others feel M − M f (M f)ᵀ / (fᵀ M f). */
  private double[][] effectiveMass() {
    double[][] effective = Dense.copy(mass);
    for (double[] motion : compliance.freeMotions()) {
      double[] momentum = Dense.times(effective, Arrays.copyOf(motion, mass.length));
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
