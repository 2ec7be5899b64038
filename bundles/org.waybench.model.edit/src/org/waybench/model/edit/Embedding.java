package org.waybench.model.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.materials.Libraries;
import org.waybench.materials.Material;
import org.waybench.materials.Standing;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.LoadCase;
import org.waybench.model.MaterialValue;
import org.waybench.model.MissingContent;
import org.waybench.model.Screw;
import org.waybench.model.Variable;
import org.waybench.model.WayFactory;

/** Keeps copies of the library entries that a document uses inside the document. */
public final class Embedding {
  private Embedding() {}

  /** A material's key, and the parameter of an element that names it. */
  public record Use(Element element, String parameter, String key) {
    /**
     * Whether it is among the values that a study tries, and so no part of the design's results.
     */
    public boolean isListed() {
      return element instanceof Variable;
    }
  }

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
   * @throws InputException if no library has an entry that a bearing or a load case names
   */
  public static void sync(Assembly assembly, Supplier<Libraries> libraries) {
    uses(assembly).forEach(use -> replaceModelName(assembly, use, libraries));
    Set<String> keys = new HashSet<>();
    for (Use use : uses(assembly)) {
      keys.add(use.key());
      embed(assembly, use, libraries);
    }
    // The content of a missing type may name any of them, and so may a side of a conflict.
    if (assembly.getConflicts().isEmpty()
        && assembly.getBearings().stream()
            .noneMatch(b -> b.getDesign() instanceof MissingContent)) {
      assembly.getMaterials().removeIf(each -> !keys.contains(each.getKey()));
    }
  }

  /**
   * Embeds the entry unless the document has it. A study's list may be half typed, so an entry
   * there that no library has is passed over, and refused when the study runs.
   *
   * @throws InputException if no library has an entry that a bearing or a load case names
   */
  public static void embed(Assembly assembly, Use use, Supplier<Libraries> libraries) {
    if (find(assembly, use.key()).isEmpty()
        && (!use.isListed() || libraries.get().matches(use.key()).size() == 1)) {
      assembly.getMaterials().add(embedded(use.key(), lookUp(libraries.get(), use)));
    }
  }

  /** A design stores a part's id, because a later edition may make its model name ambiguous. */
  private static void replaceModelName(Assembly assembly, Use use, Supplier<Libraries> libraries) {
    if (!use.isListed() && find(assembly, use.key()).isEmpty()) {
      Material entry = lookUp(libraries.get(), use);
      if (!use.key().substring(use.key().lastIndexOf('/') + 1).equals(entry.id())) {
        Slot.find(use.element(), use.parameter())
            .ifPresent(slot -> slot.set(libraries.get().key(entry)));
      }
    }
  }

  /** Where the element and its parts name materials. */
  public static List<Use> uses(Element root) {
    return Elements.all(root).stream()
        .flatMap(
            element ->
                element instanceof Variable variable
                    ? listed(variable)
                    : slots(element)
                        .map(slot -> new Use(element, slot.parameter().name(), key(slot))))
        .filter(use -> !use.key().isEmpty())
        .toList();
  }

  private static Stream<Slot> slots(Element element) {
    return element instanceof Bearing || element instanceof LoadCase || element instanceof Screw
        ? Slot.of(element).stream()
            .filter(slot -> slot.parameter().form() == Parameter.Form.MATERIAL)
        : Stream.empty();
  }

  private static Stream<Use> listed(Variable variable) {
    String varied = text(variable.getParameter()).strip();
    Element subject = variable.getSubject();
    if (subject == null
        || Elements.sharingInputs(subject).stream()
            .flatMap(Embedding::slots)
            .noneMatch(slot -> slot.parameter().name().equals(varied))) {
      return Stream.empty();
    }
    return Slot.find(variable, "values").stream()
        .flatMap(slot -> Elements.listed(slot.text()).stream())
        .map(key -> new Use(variable, "values", key));
  }

  /** The material that a parameter names, itself or by its default; empty if none. */
  public static String key(Slot slot) {
    return slot.text().isBlank() ? slot.parameter().fallback() : slot.text().strip();
  }

  /**
   * Gives the chosen copies the values of their libraries, where those have changed.
   *
   * @return how each of the chosen stood before
   */
  public static List<Standing> update(
      Assembly assembly, Libraries libraries, Predicate<String> keys) {
    List<Standing> standings = new ArrayList<>();
    for (EmbeddedMaterial copy : assembly.getMaterials()) {
      if (keys.test(text(copy.getKey()))) {
        Standing standing = Standing.of(material(copy), libraries);
        standings.add(standing);
        if (standing.state() == Standing.State.CHANGED) {
          fill(copy, standing.current().orElseThrow());
        }
      }
    }
    return standings;
  }

  /** An entry as a document stores it. Its id follows from the key, so that branches agree. */
  private static EmbeddedMaterial embedded(String key, Material material) {
    EmbeddedMaterial embedded = WayFactory.eINSTANCE.createEmbeddedMaterial();
    embedded.setId(
        "material-"
            + key.replace("/", "--").replace("@", "---").replaceAll("[^\\p{L}\\p{N}_.-]", "_"));
    embedded.setKey(key);
    fill(embedded, material);
    return embedded;
  }

  private static void fill(EmbeddedMaterial embedded, Material material) {
    embedded.getValues().clear();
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

  private static Material lookUp(Libraries libraries, Use use) {
    try {
      return libraries.get(use.key());
    } catch (InputException e) {
      throw Slot.find(use.element(), use.parameter())
          .map(slot -> slot.parameter().refusal(e))
          .orElseGet(
              () -> new InputException(use.parameter(), use.parameter() + ": " + e.getMessage()));
    }
  }

  private static String text(@Nullable String value) {
    return Objects.toString(value, "");
  }
}
