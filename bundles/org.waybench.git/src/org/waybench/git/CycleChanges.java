package org.waybench.git;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.waybench.model.WayPackage;

/**
 * What the two sides did to the phases of one duty cycle. Phases that replace others cannot be
 * mixed with the other side's: the result would run parts of two cycles, and dilute the harder one.
 */
record CycleChanges(Version base, Version ours, Version theirs, String cycle) {
  static final EReference PHASES = WayPackage.Literals.DUTY_CYCLE__PHASES;
  static final String TRACE = WayPackage.Literals.DUTY_CYCLE__TRACE.getName();

  /** Whether one side's phases must be chosen as a whole. */
  boolean areRivals() {
    if (!ours.has(cycle)
        || !theirs.has(cycle)
        || Set.copyOf(phases(ours)).equals(Set.copyOf(phases(theirs)))) {
      return false;
    }
    boolean traced = !trace(ours).isEmpty() || !trace(theirs).isEmpty();
    return traced ? traceMeetsPhases() : phasesMeetPhases();
  }

  private boolean traceMeetsPhases() {
    return isChanged(ours) && isChanged(theirs) || needs(ours, theirs) || needs(theirs, ours);
  }

  private boolean phasesMeetPhases() {
    return bothBringNewPhases()
        || replaces(ours) && needs(theirs, ours)
        || replaces(theirs) && needs(ours, theirs)
        || phases(base).stream().filter(this::hasTwoMotions).count() > 1;
  }

  /** A version's phases or its trace, in words. */
  static String words(Version version, String cycle) {
    Part.Field trace = version.shown(cycle).get(TRACE);
    return trace == null
        ? version.names(version.children(cycle, PHASES))
        : "the trace " + trace.text();
  }

  private String trace(Version version) {
    return version.text(new Cell(cycle, TRACE));
  }

  /** Whether the side has another trace than the base, or other phases, or another order. */
  private boolean isChanged(Version side) {
    return !trace(side).equals(trace(base)) || !phases(side).equals(phases(base));
  }

  /** Whether both sides added phases, and not merely between those that were there. */
  private boolean bothBringNewPhases() {
    boolean bothAdded =
        Stream.of(ours, theirs).allMatch(side -> !phases(side).stream().allMatch(base::has));
    boolean bothStartedAnew =
        phases(base).isEmpty()
            || phases(base).stream().anyMatch(id -> !ours.has(id) && !theirs.has(id));
    return bothAdded && (bothStartedAnew || replaces(ours) || replaces(theirs));
  }

  /**
   * Two motion profiles differ in several phases: there is one of each for the way out and back.
   */
  private boolean hasTwoMotions(String id) {
    return Stream.of(base, ours, theirs)
            .map(
                version ->
                    Values.MOTION.stream().map(field -> version.text(new Cell(id, field))).toList())
            .distinct()
            .count()
        == 3;
  }

  private List<String> phases(Version version) {
    return version.children(cycle, PHASES);
  }

  /** Whether the side has a new phase where it removed one. */
  private boolean replaces(Version side) {
    return !Collections.disjoint(gaps(side, base), gaps(base, side));
  }

  /** The shared phases that are followed by one that the other lacks; "" stands for the start. */
  private Set<String> gaps(Version version, Version other) {
    Set<String> gaps = new HashSet<>();
    String anchor = "";
    for (String id : phases(version)) {
      if (other.has(id)) {
        anchor = id;
      } else {
        gaps.add(anchor);
      }
    }
    return gaps;
  }

  /** Whether the keeper has changed, or put to use, a phase that the other has removed. */
  private boolean needs(Version keeper, Version remover) {
    return new Deletions(base, remover, keeper)
        .contested(true).keySet().stream().flatMap(Set::stream).anyMatch(phases(base)::contains);
  }
}
