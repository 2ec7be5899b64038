package org.waybench.type.rail.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.engine.ContactDamping;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.DirectionFactors;
import org.waybench.engine.support.LoadedLength;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.MountingLimits;
import org.waybench.engine.support.Rating;
import org.waybench.engine.support.RollingSupport;
import org.waybench.engine.support.Rollup;

/** A block under a carriage, element by element. */
final class RailSupport implements RollingSupport {
  /** A block's width over its rail's, for drawings only. */
  private static final double DRAWN_WIDTH = 2;

  private static final Map<Output, Rollup> ROLLUPS =
      Map.of(
          Outputs.MAKER_LIFE, Rollup.DAMAGE,
          Outputs.MOMENT_SAFETY, Rollup.LEAST_SAFETY,
          Outputs.LIFTED_SHARE, Rollup.GREATEST,
          Outputs.LATERAL_DEFLECTION, Rollup.GREATEST,
          Outputs.LATERAL_STIFFNESS, Rollup.LEAST,
          Outputs.ROLL_STIFFNESS, Rollup.LEAST,
          Outputs.PITCH_STIFFNESS, Rollup.LEAST,
          Outputs.YAW_STIFFNESS, Rollup.LEAST);

  private final Rail rail;
  private final Analysis analysis;
  private final MakerLimits limits;
  private final ContactDamping damping;
  private final List<Contact> contacts;

  RailSupport(Rail rail, MakerLimits limits, ContactDamping damping) {
    this.damping = damping;
    this.limits = limits;
    this.rail = rail;
    analysis = new Analysis(rail);
    contacts = damping.withDampers(rail.block().withLossFactor(damping.lossFactor()).contacts());
  }

  @Override
  public Footprint footprint() {
    Figures figures = rail.figures();
    return new Footprint(figures.bodyLength(), DRAWN_WIDTH * figures.railWidth(), false);
  }

  @Override
  public List<Contact> contacts(double speed) {
    return contacts;
  }

  @Override
  public double[] friction(List<Contact> all, List<Loading.State> states) {
    double[] friction =
        rail.friction().ofElements(rail.block().geometry(), damping.withoutDampers(states));
    return friction.length == states.size() ? friction : Arrays.copyOf(friction, states.size());
  }

  @Override
  public double drag(double speed) {
    return rail.friction().sealDrag();
  }

  @Override
  public Results results(Loading loading) {
    return damping.noted(
        limits.mounted(analysis.mounted(damping.withoutDampers(loading)), loading.speed()));
  }

  @Override
  public Results ratedResults(Loading loading) {
    return limits.mounted(analysis.rated(loading), loading.speed());
  }

  @Override
  public Map<Output, Rollup> rollups() {
    return ROLLUPS;
  }

  @Override
  public double lifeExponent() {
    return rail.figures().element().lifeExponent();
  }

  @Override
  public Optional<Rating> rating() {
    return Optional.of(rail.rating());
  }

  @Override
  public DirectionFactors dynamicFactors() {
    return rail.dynamicFactors();
  }

  @Override
  public DirectionFactors staticFactors() {
    return rail.figures().staticFactors();
  }

  @Override
  public double withPreload(double load) {
    return analysis.equivalentLoad(load);
  }

  @Override
  public Optional<Finding> liftOff(double load) {
    return Checks.liftOff(rail, rail.block().under(load, 0, 0));
  }

  @Override
  public Optional<Finding> heavyLoad(double load) {
    return limits.heavyLoad(load);
  }

  @Override
  public Optional<Finding> highAcceleration(double acceleration) {
    return limits.acceleration(acceleration);
  }

  @Override
  public Optional<MountingLimits> mountingLimits() {
    return Optional.of(limits.mounting());
  }

  @Override
  public LoadedLength loadedLength() {
    return rail.loadedLength();
  }
}
