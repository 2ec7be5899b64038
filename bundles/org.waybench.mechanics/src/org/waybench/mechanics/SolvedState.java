package org.waybench.mechanics;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Loading;

/**
 * One state of the cycle by either method.
 *
 * @param bearings the results of each mount; empty if there is no equilibrium
 * @param stiffness the matrix at the tool point, or empty
 */
public record SolvedState(
    Axis.State state,
    Results results,
    List<Results> bearings,
    double[][] stiffness,
    double[] frequencies) {
  public static SolvedState failed(Axis.State state, Finding why) {
    return new SolvedState(state, Results.of(why), List.of(), new double[0][], new double[0]);
  }

  /** The results that every method gives for a state, from the total friction. */
  public static Results.Builder motion(Axis axis, Axis.State state, double friction) {
    double along = axis.loads(state).stream().mapToDouble(load -> load.force().getX()).sum();
    return Results.builder()
        .put(AxisOutputs.SPEED, state.speed())
        .put(AxisOutputs.ACCELERATION, state.acceleration())
        .put(AxisOutputs.DURATION, state.duration())
        .put(AxisOutputs.DRIVE_FORCE, Math.signum(state.speed()) * friction - along)
        .put(AxisOutputs.FRICTION, friction)
        .put(AxisOutputs.HEAT, friction * Math.abs(state.speed()));
  }

  /** The results that every method gives for a mount. */
  public static Results.Builder loads(Loading loading) {
    return Results.builder()
        .put(AxisOutputs.RADIAL_LOAD, loading.radial())
        .put(AxisOutputs.LATERAL_LOAD, loading.lateral())
        .put(AxisOutputs.ROLL_MOMENT, loading.roll())
        .put(AxisOutputs.PITCH_MOMENT, loading.pitch())
        .put(AxisOutputs.YAW_MOMENT, loading.yaw())
        .put(AxisOutputs.FRICTION, loading.friction());
  }

  /** The loading from the force and moment that a bearing puts on the carriage, less rounding. */
  public static Loading loading(
      Axis.Mounted mount,
      Vector3D force,
      Vector3D moment,
      double speed,
      double friction,
      List<Loading.State> contacts,
      double scale,
      double length) {
    DoubleBinaryOperator clean = (value, size) -> Math.abs(value) <= 1e-11 * size ? 0 : value;
    Vector3D onBearing = mount.inward(force.negate());
    Vector3D turning = mount.inward(moment.negate());
    return new Loading(
        speed,
        clean.applyAsDouble(-onBearing.getZ(), scale),
        clean.applyAsDouble(onBearing.getY(), scale),
        clean.applyAsDouble(turning.getX(), scale * length),
        clean.applyAsDouble(turning.getY(), scale * length),
        clean.applyAsDouble(turning.getZ(), scale * length),
        friction,
        contacts);
  }

  public boolean holds() {
    return !bearings.isEmpty();
  }
}
