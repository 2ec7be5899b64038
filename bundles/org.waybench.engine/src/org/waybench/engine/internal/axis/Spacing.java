package org.waybench.engine.internal.axis;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/** Chooses the bearings between which a drawing gives the spacings. */
public final class Spacing {
  private Spacing() {}

  /** Their centres. Side guides are left out if other bearings carry the table. */
  public static List<Vector3D> points(Axis axis) {
    List<Axis.Mounted> carrying =
        axis.mounts().stream().filter(mount -> Math.abs(Math.cos(mount.angle())) > 0.1).toList();
    return (carrying.size() > 1 ? carrying : axis.mounts()).stream().map(Axis.Mounted::at).toList();
  }
}
