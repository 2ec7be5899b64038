package org.waybench.mechanics.structure.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.engine.support.Contact;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.Bed;

/** A bed of one beam, or of several shafts. Each mount rests on the beam whose axis is nearest. */
public final class Beams implements Bed {
  private final List<Beam> beams;
  private final List<List<Seat>> seats = new ArrayList<>();
  private final boolean[] twists;

  /** All beams with the carriage at one position. Their coordinates follow each other. */
  private final class Bent implements Deformation {
    private final List<BentBeam> bent = new ArrayList<>();
    private final List<StaticModes> parts = new ArrayList<>();
    private final int[] firsts = new int[beams.size() + 1];

    Bent(double position) {
      for (int i = 0; i < beams.size(); i++) {
        BentBeam one = new BentBeam(beams.get(i), seats.get(i), twists[i], position);
        bent.add(one);
        parts.addAll(one.parts());
        firsts[i + 1] = firsts[i] + one.parts().stream().mapToInt(StaticModes::size).sum();
      }
    }

    @Override
    public int size() {
      return firsts[beams.size()];
    }

    @Override
    public double[][] stiffness() {
      double[][] stiffness = new double[size()][size()];
      int at = 0;
      for (StaticModes part : parts) {
        for (int i = 0; i < part.size(); i++, at++) {
          stiffness[at][at] = part.stiffness();
        }
      }
      return stiffness;
    }

    @Override
    public double[][] mass() {
      double[][] mass = new double[size()][size()];
      int first = 0;
      for (StaticModes part : parts) {
        for (int i = 0; i < part.size(); i++) {
          System.arraycopy(part.mass()[i], 0, mass[first + i], first, part.size());
        }
        first += part.size();
      }
      return mass;
    }

    @Override
    public double[] weight(Vector3D gravity) {
      double[] row = new double[size()];
      for (int i = 0; i < bent.size(); i++) {
        bent.get(i).addWeight(gravity, row, firsts[i]);
      }
      return row;
    }

    @Override
    public double[] turningInertia(Vector3D angular, Vector3D centre) {
      double[] row = new double[size()];
      for (int i = 0; i < bent.size(); i++) {
        bent.get(i).addTurningInertia(angular, centre, row, firsts[i]);
      }
      return row;
    }

    @Override
    public double[] row(Axis.Mounted mount, Vector3D direction) {
      double[] row = new double[size()];
      int index = nearest(mount.at());
      bent.get(index).addForce(mount, direction, row, firsts[index]);
      return row;
    }

    @Override
    public double[] rotationRow(Axis.Mounted mount, Vector3D about) {
      double[] row = new double[size()];
      int index = nearest(mount.at());
      bent.get(index).addCouple(mount, about, row, firsts[index]);
      return row;
    }
  }

  public Beams(List<Beam> beams, List<Axis.Mounted> mounts) {
    this.beams = List.copyOf(beams);
    twists = new boolean[beams.size()];
    for (int i = 0; i < twists.length; i++) {
      int index = i;
      List<Axis.Mounted> own =
          mounts.stream().filter(mount -> nearest(mount.at()) == index).toList();
      seats.add(own.stream().map(Seat::of).distinct().toList());
      twists[i] = own.stream().anyMatch(mount -> canTwist(mount, beams.get(index)));
    }
  }

  @Override
  public Deformation at(double position) {
    return new Bent(position);
  }

  @Override
  public List<Axis.Body> bodies() {
    return beams.stream().filter(beam -> beam.density() > 0).map(Beam::body).toList();
  }

  /** The number of places along the beams at which bearings rest. */
  public int seatCount() {
    return seats.stream().mapToInt(List::size).sum();
  }

  /**
   * The displacement of any point of the bed's frame, as a part of the nearest beam.
   *
   * @param position the carriage's, in m
   * @param coordinates those of the {@link Deformation} at this position
   */
  public UnaryOperator<Vector3D> displacements(double position, double[] coordinates) {
    Bent all = new Bent(position);
    List<UnaryOperator<Vector3D>> each = new ArrayList<>();
    for (int i = 0; i < beams.size(); i++) {
      each.add(all.bent.get(i).displacements(coordinates, all.firsts[i]));
    }
    return point -> each.get(nearest(point)).apply(point);
  }

  public List<Beam> beams() {
    return beams;
  }

  private int nearest(Vector3D point) {
    int nearest = 0;
    for (int i = 1; i < beams.size(); i++) {
      if (squaredDistance(point, beams.get(i)) < squaredDistance(point, beams.get(nearest))) {
        nearest = i;
      }
    }
    return nearest;
  }

  /** A sleeve on the beam's axis turns freely about it. */
  private static boolean canTwist(Axis.Mounted mount, Beam beam) {
    return squaredDistance(mount.at(), beam) > 0
        || !mount.support().contacts(0).stream().allMatch(Contact.Round.class::isInstance);
  }

  private static double squaredDistance(Vector3D point, Beam beam) {
    double y = point.getY() - beam.y();
    double z = point.getZ() - beam.z();
    return y * y + z * z;
  }
}
