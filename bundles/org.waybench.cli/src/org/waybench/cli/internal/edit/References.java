package org.waybench.cli.internal.edit;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.model.Element;
import org.waybench.model.edit.Elements;

/** Finds the one element that a command line names. */
final class References {
  private static final int LISTED = 8;

  private References() {}

  /**
   * The candidate with this id or, failing that, this name.
   *
   * @param kind what the candidates are, such as "bearing"
   * @throws InputException if there is none, or there are several
   */
  static <E extends @NonNull Element> E find(List<E> candidates, String kind, String idOrName) {
    List<E> found = candidates.stream().filter(each -> idOrName.equals(each.getId())).toList();
    if (found.isEmpty()) {
      found = candidates.stream().filter(each -> Elements.label(each).equals(idOrName)).toList();
    }
    if (found.isEmpty()) {
      List<String> names = candidates.stream().map(Elements::label).distinct().toList();
      throw new InputException(
          "no %s is called %s.%s"
              .formatted(kind, Spelling.quote(idOrName), Spelling.hint(idOrName, names)));
    }
    return single(found, idOrName);
  }

  /**
   * The one element that has been found under this name.
   *
   * @throws InputException if there are several
   */
  static <E extends @NonNull Element> E single(List<E> found, String name) {
    if (found.size() > 1) {
      List<String> addresses = found.stream().map(Elements::address).toList();
      boolean ids = addresses.equals(found.stream().map(Element::getId).toList());
      throw new InputException(
          "%s is ambiguous. Write one of these%s: %s."
              .formatted(Spelling.quote(name), ids ? " ids" : "", list(addresses)));
    }
    return found.getFirst();
  }

  /** The names in quotes, as a list for a message. */
  static String names(List<Element> elements) {
    return list(elements.stream().map(each -> Spelling.quote(Elements.path(each))).toList());
  }

  private static String list(List<String> items) {
    return items.stream().limit(LISTED).collect(Collectors.joining(", "))
        + (items.size() > LISTED ? " and " + (items.size() - LISTED) + " more" : "");
  }
}
