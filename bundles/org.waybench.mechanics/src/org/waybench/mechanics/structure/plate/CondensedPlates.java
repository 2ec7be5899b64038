package org.waybench.mechanics.structure.plate;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** Remembers the plates that were condensed last, so that an unchanged table costs nothing. */
public final class CondensedPlates {
  /** About 32 MB, or 70 plates on four blocks. */
  private static final long MOST_NUMBERS = 4_000_000;

  private static final Map<PlateLayout, CondensedPlate> KNOWN =
      new LinkedHashMap<>(16, 0.75f, true);
  private static final AtomicLong COUNT = new AtomicLong();

  private CondensedPlates() {}

  /** How often a plate has been condensed since the program started. */
  public static long count() {
    return COUNT.get();
  }

  static CondensedPlate of(PlateLayout layout) {
    synchronized (KNOWN) {
      CondensedPlate known = KNOWN.get(layout);
      if (known != null) {
        return known;
      }
    }
    CondensedPlate plate = new CondensedPlate(layout, 1);
    COUNT.incrementAndGet();
    synchronized (KNOWN) {
      KNOWN.put(layout, plate);
      long numbers = KNOWN.values().stream().mapToLong(CondensedPlate::numbers).sum();
      Iterator<CondensedPlate> oldest = KNOWN.values().iterator();
      while (numbers > MOST_NUMBERS && KNOWN.size() > 1) {
        numbers -= oldest.next().numbers();
        oldest.remove();
      }
    }
    return plate;
  }
}
