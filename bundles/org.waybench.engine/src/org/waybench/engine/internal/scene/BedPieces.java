package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.mechanics.machine.Pose;
import org.waybench.mechanics.structure.CarriageOnBed;
import org.waybench.mechanics.structure.beam.Beam;
import org.waybench.mechanics.structure.beam.Ends;

/** What stands still in an axis: the bed or its beams, the guideways and the drive's screw. */
final class BedPieces {
  private static final int BENDING_PIECES = 16;

  private final AxisShape shape;
  private final List<Piece> pieces = new ArrayList<>();
  private final int cuts;

  private BedPieces(AxisShape shape) {
    this.shape = shape;
    cuts = shape.axis().structure() instanceof CarriageOnBed ? BENDING_PIECES : 1;
  }

  static List<Piece> of(AxisShape shape) {
    BedPieces bed = new BedPieces(shape);
    if (shape.elastic().beams().isEmpty()) {
      bed.addCut(Scene.Role.BED, "bed", shape.bed(), shape.upright());
    }
    shape.elastic().beams().forEach(bed::addBeam);
    Set<List<Double>> tracks = new HashSet<>();
    for (BearingShape bearing : shape.bearings()) {
      if (tracks.add(bearing.track()) && shape.elastic().shaftUnder(bearing.mount()).isEmpty()) {
        bed.addGuideway(bearing);
      }
    }
    bed.addScrew();
    return bed.pieces;
  }

  private void addBeam(Beam beam) {
    Box outline = AxisShape.outline(beam);
    if (beam.outline().round()) {
      addBar("shaft", outline);
    } else {
      addCut(Scene.Role.BED, "beam", outline, Pose.IDENTITY);
    }
    addSupports(outline, beam.ends() != Ends.CANTILEVER);
  }

  /** Blocks that hold the ends of a beam or a shaft. A cantilever is held towards −x. */
  private void addSupports(Box outline, boolean both) {
    double margin = 0.3 * Math.min(outline.size().getY(), outline.size().getZ());
    Box section =
        outline
            .withY(outline.y0() - margin, outline.y1() + margin)
            .withZ(outline.z0() - margin, outline.z1() + margin);
    double length = Math.max(shape.wall(), margin);
    Box first = section.withX(outline.x0() - length, outline.x0());
    add(Scene.Role.BED, "support", first.corners(Pose.IDENTITY));
    if (both) {
      Box last = section.withX(outline.x1(), outline.x1() + length);
      add(Scene.Role.BED, "support", last.corners(Pose.IDENTITY));
    }
  }

  private void addGuideway(BearingShape bearing) {
    Box bed = shape.bed();
    Box bounds = bearing.guidewayIn(shape.upright()).withX(bed.x0(), bed.x1());
    if (bearing.isRound()) {
      addBar("shaft", bearing.guidewayIn(Pose.IDENTITY).withX(bed.x0(), bed.x1()));
      for (double end : new double[] {bed.x0(), bed.x1() - shape.wall()}) {
        addWeb(bounds.withX(end, end + shape.wall()), bounds.z0(), 1);
      }
      return;
    }
    Vector3D origin = bearing.frame().origin();
    Pose frame = bearing.frame().at(new Vector3D(0, origin.getY(), origin.getZ()));
    addCut(Scene.Role.RAIL, "guideway", bearing.guideway().withX(bed.x0(), bed.x1()), frame);
    double facing = bearing.frame().z().dotProduct(shape.upright().z());
    if (facing > -0.3) {
      double middle = bounds.centre().getY();
      double half = bounds.size().getY() * 0.3;
      addWeb(
          bounds.withY(middle - half, middle + half),
          facing > 0.99 ? bounds.z0() : bounds.centre().getZ(),
          cuts);
    }
  }

  /** Fills the gap between the bed and a guideway, up to a height in the upright frame. */
  private void addWeb(Box plan, double top, int count) {
    if (top > shape.bed().z1() + shape.wall() / 100) {
      for (Box piece : plan.withZ(shape.bed().z1(), top).cut(count, 1)) {
        add(Scene.Role.BED, "bed", piece.corners(shape.upright()));
      }
    }
  }

  private void addScrew() {
    Box screw =
        Box.cube(shape.axis().drive().at(), 0.7 * shape.wall())
            .withX(shape.bed().x0(), shape.bed().x1());
    for (Box piece : screw.cut(cuts, 1)) {
      add(Scene.Role.DRIVE, "line of the drive", piece.corners(Pose.IDENTITY));
    }
  }

  private void addBar(String name, Box outline) {
    for (Box piece : outline.cut(cuts, 1)) {
      Rod.within(piece).forEach(corners -> add(Scene.Role.RAIL, name, corners));
    }
  }

  private void addCut(Scene.Role role, String name, Box box, Pose frame) {
    box.cut(cuts, 1).forEach(piece -> add(role, name, piece.corners(frame)));
  }

  private void add(Scene.Role role, String name, List<Vector3D> corners) {
    Sketch.Caption caption = Sketch.Caption.of(shape.axis().name() + ": " + name);
    pieces.add(new Piece(shape.axis().id(), role, corners, caption, Piece.Member.BED));
  }
}
