package org.waybench.engine.internal.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.engine.internal.axis.ElasticParts;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.structure.Bed;
import org.waybench.mechanics.structure.CarriageOnBed;
import org.waybench.mechanics.structure.beam.Beams;

/**
 * How the points of one axis move against its bed's supports, for any values of its coordinates: an
 * equilibrium or a mode shape. Displacements are in m, along the axis's own directions.
 */
final class AxisDeformation {
  private final Axis axis;
  private final double position;
  private final Structure structure;
  private final double[] coordinates;
  private final Vector3D stretch;
  private final UnaryOperator<Vector3D> bed;
  private final Map<Vector3D, Vector3D> table = new HashMap<>();

  /**
   * The deformation with the carriage at a position in m.
   *
   * @param coordinates those of the structure, and then the drive's stretch, as in {@link
   *     Structure#mass}
   */
  AxisDeformation(Axis axis, double position, double[] coordinates) {
    this.axis = axis;
    this.position = position;
    this.coordinates = coordinates;
    Structure whole = axis.structure().at(position);
    stretch = new Vector3D(coordinates[whole.size()], Vector3D.PLUS_I);
    if (whole instanceof CarriageOnBed onBed) {
      structure = onBed.carriage();
      double[] own = Arrays.copyOfRange(coordinates, structure.size(), whole.size());
      bed =
          onBed.bed() instanceof Beams beams
              ? beams.displacements(position, own)
              : betweenBearings(onBed.under(), own);
    } else {
      structure = whole;
      bed = point -> Vector3D.ZERO;
    }
  }

  /** The displacement of each point of a piece. */
  UnaryOperator<Vector3D> of(Piece.Follows follows) {
    return switch (follows) {
      case Piece.Member member -> member == Piece.Member.BED ? bed : this::ofTable;
      case Piece.TablePoint point -> at(point.at())::of;
      case Piece.Bearing bearing -> ofBearing(axis.mounts().get(bearing.mount()))::of;
    };
  }

  /** The table's motion at a point of the carriage. */
  SmallMotion at(Vector3D point) {
    return new SmallMotion(
        point,
        shift(structure, point),
        vector(about -> structure.rotationRow(point, about), coordinates));
  }

  private Vector3D ofTable(Vector3D point) {
    return table.computeIfAbsent(point, at -> shift(ElasticParts.withoutSeat(structure), at));
  }

  private Vector3D shift(Structure member, Vector3D point) {
    return vector(along -> member.row(point, along), coordinates).add(stretch);
  }

  private SmallMotion ofBearing(Axis.Mounted mount) {
    return new SmallMotion(
        mount.at(),
        vector(along -> structure.mountRow(mount, along), coordinates).add(stretch),
        vector(about -> structure.mountRotationRow(mount, about), coordinates));
  }

  /**
   * An imported bed is known only under the bearings. Elsewhere their displacements are blended,
   * with weights that fall with the square of the distance.
   */
  private UnaryOperator<Vector3D> betweenBearings(Bed.Deformation under, double[] own) {
    List<Vector3D> known =
        axis.mounts().stream().map(mount -> vector(along -> under.row(mount, along), own)).toList();
    return point -> {
      Vector3D sum = Vector3D.ZERO;
      double weights = 0;
      for (int i = 0; i < known.size(); i++) {
        Vector3D place = axis.mounts().get(i).at().add(position, Vector3D.PLUS_I);
        double weight = 1 / (point.distanceSq(place) + 1e-12);
        sum = sum.add(weight, known.get(i));
        weights += weight;
      }
      return sum.scalarMultiply(1 / weights);
    };
  }

  private static Vector3D vector(Function<Vector3D, double[]> rows, double[] values) {
    return new Vector3D(
        Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
            .map(rows)
            .mapToDouble(
                row -> IntStream.range(0, row.length).mapToDouble(i -> row[i] * values[i]).sum())
            .toArray());
  }
}
