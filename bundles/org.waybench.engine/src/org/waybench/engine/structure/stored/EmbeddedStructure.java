package org.waybench.engine.structure.stored;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.internal.StoredLines;
import org.waybench.mechanics.structure.imported.Condensed;
import org.waybench.mechanics.structure.imported.FeModel;
import org.waybench.model.Carriage;

/**
 * A condensed FE model with its origin, as a design stores it.
 *
 * @param source the name of the matrix's file
 * @param checksum the SHA-256 of that file, in hexadecimal
 * @param findings those of the import that do not depend on the carriage
 */
public record EmbeddedStructure(
    StructurePart part, String source, String checksum, List<Finding> findings, Condensed content) {

  /**
   * The carriage's table or bed, if it is an imported one.
   *
   * @throws InputException if the text is damaged
   */
  public static Optional<EmbeddedStructure> of(Carriage carriage, StructurePart part) {
    return part.textOf(carriage).map(text -> StructureText.read(part, text));
  }

  /** A stored table or bed in a few words, which differ for any two of them. */
  public static String words(StructurePart part, String stored) {
    String check = StoredLines.crc(stored);
    try {
      EmbeddedStructure structure = StructureText.read(part, stored);
      return "\"%s\" (SHA-256 %.12s, %s nodes, fingerprint %s)"
          .formatted(
              structure.source(),
              structure.checksum(),
              structure.content().model().nodes().size(),
              check);
    } catch (InputException e) {
      return "a damaged one (fingerprint " + check + ")";
    }
  }

  /** The text that a carriage stores. */
  public String text() {
    return StructureText.write(this);
  }

  /** What the editor and the report tell of it, by label. */
  public Map<String, String> summary(UnitSystem units) {
    FeModel model = content.model();
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("Matrix file", source);
    rows.put("SHA-256", checksum);
    rows.put("Nodes", "%s stored of %s".formatted(model.nodes().size(), content.sites().size()));
    rows.put("Degrees of freedom", Integer.toString(model.dofs().size()));
    String given = part == StructurePart.TABLE ? Kind.MASS.text(content.mass(), units) : "given";
    rows.put("Mass", model.mass().isPresent() ? given : "not given");
    return rows;
  }
}
