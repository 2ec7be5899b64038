package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.Oil;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.Support;

/**
 * A slideway under a carriage: one ring for each section, which floats on its film down to the
 * thinnest usable one and rests on the bushing beyond that. A section's own tilt is ignored, and as
 * many tapers are taken to face each way.
 */
final class SlidewaySupport implements Support {
  /** The thinnest usable film over the radial clearance, assumed where the roughness is unknown. */
  private static final double ASSUMED_FILM = 0.01;

  /** The table needs some room both in the film and in the eccentricity. */
  private static final double LEAST_SHARE = 1e-3;

  private final Slideway way;
  private final Running running;
  private final double clearance;
  private final double limit;
  private final double boundaryStiffness;
  private final double boundaryFriction;
  private final FilmTable table;
  private final SqueezeFilm squeeze;
  private final List<Finding> ofDesign = new ArrayList<>();

  /** The oil's viscosity over the one for which the film was tabulated. */
  private final double viscosityRatio;

  /** One section at one speed. */
  private final class Ring implements Contact.Law {
    private final double speed;

    Ring(double speed) {
      this.speed = speed;
    }

    @Override
    public double force(double approach) {
      return speed * viscosityRatio * table.load(approach / clearance) + boundaryForce(approach);
    }

    @Override
    public double stiffness(double approach) {
      if (approach < 0) {
        return 0;
      }
      return approach > limit * clearance
          ? boundaryStiffness
          : speed * viscosityRatio * table.slope(approach / clearance) / clearance;
    }

    @Override
    public double damping(double approach) {
      return viscosityRatio * squeeze.along(approach / clearance);
    }

    @Override
    public double dampingAcross(double approach) {
      return viscosityRatio * squeeze.across(approach / clearance);
    }

    @Override
    public double friction(double approach, double force) {
      return speed * viscosityRatio * table.friction(approach / clearance)
          + boundaryFriction * boundaryForce(approach);
    }
  }

  /**
   * Tabulates the film.
   *
   * @param running the slideway without tilt, at 1 m/s
   * @param boundaryFriction the coefficient for the load that the film does not carry
   */
  SlidewaySupport(Running running, double boundaryFriction) {
    this.running = running;
    this.boundaryFriction = boundaryFriction;
    way = running.way();
    clearance = way.radialClearance();
    viscosityRatio = 1;
    limit = usableEccentricity(way);
    // A line contact of steel on steel along the section, which sinks in by 2N / (π E*).
    boundaryStiffness = Math.PI / 2 * ModelLimits.CONTACT_MODULUS * pitch();
    Running section = new Running(way.oneSection(), running.model(), running.oil(), 1);
    squeeze = new SqueezeFilm(section, limit);
    ofDesign.addAll(DesignRules.ofGeometry(way));
    try {
      table = new FilmTable(section, limit);
      stripExcess(section).ifPresent(ofDesign::add);
    } catch (ArithmeticException e) {
      throw new InputException(
          "the film cannot be solved: the values lie too many powers of ten apart. Check their units.");
    }
  }

  private SlidewaySupport(SlidewaySupport tabulated, Oil oil) {
    way = tabulated.way;
    running = new Running(way, tabulated.running.model(), oil, 1);
    clearance = tabulated.clearance;
    limit = tabulated.limit;
    boundaryStiffness = tabulated.boundaryStiffness;
    boundaryFriction = tabulated.boundaryFriction;
    table = tabulated.table;
    squeeze = tabulated.squeeze;
    ofDesign.addAll(tabulated.ofDesign);
    viscosityRatio =
        tabulated.viscosityRatio * oil.viscosity() / tabulated.running.oil().viscosity();
  }

  /** The eccentricity at the thinnest usable film. */
  static double usableEccentricity(Slideway way) {
    double film =
        way.roughness().isPresent()
            ? DesignRules.LEAST_FILM_RATIO * way.roughness().getAsDouble() / way.radialClearance()
            : ASSUMED_FILM;
    return 1 - Math.clamp(film, LEAST_SHARE, 1 - LEAST_SHARE);
  }

  /** With another oil. The tables serve again, as all forces are proportional to the viscosity. */
  SlidewaySupport withOil(Oil oil) {
    return new SlidewaySupport(this, oil);
  }

  /** The oil's rise in K at a speed in m/s, with every section on the thinnest usable film. */
  double riseAtThinnestFilm(double speed) {
    return speed
        * running.temperatureRise(viscosityRatio * table.friction(limit), table.flow(limit));
  }

  @Override
  public Footprint footprint() {
    return new Footprint(way.sections() * pitch(), way.diameter(), true);
  }

  @Override
  public Optional<Shaft> shaft() {
    return Optional.of(new Shaft(way.diameter(), OptionalDouble.empty(), OptionalDouble.empty()));
  }

  @Override
  public Support onFreeShaft() {
    return new TiltedSlideway(this, way, boundaryStiffness, boundaryFriction);
  }

