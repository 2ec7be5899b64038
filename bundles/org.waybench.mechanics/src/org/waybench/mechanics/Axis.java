package org.waybench.mechanics;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Output;
import org.waybench.engine.support.Support;

/**
 * A carriage with everything that acts on it.
 *
 * @param gravity the acceleration of free fall in the carriage's frame
 * @param loadSharing the method that the design asks for
 * @param forces those that act in every state
 */
public record Axis(
    String id,
    String name,
    List<Mounted> mounts,
    List<Body> bodies,
    List<Load> forces,
    List<State> states,
    Vector3D gravity,
    Structure structure,
    Drive drive,
    Point tool,
    LoadSharing loadSharing,
    Conventions conventions,
    Counterbalance counterbalance) {

  /**
   * A bearing in its place.
   *
   * @param error how far its guideway lies from where it is drawn
   * @param growth how far its seat has moved by the table's thermal growth against the bed
   * @param floating whether it slides freely on the carriage along the carriage's y
   * @param outputs what its type declares
   * @param waviness how its guideway departs from a straight line
   */
  public record Mounted(
      String id,
      String name,
      String bearingId,
      String bearing,
      String type,
      List<Output> outputs,
      Support support,
      Vector3D at,
      double angle,
      Vector3D error,
      Vector3D growth,
      boolean floating,
      Waviness waviness) {

    /** A mount that does not float, under a table that has not grown. */
    public Mounted(
        String id,
        String name,
        String bearingId,
        String bearing,
        String type,
        List<Output> outputs,
        Support support,
        Vector3D at,
        double angle,
        Vector3D error) {
      this(
          id,
          name,
          bearingId,
          bearing,
          type,
          outputs,
          support,
          at,
          angle,
          error,
          Vector3D.ZERO,
          false,
          Waviness.NONE);
    }

    /** This mount on another guideway. */
    public Mounted on(Waviness guideway) {
      return with(error, growth, guideway);
    }

    /** How far the guideway lies from the bearing's seat, with the carriage where it is drawn. */
    public Vector3D misfit() {
      return error.subtract(growth);
    }

    /** A direction or an offset in the bearing's frame, in the carriage's. */
    public Vector3D outward(double x, double y, double z) {
      return rotate(x, y, z, angle);
    }

    /** A force or a moment in the carriage's frame, in the bearing's. */
    public Vector3D inward(Vector3D vector) {
      return rotate(vector.getX(), vector.getY(), vector.getZ(), -angle);
    }

    Mounted withoutError() {
      return with(Vector3D.ZERO, Vector3D.ZERO, Waviness.NONE);
    }

    private Mounted with(Vector3D otherError, Vector3D otherGrowth, Waviness guideway) {
      return new Mounted(
          id,
          name,
          bearingId,
          bearing,
          type,
          outputs,
          support,
          at,
          angle,
          otherError,
          otherGrowth,
          floating,
          guideway);
    }

    private static Vector3D rotate(double x, double y, double z, double angle) {
      double cos = Axis.cos(angle);
      double sin = Axis.sin(angle);
      return new Vector3D(x, y * cos - z * sin, y * sin + z * cos);
    }
  }

  /** A mass, taken as a uniform block of the given size. */
  public record Body(String name, double mass, Vector3D at, Vector3D size, String id) {
    /** A mass that is no element of the design, and so has an empty id. */
    public Body(String name, double mass, Vector3D at, Vector3D size) {
      this(name, mass, at, size, "");
    }

    /** The moment of inertia in kg m², about x, y or z through its centre. */
    public double inertia(Vector3D about) {
      double along = size.dotProduct(about);
      return mass * (size.getNormSq() - along * along) / 12;
    }
  }

  /**
   * A point that moves with the carriage, or stands still over the bed.
   *
   * @param at in the frame that it is fixed to; at position 0 both frames coincide
   */
  public record Point(Vector3D at, boolean fixedToBed) {
    public static Point ofCarriage(Vector3D at) {
      return new Point(at, false);
    }

    /** Where the point lies in the carriage's frame, with the carriage at a position in m. */
    public Vector3D onCarriage(double position) {
      return fixedToBed ? at.subtract(position, Vector3D.PLUS_I) : at;
    }
  }

  /**
   * A force on the carriage at a point, with a couple.
   *
   * @param atTool whether it has no point of its own, and so is a process force at the tool point
   */
  public record Load(
      String name, Vector3D force, Vector3D moment, Point point, boolean atTool, String id) {
    /** A load that is no element of the design, and so has an empty id. */
    public Load(String name, Vector3D force, Vector3D moment, Point point, boolean atTool) {
      this(name, force, moment, point, atTool, "");
    }

    /** A load at a point of its own. */
    public Load(String name, Vector3D force, Vector3D moment, Point point) {
      this(name, force, moment, point, false);
    }
  }

  /**
   * What the other axes of a machine add to a state, in this carriage's frame.
   *
   * @param bedAcceleration that of the carrier, in m/s²
   * @param tool the machine's tool point, which takes the place of the axis's own
   * @param carriedWeights those of the axes on this one. They also act at rest.
   * @param carriedMass that of the axes on this one, in kg
   * @param time on the machine's clock, in s
   */
  public record Stacking(
      Vector3D bedAcceleration,
      Vector3D tool,
      List<Load> carriedWeights,
      double carriedMass,
      double time) {}

  /**
   * A phase at its mean speed, or a moment of the cycle that takes no time but must be checked.
   *
   * @param elementId the phase, or the carriage, that findings point at
   * @param position the carriage's place along x in the middle of the state's travel, in m
   */
  public record State(
      String id,
      String elementId,
      String name,
      double duration,
      double position,
      double speed,
      double acceleration,
      List<Load> loads,
      Optional<Stacking> stacking) {
    /** Marks the id of a trace's sample. No element's id holds a slash. */
    public static final String OF_TRACE = "/trace/";

    /** After the carriage's id, it gives the id of the state at rest. */
    public static final String AT_REST = "/rest";

    /** A state of an axis that stands alone. */
    public State(
        String id,
        String elementId,
        String name,
        double duration,
        double position,
        double speed,
        double acceleration,
        List<Load> loads) {
      this(id, elementId, name, duration, position, speed, acceleration, loads, Optional.empty());
    }

    /** The acceleration of the bed, in m/s². */
    public Vector3D bedAcceleration() {
      return stacking.map(Stacking::bedAcceleration).orElse(Vector3D.ZERO);
    }

    public List<Load> carriedWeights() {
      return stacking.map(Stacking::carriedWeights).orElse(List.of());
    }

    /** This state at another position in m, and with another duration in s. */
    public State at(double place, double time) {
      return new State(id, elementId, name, time, place, speed, acceleration, loads, stacking);
    }

    public double distance() {
      return Math.abs(speed) * duration;
    }

    /** The signed way along x, in m. A trace's sample has none: it stands for others like it. */
    public double travel() {
      return id.contains(OF_TRACE) ? 0 : speed * duration;
    }

    public double startPosition() {
      return rounded(position - travel() / 2);
    }

    public double endPosition() {
      return rounded(position + travel() / 2);
    }
  }

  /** The carriage's least and greatest position, in m. */
  public record Stroke(double from, double to) {
    public static Stroke of(List<State> states) {
      DoubleSummaryStatistics ends =
          states.stream()
              .flatMapToDouble(each -> DoubleStream.of(each.startPosition(), each.endPosition()))
              .summaryStatistics();
      return new Stroke(ends.getMin(), ends.getMax());
    }

    /** That of the states or, if they never move, the one that measured guideways allow. */
    public static Stroke of(List<State> states, List<Mounted> mounts) {
      Stroke travel = of(states);
      Stroke measured = measured(mounts);
      return travel.length() == 0 && Double.isFinite(measured.length()) ? measured : travel;
    }

    /** The positions at which every bearing is on a measured guideway; if none, from > to. */
    public static Stroke measured(List<Mounted> mounts) {
      double from = Double.NEGATIVE_INFINITY;
      double to = Double.POSITIVE_INFINITY;
      for (Mounted mount : mounts) {
        if (mount.waviness() instanceof Waviness.Measured guideway) {
          from = Math.max(from, guideway.allowed().from());
          to = Math.min(to, guideway.allowed().to());
        }
      }
      return new Stroke(rounded(from), rounded(to));
    }

    public double length() {
      return to - from;
    }
  }

  /** A rail maker's rules for turning the loads on a block into one. */
  public record Conventions(boolean summed, double reverseFactor, double lateralFactor) {}

  /** The tool point in the carriage's frame. */
  public Vector3D toolIn(State state) {
    return state.stacking().map(Stacking::tool).orElseGet(() -> tool.onCarriage(state.position()));
  }

  /** The weights and inertial forces, each at a {@link CentreOfMass}. */
  public List<Load> bodyLoads(State state) {
    Vector3D felt =
        gravity.subtract(state.bedAcceleration()).subtract(state.acceleration(), Vector3D.PLUS_I);
    List<Load> loads = new ArrayList<>();
    for (Body body : bodies) {
      loads.add(
          new Load(
              body.name(),
              felt.scalarMultiply(body.mass()),
              Vector3D.ZERO,
              Point.ofCarriage(new CentreOfMass(body))));
    }
    return loads;
  }

  /** Everything that acts in a state, except bearings and drive. */
  public List<Load> loads(State state) {
    List<Load> loads = bodyLoads(state);
    loads.addAll(counterbalance.loads(state.bedAcceleration(), state.acceleration()));
    loads.addAll(state.carriedWeights());
    loads.addAll(forces);
    loads.addAll(state.loads());
    return loads;
  }

  /** The sum of the bodies' masses, in kg. */
  public double movingMass() {
    return bodies.stream().mapToDouble(Body::mass).sum();
  }

  /** All that the drive accelerates, in kg: with the counterweight and the carried axes. */
  public double drivenMass() {
    double carried = isStacked() ? states.getFirst().stacking().orElseThrow().carriedMass() : 0;
    return movingMass() + counterbalance.mass() + carried;
  }

  /** Whether the table's thermal growth moves any bearing's seat. */
  public boolean hasGrown() {
    return mounts.stream().anyMatch(mount -> mount.growth().getNorm() > 0);
  }

  /**
   * Whether any result can change along the stroke. Only then are the phases sampled, and places
   * named. Whatever varies with the position must be listed here.
   */
  public boolean dependsOnPosition() {
    return actsFromBed()
        || isStacked()
        || isWavy()
        || !(drive instanceof Drive.Uniform)
        || structure.at(states.isEmpty() ? 0 : states.getFirst().position()) != structure;
  }

  /** Whether the tool or a force is fixed to the bed. */
  public boolean actsFromBed() {
    return tool.fixedToBed()
        || forces.stream()
            .anyMatch(load -> load.point().fixedToBed() && load.force().getNorm() > 0);
  }

  /** How often the phases travel the length of the stroke in one cycle. */
  public double passes() {
    double travel = states.stream().mapToDouble(state -> Math.abs(state.travel())).sum();
    return travel == 0 ? 0 : travel / Stroke.of(states).length();
  }

  /** Whether its states hold the loads from the other axes of a machine. */
  public boolean isStacked() {
    return !states.isEmpty() && states.getFirst().stacking().isPresent();
  }

  /** Whether the guideways are measured. Then those of all mounts are. */
  public boolean isWavy() {
    return !mounts.isEmpty() && mounts.getFirst().waviness() instanceof Waviness.Measured;
  }

  /** A step in m that follows what the bearings feel of measured guideways; else infinite. */
  public double wavinessStep() {
    double step = Double.POSITIVE_INFINITY;
    for (Mounted mount : mounts) {
      if (mount.waviness() instanceof Waviness.Measured guideway) {
        step = Math.min(step, guideway.step());
      }
    }
    return step;
  }

  /** The positions that the results cover. */
  public Stroke stroke() {
    return Stroke.of(states, mounts);
  }

  /** Whether there are mounting errors. Thermal growth and measured waviness count as such. */
  public boolean hasErrors() {
    return hasGrown() || isWavy() || mounts.stream().anyMatch(mount -> mount.error().getNorm() > 0);
  }

  public Axis withoutErrors() {
    return on(mounts.stream().map(Mounted::withoutError).toList(), states);
  }

  /** This axis on other guideways, and in other states. */
  public Axis on(List<Mounted> otherMounts, List<State> otherStates) {
    return new Axis(
        id,
        name,
        otherMounts,
        bodies,
        forces,
        otherStates,
        gravity,
        structure,
        drive,
        tool,
        loadSharing,
        conventions,
        counterbalance);
  }

  /** A position to 12 decimals, so that sums of travels meet again at the same place. */
  public static double rounded(double position) {
    return Math.rint(position * 1e12) / 1e12 + 0.0;
  }

  /** Exactly zero at multiples of 180°, so that a vertical axis has no weight across it. */
  public static double sin(double angle) {
    double value = Math.sin(angle);
    return Math.abs(value) < 1e-15 ? 0 : value;
  }

  public static double cos(double angle) {
    double value = Math.cos(angle);
    return Math.abs(value) < 1e-15 ? 0 : value;
  }
}
