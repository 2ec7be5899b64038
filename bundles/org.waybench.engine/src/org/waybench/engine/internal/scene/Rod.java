package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.machine.Pose;

/** Bars and tips, by the corners of their solids. */
final class Rod {
  /** The octagon's corners from below, as half its width and its height, for a radius of 1. */
  private static final double[][] OCTAGON = {{0.414, -1}, {1, -0.414}, {1, 0.414}, {0.414, 1}};

  private Rod() {}

  /** The round bar along x that fills a box, drawn with eight sides as three solids. */
  static List<List<Vector3D>> within(Box box) {
    Vector3D centre = box.centre();
    double radius = box.size().getY() / 2;
    List<List<Vector3D>> solids = new ArrayList<>();
    for (int layer = 0; layer < OCTAGON.length - 1; layer++) {
      List<Vector3D> corners = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        double[] corner = OCTAGON[layer + i / 4];
        corners.add(
            new Vector3D(
                (i & 1) == 0 ? box.x0() : box.x1(),
                centre.getY() + radius * ((i & 2) == 0 ? -corner[0] : corner[0]),
                centre.getZ() + radius * corner[1]));
      }
      solids.add(List.copyOf(corners));
    }
    return solids;
  }

  /** A pyramid with a blunt tip, from the middle and the half side of its base. */
  static List<Vector3D> pyramid(Vector3D base, double half, Vector3D tip) {
    Vector3D along = tip.subtract(base).normalize();
    Vector3D across = along.orthogonal();
    Pose frame = new Pose(base, along, across, along.crossProduct(across));
    List<Vector3D> corners = new ArrayList<>(Box.of(0, 0, -half, half, -half, half).corners(frame));
    for (int i = 1; i < 8; i += 2) {
      corners.set(i, tip.add(0.1, corners.get(i).subtract(base)));
    }
    return corners;
  }
}
