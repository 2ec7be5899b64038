package org.waybench.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.engine.support.Contact;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.BearingDamping;
import org.waybench.mechanics.LinearAxis;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Compliance;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.statics.FrictionIteration.Equilibrium;

/** Solves each state from the bearings' own force-displacement laws. */
final class ElasticMethod implements StateSolver {
  /** From this gain a small rise in friction, as from dirt or poor oiling, jams the carriage. */
  private static final double NEAR_JAMMING = 0.5;

  /** A contact with less than this share of all forces may stand at the edge of its play. */
  private static final double BARELY_LOADED = 1e-8;

  /** A gain, or a share of the structure's length, that is only rounding. */
  private static final double ROUNDING = 1e-9;

  private static final int KEPT_PLACES = 128;

  private final Axis axis;

  /** For each mount, the first that has the same support. */
  private final int[] firstAlike;

  /** The place of the first state, which serves for all unless the position changes it. */
  private final Place first;

  /** A return stroke passes the same positions. A place does not depend on who asks first. */
  private final Map<Double, Place> places = new ConcurrentHashMap<>();

  /**
   * What depends on the position alone.
   *
   * @param resting the equilibrium under the weight alone
   */
  private record Place(
      Station station, Vector3D toolAt, ToolPoint tool, AppliedLoad weight, Equilibrium resting) {
    Place withTool(Vector3D at) {
      return at.equals(toolAt)
          ? this
          : new Place(station, at, new ToolPoint(station.structure(), at), weight, resting);
    }
  }

  /** Starts each state from the last equilibrium, wherever the start cannot change the answer. */
  private final class WarmRun implements Run {
    private Place place = first;
    private FrictionIteration iteration = first.station().newIteration();
    private double[] start = new double[axis.structure().size()];
    private boolean warm = true;

    @Override
    public SolvedState solve(Axis.State state) {
      moveTo(state);
      Structure structure = place.station().structure();
      AppliedLoad load =
          place
              .station()
              .bodyLoad(axis, state.bedAcceleration(), state.acceleration())
              .plus(structure, state.carriedWeights(), state.position())
              .plus(structure, axis.forces(), state.position())
              .plus(structure, state.loads(), state.position());
      iteration.use(state.speed(), declared(state.speed()));
      Contacts contacts = iteration.contacts();
      Optional<Equilibrium> found = warm ? iteration.from(start, load) : Optional.empty();
      if (found.isPresent()) {
        Compliance compliance = Compliance.of(contacts.stiffness());
        if (isUnique(found.get(), contacts, compliance)) {
          start = found.get().position();
          return solved(place, state, load, found.get(), contacts, compliance);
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
      return solved(place, state, load, equilibrium, contacts, compliance);
    }

    private void moveTo(Axis.State state) {
      Place next = placeAt(state.position());
      if (state.stacking().isPresent()) {
        next = stacked(next, state);
      }
      if (next.station() != place.station()) {
        iteration = next.station().newIteration();
      }
      place = next;
    }
  }

  ElasticMethod(Axis axis) {
    this.axis = axis;
    firstAlike = new int[axis.mounts().size()];
    for (int i = 0; i < firstAlike.length; i++) {
      while (axis.mounts().get(firstAlike[i]).support() != axis.mounts().get(i).support()) {
        firstAlike[i]++;
      }
    }
    double position = axis.states().isEmpty() ? 0 : axis.states().getFirst().position();
    first =
        place(Station.of(axis.structure().at(position), axis.mounts()), position, Optional.empty());
    places.put(position, first);
  }

  private Place placeAt(double position) {
    Place known = places.get(position);
    if (known != null) {
      return known;
    }
    Structure structure = axis.structure().at(position);
    boolean same = structure == first.station().structure();
    if (same && !axis.isWavy()) {
      return first.withTool(axis.tool().onCarriage(position));
    }
    Station station = same ? first.station() : Station.of(structure, axis.mounts());
    Place place = place(station, position, Optional.of(first.resting()));
    if (places.size() < KEPT_PLACES) {
      places.put(position, place);
    }
    return place;
  }

  /** The place with the machine's tool point, and at rest under the axes that it carries. */
  private Place stacked(Place alone, Axis.State state) {
    if (state.carriedWeights().isEmpty()) {
      return alone.withTool(axis.toolIn(state));
    }
    AppliedLoad weight =
        alone.weight().plus(alone.station().structure(), state.carriedWeights(), state.position());
    return place(alone.station(), axis.toolIn(state), weight, Optional.of(alone.resting()));
  }

  private Place place(Station straight, double position, Optional<Equilibrium> near) {
    Station station = straight.at(position);
    AppliedLoad weight = station.bodyLoad(axis, Vector3D.ZERO, 0);
    return place(station, axis.tool().onCarriage(position), weight, near);
  }

  /** The search for the rest starts from another one, if that cannot change the answer. */
  private Place place(
      Station station, Vector3D toolAt, AppliedLoad weight, Optional<Equilibrium> near) {
    FrictionIteration iteration = station.newIteration();
    iteration.use(0, declared(0));
    Contacts contacts = iteration.contacts();
    Equilibrium resting =
        near.filter(Equilibrium::holds)
            .flatMap(other -> iteration.from(other.position(), weight))
            .filter(found -> isUnique(found, contacts, Compliance.ofBearings(contacts.stiffness())))
            .orElseGet(() -> iteration.fromDrawn(weight));
    return new Place(station, toolAt, new ToolPoint(station.structure(), toolAt), weight, resting);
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
    List<MountRows> rows = run.place.station().rows();
    double[][] uncoupled = Dense.copy(run.place.station().stiffness());
    for (int mount = 0; mount < rows.size(); mount++) {
      for (int i = 0; i < Structure.RIGID_MOTIONS; i++) {
        Dense.addSquare(uncoupled, matrices.get(mount)[i][i], rows.get(mount).across()[i]);
      }
    }
    Vector3D exact = solved.elastic().orElseThrow().toolStiffness();
    Vector3D rough = run.place.tool().stiffness(Compliance.of(uncoupled), Double.POSITIVE_INFINITY);
    return new MountStiffness(
        solved,
        matrices,
        Math.max(change(exact.getY(), rough.getY()), change(exact.getZ(), rough.getZ())));
  }

  private static double change(double from, double to) {
    return from == to ? 0 : Math.abs(to - from) / from;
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
                iteration.escape(load, end), iteration.contacts(), axis.structure().length());
    return SolvedState.failed(state, Double.NaN, why);
  }

