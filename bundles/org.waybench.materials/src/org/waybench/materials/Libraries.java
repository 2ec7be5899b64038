package org.waybench.materials;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/**
 * A set of libraries, and the look-up across them. The product's catalogue of parts is large, so it
 * is read only when a look-up needs it. Its ids give way to those of any other library.
 */
public final class Libraries {
  static final String POINT = "org.waybench.materials.materialLibraries";

  private static final String CATALOGUE_BUNDLE = "org.waybench.parts.standard";

  private final List<Library> loaded;
  private final Supplier<List<Library>> catalogueSource;
  private Optional<List<Library>> catalogue = Optional.empty();
  private final List<Property> properties;
  private final List<Extensions.Problem> problems;
  private final Map<String, List<Material>> byId;

  /** Libraries with the product's own properties. */
  public Libraries(List<Library> all, List<Extensions.Problem> problems) {
    this(all, List::of, Property.STANDARD, problems);
  }

  private Libraries(
      List<Library> loaded,
      Supplier<List<Library>> catalogueSource,
      List<Property> properties,
      List<Extensions.Problem> problems) {
    this.loaded = List.copyOf(loaded);
    this.catalogueSource = catalogueSource;
    this.properties = properties;
    this.problems = List.copyOf(problems);
    byId = entries(loaded).collect(Collectors.groupingBy(Material::id));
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
    List<IConfigurationElement> deferred = new ArrayList<>();
    problems.addAll(
        Extensions.each(
            POINT,
            element -> {
              if (Extensions.bundle(element).equals(CATALOGUE_BUNDLE)) {
                deferred.add(element);
              } else if (!element.getName().equals("property")) {
                Library library = read(element, ids, properties);
                if (all.putIfAbsent(library.id(), library) != null) {
                  throw new InputException("the library " + library.id() + " is declared twice.");
                }
              }
            }));
    return new Libraries(
        List.copyOf(all.values()),
        () -> deferred.stream().map(element -> read(element, ids, Property.STANDARD)).toList(),
        properties,
        problems);
  }

  public List<Library> all() {
    return Stream.concat(loaded.stream(), catalogue().stream()).toList();
  }

  private synchronized List<Library> catalogue() {
    if (catalogue.isEmpty()) {
      catalogue = Optional.of(catalogueSource.get());
    }
    return catalogue.get();
  }

  private static Stream<Material> entries(List<Library> libraries) {
    return libraries.stream().flatMap(library -> library.materials().stream());
  }

  /**
   * The properties that entries may have beside {@link PartProperty}, in the order to show them.
   */
  public List<Property> properties() {
    return properties;
  }

  /** The numeric property that entries store under this key. */
  public Optional<Property> property(String id) {
    return properties.stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .or(() -> PartProperty.named(id).map(PartProperty::declaration));
  }

  /**
   * Whether the property's value is text, however much it may look like a number.
   *
   * @since 1.1
   */
  public boolean isText(String property) {
    return PartText.named(property).isPresent() && property(property).isEmpty();
  }

  /** The name under which designers see a property. */
  public String label(String property) {
    String preloadClass = PartProperty.preloadClass(property);
    return property(property)
        .map(each -> preloadClass.isEmpty() ? each.label() : preloadClass + ": " + each.label())
        .or(() -> PartText.named(property).map(PartText::label))
        .orElse(property);
  }

  /** The libraries and properties that could not be read. */
  public List<Extensions.Problem> problems() {
    return problems;
  }

  public List<Material> materials() {
    return entries(all()).toList();
  }

  /** The shortest key that finds this entry: its id, qualified if another library has it too. */
  public String key(Material material) {
    boolean taken =
        byId.getOrDefault(material.id(), List.of()).stream()
            .anyMatch(each -> !each.library().equals(material.library()));
    return taken ? material.qualifiedId() : material.id();
  }

  /**
   * The entry with this id, with this "library/id", or with this model name.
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
    if (found.size() > 1 && !key.endsWith(found.getFirst().id())) {
      List<String> parts =
          found.stream().map(each -> key(each) + " (" + ModelNames.edition(each) + ")").toList();
      throw new InputException(
          "%s fits %d parts. Write %s.".formatted(key, parts.size(), String.join(" or ", parts)));
    }
    if (found.size() > 1) {
      List<String> keys = found.stream().map(Material::qualifiedId).toList();
      throw new InputException(
          "more than one library has " + key + ". Write " + String.join(" or ", keys) + ".");
    }
    return found.getFirst();
  }

  /**
   * The entries that an id, or a "library/id", may mean. Where no entry has the id, they are the
   * parts with this model name.
   */
  public List<Material> matches(String key) {
    int slash = key.lastIndexOf('/');
    String id = key.substring(slash + 1);
    if (slash >= 0) {
      List<Material> listed = entries(called(key.substring(0, slash))).toList();
      List<Material> exact = listed.stream().filter(each -> each.id().equals(id)).toList();
      return exact.isEmpty() ? ModelNames.fitting(id, listed) : exact;
    }
    List<Material> found = byId.get(id);
    if (found == null) {
      found = entries(catalogue()).filter(each -> each.id().equals(id)).toList();
    }
    return found.isEmpty() ? ModelNames.fitting(key, materials()) : List.copyOf(found);
  }

  /**
   * The libraries that an id may mean. It may have been written on a machine where more bundles, or
   * fewer, declared that id.
   */
  public List<Library> called(String id) {
    List<Library> exact = loaded.stream().filter(each -> each.id().equals(id)).toList();
    if (exact.isEmpty()) {
      exact = catalogue().stream().filter(each -> each.id().equals(id)).toList();
    }
    return !exact.isEmpty()
        ? exact
        : loaded.stream()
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
