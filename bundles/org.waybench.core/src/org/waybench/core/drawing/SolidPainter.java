package org.waybench.core.drawing;

import java.util.List;
import java.util.Set;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scene.Point;
import org.waybench.core.scene.Scene.Role;

/** Paints shaded solids. Beds, tables and masses are transparent, so that no bearing is hidden. */
record SolidPainter(Pen pen, Palette palette, Projection projection, Picks picks) {
  private static final double OPACITY = 0.3;
  private static final double MASS_OPACITY = 0.16;

  void paint(List<Scene.Solid> solids, Set<String> selected) {
    Camera camera = projection.camera();
    Point light =
        Vectors.unit(
            Vectors.add(
                Vectors.add(camera.towardsViewer(), 1.3, camera.up()), -0.5, camera.right()));
    List<Facet> facets = DepthOrder.of(solids, camera);
    facets.forEach(facet -> paint(facet, light));
    for (int i = 0; i < facets.size(); i++) {
      if (!Double.isNaN(facets.get(i).solid().level())) {
        restore(facets.get(i), facets.subList(i + 1, facets.size()), light);
      }
    }
    for (Scene.Solid solid : outlined(solids, selected)) {
      for (Facet facet : Facet.facing(solid, camera)) {
        edges(facet, facet.outline(projection), palette.highlight(), 2);
      }
    }
  }

  /** Of a selected axis, only the table is outlined. All its parts would bury the bearings. */
  private static List<Scene.Solid> outlined(List<Scene.Solid> solids, Set<String> selected) {
    List<Scene.Solid> all =
        solids.stream().filter(solid -> selected.contains(solid.elementId())).toList();
    List<Scene.Solid> tables = all.stream().filter(solid -> solid.role() == Role.TABLE).toList();
    return tables.isEmpty() ? all : tables;
  }

  /**
   * Gives a bearing its colour back where only transparent bodies cover it, to match the legend.
   */
  private void restore(Facet facet, List<Facet> later, Point light) {
    List<Facet> seen = List.of(facet);
    for (Facet cover : later) {
      if (cover.solid() != facet.solid() && rank(cover.solid().role()) == Picks.Rank.OPAQUE) {
        seen =
            seen.stream()
                .flatMap(each -> each.beside(cover, projection.camera()).stream())
                .toList();
      }
    }
    int own = Palette.level(facet.solid().level());
    for (Facet piece : seen) {
      List<Pixel> outline = piece.outline(projection);
      pen.tint(Pixel.flat(outline), Palette.mix(own, 0, 0.25 * shade(facet, light)), 0.85);
      edges(piece, outline, Palette.mix(own, 0, 0.62), 0.9);
    }
  }

  /** From 0 for a face that is turned to the light, to 1. */
  private static double shade(Facet facet, Point light) {
    return 1 - Math.max(0, Vectors.dot(facet.normal(), light));
  }

  private void paint(Facet facet, Point light) {
    Scene.Solid solid = facet.solid();
    List<Pixel> outline = facet.outline(projection);
    int own = Double.isNaN(solid.level()) ? colour(solid.role()) : Palette.level(solid.level());
    Picks.Rank rank = rank(solid.role());
    if (rank == Picks.Rank.OPAQUE) {
      int colour = Palette.mix(own, 0, 0.3 * shade(facet, light));
      pen.fill(Pixel.flat(outline), colour);
      // Without this, the background shows in a fine line between the pieces of a face.
      for (int i = 0; i < outline.size(); i++) {
        if (!facet.corners().get(i).startsEdge()) {
          pen.line(side(outline, i), colour, 0.8, false);
        }
      }
      edges(facet, outline, Palette.mix(own, 0, 0.62), 0.9);
    } else {
      pen.tint(
          Pixel.flat(outline),
          Palette.mix(own, 0, 0.55 * shade(facet, light)),
          rank == Picks.Rank.MASS ? MASS_OPACITY : OPACITY);
      edges(facet, outline, Palette.mix(own, palette.ink(), 0.45), 0.8);
    }
    picks.add(outline, rank, solid.elementId(), solid.caption());
  }

  private void edges(Facet facet, List<Pixel> outline, int colour, double width) {
    for (int i = 0; i < outline.size(); i++) {
      if (facet.corners().get(i).startsEdge()) {
        pen.line(side(outline, i), colour, width, false);
      }
    }
  }

  private static double[] side(List<Pixel> outline, int index) {
    return Pixel.flat(outline.get(index), outline.get((index + 1) % outline.size()));
  }

  private static Picks.Rank rank(Role role) {
    return switch (role) {
      case BED, TABLE -> Picks.Rank.TRANSPARENT;
      case MASS -> Picks.Rank.MASS;
      case RAIL, BEARING, DRIVE, TOOL -> Picks.Rank.OPAQUE;
    };
  }

  private static int colour(Role role) {
    return switch (role) {
      case BED -> 0x9a9fa6;
      case RAIL -> 0xaab1ba;
      case BEARING -> 0xdfe3e8;
      case TABLE -> 0x8fb0d6;
      case MASS -> 0xc9a268;
      case DRIVE -> 0xa392c4;
      case TOOL -> 0xd55ba8;
    };
  }
}
