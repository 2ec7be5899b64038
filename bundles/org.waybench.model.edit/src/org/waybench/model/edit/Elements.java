package org.waybench.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.TypeContent;
import org.waybench.model.WayFactory;
import org.waybench.model.io.Document;

/** Finds, names, creates, copies and deletes the elements of a document. */
public final class Elements {
  /** With 8 digits, one design of 10 000 load cases in a hundred would have an id twice. */
  private static final int ID_DIGITS = 12;

  private Elements() {}

  /** An empty document. */
  public static Assembly newAssembly(String name) {
    Assembly assembly = named(WayFactory.eINSTANCE.createAssembly(), name);
    assembly.setFormatVersion(Integer.toString(Document.FORMAT_VERSION));
    return assembly;
  }

  /** Gives a new element its name and a fresh id. */
  public static <E extends Element> E named(@NonNull E element, String name) {
    element.setName(name);
    renewId(element);
    return element;
  }

  /** The root and all elements under it, in the file's order. */
  public static List<Element> all(Element root) {
    List<Element> all = new ArrayList<>(List.of(root));
    root.eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Element element) {
                all.add(element);
              }
            });
    return all;
  }

  public static Optional<Element> byId(Assembly assembly, String id) {
    return all(assembly).stream().filter(element -> id.equals(element.getId())).findFirst();
  }

  /** The name, or the id if there is none. */
  public static String label(Element element) {
    String name = element.getName();
    return name == null || name.isBlank() ? String.valueOf(element.getId()) : name;
  }

  /** The name, numbered if an element has it already. */
  public static String freeName(Assembly assembly, String name) {
    return freeNameIn(assembly, name);
  }

  /**
   * The same for a new part of this parent. A part of an axis may have the name of another axis's
   * part.
   *
   * @since 1.1
   */
  public static String freeNameIn(Element parent, String name) {
    Optional<Carriage> axis = Axes.around(parent);
    Set<String> taken =
        all((Element) EcoreUtil.getRootContainer(parent)).stream()
            .filter(
                each ->
                    axis.isEmpty()
                        || each instanceof Carriage
                        || Axes.around(each).or(() -> axis).equals(axis))
            .map(Elements::label)
            .collect(Collectors.toSet());
    String free = name;
    for (int number = 2; taken.contains(free); number++) {
      free = name.replaceFirst(" \\d+$", "") + " " + number;
    }
    return free;
  }

  /** A bearing's design, or a load case's conditions. */
  public static Optional<TypeContent> content(Element element) {
    return switch (element) {
      case Bearing bearing -> Optional.ofNullable(bearing.getDesign());
      case LoadCase loadCase -> Optional.ofNullable(loadCase.getConditions());
      default -> Optional.empty();
    };
  }

  /** The load cases of a bearing in a document. */
  public static List<LoadCase> cases(Bearing bearing) {
    return bearing.eContainer() instanceof Assembly assembly
        ? assembly.getCases().stream().filter(each -> each.getBearing() == bearing).toList()
        : List.of();
  }

  /** The live list behind a containment of many elements. */
  @SuppressWarnings("unchecked")
  public static List<Element> children(EObject parent, EReference containment) {
    return (List<Element>) parent.eGet(containment);
  }

  /** Copies with fresh ids. References among the originals lead to the copies. */
  public static List<Element> copy(Collection<? extends Element> originals) {
    List<Element> copies = new ArrayList<>(EcoreUtil.<Element>copyAll(originals));
    copies.forEach(copy -> all(copy).forEach(Elements::renewId));
    return copies;
  }

  /**
   * Removes an element, and with it its {@link #users}. An axis that stood on it stays, and takes
   * its place on its carrier or on the ground.
   */
  public static void delete(Element element) {
    if (element instanceof Carriage carrier) {
      for (Carriage axis : Axes.on(carrier)) {
        Carriage below = carrier.getCarriedBy();
        axis.setCarriedBy(below == axis ? null : below);
        if (below == null) {
          axis.setCarries(carrier.getCarries());
        }
      }
    }
    remove(Stream.concat(users(element).stream(), Stream.of(element)).toList());
  }

  /**
   * Removes only these elements. If the first axis is among them, the next becomes the first, and
   * takes over the machine's gravity.
   *
   * @since 1.1
   */
  public static void remove(Collection<Element> elements) {
    Map<Assembly, Carriage> firsts = new HashMap<>();
    for (Element element : elements) {
      if (element.eContainer() instanceof Assembly assembly && assembly.getCarriage() == element) {
        firsts.put(assembly, assembly.getCarriage());
      }
    }
    elements.forEach(EcoreUtil::remove);
    firsts.forEach(
        (assembly, first) -> {
          Axes.closeGap(assembly);
          if (assembly.getCarriage() != null && first.getGravity() != null) {
            assembly.getCarriage().setGravity(first.getGravity());
          }
        });
  }

  /**
   * The elements that refer to this one or to a part of it, directly or through each other. An axis
   * is no user of its carrier.
   */
  public static List<Element> users(Element element) {
    List<Element> document = all((Element) EcoreUtil.getRootContainer(element));
    Set<Element> reached = new HashSet<>(all(element));
    List<Element> users = new ArrayList<>();
    for (int known = -1; known < users.size(); ) {
      known = users.size();
      for (Element other : document) {
        if (!(other instanceof Carriage) && refersFromOutside(other, reached)) {
          users.add(other);
          reached.addAll(all(other));
        }
      }
    }
    return users;
  }

  /**
   * The elements that would stay and refer to nothing, if only these were removed.
   *
   * @since 1.1
   */
  public static List<Element> dangling(Assembly assembly, Collection<Element> removed) {
    Set<Element> gone = new HashSet<>();
    removed.forEach(element -> gone.addAll(all(element)));
    return all(assembly).stream().filter(other -> refersFromOutside(other, gone)).toList();
  }

  /**
   * The elements with this id or, failing that, this name. The name of a part of an axis may follow
   * that of the axis and a dot: "Y.Block 1". There is at least one.
   */
  public static List<Element> called(Assembly assembly, String idOrName) {
    List<Element> all = all(assembly);
    List<Element> found = matching(all, idOrName);
    if (found.isEmpty()) {
      found = partsOfAxes(assembly, idOrName);
    }
    if (found.isEmpty()) {
      throw new InputException(
          "nothing is called %s.%s"
              .formatted(
                  Spelling.quote(idOrName),
                  Spelling.hint(idOrName, all.stream().map(Elements::path).toList())));
    }
    return found;
  }

  /**
   * The label, after that of the element's axis and a dot if the document has several axes.
   *
   * @since 1.1
   */
  public static String path(Element element) {
    return Axes.around(element)
        .filter(axis -> axis != element)
        .filter(axis -> axis.eContainer() instanceof Assembly all && Axes.of(all).size() > 1)
        .map(axis -> label(axis) + "." + label(element))
        .orElseGet(() -> label(element));
  }

  /**
   * A text by which {@link #called} finds this element alone: the id, or the path where there are
   * several axes and it is unique.
   *
   * @since 1.1
   */
  public static String address(Element element) {
    String path = path(element);
    return Axes.around(element).isPresent()
            && EcoreUtil.getRootContainer(element) instanceof Assembly assembly
            && Axes.of(assembly).size() > 1
            && called(assembly, path).equals(List.of(element))
        ? path
        : element.getId();
  }

  /** The candidates with this id or, failing that, this name. */
  static <E extends @NonNull Element> List<E> matching(List<E> candidates, String idOrName) {
    List<E> found = candidates.stream().filter(each -> idOrName.equals(each.getId())).toList();
    return found.isEmpty()
        ? candidates.stream().filter(each -> label(each).equals(idOrName)).toList()
        : found;
  }

  private static List<Element> partsOfAxes(Assembly assembly, String path) {
    List<Element> found = new ArrayList<>();
    for (Carriage axis : Axes.of(assembly)) {
      List<Element> parts = all(axis).stream().skip(1).toList();
      Stream.of(axis.getId(), label(axis))
          .distinct()
          .filter(prefix -> path.startsWith(prefix + "."))
          .forEach(prefix -> found.addAll(matching(parts, path.substring(prefix.length() + 1))));
    }
    return found;
  }

  /** The values in a variable's list, which semicolons part. Blank ones are left out. */
  public static List<String> listed(String values) {
    return Stream.of(values.split(";")).map(String::strip).filter(item -> !item.isEmpty()).toList();
  }

  /** The element, and those whose parameters are solved together with its own. */
  static List<Element> sharingInputs(Element element) {
    List<Element> related = new ArrayList<>(List.of(element));
    if (element instanceof Bearing bearing) {
      related.addAll(cases(bearing));
    } else if (element instanceof LoadCase loadCase && loadCase.getBearing() != null) {
      related.add(loadCase.getBearing());
    }
    return related;
  }

  private static boolean refersFromOutside(Element element, Set<Element> group) {
    return !group.contains(element)
        && element.eCrossReferences().stream().anyMatch(group::contains);
  }

  /** Ids are random, so that two branches never give two new elements the same one. */
  private static void renewId(Element element) {
    String random = UUID.randomUUID().toString().replace("-", "").substring(0, ID_DIGITS);
    element.setId(element.eClass().getName().toLowerCase(Locale.ROOT) + "-" + random);
  }
}
