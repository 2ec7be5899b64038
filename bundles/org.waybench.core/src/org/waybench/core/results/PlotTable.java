package org.waybench.core.results;

import java.util.List;
import org.waybench.core.tables.CsvText;
import org.waybench.core.units.UnitSystem;

/** The numbers behind a plot, a row for each point, in workshop units. */
public final class PlotTable {
  private PlotTable() {}

  public static CsvText of(Plot plot, UnitSystem system) {
    return switch (plot) {
      case Plot.Curves curves -> of(curves, system);
      case Plot.Field field -> of(field, system);
    };
  }

  private static CsvText of(Plot.Curves plot, UnitSystem system) {
    CsvText csv =
        new CsvText().row(List.of("Curve", plot.x().caption(system), plot.y().caption(system)));
    for (Plot.Series series : plot.series()) {
      for (int i = 0; i < series.x().length; i++) {
        csv.row(
            List.of(
                series.label(),
                plot.x().kind().display(series.x()[i], system),
                plot.y().kind().display(series.y()[i], system)));
      }
    }
    return csv;
  }

  private static CsvText of(Plot.Field plot, UnitSystem system) {
    int columns = plot.failing().length > 0 ? 4 : 3;
    CsvText csv =
        new CsvText()
            .row(
                List.of(
                        plot.x().caption(system),
                        plot.y().caption(system),
                        plot.z().caption(system),
                        "Design")
                    .subList(0, columns));
    for (int i = 0; i < plot.xs().length; i++) {
      for (int j = 0; j < plot.ys().length; j++) {
        csv.row(
            List.of(
                    plot.x().kind().display(plot.xs()[i], system),
                    plot.y().kind().display(plot.ys()[j], system),
                    plot.z().kind().display(plot.values()[i][j], system),
                    plot.fails(i, j) ? "fails" : "passes")
                .subList(0, columns));
      }
    }
    return csv;
  }
}
