package org.waybench.git;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts items into groups by joining them in pairs. */
final class Groups<T> {
  private final Map<T, Set<T>> groups = new LinkedHashMap<>();

  void join(T one, T other) {
    Set<T> first = groups.computeIfAbsent(one, key -> new LinkedHashSet<>(List.of(one)));
    Set<T> second = groups.computeIfAbsent(other, key -> new LinkedHashSet<>(List.of(other)));
    if (first != second) {
      first.addAll(second);
      second.forEach(item -> groups.put(item, first));
    }
  }

  List<Set<T>> all() {
    Set<Set<T>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return groups.values().stream().filter(seen::add).toList();
  }
}
