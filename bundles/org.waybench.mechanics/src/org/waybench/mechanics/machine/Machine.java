package org.waybench.mechanics.machine;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/**
 * One axis or more, in a chain that carries the tool, and perhaps a second one that carries the
 * workpiece. The machine's frame is fixed to the ground, with z up. Positions are in m, one for
 * each stage.
 *
 * @param stages in the order of the design
 */
public record Machine(String id, String name, List<Stage> stages) {
  /** The carrier of a stage that no other axis carries. */
  public static final int GROUND = -1;

  /**
   * An axis in its place.
   *
   * @param axis with its own cycle and its own loads only
   * @param carrier the index of the stage that holds its bed, or {@link #GROUND}
   * @param bed the frame of its bed, in the frame of the carrier's carriage
   * @param underWorkpiece whether it belongs to the workpiece's chain
   * @param travel its positions in the machine's working area
   * @param structuralDamping the damping ratio that the design gives, or else NaN
   * @param serviceTime for how long the cycle runs, in s; NaN if the design does not say
   */
  public record Stage(
      Axis axis,
      int carrier,
      Pose bed,
      boolean underWorkpiece,
      Axis.Stroke travel,
      double structuralDamping,
      double serviceTime) {
    /** A stage whose travel is the stroke of its cycle. */
    public Stage(Axis axis, int carrier, Pose bed, boolean underWorkpiece) {
      this(
          axis,
          carrier,
          bed,
          underWorkpiece,
          Axis.Stroke.of(axis.states()),
          Double.NaN,
          Double.NaN);
    }

    /**
     * Where this axis is attached to its carrier, in the frame of the carrier's carriage. A rigid
     * seat at this point takes all that the axis hands down, and moves its whole bed.
     */
    public Vector3D seat() {
      return bed.origin();
    }

    /** The mass of a beam, of shafts or of an imported bed, as rigid bodies in the bed's frame. */
    public List<Axis.Body> bedBodies() {
      return axis.structure().bedBodies();
    }

    /** What it adds to its carrier, in kg: its carriage, its bed and its counterweight. */
    double mass() {
      return axis.movingMass()
          + axis.counterbalance().mass()
          + bedBodies().stream().mapToDouble(Axis.Body::mass).sum();
    }
  }

  /** The frame of a stage's bed. */
  public Pose bed(int stage, double[] positions) {
    Stage own = stages.get(stage);
    return carriage(own.carrier(), positions).outward(own.bed());
  }

  /** The frame of a stage's carriage, or of the ground. */
  public Pose carriage(int stage, double[] positions) {
    return stage == GROUND ? Pose.IDENTITY : bed(stage, positions).travelled(positions[stage]);
  }

  /** Whether a stage travels along x (0), y (1) or z (2), at least in part. */
  public boolean travelsAlong(int stage, int direction) {
    return Math.abs(bed(stage, new double[stages.size()]).x().toArray()[direction]) > 1e-6;
  }

  /** Whether the upper stage rides on the lower one, directly or not. */
  public boolean carries(int lower, int upper) {
    int carrier = stages.get(upper).carrier();
    return carrier != GROUND && (carrier == lower || carries(lower, carrier));
  }

  /**
   * Whether moving a stage can change any load, sag or lever arm. It cannot if the stage stands on
   * the ground, and the tool and all forces travel with it.
   */
  public boolean dependsOnPosition(int stage) {
    Stage own = stages.get(stage);
    return own.axis().dependsOnPosition()
        || own.carrier() != GROUND
        || stages.stream().anyMatch(each -> each.underWorkpiece() || each.axis().actsFromBed());
  }

  /** The uppermost stage of the tool's chain, or of the workpiece's; the ground if it has none. */
  public int top(boolean underWorkpiece) {
    return IntStream.range(0, stages.size())
        .filter(i -> stages.get(i).underWorkpiece() == underWorkpiece)
        .filter(i -> stages.stream().noneMatch(other -> other.carrier() == i))
        .findFirst()
        .orElse(GROUND);
  }

  /** The machine's tool point. It is that of the uppermost axis in the tool's chain. */
  public Vector3D tool(double[] positions) {
    int top = top(false);
    return locate(top, stages.get(top).axis().tool(), positions);
  }

  /** Where a point of a stage is. One that is fixed to the bed stands still over the ground. */
  public Vector3D locate(int stage, Axis.Point point, double[] positions) {
    return carriage(stage, point.fixedToBed() ? new double[stages.size()] : positions)
        .outwardPoint(point.at());
  }
}
