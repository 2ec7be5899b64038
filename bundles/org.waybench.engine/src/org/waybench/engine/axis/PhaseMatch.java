package org.waybench.engine.axis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.waybench.model.Phase;
import org.waybench.model.edit.Slot;

/**
 * Tells which phases of a cycle that was made anew are those of the earlier one.
 *
 * @since 1.1
 */
public final class PhaseMatch {
  private final List<Phase> earlier;
  private final List<Phase> later;
  private final Map<Phase, Phase> pairs = new LinkedHashMap<>();

  private PhaseMatch(List<Phase> earlier, List<Phase> later) {
    this.earlier = earlier;
    this.later = later;
  }

  /**
   * The earlier phase for each later one that has the same name or, failing that, the same values.
   * An added or removed row shifts numbered names, so values count first for those.
   */
  public static Map<Phase, Phase> of(List<Phase> earlier, List<Phase> later) {
    PhaseMatch match = new PhaseMatch(earlier, later);
    match.by(phase -> List.of(name(phase), values(phase)));
    if (earlier.size() != later.size()) {
      match.by(phase -> List.of(name(phase).replaceAll("\\d+", "0"), values(phase)));
    }
    match.by(phase -> List.of(name(phase)));
    match.by(phase -> List.of(values(phase)));
    return match.pairs;
  }

  /** The same for phases that have the same name. */
  public static Map<Phase, Phase> byName(List<Phase> earlier, List<Phase> later) {
    PhaseMatch match = new PhaseMatch(earlier, later);
    match.by(phase -> List.of(name(phase), values(phase)));
    match.by(phase -> List.of(name(phase)));
    return match.pairs;
  }

  /** Pairs the phases that are still single and have the same key, in their order. */
  private void by(Function<Phase, List<String>> key) {
    Set<Phase> taken = new HashSet<>(pairs.values());
    Map<List<String>, Deque<Phase>> free = new HashMap<>();
    for (Phase phase : earlier) {
      if (!taken.contains(phase)) {
        free.computeIfAbsent(key.apply(phase), each -> new ArrayDeque<>()).add(phase);
      }
    }
    for (Phase phase : later) {
      Deque<Phase> same =
          free.isEmpty() || pairs.containsKey(phase) ? null : free.get(key.apply(phase));
      if (same != null && !same.isEmpty()) {
        pairs.put(phase, same.remove());
      }
    }
  }

  private static String name(Phase phase) {
    return phase.getName() == null ? "" : phase.getName();
  }

  private static String values(Phase phase) {
    return Slot.of(phase).stream()
        .filter(slot -> slot.parameter().isNumeric())
        .map(Slot::text)
        .collect(Collectors.joining(";"));
  }
}
