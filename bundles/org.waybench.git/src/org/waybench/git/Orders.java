package org.waybench.git;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Merges the order of lists of ids. */
final class Orders {
  private Orders() {}

  /**
   * The ids of both lists. One that only a single list has stays behind its predecessor. The first
   * list decides where the two disagree, so they agree if swapping them gives the same order.
   */
  static List<String> merge(List<String> base, List<String> first, List<String> second) {
    Set<String> common = new HashSet<>(first);
    common.retainAll(Set.copyOf(second));
    Function<List<String>, List<String>> shared =
        list -> list.stream().filter(common::contains).toList();
    boolean unmoved = shared.apply(first).equals(shared.apply(base));
    Map<String, List<String>> runs = new LinkedHashMap<>();
    runs.put("", new ArrayList<>());
    shared
        .apply(unmoved ? second : first)
        .forEach(id -> runs.put(id, new ArrayList<>(List.of(id))));
    for (List<String> list : List.of(first, second)) {
      String anchor = "";
      for (String id : list) {
        if (common.contains(id)) {
          anchor = id;
        } else {
          runs.computeIfAbsent(anchor, key -> new ArrayList<>()).add(id);
        }
      }
    }
    return runs.values().stream().flatMap(List::stream).toList();
  }

  /**
   * The present ids in the wanted order; one that this does not name stays behind its predecessor.
   */
  static List<String> arrange(List<String> present, List<String> wanted) {
    Set<String> known = Set.copyOf(present);
    return merge(List.of(), wanted.stream().filter(known::contains).distinct().toList(), present);
  }
}
