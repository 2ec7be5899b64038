package org.waybench.core.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.waybench.core.scene.Scene;

/**
 * Orders faces from back to front by binary space partitioning. Sorting by distance is not enough:
 * a long bed is both nearer and farther than a block on it, and a block encloses its rail.
 */
final class DepthOrder {
  /** So many planes are tried for each partition, to find one that cuts few faces. */
  private static final int TRIALS = 6;

  private DepthOrder() {}

  /** The visible faces, cut so that each piece can be painted over all the earlier ones. */
  static List<Facet> of(List<Scene.Solid> solids, Camera camera) {
    List<Facet> ordered = new ArrayList<>();
    Deque<List<Facet>> open = new ArrayDeque<>();
    // Of two faces in one plane, that of the smaller solid is painted last.
    open.push(
        solids.stream()
            .sorted(Comparator.comparingDouble(solid -> -diagonal(solid)))
            .flatMap(solid -> Facet.facing(solid, camera).stream())
            .toList());
    while (!open.isEmpty()) {
      List<Facet> facets = open.pop();
      if (facets.size() <= 1) {
        ordered.addAll(facets);
      } else {
        partition(facets, open);
      }
    }
    return ordered;
  }

  /** Every facet is turned to the viewer, so what lies behind its plane is painted first. */
  private static void partition(List<Facet> facets, Deque<List<Facet>> open) {
    Facet plane = plane(facets);
    List<Facet> front = new ArrayList<>();
    List<Facet> within = new ArrayList<>();
    List<Facet> back = new ArrayList<>();
    for (Facet facet : facets) {
      boolean before = facet != plane && facet.reaches(plane, 1);
      boolean behind = facet != plane && facet.reaches(plane, -1);
      if (before && behind) {
        front.add(facet.clipped(plane, 1));
        back.add(facet.clipped(plane, -1));
      } else if (before || behind) {
        (before ? front : back).add(facet);
      } else {
        within.add(facet);
      }
    }
    open.push(front);
    within.reversed().forEach(facet -> open.push(List.of(facet)));
    open.push(back);
  }

  private static Facet plane(List<Facet> facets) {
    Facet best = facets.getFirst();
    long fewest = Long.MAX_VALUE;
    for (int i = 0; i < facets.size() && fewest > 0; i += 1 + facets.size() / TRIALS) {
      Facet plane = facets.get(i);
      long cuts =
          facets.stream().filter(each -> each.reaches(plane, 1) && each.reaches(plane, -1)).count();
      if (cuts < fewest) {
        fewest = cuts;
        best = plane;
      }
    }
    return best;
  }

  private static double diagonal(Scene.Solid solid) {
    return Vectors.length(Vectors.minus(solid.corners().getLast(), solid.corners().getFirst()));
  }
}
