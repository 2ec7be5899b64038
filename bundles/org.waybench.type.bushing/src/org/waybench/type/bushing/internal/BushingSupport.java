package org.waybench.type.bushing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.Support;

/** A bushing under a carriage: independent rings at the Gauss points of its length. */
final class BushingSupport implements Support {
  private static final int STATIONS = 5;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(STATIONS);

  private final Bushing bushing;
  private final List<Contact> contacts;
  private final List<Finding> ofFit;

  /** No force within the clearance, and then that of {@link Arc#lineStiffness}. */
  private record Ring(double clearance, double rate, double coefficient) implements Contact.Law {
    @Override
    public double force(double approach) {
      return rate * Math.max(approach - clearance, 0);
    }

    @Override
    public double stiffness(double approach) {
      return approach >= clearance ? rate : 0;
    }

    @Override
    public double friction(double approach, double force) {
      return coefficient * force;
    }
  }

  BushingSupport(Bushing bushing) {
    this.bushing = bushing;
    List<Contact> rings = new ArrayList<>();
    for (int i = 0; i < STATIONS; i++) {
      Ring ring = new Ring(bushing.clearance(), bushing.stiffness() * share(i), bushing.friction());
      rings.add(
          new Contact.Round(RULE.getPoint(i) * bushing.length() / 2, bushing.diameter() / 2, ring));
    }
    contacts = List.copyOf(rings);
    ofFit = Findings.ofFit(bushing);
  }

  @Override
  public Footprint footprint() {
    return new Footprint(bushing.length(), bushing.diameter(), true);
  }

  @Override
  public Optional<Shaft> shaft() {
    Pair pair = bushing.pair();
    return Optional.of(new Shaft(bushing.diameter(), pair.shaftModulus(), pair.shaftDensity()));
  }

  @Override
  public List<Contact> contacts(double speed) {
    return contacts;
  }

  @Override
  public Map<Output, Rollup> rollups() {
    return Map.of(
        Outputs.CONTACT_HALF_ANGLE,
        Rollup.GREATEST,
        Outputs.MEAN_PRESSURE,
        Rollup.GREATEST,
        Outputs.PV,
        Rollup.GREATEST,
        Outputs.WORN_MAX_PRESSURE,
        Rollup.GREATEST,
        Outputs.WORN_CONTACT_HALF_ANGLE,
        Rollup.GREATEST,
        Outputs.SHAFT_WEAR,
        Rollup.GREATEST,
        Outputs.CONSERVATIVE_LIFE_DISTANCE,
        Rollup.DAMAGE,
        Outputs.CONSERVATIVE_LIFE_TIME,
        Rollup.DAMAGE);
  }

  @Override
  public Results results(Loading loading) {
    double worst = 0;
    for (int i = 0; i < STATIONS; i++) {
      worst = Math.max(worst, loading.contacts().get(i).force() / share(i));
    }
    Results section = Analysis.ofSection(bushing, bushing.arc(worst), loading.speed());
    Results.Builder results = Results.builder().addAll(section).addAll(ofFit);
    // A phase without a life would add no damage to the cycle, so the lower bound stands in.
    if (section.find(Outputs.LIFE_DISTANCE.name()).isEmpty()) {
      section
          .find(Outputs.CONSERVATIVE_LIFE_DISTANCE.name())
          .ifPresent(life -> results.put(Outputs.LIFE_DISTANCE, life.si()));
      section
          .find(Outputs.CONSERVATIVE_LIFE_TIME.name())
          .ifPresent(life -> results.put(Outputs.LIFE_TIME, life.si()));
    }
    return results
        .put(Outputs.LOAD, loading.resultant())
        .put(Outputs.FRICTION_FORCE, loading.friction())
        .build();
  }

  /** The share of the length that a station stands for. */
  private static double share(int station) {
    return RULE.getWeight(station) / 2;
  }
}
