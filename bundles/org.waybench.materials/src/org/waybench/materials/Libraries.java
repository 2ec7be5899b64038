package org.waybench.materials;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/**
 * A set of libraries, and the look-up across them.
 *
 * @param problems the libraries that could not be read
 */
public record Libraries(List<Library> all, List<Extensions.Problem> problems) {
  private static final String POINT = "org.waybench.materials.materialLibraries";

  /** The libraries that bundles contribute. */
  public static Libraries installed() {
    List<Library> all = new ArrayList<>();
    List<Extensions.Problem> problems =
        Extensions.each(
            POINT,
            element ->
                all.add(
                    Library.read(
                        Extensions.attribute(element, "id"),
                        Extensions.attribute(element, "name"),
                        Extensions.attribute(element, "version"),
                        Extensions.attribute(element, "table"),
                        Extensions.file(element, "table"))));
    return new Libraries(List.copyOf(all), problems);
  }

  public List<Material> materials() {
    return all.stream().flatMap(library -> library.materials().stream()).toList();
  }

  /** The shortest key that finds this entry: its id, qualified if another library has it too. */
  public String key(Material material) {
    return matches(material.id()).size() > 1 ? material.qualifiedId() : material.id();
  }

  /**
   * The entry with this id, or with this "library/id".
   *
   * @throws InputException if there is none, or more than one
   */
  public Material get(String key) {
    List<Material> found = matches(key);
    if (found.isEmpty()) {
      List<String> keys = materials().stream().map(this::key).toList();
      throw new InputException(
          "no library has " + Spelling.quote(key) + "." + Spelling.hint(key, keys));
    }
    if (found.size() > 1) {
      List<String> keys = found.stream().map(Material::qualifiedId).toList();
      throw new InputException(
          "more than one library has " + key + ". Write " + String.join(" or ", keys) + ".");
    }
    return found.getFirst();
  }

  private List<Material> matches(String key) {
    return materials().stream()
        .filter(each -> each.id().equals(key) || each.qualifiedId().equals(key))
        .toList();
  }
}
