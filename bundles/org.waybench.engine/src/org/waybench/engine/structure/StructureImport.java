package org.waybench.engine.structure;

import java.util.List;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.engine.AxisPoints;
import org.waybench.engine.Engine;
import org.waybench.engine.fe.FeFiles;
import org.waybench.engine.structure.stored.EmbeddedStructure;
import org.waybench.engine.structure.stored.MatchedStructure;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.mechanics.structure.UsedPoints;
import org.waybench.mechanics.structure.imported.Condensing;
import org.waybench.mechanics.structure.imported.Match;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Parameters;

/**
 * An FE model that is checked and matched to a carriage. The carriage is not changed: to finish an
 * import, set {@link StructurePart#attribute} to the text.
 *
 * @param text what the carriage stores
 * @param structure the content of that text
 * @param rows which nodes carry what
 * @param findings those of the files, the matrices, the match and the mass
 */
public record StructureImport(
    StructurePart part,
    String text,
    EmbeddedStructure structure,
    List<Match.Row> rows,
    List<Finding> findings) {

  /**
   * Checks, matches and condenses an FE model. It may take seconds, and nothing may edit the
   * carriage's assembly meanwhile: in another thread, pass a copy.
   *
   * @throws InputException if a check fails, a mount has no node, or the carriage has an error
   */
  public static StructureImport of(
      Engine engine, Carriage carriage, StructurePart part, FeFiles.Content content) {
    refuseRivals(carriage, part);
    UsedPoints points = AxisPoints.of(engine, carriage);
    try {
      Condensing done = Condensing.of(content.model(), part == StructurePart.TABLE, points);
      List<Finding> findings =
          Stream.concat(content.findings().stream(), done.warnings().stream()).toList();
      EmbeddedStructure structure =
          new EmbeddedStructure(
              part, content.source(), content.checksum(), findings, done.condensed());
      return matched(part, structure.text(), points);
    } catch (InputException e) {
      throw e.at(content.source());
    }
  }

  /**
   * The match of what a carriage stores, with the carriage as it is now.
   *
   * @throws InputException if nothing is stored, the text is damaged, or the nodes no longer fit
   */
  public static StructureImport stored(Engine engine, Carriage carriage, StructurePart part) {
    String text =
        part.textOf(carriage)
            .orElseThrow(
                () -> new InputException("the design has no imported " + part.word() + "."));
    return matched(part, text, AxisPoints.of(engine, carriage));
  }

  private static StructureImport matched(StructurePart part, String text, UsedPoints points) {
    MatchedStructure matched = MatchedStructure.of(part, text, points);
    return new StructureImport(
        part, text, matched.stored(), matched.match().rows(), matched.findings());
  }

  private static void refuseRivals(Carriage carriage, StructurePart part) {
    List<String> given =
        part.rivals().stream().filter(Parameters.given(carriage)::containsKey).toList();
    if (!given.isEmpty()) {
      throw new InputException(
          "the design already describes its %s in another way. Clear %s, then import the FE model."
              .formatted(part.word(), String.join(", ", given)));
    }
  }
}
