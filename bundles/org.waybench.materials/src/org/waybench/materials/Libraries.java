package org.waybench.materials;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/** A set of libraries, and the look-up across them. */
public final class Libraries {
  static final String POINT = "org.waybench.materials.materialLibraries";

  private final List<Library> all;
  private final List<Property> properties;
  private final List<Extensions.Problem> problems;
  private final Map<String, List<Material>> byId;

  /** Libraries with the product's own properties. */
  public Libraries(List<Library> all, List<Extensions.Problem> problems) {
    this(all, Property.STANDARD, problems);
  }

  private Libraries(
      List<Library> all, List<Property> properties, List<Extensions.Problem> problems) {
    this.all = List.copyOf(all);
    this.properties = properties;
    this.problems = List.copyOf(problems);
    byId = materials().stream().collect(Collectors.groupingBy(Material::id));
  }

  /**
   * The libraries that bundles contribute. Where several declare one id, each added one is called
   * "id@bundle", so that none stands in for another.
   */
  public static Libraries installed() {
    List<Extensions.Problem> problems = new ArrayList<>();
    List<Property> properties = Property.declared(problems);
    List<String> ids =
        Extensions.of(POINT).stream()
            .filter(element -> element.getName().equals("library"))
            .map(element -> Objects.toString(element.getAttribute("id"), ""))
            .toList();
    Map<String, Library> all = new LinkedHashMap<>();
    problems.addAll(
        Extensions.each(
            POINT,
            element -> {
              if (!element.getName().equals("property")) {
                Library library = read(element, ids, properties);
                if (all.putIfAbsent(library.id(), library) != null) {
                  throw new InputException("the library " + library.id() + " is declared twice.");
                }
              }
            }));
    return new Libraries(List.copyOf(all.values()), properties, problems);
  }

  public List<Library> all() {
    return all;
  }

  /** The properties that entries may have, in the order in which to show them. */
  public List<Property> properties() {
    return properties;
  }

  public Optional<Property> property(String id) {
    return properties.stream().filter(each -> each.id().equals(id)).findFirst();
  }

  /** The name under which designers see a property. */
  public String label(String property) {
    return property(property).map(Property::label).orElse(property);
  }

  /** The libraries and properties that could not be read. */
  public List<Extensions.Problem> problems() {
    return problems;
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

  /** The entries that an id, or a "library/id", may mean. */
  public List<Material> matches(String key) {
    int slash = key.lastIndexOf('/');
    List<Material> found = byId.getOrDefault(key.substring(slash + 1), List.of());
    List<String> meant =
        slash < 0 ? List.of() : called(key.substring(0, slash)).stream().map(Library::id).toList();
    return found.stream().filter(each -> slash < 0 || meant.contains(each.library())).toList();
  }

  /**
   * The libraries that an id may mean. It may have been written on a machine where more bundles, or
   * fewer, declared that id.
   */
  public List<Library> called(String id) {
    List<Library> exact = all.stream().filter(each -> each.id().equals(id)).toList();
    return !exact.isEmpty()
        ? exact
        : all.stream()
            .filter(
                each ->
                    each.id().startsWith(id + "@") || id.equals(each.id() + "@" + each.bundle()))
            .toList();
  }

  private static Library read(
      IConfigurationElement element, List<String> ids, List<Property> properties) {
    String id = Extensions.attribute(element, "id");
    LibraryBundle.checkId(id);
    String bundle = Extensions.bundle(element);
    boolean shared = Collections.frequency(ids, id) > 1 && !bundle.startsWith("org.waybench.");
    Library library =
        Library.read(
            shared ? id + "@" + bundle : id,
            Extensions.attribute(element, "name"),
            Extensions.attribute(element, "version"),
            Extensions.attribute(element, "table"),
            Extensions.file(element, "table"),
            properties);
    return new Library(
        library.id(), library.name(), library.version(), bundle, library.materials());
  }
}
