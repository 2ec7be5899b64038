package org.waybench.mechanics.structure.imported;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;

/** Finds the nodes for a point. The choice depends on positions alone. */
record Sites(List<Site> all) {
  /** Distances that differ by less are equal, in m. */
  static final double SAME = 1e-4;

  /** The least reach of a mount, in m. It serves bearings whose size is small or not known. */
  static final double LEAST_REACH = 0.02;

  /** Nodes within this distance of a face or a line lie on it, in m. */
  static final double ON_FACE = 0.003;

  /**
   * The nodes that carry a point.
   *
   * @param borrowed whether the rotation comes from further nodes, since these do not give one
   */
  record Seat(List<Site> sites, Link link, boolean borrowed) {}

  /** The greatest distance of a mount's node along x, y and z of the bearing, in m. */
  static Vector3D reach(Axis.Mounted mount) {
    Support.Footprint size = mount.support().footprint();
    return new Vector3D(
        Math.max(LEAST_REACH, size.length() / 2),
        Math.max(LEAST_REACH, size.width() / 2),
        Math.max(LEAST_REACH, size.width()));
  }

  /** The nodes within a mount's reach across the travel, at any x. */
  List<Site> alongRail(Axis.Mounted mount) {
    Vector3D reach = reach(mount);
    return all.stream()
        .filter(site -> Math.abs(offset(mount, site).getY()) <= reach.getY() + SAME)
        .filter(site -> Math.abs(offset(mount, site).getZ()) <= reach.getZ() + SAME)
        .toList();
  }

  /** From the bearing's centre to a node, in the bearing's frame. */
  static Vector3D offset(Axis.Mounted mount, Site site) {
    return mount.inward(site.at().subtract(mount.at()));
  }

  /** The nearest node with rotations in a mount's reach, or else all nodes on its foot. */
  Optional<Seat> under(Axis.Mounted mount) {
    List<Site> near =
        alongRail(mount).stream()
            .filter(site -> Math.abs(offset(mount, site).getX()) <= reach(mount).getX() + SAME)
            .toList();
    if (near.isEmpty()) {
      return Optional.empty();
    }
    List<Site> turning = near.stream().filter(Site::turns).toList();
    return Optional.of(
        seat(
            turning.isEmpty()
                ? face(mount, near)
                : nearest(turning, site -> site.at().distance(mount.at()), SAME)));
  }

  /** Those of the nodes that lie on the face which is nearest to the bearing. */
  static List<Site> face(Axis.Mounted mount, List<Site> near) {
    return nearest(near, site -> Math.abs(offset(mount, site).getZ()), ON_FACE);
  }

  /** The nearest node, or all that are as near. */
  Seat nearest(Vector3D point) {
    ToDoubleFunction<Site> distance = site -> site.at().distance(point);
    return seat(nearest(preferTurning(all, distance), distance, SAME));
  }

  /** The nodes with rotations, if one of them is about as near as any node. */
  static List<Site> preferTurning(List<Site> sites, ToDoubleFunction<Site> distance) {
    return nearest(sites, distance, LEAST_REACH).stream().anyMatch(Site::turns)
        ? sites.stream().filter(Site::turns).toList()
        : sites;
  }

  static List<Site> nearest(List<Site> sites, ToDoubleFunction<Site> distance, double margin) {
    double least = sites.stream().mapToDouble(distance).min().orElse(0);
    return sites.stream().filter(site -> distance.applyAsDouble(site) <= least + margin).toList();
  }

  Seat seat(List<Site> patch) {
    return seat(patch, patch);
  }

  /** If the patch has no rotations, they are fitted to the nodes around, and to more if need be. */
  Seat seat(List<Site> patch, List<Site> around) {
    if (patch.stream().allMatch(Site::turns)) {
      return new Seat(patch, Link.ofTurning(patch), false);
    }
    Vector3D centre = Site.centre(patch);
    List<Site> fitted = new ArrayList<>(around);
    List<Site> others = new ArrayList<>(all);
    others.removeAll(around);
    while (!others.isEmpty() && !Link.spanAPlane(fitted)) {
      List<Site> next = nearest(others, site -> site.at().distance(centre), SAME);
      fitted.addAll(next);
      others.removeAll(next);
    }
    boolean borrowed = fitted.size() > around.size() || !Link.spanAPlane(fitted);
    return new Seat(patch, Link.ofPatch(patch, fitted), borrowed);
  }
}
