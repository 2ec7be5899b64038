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
import org.waybench.core.units.Kind;
import org.waybench.engine.ContactDamping;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.SlidingWear;
import org.waybench.engine.support.Support;

/** A bushing under a carriage: independent rings at the Gauss points of its length. */
final class BushingSupport implements Support {
  private static final GaussIntegrator COARSE = new GaussIntegratorFactory().legendre(5);

  /** A tilted shaft bears on a short piece at the edge, where these points lie close together. */
  private static final GaussIntegrator FINE = new GaussIntegratorFactory().legendre(41);

  private final Bushing bushing;
  private final boolean freeShaft;
  private final ContactDamping damping;
  private final List<Contact> contacts;
  private final List<Contact> withDampers;
  private final List<Finding> ofFit;

  /** No force within the clearance, and then that of {@link Arc#lineStiffness}. */
  private record Ring(double clearance, double rate, double coefficient, double lossFactor)
      implements Contact.Law {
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

  BushingSupport(Bushing bushing, ContactDamping damping) {
    this(bushing, damping, false);
  }

  private BushingSupport(Bushing bushing, ContactDamping damping, boolean freeShaft) {
    this.damping = damping;
    this.bushing = bushing;
    this.freeShaft = freeShaft;
    List<Contact> rings = new ArrayList<>();
    for (int i = 0; i < rule().getNumberOfPoints(); i++) {
      Ring ring =
          new Ring(
              bushing.clearance(),
              bushing.stiffness() * share(i),
              bushing.friction(),
              damping.lossFactor());
      rings.add(
          new Contact.Round(
              rule().getPoint(i) * bushing.length() / 2, bushing.diameter() / 2, ring));
    }
    contacts = List.copyOf(rings);
    withDampers = damping.withDampers(contacts);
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
  public Support onFreeShaft() {
    return new BushingSupport(bushing, damping, true);
  }

  @Override
  public List<Contact> contacts(double speed) {
    return withDampers;
  }

  @Override
  public Map<Output, Rollup> rollups() {
    return Map.of(
        Outputs.TILT,
        Rollup.GREATEST,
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
  public Optional<SlidingWear> wear() {
    if (bushing.wearCoefficient().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new SlidingWear() {
          @Override
          public double coefficient() {
            return bushing.wearCoefficient().orElseThrow();
          }

          @Override
          public double allowedWear() {
            return bushing.allowedWear();
          }

          @Override
          public double[] pressures(Loading loading) {
            return new double[] {mostLoaded(loading).maxPressure()};
          }
        });
  }

  private Arc mostLoaded(Loading loading) {
    double worst = 0;
    for (int i = 0; i < contacts.size(); i++) {
      worst = Math.max(worst, loading.contacts().get(i).force() / share(i));
    }
    return bushing.arc(worst);
  }

  @Override
  public Results results(Loading loading) {
    Results section = Analysis.ofSection(bushing, mostLoaded(loading), loading.speed());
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
    damping.note().ifPresent(results::add);
    if (freeShaft) {
      double tilt = loading.tilt(contacts);
      results.put(Outputs.TILT, tilt);
      if (tilt * bushing.length() > 2 * bushing.clearance()) {
        results.add(binds(tilt));
      }
    }
    return results
        .put(Outputs.LOAD, loading.resultant())
        .put(Outputs.FRICTION_FORCE, loading.friction())
        .build();
  }

  private Finding binds(double tilt) {
    String message =
        "The shaft is tilted by %s in the bushing, and the clearance allows %s. It binds at both edges, which adds pressure and friction. Use a thicker shaft, a shorter bushing or a self-aligning housing."
            .formatted(
                Kind.TILT.text(tilt), Kind.TILT.text(2 * bushing.clearance() / bushing.length()));
    return Finding.warning("shaft-binds", "length", message);
  }

  /** The share of the length that a station stands for. */
  private double share(int station) {
    return rule().getWeight(station) / 2;
  }

  private GaussIntegrator rule() {
    return freeShaft ? FINE : COARSE;
  }
}
