package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.waybench.core.drawing.Palette;
import org.waybench.core.drawing.Pen;
import org.waybench.core.drawing.ShareBars;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;

class ShareBarsTest {
  /** Keeps the left and right edge of the last box in each colour. */
  private record Boxes(Map<Integer, List<Long>> edges) implements Pen {
    @Override
    public void fill(double[] points, int colour) {
      edges.put(colour, List.of(Math.round(points[0]), Math.round(points[2])));
    }

    @Override
    public void line(double[] points, int colour, double width, boolean dashed) {}

    @Override
    public void text(String text, double x, double y, int colour) {}

    @Override
    public double textWidth(String text) {
      return 45;
    }

    @Override
    public double textHeight() {
      return 10;
    }
  }

  /** The label takes 50 pixels, which leaves 150 for shares whose magnitudes sum to 1.5. */
  @Test
  void aNegativeShareExtendsToTheLeftAtTheSameScale() {
    Output share = Output.of("share", "Share", Kind.SHARE, "");
    List<Value> cells =
        DoubleStream.of(0.75, -0.25, 0.5).mapToObj(si -> new Value(share, si, "")).toList();
    Grid grid = new Grid("", List.of("", "A", "B", "C"), List.of(new Grid.Row("Bar", cells)));
    Boxes boxes = new Boxes(new HashMap<>());
    new ShareBars(grid, Palette.LIGHT).paint(boxes, 0, 0, 200);
    assertEquals(List.of(75L, 150L), boxes.edges().get(Palette.series(0)));
    assertEquals(List.of(50L, 75L), boxes.edges().get(Palette.series(1)));
    assertEquals(List.of(150L, 200L), boxes.edges().get(Palette.series(2)));
  }
}
