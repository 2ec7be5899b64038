package org.waybench.type.bushing.internal;

import java.util.Optional;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;

/** Turns a loaded bushing into results and findings. */
final class Analysis {
  private final Bushing bushing;
  private final Arc arc;
  private final double speed;
  private final Results.Builder results = Results.builder();

  private Analysis(Bushing bushing, Arc arc, double speed) {
    this.bushing = bushing;
    this.arc = arc;
    this.speed = Math.abs(speed);
  }

  /** Solves a bushing under an even load in N, at a speed in m/s that is zero if unknown. */
  static Results of(Bushing bushing, double load, double speed) {
    if (!bushing.pair().isElastic()) {
      return ofLimits(bushing, load, Math.abs(speed));
    }
    Analysis analysis = new Analysis(bushing, bushing.arc(load), speed);
    analysis.contact();
    analysis.wear();
    analysis.results.put(Outputs.LOAD, load);
    analysis.results.put(Outputs.STIFFNESS, bushing.stiffness());
    analysis.results.put(Outputs.FRICTION_FORCE, bushing.friction() * load);
    bushing.tightest().ifPresent(tightest -> analysis.tightest(tightest, load));
    return analysis.results.build();
  }

  /** The results of one cross-section, at the bushing's own clearance. */
  static Results ofSection(Bushing bushing, Arc arc, double speed) {
    Analysis analysis = new Analysis(bushing, arc, speed);
    analysis.contact();
    analysis.wear();
    return analysis.results.build();
  }

  /** What needs no modulus: the maker's limits on the mean pressure and the speed. */
  private static Results ofLimits(Bushing bushing, double load, double speed) {
    double mean = load / (bushing.diameter() * bushing.length());
    Results.Builder results =
        Results.builder()
            .put(Outputs.LOAD, load)
            .put(Outputs.MEAN_PRESSURE, mean)
            .put(Outputs.RADIAL_CLEARANCE, bushing.clearance());
    bushing.tightest().ifPresent(tightest -> results.put(Outputs.TIGHT_RADIAL_CLEARANCE, tightest));
    if (speed > 0) {
      results.put(Outputs.PV, mean * speed);
    }
    if (bushing.wearCoefficient().isPresent()) {
      results.addAll(new ArchardWear(bushing).results(mean, speed));
    }
    if (!Double.isNaN(bushing.friction())) {
      results.put(Outputs.FRICTION_FORCE, bushing.friction() * load);
    }
    return results
        .add(Findings.noElasticData(bushing))
        .addAll(bushing.assumptions())
        .addAll(Findings.ofMeanPressure(bushing.pair(), mean, speed))
        .addAll(Findings.ofSpeed(bushing.pair(), mean, speed))
        .addAll(Findings.ofFit(bushing))
        .build();
  }

  private void contact() {
    double peak = arc.maxPressure();
    double mean = arc.lineLoad() / bushing.diameter();
    results.put(Outputs.MAX_PRESSURE, peak);
    results.put(Outputs.CONTACT_HALF_ANGLE, arc.halfAngle());
    if (peak > 0) {
      bushing
          .pair()
          .strength()
          .ifPresent(strength -> results.put(Outputs.STATIC_SAFETY, strength / peak));
    }
    results.put(Outputs.RADIAL_CLEARANCE, arc.clearance());
    results.put(Outputs.MEAN_PRESSURE, mean);
    results.put(Outputs.DEFLECTION, arc.deflection());
    if (speed > 0) {
      results.put(Outputs.PV, mean * speed);
    }
    results.addAll(bushing.assumptions());
    results.addAll(Findings.ofContact(bushing, arc));
    results.addAll(Findings.ofMeanPressure(bushing.pair(), mean, speed));
    results.addAll(Findings.ofSpeed(bushing.pair(), mean, speed));
  }

  private void wear() {
    if (bushing.wearCoefficient().isPresent()) {
      results.addAll(new ArchardWear(bushing).results(arc.maxPressure(), speed));
      return;
    }
    Optional<Wear> found = bushing.wear(arc);
    if (found.isEmpty()) {
      results.add(Findings.noWearData(bushing.pair()));
      return;
    }
    Wear wear = found.get();
    life(
        Outputs.CONSERVATIVE_LIFE_DISTANCE,
        Outputs.CONSERVATIVE_LIFE_TIME,
        wear.conservativeLife());
    if (!wear.wears()) {
      life(Outputs.LIFE_DISTANCE, Outputs.LIFE_TIME, Double.POSITIVE_INFINITY);
      results.add(Findings.belowThreshold(wear));
      return;
    }
    switch (wear.at(bushing.allowedWear())) {
      case Wear.Worn worn -> {
        life(Outputs.LIFE_DISTANCE, Outputs.LIFE_TIME, worn.distance());
        results.put(Outputs.WORN_MAX_PRESSURE, worn.maxPressure());
        results.put(Outputs.WORN_CONTACT_HALF_ANGLE, worn.halfAngle());
      }
      case Wear.Ended ended -> results.add(Findings.ended(bushing, ended));
    }
    if (bushing.pair().shaftWear().isPresent()) {
      results.put(Outputs.SHAFT_WEAR, wear.shaftShare() * bushing.allowedWear());
    }
    results.addAll(Findings.ofLife(wear));
  }

  private void life(Output distance, Output time, double metres) {
    results.put(distance, metres);
    if (speed > 0) {
      results.put(time, metres / speed);
    }
  }

  private void tightest(double clearance, double load) {
    results.put(Outputs.TIGHT_RADIAL_CLEARANCE, clearance);
    results.addAll(Findings.ofFit(bushing));
    if (clearance < 0) {
      return;
    }
    Bushing tight = bushing.sized(bushing.diameter(), clearance);
    Results limit = ofSection(tight, tight.arc(load), speed);
    copy(limit, Outputs.CONTACT_HALF_ANGLE, Outputs.TIGHT_CONTACT_HALF_ANGLE);
    copy(limit, Outputs.MAX_PRESSURE, Outputs.TIGHT_MAX_PRESSURE);
    copy(limit, Outputs.LIFE_DISTANCE, Outputs.TIGHT_LIFE_DISTANCE);
    copy(limit, Outputs.CONSERVATIVE_LIFE_DISTANCE, Outputs.TIGHT_CONSERVATIVE_LIFE_DISTANCE);
    results.addAll(Findings.ofTightest(limit));
  }

  private void copy(Results limit, Output from, Output to) {
    limit.find(from.name()).ifPresent(value -> results.put(to, value.si()));
  }
}
