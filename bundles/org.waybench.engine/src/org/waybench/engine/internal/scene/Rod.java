package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.machine.Pose;

/** A round bar or a cone, drawn with eight sides as three solids. */
final class Rod {
  /** The octagon's corners from below, as half its width and its height, for a radius of 1. */
  private static final double[][] OCTAGON = {{0.414, -1}, {1, -0.414}, {1, 0.414}, {0.414, 1}};

  private Rod() {}

  /** The corners of each solid. The two ends must differ. */
  static List<List<Vector3D>> between(
      Vector3D from, double fromRadius, Vector3D to, double toRadius) {
    Vector3D along = to.subtract(from).normalize();
    Vector3D across = along.orthogonal();
    Pose frame = new Pose(from, along, across, along.crossProduct(across));
    List<List<Vector3D>> solids = new ArrayList<>();
    for (int layer = 0; layer < OCTAGON.length - 1; layer++) {
      List<Vector3D> corners = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        boolean first = (i & 1) == 0;
        double[] corner = OCTAGON[layer + i / 4];
        Vector3D offset = new Vector3D(0, (i & 2) == 0 ? -corner[0] : corner[0], corner[1]);
        corners.add((first ? from : to).add(first ? fromRadius : toRadius, frame.outward(offset)));
      }
      solids.add(List.copyOf(corners));
    }
    return solids;
  }

  /** The bar along x that fills a box. */
  static List<List<Vector3D>> within(Box box) {
    double radius = box.size().getY() / 2;
    return between(
        box.withX(box.x0(), box.x0()).centre(),
        radius,
        box.withX(box.x1(), box.x1()).centre(),
        radius);
  }
}
