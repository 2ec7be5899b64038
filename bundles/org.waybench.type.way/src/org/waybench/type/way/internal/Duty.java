package org.waybench.type.way.internal;

import org.waybench.core.results.Results;

/**
 * What the pads go through at one operating point, in SI, alone or under a carriage.
 *
 * @param meanPressure over the whole of the most loaded pad
 * @param bearingShare of the bearing pads' length that touches; likewise the keeper pads'
 */
record Duty(
    double load,
    double speed,
    double meanPressure,
    double maxPressure,
    double bearingShare,
    double keeperShare,
    double friction) {

  double pv() {
    return meanPressure * Math.abs(speed);
  }

  /** The results and findings that follow from this alone. */
  Results results(Way way) {
    double shear = way.friction().withOil() ? way.film().shear(0) * Math.abs(speed) : 0;
    Results.Builder results =
        Results.builder()
            .put(Outputs.CONTACT_PRESSURE, meanPressure)
            .put(Outputs.MAX_PRESSURE, maxPressure)
            .put(Outputs.CONTACT_SHARE, bearingShare)
            .put(Outputs.FRICTION_FORCE, friction)
            .put(Outputs.POWER_LOSS, friction * Math.abs(speed))
            .put(
                Outputs.HEAT_FLUX,
                way.friction().coefficient(speed) * pv() + shear * Math.abs(speed))
            .put(Outputs.PV, pv());
    double safety = way.limits().atRest() / maxPressure;
    if (Double.isFinite(safety)) {
      results.put(Outputs.STATIC_SAFETY, safety);
    }
    return results.addAll(DutyRules.of(way, this)).build();
  }
}
