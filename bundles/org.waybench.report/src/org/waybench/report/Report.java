package org.waybench.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.git.UnfinishedMerge;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Elements;
import org.waybench.model.io.Document;
import org.waybench.report.internal.Block;
import org.waybench.report.internal.Content;
import org.waybench.report.internal.Html;
import org.waybench.report.internal.Origin;
import org.waybench.report.internal.Pdf;

/** Writes calculation reports. */
public record Report(Catalogue catalogue, UnitSystem units) {
  /**
   * Solves a design and writes its report, whatever the verdict.
   *
   * @param design the design's file, which the report names with its Git commit
   * @param content the design as it is to be reported; marked as unsaved if the file differs
   * @param out ends in .html, .htm or .pdf, and is replaced in one step
   * @throws InputException if the design cannot be read, or the report cannot be written there
   */
  public Solution write(Path design, byte[] content, Path out) {
    String name = String.valueOf(out.getFileName()).toLowerCase(Locale.ROOT);
    boolean pdf = name.endsWith(".pdf");
    if (!pdf && !name.endsWith(".html") && !name.endsWith(".htm")) {
      throw new InputException(out + ": a report's name must end in .html or .pdf.");
    }
    Document.refuseToReplace(out, List.of(design));
    Assembly assembly = catalogue.read(design.toString(), content).whole().assembly();
    Engine engine = new Engine(catalogue);
    Solution solved = units.inMessages(() -> engine.solve(assembly));
    Solution solution =
        unfinishedMerge(design).map(merge -> merge.addTo(solved, assembly)).orElse(solved);
    Origin origin = Origin.of(design, content);
    List<Block> blocks =
        units.inMessages(() -> new Content(engine, assembly, solution, units).blocks(origin));
    String title = Elements.label(assembly);
    UserFiles.write(
        out,
        pdf ? Pdf.of(title, origin.summary(), blocks) : Html.of(title, origin.summary(), blocks));
    return solution;
  }

  /** None for a repository that cannot be read: the report's {@link Origin} tells of that. */
  private static Optional<UnfinishedMerge> unfinishedMerge(Path design) {
    try {
      return UnfinishedMerge.of(design);
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
