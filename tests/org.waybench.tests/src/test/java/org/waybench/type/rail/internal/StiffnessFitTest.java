package org.waybench.type.rail.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.waybench.materials.PartText;
import org.waybench.materials.PreloadClass;
import org.waybench.materials.RailBlock;

/** Repeats the fit of the stiffness estimate, and measures its band. */
class StiffnessFitTest {
  private record Printed(Figures figures, double preload, double stiffness) {
    double printedOverEstimate(StiffnessFit fit) {
      Geometry geometry = Geometry.of(figures);
      return stiffness / Block.of(geometry, fit.law(figures, geometry), preload).radialStiffness(0);
    }
  }

  private final List<Printed> printed = new ArrayList<>();

  StiffnessFitTest() {
    for (RailBlock block : Blocks.ALL) {
      if (block.text(PartText.MODEL).startsWith("HGH")) {
        Figures figures =
            RailReader.read(Blocks.inputs("part=" + block.entry().id(), "load=0N")).figures();
        for (PreloadClass each : block.preloadClasses()) {
          printed.add(new Printed(figures, each.force(), each.stiffness()));
        }
      }
    }
  }

  @Test
  void theConstantsAreThoseOfTheFit() {
    assertEquals(45, printed.size());
    StiffnessFit fit = fit(printed);
    assertEquals(fit.contactFactor(), StiffnessFit.HIWIN_HG.contactFactor(), 0.001);
    assertEquals(fit.bodyFactor(), StiffnessFit.HIWIN_HG.bodyFactor(), 0.01e-10);
  }

  @Test
  void theBandIsTheLargestErrorOfASizeThatIsLeftOut() {
    double largest = 0;
    for (Printed left : printed) {
      double width = left.figures().railWidth();
      StiffnessFit fit =
          fit(printed.stream().filter(each -> each.figures().railWidth() != width).toList());
      largest = Math.max(largest, Math.abs(1 / left.printedOverEstimate(fit) - 1));
    }
    assertEquals(StiffnessFit.BAND - 0.005, largest, 0.005);
  }

  /** The compliance is linear in both constants, so differences give the regressors. */
  private static StiffnessFit fit(List<Printed> points) {
    double unit = 1e-10;
    double[][] x = new double[points.size()][];
    double[] ones = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double both = points.get(i).printedOverEstimate(new StiffnessFit(1, unit));
      double body = points.get(i).printedOverEstimate(new StiffnessFit(1, 2 * unit)) - both;
      x[i] = new double[] {both - body, body};
      ones[i] = 1;
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.setNoIntercept(true);
    regression.newSampleData(ones, x);
    double[] constants = regression.estimateRegressionParameters();
    return new StiffnessFit(constants[0], constants[1] * unit);
  }
}
