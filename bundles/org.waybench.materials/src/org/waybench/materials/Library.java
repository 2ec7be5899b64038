package org.waybench.materials;

import java.util.List;
import org.waybench.core.InputException;

/**
 * The entries of one library, read from its table.
 *
 * @param bundle the bundle that contributes it, or empty
 */
public record Library(
    String id, String name, String version, String bundle, List<Material> materials) {
  /**
   * Reads a table with the columns id, name, category, source and one for each property. A row has
   * one source; an entry with several sources repeats its id on further rows.
   *
   * @param properties those that may have a column
   * @throws InputException with a line for each faulty cell
   */
  public static Library read(
      String id,
      String name,
      String version,
      String source,
      byte[] bytes,
      List<Property> properties) {
    return new Library(
        id, name, version, "", new LibraryReader(source, bytes, properties).read(id, version));
  }
}
