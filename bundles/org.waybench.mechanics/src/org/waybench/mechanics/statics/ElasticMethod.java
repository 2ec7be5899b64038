package org.waybench.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.engine.support.Contact;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Compliance;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.dynamics.NaturalFrequencies;
import org.waybench.mechanics.statics.FrictionIteration.Equilibrium;

/** Solves each state from the bearings' own force-displacement laws. */
final class ElasticMethod implements StateSolver {
  /** From this gain a small rise in friction, as from dirt or poor oiling, jams the carriage. */
  private static final double NEAR_JAMMING = 0.5;

  /** A contact with less than this share of all forces may stand at the edge of its play. */
  private static final double BARELY_LOADED = 1e-8;

  /** A gain, or a share of the structure's length, that is only rounding. */
  private static final double ROUNDING = 1e-9;

  private final Axis axis;
  private final Structure structure;
  private final List<MountRows> rows;
  private final double[][] ownStiffness;
  private final double[][] mass;
  private final double[][] frictionBasis;
  private final ToolPoint tool;

  /** For each mount, the first that has the same support. */
  private final int[] firstAlike;

  private final AppliedLoad weight;
  private final Equilibrium resting;

  /** An equilibrium's tangent stiffness, without the drive. */
  private record Tangent(ToolPoint tool, double[][] stiffness, NaturalFrequencies vibration)
      implements SolvedState.Linearised {
    @Override
    public double[][] stiffnessMatrix() {
      return tool.stiffnessMatrix(stiffness, vibration.driveStiffness());
    }

    @Override
    public double[] frequencies() {
      return vibration.all();
    }

    @Override
    public double lowestFrequency() {
      return vibration.lowest();
    }
  }

  /** Starts each state from the last equilibrium, wherever the start cannot change the answer. */
  private final class WarmRun implements Run {
    private final FrictionIteration iteration = newIteration();
    private double[] start = new double[structure.size()];
    private boolean warm = true;

    @Override
    public SolvedState solve(Axis.State state) {
      AppliedLoad load = AppliedLoad.of(structure, axis.loads(state));
      iteration.use(state.speed(), declared(state.speed()));
      Contacts contacts = iteration.contacts();
      Optional<Equilibrium> found = warm ? iteration.from(start, load) : Optional.empty();
      if (found.isPresent()) {
        Compliance compliance = Compliance.of(contacts.stiffness());
        if (isUnique(found.get(), contacts, compliance)) {
          start = found.get().position();
          return solved(state, load, found.get(), contacts, compliance);
        }
      }
      Equilibrium equilibrium = iteration.fromDrawn(load);
      if (!equilibrium.holds()) {
        warm = false;
        return failed(state, load, equilibrium, iteration);
      }
      Compliance compliance = Compliance.of(contacts.stiffness());
      start = equilibrium.position();
      warm = isUnique(equilibrium, contacts, compliance);
      return solved(state, load, equilibrium, contacts, compliance);
    }
  }

  ElasticMethod(Axis axis) {
    this.axis = axis;
    structure = axis.structure();
    rows = axis.mounts().stream().map(mount -> MountRows.of(structure, mount)).toList();
    ownStiffness = structure.stiffness();
    mass = structure.mass();
    frictionBasis = FrictionFeedback.basis(structure, axis.mounts());
    tool = new ToolPoint(structure, axis.tool());
    firstAlike = new int[rows.size()];
    for (int i = 0; i < firstAlike.length; i++) {
      while (axis.mounts().get(firstAlike[i]).support() != axis.mounts().get(i).support()) {
        firstAlike[i]++;
      }
    }
    weight = AppliedLoad.of(structure, axis.bodyLoads(0));
    FrictionIteration iteration = newIteration();
    iteration.use(0, declared(0));
    resting = iteration.fromDrawn(weight);
  }

  @Override
  public Run newRun() {
    return new WarmRun();
  }

  MountStiffness mountStiffness(Axis.State state) {
    WarmRun run = new WarmRun();
    SolvedState solved = run.solve(state);
    if (!solved.holds()) {
      return new MountStiffness(solved, List.of(), Double.NaN);
    }
    List<double[][]> matrices =
        run.iteration.contacts().mounts().stream().map(MountContacts::ownStiffness).toList();
    double[][] uncoupled = Dense.copy(ownStiffness);
    for (int mount = 0; mount < rows.size(); mount++) {
      for (int i = 0; i < Structure.RIGID_MOTIONS; i++) {
        Dense.addSquare(uncoupled, matrices.get(mount)[i][i], rows.get(mount).across()[i]);
      }
    }
    Vector3D exact = solved.elastic().orElseThrow().toolStiffness();
    Vector3D rough = tool.stiffness(Compliance.of(uncoupled), Double.POSITIVE_INFINITY);
    return new MountStiffness(
        solved,
        matrices,
        Math.max(change(exact.getY(), rough.getY()), change(exact.getZ(), rough.getZ())));
  }

