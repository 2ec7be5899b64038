package org.waybench.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.Screw;

/**
 * The axes of a document.
 *
 * @since 1.1
 */
public final class Axes {
  private Axes() {}

  /** All axes, in the order of the file. */
  public static List<Carriage> of(Assembly assembly) {
    return Stream.concat(
            Stream.ofNullable(assembly.getCarriage()), assembly.getFurtherAxes().stream())
        .toList();
  }

  /** The axis that the element is, or is a part of. */
  public static Optional<Carriage> around(Element element) {
    for (EObject each = element; each != null; each = each.eContainer()) {
      if (each instanceof Carriage axis) {
        return Optional.of(axis);
      }
    }
    return Optional.empty();
  }

  /** The other axes that stand directly on this one. */
  public static List<Carriage> on(Carriage carrier) {
    return carrier.eContainer() instanceof Assembly assembly
        ? of(assembly).stream()
            .filter(each -> each != carrier && each.getCarriedBy() == carrier)
            .toList()
        : List.of();
  }

  /** Gives a document an axis, after those that it has. */
  public static void add(Assembly assembly, Carriage axis) {
    closeGap(assembly);
    if (assembly.getCarriage() == null) {
      assembly.setCarriage(axis);
    } else {
      assembly.getFurtherAxes().add(axis);
    }
  }

  /** After the first axis has been removed, makes the next one the first. */
  public static void closeGap(Assembly assembly) {
    if (assembly.getCarriage() == null && !assembly.getFurtherAxes().isEmpty()) {
      assembly.setCarriage(assembly.getFurtherAxes().getFirst());
    }
  }

  /**
   * The axis with this id or, failing that, this name.
   *
   * @throws InputException if there is none, or there are several
   */
  public static Carriage called(Assembly assembly, String idOrName) {
    List<Carriage> axes = of(assembly);
    List<Carriage> found = Elements.matching(axes, idOrName);
    if (found.isEmpty()) {
      throw new InputException(
          "no axis is called %s. The design has %s."
              .formatted(Spelling.quote(idOrName), axes.isEmpty() ? "none" : names(axes)));
    }
    if (found.size() > 1) {
      throw new InputException(
          "%s is ambiguous. Write one of these ids: %s."
              .formatted(
                  Spelling.quote(idOrName),
                  found.stream().map(Element::getId).collect(Collectors.joining(", "))));
    }
    return found.getFirst();
  }

  /**
   * The axes that carry each other, starting with this one, each on the next. The list is empty if
   * the axis is no member of such a ring.
   */
  public static List<Carriage> ring(Carriage axis) {
    List<Carriage> chain = new ArrayList<>();
    Carriage next = axis;
    while (next != null && !chain.contains(next)) {
      chain.add(next);
      next = next.getCarriedBy();
    }
    return next == axis ? chain : List.of();
  }

  /**
   * Checks an axis after its carrier has been changed.
   *
   * @throws InputException if it now carries itself, directly or through others
   */
  public static void refuseRing(Carriage axis) {
    List<Carriage> ring = ring(axis);
    if (ring.size() == 1) {
      throw new InputException("carriedBy", "the axis " + names(ring) + " cannot carry itself.");
    } else if (!ring.isEmpty()) {
      throw new InputException(
          "carriedBy",
          "the axes %s would carry each other in a cycle. One of them must stand on the ground: clear its carriedBy."
              .formatted(names(ring)));
    }
  }

  /** The names in quotes, as a list for a message. */
  public static String names(List<Carriage> axes) {
    return axes.stream()
        .map(each -> Spelling.quote(Elements.label(each)))
        .collect(Collectors.joining(", "));
  }

  /**
   * Gives the axis its screw.
   *
   * @throws InputException if it has one already
   */
  public static void addScrew(Carriage axis, Screw screw) {
    if (axis.getScrew() != null) {
      throw new InputException(
          "%s has a screw already: %s. Change its values, or remove it first."
              .formatted(
                  Spelling.quote(Elements.label(axis)),
                  Spelling.quote(Elements.label(axis.getScrew()))));
    }
    axis.setScrew(screw);
  }
}
