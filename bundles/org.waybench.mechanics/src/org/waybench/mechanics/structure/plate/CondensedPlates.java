package org.waybench.mechanics.structure.plate;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Remembers the plates that were condensed last, so that an unchanged table costs nothing. */
public final class CondensedPlates {
  /** About 64 MB, or 140 plates on four blocks. */
  private static final long MOST_NUMBERS = 8_000_000;

  private static final Map<PlateLayout, CondensedPlate> KNOWN =
      new LinkedHashMap<>(16, 0.75f, true);
  private static final AtomicLong COUNT = new AtomicLong();

  private CondensedPlates() {}

  /** How often a plate has been condensed since the program started. */
  public static long count() {
    return COUNT.get();
  }

  /** The plates of one table. They are kept together, even if they alone exceed the limit. */
  static List<CondensedPlate> of(List<PlateLayout> layouts) {
    List<Optional<CondensedPlate>> known;
    synchronized (KNOWN) {
      known = layouts.stream().map(each -> Optional.ofNullable(KNOWN.get(each))).toList();
    }
    if (known.stream().allMatch(Optional::isPresent)) {
      return known.stream().map(Optional::orElseThrow).toList();
    }
    List<CondensedPlate> plates =
        IntStream.range(0, layouts.size())
            .parallel()
            .mapToObj(i -> known.get(i).orElseGet(() -> condense(layouts.get(i))))
            .toList();
    remember(layouts, plates);
    return plates;
  }

  private static CondensedPlate condense(PlateLayout layout) {
    COUNT.incrementAndGet();
    return new CondensedPlate(layout);
  }

  private static void remember(List<PlateLayout> layouts, List<CondensedPlate> plates) {
    synchronized (KNOWN) {
      for (int i = 0; i < plates.size(); i++) {
        KNOWN.put(layouts.get(i), plates.get(i));
      }
      long numbers = KNOWN.values().stream().mapToLong(CondensedPlate::numbers).sum();
      Iterator<CondensedPlate> oldest = KNOWN.values().iterator();
      while (numbers > MOST_NUMBERS && KNOWN.size() > plates.size()) {
        numbers -= oldest.next().numbers();
        oldest.remove();
      }
    }
  }
}
