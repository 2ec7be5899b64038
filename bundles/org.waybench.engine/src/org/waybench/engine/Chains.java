package org.waybench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Elements;

/**
 * How the axes of a document stand on each other.
 *
 * @param holdsWorkpiece whether an axis's own input says that it carries the workpiece
 */
record Chains(List<Carriage> axes, Predicate<Carriage> holdsWorkpiece) {
  private static final int MOST_IN_A_CHAIN = 4;
  private static final String CARRIED_BY = "carriedBy";
  private static final String CARRIES = "carries";

  /** The first reason why the axes form no machine. */
  Optional<Solution.Placed> fault() {
    return axes.stream()
        .flatMap(axis -> faultBelow(axis).stream())
        .findFirst()
        .or(() -> axes.stream().flatMap(axis -> faultOfChain(axis).stream()).findFirst())
        .or(() -> secondChain(false))
        .or(() -> secondChain(true))
        .or(this::noToolChain);
  }

  /** The axis and those below it, from the ground up. In a cycle, each axis comes once. */
  List<Carriage> upTo(Carriage axis) {
    List<Carriage> chain = new ArrayList<>();
    for (Carriage each = axis; each != null && !chain.contains(each); each = each.getCarriedBy()) {
      chain.addFirst(each);
    }
    return chain;
  }

  /** The axis on the ground decides for its whole chain. */
  boolean isUnderWorkpiece(Carriage axis) {
    return holdsWorkpiece.test(upTo(axis).getFirst());
  }

  private Optional<Solution.Placed> faultBelow(Carriage axis) {
    Carriage carrier = axis.getCarriedBy();
    if (carrier == axis) {
      return error(
          axis,
          CARRIED_BY,
          "%s is carried by itself, which is a cycle. Choose another axis, or clear carriedBy so that it stands on the ground."
              .formatted(Elements.label(axis)));
    }
    if (carrier != null && !axes.contains(carrier)) {
      return error(
          axis, CARRIED_BY, "its carrier is no axis of this design. Choose another, or none.");
    }
    List<Carriage> chain = upTo(axis);
    if (chain.getFirst().getCarriedBy() != axis) {
      return Optional.empty();
    }
    return error(
        axis,
        CARRIED_BY,
        "the axes carry each other in a cycle: %s carries %s. Clear carriedBy on the one that stands on the ground."
            .formatted(Elements.label(axis), names(chain, ", which carries ")));
  }

  private Optional<Solution.Placed> faultOfChain(Carriage axis) {
    List<Carriage> carried = axes.stream().filter(each -> each.getCarriedBy() == axis).toList();
    if (carried.size() > 1) {
      return error(
          carried.get(1),
          CARRIED_BY,
          "%s carries %s, but an axis can carry only one. Put them on each other, or give one of them as a mass."
              .formatted(Elements.label(axis), names(carried, " and ")));
    }
    List<Carriage> chain = upTo(axis);
    if (carried.isEmpty() && chain.size() > MOST_IN_A_CHAIN) {
      return error(
          axis,
          CARRIED_BY,
          "a chain may have %d axes, and this one has %d: %s. Give the uppermost as a mass."
              .formatted(MOST_IN_A_CHAIN, chain.size(), names(chain, ", ")));
    }
    return Optional.empty();
  }

  private Optional<Solution.Placed> secondChain(boolean ofWorkpiece) {
    List<Carriage> lowest = onGround(ofWorkpiece);
    if (lowest.size() < 2) {
      return Optional.empty();
    }
    return error(
        lowest.get(1),
        CARRIES,
        "%s stand on the ground and carry the %s, but only one chain can. Put one axis on another with carriedBy%s."
            .formatted(
                names(lowest, " and "),
                ofWorkpiece ? "workpiece" : "tool",
                onGround(!ofWorkpiece).isEmpty()
                    ? ", or set carries=" + (ofWorkpiece ? "tool" : "workpiece") + " on one"
                    : ""));
  }

  private Optional<Solution.Placed> noToolChain() {
    return onGround(false).isEmpty()
        ? error(
            onGround(true).getFirst(),
            CARRIES,
            "no axis carries the tool. For a table under a fixed spindle, set carries=tool, and toolFixedTo=bed on the uppermost axis.")
        : Optional.empty();
  }

  private List<Carriage> onGround(boolean ofWorkpiece) {
    return axes.stream()
        .filter(each -> each.getCarriedBy() == null && holdsWorkpiece.test(each) == ofWorkpiece)
        .toList();
  }

  private static String names(List<Carriage> axes, String between) {
    return axes.stream().map(Elements::label).collect(Collectors.joining(between));
  }

  private static Optional<Solution.Placed> error(Carriage axis, String parameter, String message) {
    Finding finding = Finding.of(new InputException(parameter, message));
    return Optional.of(new Solution.Placed(axis.getId(), "", Elements.label(axis), finding));
  }
}
