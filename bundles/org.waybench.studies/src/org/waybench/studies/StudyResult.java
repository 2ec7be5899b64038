package org.waybench.studies;

import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.UnitSystem;
import org.waybench.model.edit.Slot;

/**
 * What a study found, as plain data. It holds nothing of the EMF model.
 *
 * @param id the id of the study
 * @param summary the few figures to show first
 * @param findings an error says that the study cannot be run, that nothing is feasible, or that the
 *     design fails within its tolerances. A finding's parameter is one of the study or a variable
 * @param tables short tables, for a page or a report
 * @param points a row for each point or sample, which may be very many; rows are made on demand
 * @param edits what an optimization would change, for {@link Studies#apply}; otherwise empty
 */
public record StudyResult(
    String id,
    String name,
    List<Value> summary,
    List<Finding> findings,
    List<Plot> plots,
    List<Grid> tables,
    Grid points,
    List<Edit> edits) {

  /**
   * A new value for a parameter.
   *
   * @param path as {@link Slot#at} reads it
   * @param label the element and the parameter, in words
   * @param before the text that was stored, or empty
   */
  public record Edit(String path, String label, String before, String text) {}

  public Verdict verdict() {
    return Verdict.of(findings);
  }

  /** The points as CSV, in workshop units. */
  public String csv(UnitSystem system) {
    return points.spreadsheet(system, ',').toString();
  }
}