  private SolvedState solved(
      Place place,
      Axis.State state,
      AppliedLoad load,
      Equilibrium equilibrium,
      Contacts contacts,
      Compliance compliance) {
    Loadings loadings = new Loadings(state.speed(), equilibrium.scale(), axis.structure().length());
    List<SolvedState.Mount> mounts = new ArrayList<>(firstAlike.length);
    double friction = 0;
    boolean hasWeight = !axis.bodies().isEmpty() || !state.carriedWeights().isEmpty();
    for (MountContacts own : contacts.mounts()) {
      boolean lifted = hasWeight && own.hasLifted(axis.gravity());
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
    axis.counterbalance().slackRope(state).ifPresent(findings::add);
    if (!compliance.freeMotions().isEmpty()) {
      findings.add(StaticFindings.loose(compliance.freeMotions()));
    }
    if (jammingRatio >= NEAR_JAMMING) {
      findings.add(StaticFindings.nearJamming(jammingRatio));
    }
    double[] deformation = place.station().slip().removedFrom(equilibrium.position());
    double bent = place.tool().displacement(deformation, 0).getNorm();
    if (bent > StaticSolver.ESCAPE) {
      findings.add(StaticFindings.largeDeflection(bent));
    }
    return new SolvedState(
        state,
        List.copyOf(mounts),
        driveForce,
        friction,
        jammingRatio,
        Optional.of(
            elastic(
                place,
                equilibrium,
                contacts,
                compliance,
                axis.drive().stiffness(state.position(), driveForce),
                driveForce,
                Math.signum(state.speed()) * friction)),
        List.copyOf(findings));
  }

  /** The resistance is the friction with the sign of the speed. */
  private SolvedState.Elastic elastic(
      Place place,
      Equilibrium equilibrium,
      Contacts contacts,
      Compliance compliance,
      double driveStiffness,
      double driveForce,
      double resistance) {
    ToolPoint tool = place.tool();
    Equilibrium resting = place.resting();
    double stretch = -driveForce / driveStiffness;
    Vector3D moved = tool.displacement(equilibrium.position(), stretch);
    double[] change = equilibrium.position().clone();
    if (resting.holds()) {
      Dense.add(change, -1, resting.position());
      stretch -= place.weight().alongX() / driveStiffness;
    }
    Vector3D deflection = tool.displacement(change, stretch);
    double[] friction = equilibrium.frictionLoad();
    double arm = resistance == 0 ? Double.NaN : axis.structure().length() / resistance;
    Vector3D drive = axis.drive().at();
    Station station = place.station();
    double speed = contacts.speed();
    double[] position = equilibrium.position();
    return new SolvedState.Elastic(
        new Vector3D(
            ToolPoint.clean(moved.getX()),
            ToolPoint.clean(moved.getY()),
            ToolPoint.clean(moved.getZ())),
        ToolPoint.clean(deflection.getNorm()),
        tool.rotation(equilibrium.position()),
        tool.stiffness(compliance, driveStiffness),
        rounded(drive.getY() + arm * friction[Structure.YAW]),
        rounded(drive.getZ() - arm * friction[Structure.PITCH]),
        resistance == 0 ? Double.NaN : tool.yawUnder(compliance, friction),
        new UnitLoadMethod(
            place.station(), tool, compliance, driveStiffness, change, stretch, deflection),
        new Tangent(
            tool,
            compliance,
            new LinearAxis(
                place.station().structure(),
                Dense.copy(contacts.stiffness()),
                driveStiffness,
                place.station().mass(),
                Dense.joined(change, new double[] {stretch}),
                () -> damping(station, speed, position))),
        equilibrium.position());
  }

  private BearingDamping damping(Station station, double speed, double[] position) {
    Contacts contacts = new Contacts(station.rows(), station.stiffness());
    contacts.use(speed, declared(speed));
    contacts.moveTo(position);
    return contacts.damping();
  }

  private double rounded(double place) {
    return Math.abs(place) < ROUNDING * axis.structure().length() ? 0 : place;
  }
}
