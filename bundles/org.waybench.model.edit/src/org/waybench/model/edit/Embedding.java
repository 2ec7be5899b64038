package org.waybench.model.edit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.materials.Libraries;
import org.waybench.materials.Material;
import org.waybench.model.Assembly;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.MaterialValue;
import org.waybench.model.MissingContent;
import org.waybench.model.WayFactory;

/** Keeps copies of the library entries that a document uses inside the document. */
public final class Embedding {
  private Embedding() {}

  /** The embedded entry that parameters name by this key. */
  public static Optional<Material> find(Assembly assembly, String key) {
    return assembly.getMaterials().stream()
        .filter(each -> key.equals(each.getKey()))
        .findFirst()
        .map(Embedding::material);
  }

  /**
   * Embeds the entries that are named but not yet embedded, and drops those that nothing names.
   * Values that are embedded already stay as they are.
   *
   * @throws InputException if no library has a named entry
   */
  public static void sync(Assembly assembly, Supplier<Libraries> libraries) {
    List<Slot> slots = Elements.all(assembly).stream().flatMap(e -> Slot.of(e).stream()).toList();
    Set<String> keys = new HashSet<>();
    for (Slot slot : slots) {
      String key = slot.text().strip();
      if (slot.parameter().form() == Parameter.Form.MATERIAL && !key.isEmpty()) {
        keys.add(key);
        if (find(assembly, key).isEmpty()) {
          assembly.getMaterials().add(embedded(key, lookUp(libraries.get(), slot, key)));
        }
      }
    }
    // The content of a missing type may name any of them.
    if (assembly.getBearings().stream().noneMatch(b -> b.getDesign() instanceof MissingContent)) {
      assembly.getMaterials().removeIf(each -> !keys.contains(each.getKey()));
    }
  }

  /** An entry as a document stores it. Its id follows from the key, so that branches agree. */
  public static EmbeddedMaterial embedded(String key, Material material) {
    EmbeddedMaterial embedded = WayFactory.eINSTANCE.createEmbeddedMaterial();
    embedded.setId("material-" + key.replace("/", "--").replace("@", "---"));
    embedded.setKey(key);
    embedded.setName(material.name());
    embedded.setCategory(material.category());
    embedded.setLibrary(material.library());
    embedded.setLibraryVersion(material.libraryVersion());
    material
        .values()
        .forEach(
            (property, sourced) -> {
              MaterialValue value = WayFactory.eINSTANCE.createMaterialValue();
              value.setProperty(property);
              value.setValue(sourced.value());
              value.setSource(sourced.source());
              embedded.getValues().add(value);
            });
    return embedded;
  }

  /** The immutable entry that a document's copy stands for. */
  public static Material material(EmbeddedMaterial embedded) {
    Map<String, Material.Sourced> values = new LinkedHashMap<>();
    for (MaterialValue value : embedded.getValues()) {
      values.put(
          text(value.getProperty()),
          new Material.Sourced(text(value.getValue()), text(value.getSource())));
    }
    String key = text(embedded.getKey());
    return new Material(
        key.substring(key.lastIndexOf('/') + 1),
        Elements.label(embedded),
        text(embedded.getCategory()),
        text(embedded.getLibrary()),
        text(embedded.getLibraryVersion()),
        values);
  }

  private static Material lookUp(Libraries libraries, Slot slot, String key) {
    try {
      return libraries.get(key);
    } catch (InputException e) {
      String name = slot.parameter().name();
      throw new InputException(name, name + ": " + e.getMessage());
    }
  }

  private static String text(@Nullable String value) {
    return Objects.toString(value, "");
  }
}
