package org.waybench;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import org.waybench.core.drawing.Palette;
import org.waybench.core.drawing.Pen;
import org.waybench.core.drawing.SketchPainter;
import org.waybench.core.results.Sketch;
import org.waybench.core.units.UnitSystem;

/** Checks on sketches, with 12 px text in a box of the editor's size. */
public final class Sketches {
  private Sketches() {}

  public static void assertCaptionsApart(Sketch sketch) {
    Map<String, Rectangle2D> written = new HashMap<>();
    Pen pen =
        new Pen() {
          @Override
          public void fill(double[] points, int colour) {}

          @Override
          public void line(double[] points, int colour, double width, boolean dashed) {}

          @Override
          public void text(String text, double x, double y, int colour) {
            Rectangle2D box =
                new Rectangle2D.Double(
                    x - textWidth(text) / 2, y - textHeight() / 2, textWidth(text), textHeight());
            written.forEach(
                (other, place) -> assertFalse(place.intersects(box), text + " covers " + other));
            written.put(text, box);
          }

          @Override
          public double textWidth(String text) {
            return 7 * text.length();
          }

          @Override
          public double textHeight() {
            return 15;
          }
        };
    new SketchPainter(Palette.LIGHT, UnitSystem.METRIC, "").paint(sketch, pen, 0, 0, 500, 190);
    assertFalse(written.isEmpty());
  }
}
