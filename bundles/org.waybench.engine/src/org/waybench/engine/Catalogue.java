package org.waybench.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.materials.Libraries;
import org.waybench.model.MissingContent;
import org.waybench.model.TypeContent;
import org.waybench.model.WayPackage;
import org.waybench.model.io.Document;

/** The bearing types and material libraries at hand. Each is read when first asked for. */
public final class Catalogue {
  private static final String POINT = "org.waybench.engine.bearingTypes";
  private static final Catalogue INSTALLED = new Catalogue(id -> true, Libraries::installed);

  private final Predicate<String> admitted;
  private final Supplier<Libraries> source;
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Optional<BearingType>> types = new HashMap<>();
  private final List<Extensions.Problem> problems = new ArrayList<>();
  private Optional<Libraries> libraries = Optional.empty();

  /** A part of what is installed: the types whose id is admitted, and the given libraries. */
  public Catalogue(Predicate<String> admitted, Supplier<Libraries> libraries) {
    this.admitted = admitted;
    source = libraries;
    SharedModels.prepare(WayPackage.eINSTANCE);
  }

  /** Everything that bundles contribute. */
  public static Catalogue installed() {
    return INSTALLED;
  }

  /** Every type that loads, by id. */
  public List<BearingType> types() {
    return ids().stream().flatMap(id -> findType(id).stream()).toList();
  }

  public synchronized Optional<BearingType> findType(String id) {
    return ids().contains(id) ? types.computeIfAbsent(id, this::load) : Optional.empty();
  }

  /** The type of a design or of conditions, unless it is missing. */
  public Optional<BearingType> findType(@Nullable TypeContent content) {
    return content == null || content instanceof MissingContent
        ? Optional.empty()
        : findType(content.eClass().getEPackage().getNsPrefix());
  }

  /** The type with this id; a wrong one is refused with the nearest right one. */
  public BearingType type(String id) {
    return findType(id)
        .orElseThrow(
            () ->
                new InputException(
                    ids().contains(id)
                        ? "the plug-in of the bearing type " + id + " cannot be loaded."
                        : "there is no bearing type "
                            + Spelling.quote(id)
                            + "."
                            + Spelling.hint(id, ids())));
  }

  public synchronized Libraries libraries() {
    if (libraries.isEmpty()) {
      libraries = Optional.of(source.get());
    }
    return libraries.get();
  }

  /** The types and libraries that could not be loaded. */
  public synchronized List<Extensions.Problem> problems() {
    types();
    return Stream.concat(problems.stream(), libraries().problems().stream()).toList();
  }

  /** What is wrong with one bundle's contributions. */
  public List<String> problems(String bundle) {
    return Stream.concat(problems().stream(), Extensions.strays(bundle).stream())
        .filter(problem -> problem.bundle().equals(bundle))
        .map(Extensions.Problem::message)
        .toList();
  }

  /** Reads a document with these types. */
  public Document read(Path file) {
    return Document.read(file, this::findType);
  }

  /** Reads a document's bytes with these types; messages name them by the source. */
  public Document read(String name, byte[] bytes) {
    return Document.read(name, bytes, this::findType);
  }

  private synchronized List<String> ids() {
    if (ids.isEmpty()) {
      Extensions.of(POINT).stream()
          .map(element -> Objects.toString(element.getAttribute("id"), ""))
          .filter(admitted)
          .distinct()
          .sorted()
          .forEach(ids::add);
    }
    return ids;
  }

  private Optional<BearingType> load(String id) {
    List<BearingType> found = new ArrayList<>();
    problems.addAll(
        Extensions.each(
            POINT,
            element -> {
              if (id.equals(Objects.toString(element.getAttribute("id"), ""))) {
                if (!found.isEmpty()) {
                  throw new InputException(
                      "another bundle has the bearing type " + id + " already.");
                }
                found.add(new BearingType(element));
              }
            }));
    return found.stream().findFirst();
  }
}
