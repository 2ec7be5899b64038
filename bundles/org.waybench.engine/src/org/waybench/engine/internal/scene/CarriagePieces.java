package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.machine.Pose;

/** What travels in an axis: the table, the bearings, the masses and the drive's nut. */
final class CarriagePieces {
  private static final int PLATE_PIECES = 8;

  private final AxisShape shape;
  private final Axis axis;
  private final List<Piece> pieces = new ArrayList<>();

  private CarriagePieces(AxisShape shape) {
    this.shape = shape;
    axis = shape.axis();
  }

  static List<Piece> of(AxisShape shape) {
    CarriagePieces carriage = new CarriagePieces(shape);
    carriage.addTable();
    for (int i = 0; i < shape.bearings().size(); i++) {
      carriage.addBearing(i);
    }
    shape.axis().bodies().stream()
        .filter(body -> !shape.elastic().isTable(body))
        .forEach(carriage::addMass);
    carriage.addNut();
    return carriage.pieces;
  }

  private void addTable() {
    Vector3D size = shape.table().size();
    double step =
        axis.structure().tableCoordinates() > 0
            ? size.getNormInf() / PLATE_PIECES
            : size.getNormInf();
    for (Box piece : shape.table().cut(count(size.getX(), step), count(size.getY(), step))) {
      addToTable(piece, Piece.Member.TABLE);
    }
  }

  private static int count(double length, double step) {
    return (int) Math.max(1, Math.round(length / step));
  }

  private void addBearing(int index) {
    BearingShape bearing = shape.bearings().get(index);
    Piece.Follows follows = new Piece.Bearing(index);
    pieces.add(
        new Piece(
            bearing.mount().id(),
            Scene.Role.BEARING,
            bearing.body().corners(bearing.frame()),
            Sketch.Caption.of(bearing.mount().name()),
            follows));
    addBracket(bearing, follows);
  }

  /** Joins a bearing to the table. A keeper's bracket reaches round the outside of its guideway. */
  private void addBracket(BearingShape bearing, Piece.Follows follows) {
    Box body = bearing.bodyIn(shape.upright());
    Vector3D centre = body.centre();
    double quarter = body.size().getX() / 4;
    Box narrow = body.withX(centre.getX() - quarter, centre.getX() + quarter);
    double underside = shape.table().z0();
    if (bearing.hangs(shape.upright())) {
      double outward = centre.getY() < shape.table().centre().getY() ? -1 : 1;
      double edge = outward < 0 ? body.y0() : body.y1();
      addToTable(
          narrow.withY(edge, edge + outward * shape.wall() / 2).withZ(body.z0(), underside),
          follows);
    } else if (underside > body.z1() + shape.wall() / 100) {
      boolean level = bearing.frame().z().dotProduct(shape.upright().z()) > 0.99;
      double half = body.size().getY() / 4;
      addToTable(
          narrow
              .withY(centre.getY() - half, centre.getY() + half)
              .withZ(level ? body.z1() : centre.getZ(), underside),
          follows);
    }
  }

  /** A mass without a size is a small cube at its centre of gravity. */
  private void addMass(Axis.Body body) {
    double least = body.size().getNorm() > 0 ? shape.wall() / 4 : 2.5 * shape.wall();
    Vector3D size =
        new Vector3D(
            Arrays.stream(body.size().toArray()).map(side -> Math.max(side, least)).toArray());
    pieces.add(
        new Piece(
            body.id().isEmpty() ? axis.id() : body.id(),
            Scene.Role.MASS,
            Box.centred(body.at(), size).corners(Pose.IDENTITY),
            new Sketch.Caption("", body.name(), body.mass(), Kind.MASS),
            new Piece.TablePoint(body.at())));
  }

  private void addNut() {
    Vector3D at = axis.drive().at();
    Piece.Follows follows = new Piece.TablePoint(at);
    double side = 1.4 * shape.wall();
    Box nut = Box.centred(shape.upright().inwardPoint(at), new Vector3D(2 * side, side, side));
    pieces.add(
        new Piece(
            axis.id(),
            Scene.Role.DRIVE,
            nut.corners(shape.upright()),
            Sketch.Caption.of(axis.name() + ": drive"),
            follows));
    if (nut.z1() < shape.table().z0()) {
      addToTable(nut.withZ(nut.z1(), shape.table().z0()), follows);
    }
  }

  private void addToTable(Box box, Piece.Follows follows) {
    pieces.add(
        new Piece(
            axis.id(),
            Scene.Role.TABLE,
            box.corners(shape.upright()),
            Sketch.Caption.of(axis.name() + ": table"),
            follows));
  }
}
