package org.waybench.mechanics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;

/**
 * A counterweight and a balancing cylinder, which relieve the drive of the carriage's weight. Both
 * pull uphill along the travel, and towards +x on a horizontal axis. The counterweight hangs
 * vertically in a guide on the bed. Its rope does not stretch, and its pulleys have no friction.
 *
 * @param gravity in the carriage's frame
 * @param mass of the counterweight in kg; zero if there is none
 * @param rope where the rope holds the carriage
 * @param hangsAt the counterweight's centre in the bed's frame, with the carriage at position 0
 * @param force of the cylinder in N; zero if there is none
 * @param cylinder where the cylinder holds the carriage
 */
public record Counterbalance(
    Vector3D gravity,
    double mass,
    Vector3D rope,
    Vector3D hangsAt,
    double force,
    Vector3D cylinder) {
  public static final Counterbalance NONE =
      new Counterbalance(Vector3D.ZERO, 0, Vector3D.ZERO, Vector3D.ZERO, 0, Vector3D.ZERO);

  /** The forces on the carriage, at an acceleration of the bed and one of the carriage along x. */
  public List<Axis.Load> loads(Vector3D bedAcceleration, double acceleration) {
    List<Axis.Load> loads = new ArrayList<>();
    if (mass > 0) {
      loads.add(pull("Counterweight", tension(bedAcceleration, acceleration), rope));
    }
    if (force > 0) {
      loads.add(pull("Balancing cylinder", force, cylinder));
    }
    return loads;
  }

  /** The counterweight in the bed's frame, with the carriage at a position in m. */
  public Optional<Axis.Body> counterweight(double position) {
    return mass > 0
        ? Optional.of(
            new Axis.Body(
                "Counterweight", mass, hangsAt.subtract(uphill() * position, up()), Vector3D.ZERO))
        : Optional.empty();
  }

  /** The counterweight's acceleration against the ground. On a slack rope it falls freely. */
  public Vector3D counterweightAcceleration(Vector3D bedAcceleration, double acceleration) {
    double sinking = Math.min(uphill() * acceleration, freeFall(bedAcceleration));
    return bedAcceleration.subtract(sinking, up());
  }

  /** Warns if the carriage rises faster than the counterweight can fall. */
  public Optional<Finding> slackRope(Axis.State state) {
    double rising = uphill() * state.acceleration();
    if (mass == 0 || rising <= freeFall(state.bedAcceleration())) {
      return Optional.empty();
    }
    String message =
        "The counterweight's rope goes slack: the carriage accelerates upwards at %s, and the counterweight falls at only %s. The shock when the rope tightens is not counted. Reduce the acceleration, or use a balancing cylinder."
            .formatted(
                Kind.ACCELERATION.text(rising),
                Kind.ACCELERATION.text(freeFall(state.bedAcceleration())));
    return Optional.of(Finding.warning("slack-rope", "", message));
  }

  /** T = m (g − a), with the carriage's acceleration a uphill. A rope cannot push. */
  private double tension(Vector3D bedAcceleration, double acceleration) {
    return mass * Math.max(0, freeFall(bedAcceleration) - uphill() * acceleration);
  }

  /** How fast a free counterweight would accelerate downwards against the bed. */
  private double freeFall(Vector3D bedAcceleration) {
    return bedAcceleration.subtract(gravity).dotProduct(up());
  }

  private double uphill() {
    return gravity.getX() > 0 ? -1 : 1;
  }

  private Vector3D up() {
    return gravity.getNorm() == 0 ? Vector3D.PLUS_I : gravity.normalize().negate();
  }

  private Axis.Load pull(String name, double pull, Vector3D at) {
    return new Axis.Load(
        name, new Vector3D(uphill() * pull, 0, 0), Vector3D.ZERO, Axis.Point.ofCarriage(at));
  }
}
