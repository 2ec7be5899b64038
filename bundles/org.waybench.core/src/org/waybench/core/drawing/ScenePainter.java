package org.waybench.core.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scene.Point;
import org.waybench.core.units.UnitSystem;

/**
 * Draws a machine in three dimensions, from the pen's origin.
 *
 * @param paper the colour of the background
 * @param selected the ids of the elements to pick out
 */
public record ScenePainter(
    Palette palette, int paper, UnitSystem system, Set<String> selected, Pixel size) {
  private static final double MARGIN = 6;
  private static final double COMPASS = 26;
  private static final int LEGEND_STEPS = 32;
  private static final double LEGEND_WIDTH = 130;

  /** From this height in pixels, a picture has room for the names of the masses. */
  private static final double ROOMY = 450;

  /** A painter for white paper. */
  public static ScenePainter onPaper(UnitSystem system, double width, double height) {
    return new ScenePainter(Palette.LIGHT, 0xffffff, system, Set.of(), new Pixel(width, height));
  }

  /** The projection that shows each of the scenes whole, with room for text around it. */
  public Projection fit(List<Scene> scenes, Camera camera) {
    double width = Math.max(size.x() - 150, 0.6 * size.x());
    double height = Math.max(size.y() - 44, 0.7 * size.y());
    return Projection.fitting(scenes, camera, new Pixel(size.x() / 2, size.y() / 2), width, height);
  }

  /** Draws a scene as large as it fits. */
  public Picks paint(Scene scene, Pen pen, Camera camera) {
    return paint(scene, pen, fit(List.of(scene), camera));
  }

  public Picks paint(Scene scene, Pen pen, Projection view) {
    Picks picks = new Picks();
    List<Scene.Solid> solids =
        scene.parts().stream()
            .filter(Scene.Solid.class::isInstance)
            .map(Scene.Solid.class::cast)
            .toList();
    new SolidPainter(pen, palette, view, picks).paint(solids, selected);
    Labels labels = new Labels(pen, paper, size);
    MarkPainter marks = new MarkPainter(pen, labels);
    notes(scene, pen, labels);
    scene.legend().ifPresent(legend -> legend(legend, pen, labels));
    compass(marks, view.camera(), pen.textHeight());
    int faint = Palette.mix(palette.ink(), paper, 0.25);
    for (Scene.Part part : scene.parts()) {
      switch (part) {
        case Scene.Solid solid -> keepClear(solid, view, labels);
        case Scene.Arrow arrow ->
            picks.add(
                marks.arrow(view, arrow, arrow.caption().text(system), colour(arrow)),
                Picks.Rank.ARROW,
                arrow.elementId(),
                arrow.caption());
        case Scene.Triad triad -> marks.triad(view, triad, palette.ink());
        case Scene.Dimension dimension ->
            marks.dimension(view, dimension, dimension.caption().text(system), faint);
      }
    }
    marks.writeLabels();
    for (Scene.Solid solid : named(solids)) {
      Pixel at = middle(solid, view);
      labels.write(solid.caption().text(system), at, view.middle().towards(at), palette.ink(), 2);
    }
    return picks;
  }

  /** The solids that get a label: the most critical bearing and, if there is room, the masses. */
  private List<Scene.Solid> named(List<Scene.Solid> solids) {
    List<Scene.Solid> named = new ArrayList<>();
    solids.stream()
        .filter(solid -> !Double.isNaN(solid.level()))
        .max(Comparator.comparingDouble(Scene.Solid::level))
        .ifPresent(named::add);
    if (size.y() >= ROOMY) {
      solids.stream().filter(solid -> solid.role() == Scene.Role.MASS).forEach(named::add);
    }
    return named;
  }

  private static void keepClear(Scene.Solid solid, Projection view, Labels labels) {
    if (solid.role() == Scene.Role.BEARING || solid.role() == Scene.Role.TOOL) {
      Pixel middle = middle(solid, view);
      double across =
          view.of(solid.corners().getFirst()).distance(view.of(solid.corners().getLast()));
      double side = Math.clamp(across, 2 * MARGIN, 5 * MARGIN);
      labels.reserve(middle, side, side);
    }
  }

  private static Pixel middle(Scene.Solid solid, Projection view) {
    Point sum = Vectors.ZERO;
    for (Point corner : solid.corners()) {
      sum = Vectors.add(sum, 1.0 / solid.corners().size(), corner);
    }
    return view.of(sum);
  }

  private int colour(Scene.Arrow arrow) {
    return selected.contains(arrow.elementId())
        ? palette.highlight()
        : palette.of(arrow.isForce() ? Sketch.Style.LOAD : Sketch.Style.REACTION);
  }

  /** The machine's directions, in the lower left corner. */
  private void compass(MarkPainter marks, Camera camera, double textHeight) {
    double room = COMPASS + textHeight + MARGIN;
    marks.triad(
        new Projection(camera, Vectors.ZERO, new Pixel(room, size.y() - room), COMPASS),
        new Scene.Triad(
            "", Vectors.ZERO, new Point(1, 0, 0), new Point(0, 1, 0), new Point(0, 0, 1)),
        palette.ink());
  }

  private void notes(Scene scene, Pen pen, Labels labels) {
    List<String> lines = new ArrayList<>(List.of(scene.title()));
    scene.notes().forEach(note -> lines.add(note.text(system)));
    lines.removeIf(String::isEmpty);
    double y = MARGIN / 2 + pen.textHeight() / 2;
    for (String line : lines.stream().flatMap(each -> wrapped(each, pen).stream()).toList()) {
      double width = pen.textWidth(line);
      Pixel middle = new Pixel(MARGIN + width / 2, y);
      pen.tint(Pixel.flat(middle.box(width, pen.textHeight())), paper, 0.7);
      pen.text(line, middle.x(), y, palette.ink());
      labels.reserve(middle, width, pen.textHeight());
      y += pen.textHeight();
    }
  }

  private List<String> wrapped(String text, Pen pen) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ")) {
      if (!line.isEmpty() && pen.textWidth(line + " " + word) > size.x() - 2 * MARGIN) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(line);
    return lines;
  }

  /** The colour scale, in the lower right corner. */
  private void legend(Scene.Legend legend, Pen pen, Labels labels) {
    String low = legend.kind().text(legend.harmless(), system);
    String high = legend.kind().text(legend.critical(), system);
    double ends = pen.textWidth(low) + pen.textWidth(high) + 2 * MARGIN;
    double width = Math.max(LEGEND_WIDTH, Math.max(ends, pen.textWidth(legend.label())));
    double line = pen.textHeight();
    double left = size.x() - MARGIN - width;
    Pixel middle = new Pixel(left + width / 2, size.y() - MARGIN / 2 - 1.4 * line);
    pen.tint(Pixel.flat(middle.box(width + MARGIN, 2.8 * line)), paper, 0.7);
    labels.reserve(middle, width + MARGIN, 2.8 * line);
    double step = width / LEGEND_STEPS;
    for (int i = 0; i < LEGEND_STEPS; i++) {
      pen.fill(
          Pixel.flat(new Pixel(left + (i + 0.5) * step, middle.y()).box(step + 1, 0.6 * line)),
          Palette.level(i / (LEGEND_STEPS - 1.0)));
    }
    double below = middle.y() + 0.9 * line;
    pen.text(legend.label(), middle.x(), middle.y() - 0.9 * line, palette.ink());
    pen.text(low, left + pen.textWidth(low) / 2, below, palette.ink());
    pen.text(high, left + width - pen.textWidth(high) / 2, below, palette.ink());
  }
}
