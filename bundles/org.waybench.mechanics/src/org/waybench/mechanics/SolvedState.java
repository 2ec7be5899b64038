package org.waybench.mechanics;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.engine.support.Loading;

/**
 * One state of the cycle in equilibrium, as numbers in SI. {@link StateResults} turns it into the
 * results that are shown. A number that does not apply is NaN.
 *
 * @param mounts in the order of the axis's mounts; empty if there is no equilibrium
 * @param driveForce along x
 * @param friction the magnitude of all resistance to motion
 * @param jammingRatio the friction that a newton of drive force adds; known where the elastic
 *     method finds friction, also if the carriage jams
 * @param elastic what only the elastic method gives
 * @param findings those about the whole carriage, such as why there is no equilibrium
 */
public record SolvedState(
    Axis.State state,
    List<Mount> mounts,
    double driveForce,
    double friction,
    double jammingRatio,
    Optional<Elastic> elastic,
    List<Finding> findings) {

  /**
   * One mounted bearing.
   *
   * @param rated given by the catalogue method, in place of the support's own results
   * @param findings those of the method; the support adds its own with its results
   */
  public record Mount(Loading loading, Optional<Rated> rated, List<Finding> findings) {}

  /** A block judged by its maker's ratings. The life holds if this loading never changes. */
  public record Rated(double equivalentLoad, double lifeDistance, double staticSafety) {}

  /**
   * How the carriage deflects.
   *
   * @param toolDisplacement from where the tool point is drawn
   * @param toolDeflection the distance from where it rests under the carriage's own weight
   * @param rotation roll, pitch and yaw at the tool point
   * @param toolStiffness along x, y and z; NaN along x if the drive is rigid
   * @param frictionCentreY where a drive would cause no yaw; NaN without friction, like the next
   *     two
   * @param frictionCentreZ where a drive would cause no pitch
   * @param frictionYaw the yaw that the friction's moment about the drive causes
   * @param coordinates those of the {@link Structure}, from where it is drawn
   */
  public record Elastic(
      Vector3D toolDisplacement,
      double toolDeflection,
      Vector3D rotation,
      Vector3D toolStiffness,
      double frictionCentreY,
      double frictionCentreZ,
      double frictionYaw,
      DeflectionSources sources,
      Linearised linearised,
      double[] coordinates) {}

  /** The axis linearised about an equilibrium. Each call computes its answer. */
  public interface Linearised {
    /** The 6 × 6 stiffness at the tool point; a rigid drive is left out. */
    double[][] stiffnessMatrix();

    /**
     * The undamped natural frequencies in Hz, rising. A free motion has zero; one that moves no
     * mass has none.
     */
    double[] frequencies();

    /** The first of the {@link #frequencies}, or NaN if there is none. It costs less than all. */
    double lowestFrequency();

    /** The matrices themselves, from which those of a machine are assembled. */
    LinearAxis model();
  }

  /** A state without an equilibrium. */
  public static SolvedState failed(Axis.State state, double jammingRatio, Finding why) {
    return new SolvedState(
        state, List.of(), Double.NaN, Double.NaN, jammingRatio, Optional.empty(), List.of(why));
  }

  /** Whether there is an equilibrium. */
  public boolean holds() {
    return !mounts.isEmpty();
  }

  public Loading loading(int mount) {
    return mounts.get(mount).loading();
  }

  /** The power that friction turns into heat, in W. */
  public double heat() {
    return friction * Math.abs(state.speed());
  }

  /** The 6 × 6 stiffness at the tool point; empty if the method gives none. */
  public double[][] stiffnessMatrix() {
    return elastic.map(each -> each.linearised().stiffnessMatrix()).orElse(new double[0][]);
  }

  /** The undamped natural frequencies in Hz, rising; empty if the method gives none. */
  public double[] frequencies() {
    return elastic.map(each -> each.linearised().frequencies()).orElse(new double[0]);
  }

  /** The first of the {@link #frequencies}, or NaN if there is none. */
  public double lowestFrequency() {
    return elastic.isPresent() ? elastic.get().linearised().lowestFrequency() : Double.NaN;
  }
}
