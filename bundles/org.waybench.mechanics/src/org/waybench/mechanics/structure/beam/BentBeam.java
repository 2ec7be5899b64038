package org.waybench.mechanics.structure.beam;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/**
 * One beam under a carriage at one position. Its coordinates are those for bending along y, for
 * bending along z, and for torsion if the bearings can twist it.
 */
final class BentBeam {
  /** The loads over the whole span, which give the sag and the shapes of the lowest modes. */
  private static final int BENDING_SHAPES = 4;

  private static final int TORSION_SHAPES = 3;
  private static final int Y = 0;
  private static final int Z = 1;
  private static final int TWIST = 2;

  private final Beam beam;
  private final List<Seat> seats;
  private final double position;
  private final List<StaticModes> parts = new ArrayList<>();

  BentBeam(Beam beam, List<Seat> seats, boolean twists, double position) {
    this.beam = beam;
    this.seats = seats;
    this.position = position;
    Member alongY = beam.bendingAlongY();
    Member alongZ = beam.bendingAlongZ();
    parts.add(bending(alongY, beam.section().equivalentWidth()));
    parts.add(
        alongZ.equals(alongY) ? parts.get(Y) : bending(alongZ, beam.section().equivalentHeight()));
    if (twists) {
      parts.add(StaticModes.of(beam.torsion(), forces(TORSION_SHAPES)));
    }
  }

  List<StaticModes> parts() {
    return parts;
  }

  /** Adds the generalised force of the beam's weight to a row, from an index on. */
  void addWeight(Vector3D gravity, double[] row, int first) {
    double mass = beam.massPerLength() * beam.span();
    add(row, first, Y, 0, mass * gravity.getY());
    add(row, first, Z, 0, mass * gravity.getZ());
  }

  /**
   * Adds that of the field α × (r − centre). The sections' rotary inertia in bending is left out.
   */
  void addTurningInertia(Vector3D angular, Vector3D centre, double[] row, int first) {
    Axis.Body body = beam.body();
    addWeight(angular.crossProduct(body.at().subtract(centre)), row, first);
    add(row, first, Y, 1, body.mass() * angular.getZ() * beam.span() / 2);
    add(row, first, Z, 1, -body.mass() * angular.getY() * beam.span() / 2);
    if (parts.size() > TWIST) {
      add(row, first, TWIST, 0, body.mass() * angular.getX() * beam.section().polarRadius());
    }
  }

  /** Adds the generalised force of a force at a mount. The beam does not stretch along x. */
  void addForce(Axis.Mounted mount, Vector3D force, double[] row, int first) {
    Seat seat = Seat.of(mount);
    int load = BENDING_SHAPES + seats.indexOf(seat);
    add(row, first, Y, load, force.getY());
    add(row, first, Z, load, force.getZ());
    Vector3D arm =
        new Vector3D(
            seat.place(beam.span(), position) - seat.force(beam.span(), position).middle(),
            mount.at().getY() - beam.y(),
            mount.at().getZ() - beam.z());
    addCouple(mount, arm.crossProduct(force), row, first);
  }

  /** Adds the generalised force of a couple at a mount. */
  void addCouple(Axis.Mounted mount, Vector3D couple, double[] row, int first) {
    int seat = seats.indexOf(Seat.of(mount));
    int load = BENDING_SHAPES + seats.size() + seat;
    add(row, first, Y, load, couple.getZ());
    add(row, first, Z, load, -couple.getY());
    if (parts.size() > TWIST) {
      add(row, first, TWIST, TORSION_SHAPES + seat, couple.getX() / beam.section().polarRadius());
    }
  }

  /** The displacement of a point of the bed's frame, for the coordinates from an index on. */
  UnaryOperator<Vector3D> displacements(double[] coordinates, int first) {
    Section section = beam.section();
    int size = parts.get(Y).size();
    DoubleUnaryOperator alongY =
        parts
            .get(Y)
            .line(
                beam.bendingAlongY(), bendingLoads(section.equivalentWidth()), coordinates, first);
    DoubleUnaryOperator alongZ =
        parts
            .get(Z)
            .line(
                beam.bendingAlongZ(),
                bendingLoads(section.equivalentHeight()),
                coordinates,
                first + size);
    DoubleUnaryOperator twisting =
        parts.size() > TWIST
            ? parts
                .get(TWIST)
                .line(beam.torsion(), forces(TORSION_SHAPES), coordinates, first + 2 * size)
            : place -> 0;
    Map<Double, Vector3D> sections = new HashMap<>();
    return point -> {
      Vector3D moved =
          sections.computeIfAbsent(
              Math.clamp(point.getX() + beam.span() / 2, 0, beam.span()),
              x ->
                  new Vector3D(
                      twisting.applyAsDouble(x), alongY.applyAsDouble(x), alongZ.applyAsDouble(x)));
      double twist = moved.getX() / section.polarRadius();
      return new Vector3D(
          0,
          moved.getY() - twist * (point.getZ() - beam.z()),
          moved.getZ() + twist * (point.getY() - beam.y()));
    };
  }

  private void add(double[] row, int first, int part, int load, double factor) {
    double[] own = parts.get(part).rows()[load];
    int start = first + part * parts.get(Y).size();
    for (int i = 0; i < own.length; i++) {
      row[start + i] += factor * own[i];
    }
  }

  private StaticModes bending(Member member, double depth) {
    return StaticModes.of(member, bendingLoads(depth));
  }

  private List<LineLoad> bendingLoads(double depth) {
    List<LineLoad> loads = forces(BENDING_SHAPES);
    seats.forEach(seat -> loads.add(seat.couple(beam.span(), position, depth)));
    return loads;
  }

  /** Some loads over the whole span, and then a force on each seat. */
  private List<LineLoad> forces(int overSpan) {
    List<LineLoad> loads = new ArrayList<>();
    for (int exponent = 0; exponent < overSpan; exponent++) {
      loads.add(LineLoad.power(beam.span(), exponent));
    }
    seats.forEach(seat -> loads.add(seat.force(beam.span(), position)));
    return loads;
  }
}
