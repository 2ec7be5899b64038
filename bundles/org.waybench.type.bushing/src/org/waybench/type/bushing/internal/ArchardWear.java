package org.waybench.type.bushing.internal;

import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;

/** The life h / (k p) of a bushing whose design gives a wear coefficient k. */
record ArchardWear(Bushing bushing) {
  /** Under a pressure in Pa that never falls, at a speed in m/s that is zero if unknown. */
  Results results(double pressure, double speed) {
    double life = bushing.allowedWear() / (bushing.wearCoefficient().orElseThrow() * pressure);
    Results.Builder results = Results.builder().put(Outputs.LIFE_DISTANCE, life);
    if (speed > 0) {
      results.put(Outputs.LIFE_TIME, life / speed);
    }
    String basis =
        bushing.pair().isElastic()
            ? "the peak pressure of the new bushing, which is not redistributed as it wears"
            : "the mean pressure, since the peak is not known. The most loaded place wears faster";
    String replaced =
        bushing.pair().bushingWear().isPresent()
            ? " The material's wear constants are not used."
            : "";
    String message = "The life follows Archard's law with your coefficient, at %s.%s";
    return results
        .add(Finding.info("archard-life", "wearCoefficient", message.formatted(basis, replaced)))
        .build();
  }
}
