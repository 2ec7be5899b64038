package org.waybench.git;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.waybench.engine.axis.PhaseMatch;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Conflict;
import org.waybench.model.ConflictEdit;
import org.waybench.model.DutyCycle;
import org.waybench.model.Element;
import org.waybench.model.Phase;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;

/**
 * Gives one id to what is one element under several: a phase of a cycle that was made anew, and an
 * element that both sides added alike.
 */
final class Identities {
  private Identities() {}

  /** Changes ids in all three. Where only one side has renewed an id, its id is the one to stay. */
  static void align(Optional<Assembly> base, Assembly ours, Assembly theirs) {
    for (DutyCycle was : base.map(Identities::cycles).orElse(List.of())) {
      Map<String, String> byUs = renewed(was, sameCycle(was, ours));
      Map<String, String> byThem = renewed(was, sameCycle(was, theirs));
      Map<String, String> ids = new HashMap<>(byThem);
      ids.putAll(byUs);
      byThem.forEach((old, id) -> ids.put(id, byUs.getOrDefault(old, id)));
      List.of(base.orElseThrow(), ours, theirs).forEach(each -> rename(each, ids));
    }
    Set<String> known = base.map(Identities::ids).orElse(Set.of());
    Predicate<Element> onlyOurs = newIn(known, ids(theirs));
    Predicate<Element> onlyTheirs = newIn(known, ids(ours));
    for (DutyCycle our : cycles(ours)) {
      Optional<DutyCycle> their = sameCycle(our, theirs);
      if (their.isPresent()) {
        Map<String, String> ids = new HashMap<>();
        PhaseMatch.byName(phases(our, onlyOurs), phases(their.get(), onlyTheirs))
            .forEach((phase, match) -> ids.put(phase.getId(), match.getId()));
        rename(theirs, ids);
      }
    }
    joinTwins(ours, onlyOurs, theirs, onlyTheirs);
  }

  static List<DutyCycle> cycles(Assembly assembly) {
    return Axes.of(assembly).stream()
        .filter(axis -> axis.getCycle() != null)
        .map(Carriage::getCycle)
        .toList();
  }

  private static Optional<DutyCycle> sameCycle(DutyCycle cycle, Assembly version) {
    return cycles(version).stream().filter(each -> each.getId().equals(cycle.getId())).findFirst();
  }

  /** For the base's phases that a side holds under a new id, that id. */
  private static Map<String, String> renewed(DutyCycle base, Optional<DutyCycle> side) {
    Map<String, String> ids = new HashMap<>();
    if (side.isPresent()) {
      PhaseMatch.of(
              phases(base, newIn(ids(side.get()), Set.of())),
              phases(side.get(), newIn(ids(base), Set.of())))
          .forEach((phase, match) -> ids.put(match.getId(), phase.getId()));
    }
    return ids;
  }

  private static void joinTwins(
      Assembly ours, Predicate<Element> onlyOurs, Assembly theirs, Predicate<Element> onlyTheirs) {
    Map<List<String>, List<Element>> added = new HashMap<>();
    for (Element our : Elements.all(ours)) {
      if (mayHaveTwin(our) && onlyOurs.test(our)) {
        added.computeIfAbsent(place(our), key -> new ArrayList<>()).add(our);
      }
    }
    Map<String, String> ids = new HashMap<>();
    // What others refer to comes first, since references are compared by their ids.
    List<Element> inOrder =
        Stream.of(theirs.getBearings(), Axes.of(theirs), Elements.all(theirs))
            .<Element>flatMap(List::stream)
            .distinct()
            .toList();
    for (Element their : inOrder) {
      if (mayHaveTwin(their) && onlyTheirs.test(their)) {
        List<Element> candidates = added.getOrDefault(place(their), List.of());
        Optional<Element> twin =
            candidates.stream().filter(our -> new Alike().equals(our, their)).findFirst();
        if (twin.isPresent()) {
          candidates.remove(twin.get());
          List<Element> our = Elements.all(twin.get());
          List<Element> parts = Elements.all(their);
          for (int i = 0; i < parts.size(); i++) {
            ids.put(parts.get(i).getId(), our.get(i).getId());
            parts.get(i).setId(our.get(i).getId());
          }
        }
      }
    }
    rename(theirs, ids);
  }

  private static boolean mayHaveTwin(Element element) {
    return !(element instanceof Assembly
        || element.eContainmentFeature() == WayPackage.Literals.ASSEMBLY__CARRIAGE
        || element instanceof Phase
        || element instanceof Conflict);
  }

  private static List<String> place(Element element) {
    return List.of(Part.id((Element) element.eContainer()), String.valueOf(element.getName()));
  }

  private static List<Phase> phases(DutyCycle cycle, Predicate<Element> wanted) {
    return cycle.getPhases().stream().filter(wanted).toList();
  }

  private static Predicate<Element> newIn(Set<String> one, Set<String> other) {
    return element -> !one.contains(element.getId()) && !other.contains(element.getId());
  }

  private static Set<String> ids(Element root) {
    return Elements.all(root).stream().map(Part::id).collect(Collectors.toSet());
  }

  /** Stored conflicts name elements in text, so they follow. No id is given twice. */
  private static void rename(Assembly assembly, Map<String, String> ids) {
    if (ids.isEmpty()) {
      return;
    }
    Set<String> taken = new HashSet<>(ids(assembly));
    for (Element element : Elements.all(assembly)) {
      String id = ids.get(Part.id(element));
      if (id != null && taken.add(id)) {
        element.setId(id);
      }
    }
    UnaryOperator<String> words =
        text ->
            Stream.of(text.split(" ", -1))
                .map(word -> ids.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
    for (Conflict conflict : assembly.getConflicts()) {
      for (ConflictEdit edit : conflict.getEdits()) {
        edit.setElement(words.apply(String.valueOf(edit.getElement())));
        if (edit.getValue() != null
            && !"name".equals(edit.getField())
            && !CycleChanges.TRACE.equals(edit.getField())) {
          edit.setValue(words.apply(edit.getValue()));
        }
      }
    }
  }

  /** Equal but for their own ids. What they refer to is compared by its id. */
  @NonNullByDefault({})
  private static final class Alike extends EcoreUtil.EqualityHelper {
    private static final long serialVersionUID = 1L;

    @Override
    protected boolean haveEqualAttribute(EObject one, EObject other, EAttribute attribute) {
      return attribute.isID() || super.haveEqualAttribute(one, other, attribute);
    }

    @Override
    protected boolean haveEqualReference(EObject one, EObject other, EReference link) {
      return !link.isContainment()
              && one.eGet(link) instanceof Element first
              && other.eGet(link) instanceof Element second
          ? Part.id(first).equals(Part.id(second))
          : super.haveEqualReference(one, other, link);
    }
  }
}
