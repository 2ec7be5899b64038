package org.waybench.mechanics.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Loading;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.structure.Frame;

/** Solves each state from the bearings' own force-displacement laws. */
public final class ElasticMethod {
  /** From this gain a small rise in friction, as from dirt or poor oiling, jams the carriage. */
  private static final double NEAR_JAMMING = 0.5;

  private static final double ROUNDING_LENGTH = 1e-14;

  private final Axis axis;
  private final Frame frame;
  private final Vector3D restingTool;

  public ElasticMethod(Axis axis) {
    this.axis = axis;
    frame = Frame.of(axis);
    FrictionIteration resting =
        FrictionIteration.of(Contacts.of(axis, frame, 0), axis.bodyLoads(0));
    double weight = axis.bodyLoads(0).stream().mapToDouble(load -> load.force().getX()).sum();
    restingTool =
        resting.holds() ? tool(resting.balance().trial().position(), -weight) : Vector3D.ZERO;
  }

  public SolvedState solve(Axis.State state) {
    FrictionIteration equilibrium =
        FrictionIteration.of(Contacts.of(axis, frame, state.speed()), axis.loads(state));
    if (!equilibrium.holds()) {
      SolvedState failed = SolvedState.failed(state, Motions.failure(axis, equilibrium));
      Results ratio =
          Results.builder()
              .put(AxisOutputs.JAMMING_RATIO, equilibrium.gain())
              .addAll(failed.results())
              .build();
      return equilibrium.jams()
          ? new SolvedState(state, ratio, List.of(), failed.stiffness(), failed.frequencies())
          : failed;
    }
    StaticSolver.Trial trial = equilibrium.balance().trial();
    List<Results> bearings = new ArrayList<>();
    for (List<Contacts.Touch> own : equilibrium.contacts().byMount(trial.touches())) {
      bearings.add(bearing(equilibrium.contacts(), bearings.size(), own, trial.scale()));
    }
    double friction =
        bearings.stream().mapToDouble(each -> each.si(AxisOutputs.FRICTION.name())).sum();
    Results.Builder results = SolvedState.motion(axis, state, friction);
    Compliance compliance = new Compliance(axis, frame, trial.touches());
    addTool(results, trial.position(), compliance);
    if (friction > 0) {
      addFriction(results, equilibrium, compliance, friction);
    }
    double[] frequencies = compliance.frequencies();
    if (frequencies.length > 0) {
      results.put(AxisOutputs.frequency(1), frequencies[0]);
    }
    return new SolvedState(
        state, results.build(), bearings, compliance.matrixAtTool(), frequencies);
  }

  private Results bearing(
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
        SolvedState.loading(mount, force, moment, speed, friction, states, scale, frame.length());
    Results common = SolvedState.loads(loading).build();
    // The second time keeps a type's result of the same name from replacing one that the balance
    // rests on.
    Results.Builder results =
        Results.builder().addAll(common).addAll(mount.support().results(loading)).addAll(common);
    boolean carries =
        touches.stream().allMatch(touch -> touch.point().normal().dotProduct(axis.gravity()) < 0);
    if (carries
        && touches.stream().allMatch(touch -> touch.force() == 0)
        && !axis.bodies().isEmpty()) {
      double gap = -touches.stream().mapToDouble(Contacts.Touch::approach).max().orElse(0);
      String message =
          "The bearing has lifted by %s and carries nothing, so the table can rock. Add keepers, or bring the load between the bearings.";
      results.add(Finding.warning("bearing-lifted", "", message.formatted(Kind.FILM.text(gap))));
    }
    return results.build();
  }

  private void addTool(Results.Builder results, double[] position, Compliance compliance) {
    Vector3D tool = tool(position, results.build().si(AxisOutputs.DRIVE_FORCE.name()));
    results
        .put(AxisOutputs.TOOL_DEFLECTION, clean(tool.distance(restingTool)))
        .put(AxisOutputs.TOOL_X, clean(tool.getX()))
        .put(AxisOutputs.TOOL_Y, clean(tool.getY()))
        .put(AxisOutputs.TOOL_Z, clean(tool.getZ()))
        .put(AxisOutputs.ROLL, clean(position[Frame.ROLL]) / frame.length())
        .put(AxisOutputs.PITCH, clean(position[Frame.PITCH]) / frame.length())
        .put(AxisOutputs.YAW, clean(position[Frame.YAW]) / frame.length());
    // Without the drive's stiffness, a figure along x would flatter the axis.
    if (Double.isFinite(axis.driveStiffness())) {
      results.put(AxisOutputs.STIFFNESS_X, compliance.stiffnessAtTool(Vector3D.PLUS_I));
    }
    results
        .put(AxisOutputs.STIFFNESS_Y, compliance.stiffnessAtTool(Vector3D.PLUS_J))
        .put(AxisOutputs.STIFFNESS_Z, compliance.stiffnessAtTool(Vector3D.PLUS_K));
    if (!compliance.freeMotions().isEmpty()) {
      String message =
          "The carriage has no stiffness in %s: nothing holds it there, or it floats in its play. Add a bearing or preload.";
      results.add(
          Finding.warning("loose", "", message.formatted(Motions.names(compliance.freeMotions()))));
    }
  }

  private void addFriction(
      Results.Builder results,
      FrictionIteration equilibrium,
      Compliance compliance,
      double friction) {
    double[] load = equilibrium.frictionLoad();
    double arm = Math.signum(equilibrium.contacts().speed()) * frame.length() / friction;
    results
        .put(AxisOutputs.FRICTION_CENTRE_Y, rounded(axis.drive().getY() + arm * load[Frame.YAW]))
        .put(AxisOutputs.FRICTION_CENTRE_Z, rounded(axis.drive().getZ() - arm * load[Frame.PITCH]))
        .put(AxisOutputs.FRICTION_YAW, clean(compliance.response(load)[Frame.YAW]) / frame.length())
        .put(AxisOutputs.JAMMING_RATIO, equilibrium.gain() < 1e-9 ? 0 : equilibrium.gain());
    if (equilibrium.gain() >= NEAR_JAMMING) {
      results.add(
          Finding.warning(
              "near-jamming",
              "driveY",
              "The carriage is close to jamming: " + Motions.feedback(equilibrium.gain())));
    }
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