  @Override
  public List<Contact> contacts(double speed) {
    Ring ring = new Ring(Math.abs(speed));
    List<Contact> contacts = new ArrayList<>();
    for (int k = 0; k < way.sections(); k++) {
      contacts.add(
          new Contact.Round((k - (way.sections() - 1) / 2.0) * pitch(), way.diameter() / 2, ring));
    }
    return contacts;
  }

  @Override
  public Map<Output, Rollup> rollups() {
    return Map.of(
        Outputs.TILT,
        Rollup.GREATEST,
        Outputs.ECCENTRICITY,
        Rollup.GREATEST,
        Outputs.OIL_FLOW,
        Rollup.GREATEST,
        Outputs.TEMPERATURE_RISE,
        Rollup.GREATEST,
        Outputs.FILM_RATIO,
        Rollup.LEAST);
  }

  @Override
  public Results results(Loading loading) {
    return results(loading, 0);
  }

  /** With the approach at the slider's lower edge, in m, where the film may be thinner. */
  Results results(Loading loading, double edge) {
    Loading.State worst =
        Collections.max(loading.contacts(), Comparator.comparingDouble(Loading.State::approach));
    Results.Builder results = Results.builder();
    results.put(Outputs.LOAD, loading.resultant());
    results.put(Outputs.ECCENTRICITY, Math.min(worst.approach() / clearance, 1));
    results.put(Outputs.FRICTION_FORCE, loading.friction());
    if (loading.speed() == 0) {
      results.put(Outputs.MIN_FILM, 0).add(standstill(loading, worst));
    } else {
      moving(loading, worst, edge, results);
    }
    return results.addAll(ofDesign).build();
  }

  private void moving(Loading loading, Loading.State worst, double edge, Results.Builder results) {
    double speed = Math.abs(loading.speed());
    double minFilm = Math.max(clearance - Math.max(worst.approach(), edge), 0);
    results.put(Outputs.MIN_FILM, minFilm);
    way.roughness().ifPresent(ra -> results.put(Outputs.FILM_RATIO, minFilm / ra));
    results.put(Outputs.POWER_LOSS, loading.friction() * speed);
    if (boundaryForce(worst.approach()) > 0) {
      results.add(filmLost(speed, worst));
      return;
    }
    double peak = speed * viscosityRatio * table.maxPressure(worst.approach() / clearance);
    double flow =
        speed
            * loading.contacts().stream()
                .mapToDouble(each -> table.flow(each.approach() / clearance))
                .sum();
    Oil oil = running.oil();
    double rise = loading.friction() * speed / (oil.density() * oil.specificHeat() * flow);
    results.put(Outputs.MAX_PRESSURE, peak);
    results.put(Outputs.OIL_FLOW, flow);
    results.put(Outputs.TEMPERATURE_RISE, rise);
    DesignRules.film(way, minFilm).ifPresent(results::add);
    results.addAll(
        ModelLimits.ofAssumptions(
            new Running(way, running.model(), oil, speed),
            clearance - worst.approach(),
            peak,
            rise));
  }

  private Finding standstill(Loading loading, Loading.State worst) {
    double resting = loading.contacts().stream().mapToDouble(Loading.State::force).sum();
    String message =
        ("At standstill there is no film: the slider rests on its bushing with %s, and takes %s to"
                + " start at an assumed friction of %s. It floats from %s. Choose surfaces that bear such starts.")
            .formatted(
                Kind.FORCE.text(resting),
                Kind.FORCE.text(boundaryFriction * resting),
                Kind.NUMBER.text(boundaryFriction),
                Kind.SPEED.text(worst.force() / capacity()));
    return Finding.warning("standstill", "speed", message);
  }

  private Finding filmLost(double speed, Loading.State worst) {
    String message =
        ("At %s a section bears %s, but its thinnest usable film of %s carries only %s, so it rubs on"
                + " the bushing. It floats from %s. Lengthen the tapers, add sections or use a thicker oil.")
            .formatted(
                Kind.SPEED.text(speed),
                Kind.FORCE.text(worst.force()),
                Kind.FILM.text((1 - limit) * clearance),
                Kind.FORCE.text(speed * capacity()),
                Kind.SPEED.text(worst.force() / capacity()));
    return Finding.error("film-lost", "speed", message);
  }

  private Optional<Finding> stripExcess(Running section) {
    if (section.model() != FilmModel.STRIP) {
      return Optional.empty();
    }
    double real =
        FilmModel.REYNOLDS.rough(section.way().slider(), limit).load() * section.loadScale();
    double excess = table.load(limit) / real - 1;
    String message =
        "At the thinnest usable film, method strip gives %s more load than reynolds. Use reynolds."
            .formatted(Kind.SHARE.text(excess));
    return excess > ModelLimits.STRIP_EXCESS
        ? Optional.of(Finding.warning("strip-overestimates", "method", message))
        : Optional.empty();
  }

  /** The most that a section's film carries at 1 m/s, in N. */
  private double capacity() {
    return viscosityRatio * table.load(limit);
  }

  private double boundaryForce(double approach) {
    return boundaryStiffness * Math.max(approach - limit * clearance, 0);
  }

  private double pitch() {
    return way.taperLength() + way.landLength();
  }
}