  private static double change(double from, double to) {
    return from == to ? 0 : Math.abs(to - from) / from;
  }

  private FrictionIteration newIteration() {
    return new FrictionIteration(rows, ownStiffness, frictionBasis);
  }

  /** Each mount's contacts. A support is asked once, however often it is mounted. */
  private List<List<Contact>> declared(double speed) {
    List<List<Contact>> declared = new ArrayList<>(firstAlike.length);
    for (int i = 0; i < firstAlike.length; i++) {
      declared.add(
          firstAlike[i] < i
              ? declared.get(firstAlike[i])
              : axis.mounts().get(i).support().contacts(speed));
    }
    return declared;
  }

  /**
   * A convex potential has no second minimum if loaded contacts resist every motion. In play, or
   * near jamming, the answer may depend on the start.
   */
  private static boolean isUnique(Equilibrium found, Contacts contacts, Compliance compliance) {
    return compliance.freeMotions().isEmpty()
        && contacts.leastForce() > BARELY_LOADED * found.scale()
        && found.gain() < NEAR_JAMMING;
  }

  private SolvedState failed(
      Axis.State state, AppliedLoad load, Equilibrium end, FrictionIteration iteration) {
    if (end.jams()) {
      return SolvedState.failed(state, end.gain(), StaticFindings.jams(end.gain()));
    }
    Finding why =
        end.status() == StaticSolver.Status.UNSETTLED
            ? StaticFindings.unsettled()
            : StaticFindings.escapes(
                iteration.escape(load, end), iteration.contacts(), structure.length());
    return SolvedState.failed(state, Double.NaN, why);
  }

  private SolvedState solved(
      Axis.State state,
      AppliedLoad load,
      Equilibrium equilibrium,
      Contacts contacts,
      Compliance compliance) {
    Loadings loadings = new Loadings(state.speed(), equilibrium.scale(), structure.length());
    List<SolvedState.Mount> mounts = new ArrayList<>(rows.size());
    double friction = 0;
    for (MountContacts own : contacts.mounts()) {
      boolean lifted = !axis.bodies().isEmpty() && own.hasLifted(axis.gravity());
      mounts.add(
          new SolvedState.Mount(
              own.loading(loadings),
              Optional.empty(),
              lifted ? List.of(StaticFindings.lifted(own.gap())) : List.of()));
      friction += mounts.getLast().loading().friction();
    }
    double driveForce = load.driveForce(state.speed(), friction);
    double gain = equilibrium.gain() < ROUNDING ? 0 : equilibrium.gain();
    double jammingRatio = friction > 0 ? gain : Double.NaN;
    List<Finding> findings = new ArrayList<>();
    if (!compliance.freeMotions().isEmpty()) {
      findings.add(StaticFindings.loose(compliance.freeMotions()));
    }
    if (jammingRatio >= NEAR_JAMMING) {
      findings.add(StaticFindings.nearJamming(jammingRatio));
    }
    Tangent tangent =
        new Tangent(
            tool,
            Dense.copy(contacts.stiffness()),
            new NaturalFrequencies(compliance, axis.drive().stiffness(state.position()), mass));
    return new SolvedState(
        state,
        List.copyOf(mounts),
        driveForce,
        friction,
        jammingRatio,
        Optional.of(
            elastic(equilibrium, tangent, driveForce, Math.signum(state.speed()) * friction)),
        List.copyOf(findings));
  }

  /** The resistance is the friction with the sign of the speed. */
  private SolvedState.Elastic elastic(
      Equilibrium equilibrium, Tangent tangent, double driveForce, double resistance) {
    Compliance compliance = tangent.vibration().compliance();
    double driveStiffness = tangent.vibration().driveStiffness();
    Vector3D moved = tool.displacement(equilibrium.position(), -driveForce / driveStiffness);
    Vector3D atRest =
        resting.holds()
            ? tool.displacement(resting.position(), weight.alongX() / driveStiffness)
            : Vector3D.ZERO;
    double[] friction = equilibrium.frictionLoad();
    double arm = resistance == 0 ? Double.NaN : structure.length() / resistance;
    Vector3D drive = axis.drive().at();
    return new SolvedState.Elastic(
        new Vector3D(
            ToolPoint.clean(moved.getX()),
            ToolPoint.clean(moved.getY()),
            ToolPoint.clean(moved.getZ())),
        ToolPoint.clean(moved.distance(atRest)),
        tool.rotation(equilibrium.position()),
        tool.stiffness(compliance, driveStiffness),
        rounded(drive.getY() + arm * friction[Structure.YAW]),
        rounded(drive.getZ() - arm * friction[Structure.PITCH]),
        resistance == 0 ? Double.NaN : tool.yawUnder(compliance, friction),
        tangent);
  }

  private double rounded(double place) {
    return Math.abs(place) < ROUNDING * structure.length() ? 0 : place;
  }
}
