package org.waybench.mechanics.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Loading;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.structure.Frame;

/** Solves each state from the bearings' own force-displacement laws. */
final class ElasticMethod implements StateSolver {
  /** From this gain a small rise in friction, as from dirt or poor oiling, jams the carriage. */
  private static final double NEAR_JAMMING = 0.5;

  private static final double ROUNDING_LENGTH = 1e-14;

  private final Axis axis;
  private final Frame frame;
  private final Vector3D restingTool;

  ElasticMethod(Axis axis) {
    this.axis = axis;
    frame = Frame.of(axis);
    FrictionIteration resting =
        FrictionIteration.of(Contacts.of(axis, frame, 0), axis.bodyLoads(0));
    double weight = axis.bodyLoads(0).stream().mapToDouble(load -> load.force().getX()).sum();
    restingTool =
        resting.holds() ? tool(resting.balance().trial().position(), -weight) : Vector3D.ZERO;
  }

  @Override
  public Run newRun() {
    return this::solve;
  }

  private SolvedState solve(Axis.State state) {
    List<Axis.Load> loads = axis.loads(state);
    FrictionIteration equilibrium =
        FrictionIteration.of(Contacts.of(axis, frame, state.speed()), loads);
    if (!equilibrium.holds()) {
      return SolvedState.failed(
          state,
          equilibrium.jams() ? equilibrium.gain() : Double.NaN,
          Motions.failure(axis, equilibrium));
    }
    StaticSolver.Trial trial = equilibrium.balance().trial();
    List<SolvedState.Mount> mounts = new ArrayList<>();
    for (List<Contacts.Touch> own : equilibrium.contacts().byMount(trial.touches())) {
      mounts.add(bearing(equilibrium.contacts(), mounts.size(), own, trial.scale()));
    }
    double friction = mounts.stream().mapToDouble(each -> each.loading().friction()).sum();
    double driveForce = Loadings.driveForce(loads, state.speed(), friction);
    Compliance compliance = new Compliance(axis, frame, trial.touches());
    double gain = equilibrium.gain() < 1e-9 ? 0 : equilibrium.gain();
    double jammingRatio = friction > 0 ? gain : Double.NaN;
    return new SolvedState(
        state,
        List.copyOf(mounts),
        driveForce,
        friction,
        jammingRatio,
        Optional.of(elastic(equilibrium, compliance, driveForce, friction)),
        findings(compliance, jammingRatio));
  }

  private SolvedState.Mount bearing(
      Contacts contacts, int index, List<Contacts.Touch> touches, double scale) {
    Axis.Mounted mount = axis.mounts().get(index);
    double speed = contacts.speed();
    Vector3D force = Vector3D.ZERO;
    Vector3D moment = Vector3D.ZERO;
    double friction =
        speed == 0
            ? 0
            : mount.support().drag(speed) + Arrays.stream(contacts.friction(index, touches)).sum();
    List<Loading.State> states = touches.stream().map(Contacts.Touch::state).toList();
    for (Contacts.Touch touch : touches) {
      force = force.add(touch.force(), touch.normal());
      moment =
          moment.add(
              touch.force(), touch.point().at().subtract(mount.at()).crossProduct(touch.normal()));
    }
    Loading loading =
        new Loadings(speed, scale, frame.length()).of(mount, force, moment, friction, states);
    List<Finding> findings = List.of();
    boolean carries =
        touches.stream().allMatch(touch -> touch.point().normal().dotProduct(axis.gravity()) < 0);
    if (carries
        && touches.stream().allMatch(touch -> touch.force() == 0)
        && !axis.bodies().isEmpty()) {
      double gap = -touches.stream().mapToDouble(Contacts.Touch::approach).max().orElse(0);
      String message =
          "The bearing has lifted by %s and carries nothing, so the table can rock. Add keepers, or bring the load between the bearings.";
      findings =
          List.of(Finding.warning("bearing-lifted", "", message.formatted(Kind.FILM.text(gap))));
    }
    return new SolvedState.Mount(loading, Optional.empty(), findings);
  }

  private SolvedState.Elastic elastic(
      FrictionIteration equilibrium, Compliance compliance, double driveForce, double friction) {
    double[] position = equilibrium.balance().trial().position();
    Vector3D tool = tool(position, driveForce);
    double[] load = equilibrium.frictionLoad();
    double arm =
        friction > 0
            ? Math.signum(equilibrium.contacts().speed()) * frame.length() / friction
            : Double.NaN;
    return new SolvedState.Elastic(
        new Vector3D(clean(tool.getX()), clean(tool.getY()), clean(tool.getZ())),
        clean(tool.distance(restingTool)),
        new Vector3D(
            clean(position[Frame.ROLL]) / frame.length(),
            clean(position[Frame.PITCH]) / frame.length(),
            clean(position[Frame.YAW]) / frame.length()),
        new Vector3D(
            // Without the drive's stiffness, a figure along x would flatter the axis.
            Double.isFinite(axis.driveStiffness())
                ? compliance.stiffnessAtTool(Vector3D.PLUS_I)
                : Double.NaN,
            compliance.stiffnessAtTool(Vector3D.PLUS_J),
            compliance.stiffnessAtTool(Vector3D.PLUS_K)),
        rounded(axis.drive().getY() + arm * load[Frame.YAW]),
        rounded(axis.drive().getZ() - arm * load[Frame.PITCH]),
        friction > 0 ? clean(compliance.response(load)[Frame.YAW]) / frame.length() : Double.NaN,
        compliance);
  }

  private static List<Finding> findings(Compliance compliance, double jammingRatio) {
    List<Finding> findings = new ArrayList<>();
    if (!compliance.freeMotions().isEmpty()) {
      String message =
          "The carriage has no stiffness in %s: nothing holds it there, or it floats in its play. Add a bearing or preload.";
      findings.add(
          Finding.warning("loose", "", message.formatted(Motions.names(compliance.freeMotions()))));
    }
    if (jammingRatio >= NEAR_JAMMING) {
      findings.add(
          Finding.warning(
              "near-jamming",
              "driveY",
              "The carriage is close to jamming: " + Motions.feedback(jammingRatio)));
    }
    return List.copyOf(findings);
  }

  /** The tool point's displacement. The drive's spring gives way against the drive force. */
  private Vector3D tool(double[] position, double driveForce) {
    ToDoubleFunction<Vector3D> along =
        direction -> Frame.dot(frame.force(axis.tool(), direction), position);
    return new Vector3D(
        along.applyAsDouble(Vector3D.PLUS_I) - driveForce / axis.driveStiffness(),
        along.applyAsDouble(Vector3D.PLUS_J),
        along.applyAsDouble(Vector3D.PLUS_K));
  }

  private double rounded(double place) {
    return Math.abs(place) < 1e-9 * frame.length() ? 0 : place;
  }

  private static double clean(double length) {
    return Math.abs(length) < ROUNDING_LENGTH ? 0 : length;
  }
}
