package org.waybench.type.way.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.SlidingWear;
import org.waybench.engine.support.Stiction;
import org.waybench.engine.support.Support;

/**
 * One pad set under a carriage, with its share of the preload. Each pad is cut into patches at
 * Gauss points, so that it takes pitch and roll and can lift off in part.
 */
final class PadSet implements Support {
  private static final List<Quadrature> ALONG = Quadrature.of(6);
  private static final List<Quadrature> ACROSS = Quadrature.of(2);
  private static final Results NO_RESULTS = Results.builder().build();

  private final Way way;
  private final WayDamping damping;
  private final List<Finding> findings;
  private final Stiction stiction;
  private final Function<Dovetail, Support> inDovetail;
  private final Optional<WayWear> wear;
  private final List<Patch> patches = new ArrayList<>();

  /** A share of a pad's area, at shares of its length and width from its middle. */
  private record Patch(double along, double across, double share) {}

  /** One pad in equilibrium, from the plane through its patches. */
  private record Pressed(
      double approach, double mean, double peak, double touching, double stiffness) {}

  private record PatchLaw(Face face, double area, double coefficient, WayDamping losses)
      implements Contact.Law {
    @Override
    public double force(double approach) {
      return area * face.pressure(approach);
    }

    @Override
    public double stiffness(double approach) {
      return area * face.stiffness(approach, face.pressure(approach));
    }

    @Override
    public double lossFactor() {
      return losses.lossFactor(face);
    }

    @Override
    public double friction(double approach, double force) {
      return coefficient * force;
    }
  }

  PadSet(
      Way way,
      WayDamping damping,
      List<Finding> findings,
      Stiction stiction,
      Optional<WayWear> wear,
      Function<Dovetail, Support> inDovetail) {
    this.inDovetail = inDovetail;
    this.wear = wear;
    this.stiction = stiction;
    this.damping = damping;
    this.way = way;
    this.findings = List.copyOf(findings);
    for (Quadrature x : ALONG) {
      for (Quadrature y : ACROSS) {
        patches.add(new Patch(x.at() - 0.5, y.at() - 0.5, x.weight() * y.weight()));
      }
    }
  }

  @Override
  public Footprint footprint() {
    return new Footprint(way.pads().length(), way.pads().width(), false);
  }

  @Override
  public Support onMounts(List<Double> angles) {
    return switch (way.keeper()) {
      case DOVETAIL -> inDovetail.apply(Dovetail.of(angles).orElseThrow(Dovetail::notFormed));
      case NONE -> Dovetail.of(angles).map(inDovetail).orElse(this);
      case GIB, SPRING, RAIL -> this;
    };
  }

  @Override
  public List<Contact> contacts(double speed) {
    Pads pads = way.pads();
    double coefficient = way.friction().coefficient(speed);
    List<Contact> contacts = new ArrayList<>();
    for (Face face : way.fit().faces()) {
      for (Patch patch : patches) {
        PatchLaw law = new PatchLaw(face, patch.share() * pads.area(), coefficient, damping);
        contacts.add(
            new Contact.Flat(
                patch.along() * pads.length(),
                patch.across() * pads.width(),
                0,
                0,
                face.sign(),
                law));
      }
    }
    return contacts;
  }

  @Override
  public double drag(double speed) {
    return way.dragRate() * Math.abs(speed);
  }

  @Override
  public Optional<Stiction> stiction() {
    return Optional.of(stiction).filter(each -> way.friction().atRest() > way.friction().sliding());
  }

  @Override
  public Optional<SlidingWear> wear() {
    return wear.map(SlidingWear.class::cast);
  }

  @Override
  public Map<Output, Rollup> rollups() {
    return Map.of(
        WayWear.RATE,
        Rollup.GREATEST,
        Outputs.CONTACT_PRESSURE,
        Rollup.GREATEST,
        Outputs.HEAT_FLUX,
        Rollup.GREATEST,
        Outputs.PV,
        Rollup.GREATEST,
        Outputs.CONTACT_SHARE,
        Rollup.LEAST);
  }

  @Override
  public Results results(Loading loading) {
    Pressed bearing = pressed(0, loading);
    Pressed keeper = way.fit().isOpposed() ? pressed(1, loading) : new Pressed(0, 0, 0, 0, 0);
    // The squeeze of a dovetail is no position that a pad takes, so count from where it touches.
    double origin = way.keeper() == Keeper.DOVETAIL ? way.fit().bearing().squeeze() : 0;
    Duty duty =
        new Duty(
            loading.radial(),
            loading.speed(),
            Math.max(bearing.mean(), keeper.mean()),
            Math.max(bearing.peak(), keeper.peak()),
            bearing.touching(),
            keeper.touching(),
            loading.friction());
    return Results.builder()
        .put(Outputs.LOAD, duty.load())
        .put(Outputs.STIFFNESS, bearing.stiffness() + keeper.stiffness())
        .put(Outputs.DEFLECTION, origin + bearing.approach())
        .addAll(duty.results(way))
        .addAll(wear.map(each -> each.mounted(duty)).orElse(NO_RESULTS))
        .addAll(findings)
        .addAll(damping.notes())
        .build();
  }

  private Pressed pressed(int index, Loading loading) {
    Face face = way.fit().faces().get(index);
    double area = way.pads().area();
    double approach = 0;
    double pitch = 0;
    double roll = 0;
    double force = 0;
    double stiffness = 0;
    for (int i = 0; i < patches.size(); i++) {
      Patch patch = patches.get(i);
      Loading.State state = loading.contacts().get(index * patches.size() + i);
      double part = patch.share() * area;
      approach += patch.share() * state.approach();
      // The mean square of a place is 1/12, so these sums are the rise from middle to edge.
      pitch += 6 * patch.share() * patch.along() * state.approach();
      roll += 6 * patch.share() * patch.across() * state.approach();
      force += state.force();
      stiffness += part * face.stiffness(state.approach(), state.force() / part);
    }
    double deepSide = approach + Math.abs(roll);
    return new Pressed(
        approach,
        force / area,
        face.pressure(deepSide + Math.abs(pitch)),
        force > 0 ? face.touching(deepSide, pitch) : 0,
        stiffness);
  }
}
