package org.waybench.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.Support;
import org.waybench.engine.support.Tilting;

/**
 * A film bearing under a carriage, with a {@link HeatBalance} at each speed. The balance is made in
 * one fixed position, so that the force still rises with the approach. The results check it against
 * the heat in the position that the carriage really takes.
 */
final class BalancedSupport implements Support {
  /** Assumed: the share by which the viscosity may differ from that of the real position. */
  private static final double ALLOWED_ERROR = 0.05;

  private static final int MOST_SPEEDS = 4096;

  private final HeatBalance balance;
  private final DoubleFunction<Support> supports;
  private final DoubleFunction<HeatBalance.State> states;
  private final String position;
  private final Map<Double, Warm> bySpeed = new ConcurrentHashMap<>();
  private final Support resting;

  private record Warm(HeatBalance.State state, Support support) {}

  BalancedSupport(
      HeatBalance balance,
      DoubleFunction<Support> supports,
      DoubleFunction<HeatBalance.State> states,
      String position) {
    this.balance = balance;
    this.supports = supports;
    this.states = states;
    this.position = position;
    resting = at(0).support();
  }

  @Override
  public Footprint footprint() {
    return resting.footprint();
  }

  @Override
  public double seatLength() {
    return resting.seatLength();
  }

  @Override
  public boolean hasDiscFace() {
    return resting.hasDiscFace();
  }

  @Override
  public Optional<Shaft> shaft() {
    return resting.shaft();
  }

  @Override
  public Support onFreeShaft() {
    return new BalancedSupport(
        balance, temperature -> supports.apply(temperature).onFreeShaft(), states, position);
  }

  @Override
  public List<Contact> contacts(double speed) {
    return at(speed).support().contacts(speed);
  }

  /** The contacts know their own speed and oil, so any of the supports can answer. */
  @Override
  public double[] friction(List<Contact> contacts, List<Loading.State> loaded) {
    return resting.friction(contacts, loaded);
  }

  @Override
  public Optional<Tilting> tilting() {
    return resting.tilting().map(cold -> new WarmTilting());
  }

  @Override
  public double drag(double speed) {
    return at(speed).support().drag(speed);
  }

  @Override
  public Map<Output, Rollup> rollups() {
    Map<Output, Rollup> rollups = new HashMap<>(resting.rollups());
    rollups.put(HeatBalance.FILM_TEMPERATURE, Rollup.GREATEST);
    rollups.put(HeatBalance.FILM_VISCOSITY, Rollup.LEAST);
    return rollups;
  }

  @Override
  public Results results(Loading loading) {
    Warm warm = at(loading.speed());
    Results solved = warm.support().results(loading);
    double temperature = warm.state().temperature();
    Results.Builder results = Results.builder().addAll(balance.described(temperature, solved));
    warm.state()
        .failure()
        .map(this::placed)
        .or(() -> mismatch(temperature, solved.si(HeatBalance.RISE)))
        .ifPresent(results::add);
    return results.build();
  }

  private Finding placed(Finding failure) {
    String message = failure.message() + " The balance is made at " + position + ".";
    return Finding.error(failure.code(), failure.parameter(), message);
  }

  private Optional<Finding> mismatch(double used, double rise) {
    double real = balance.inlet() + rise / 2;
    double error = Math.abs(balance.viscosity(used) / balance.viscosity(real) - 1);
    if (Double.isNaN(rise) || error <= ALLOWED_ERROR) {
      return Optional.empty();
    }
    String message =
        "The heat balance is made at %s, and gives %s. The heat at the film of this phase would give about %s. Check the bearing in a load case with this load and speed."
            .formatted(position, Kind.TEMPERATURE.text(used), Kind.TEMPERATURE.text(real));
    return Optional.of(Finding.warning("rough-heat-balance", HeatBalance.INLET, message));
  }

  /** The tilting of the film at each speed's own temperature. */
  private final class WarmTilting implements Tilting {
    @Override
    public double[] forces(double speed, double[] pose) {
      return warm(speed).forces(speed, pose);
    }

    @Override
    public double[][] slopes(double speed, double[] pose) {
      return warm(speed).slopes(speed, pose);
    }

    @Override
    public double[][] damping(double speed, double[] pose) {
      return warm(speed).damping(speed, pose);
    }

    private Tilting warm(double speed) {
      return at(speed).support().tilting().orElseThrow();
    }
  }

  private Warm at(double speed) {
    if (bySpeed.size() > MOST_SPEEDS) {
      bySpeed.clear();
    }
    return bySpeed.computeIfAbsent(
        Math.abs(speed),
        magnitude -> {
          HeatBalance.State state = states.apply(magnitude);
          return new Warm(state, supports.apply(state.temperature()));
        });
  }
}
