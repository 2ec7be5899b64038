package org.waybench.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.engine.structure.stored.MatchedStructure;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.mechanics.structure.Bed;
import org.waybench.mechanics.structure.TableDeformation;
import org.waybench.mechanics.structure.imported.ImportedBed;
import org.waybench.mechanics.structure.imported.ImportedTable;
import org.waybench.model.Carriage;

/** Reads a table or a bed from an FE program. Its nodes are matched again for every solve. */
final class ImportReader {
  private ImportReader() {}

  static Optional<TableDeformation> table(StructureInput input) {
    return matched(input, StructurePart.TABLE)
        .map(table -> ImportedTable.of(table.body(), table.match(), input.points()));
  }

  static Optional<Bed> bed(StructureInput input) {
    Optional<Bed> bed =
        matched(input, StructurePart.BED).map(each -> new ImportedBed(each.body(), each.match()));
    bed.ifPresent(each -> new SeatFindings(input).ofImportedBed(each.bodies()));
    return bed;
  }

  /** The findings for an axis that was solved by the catalogue method. */
  static List<Finding> unusedByCatalogue(Carriage carriage) {
    return Stream.of(StructurePart.values())
        .filter(part -> part.textOf(carriage).isPresent())
        .map(
            part ->
                Finding.info(
                    Unused.CODE,
                    "",
                    "The stiffness of the imported %s has no effect: the catalogue method takes it as rigid."
                        .formatted(part.word())))
        .toList();
  }

  private static Optional<MatchedStructure> matched(StructureInput input, StructurePart part) {
    Optional<MatchedStructure> matched =
        part.textOf(input.carriage()).map(text -> MatchedStructure.of(part, text, input.points()));
    matched.ifPresent(each -> each.findings().forEach(input::report));
    return matched;
  }
}
