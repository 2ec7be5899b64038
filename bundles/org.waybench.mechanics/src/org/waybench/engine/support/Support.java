package org.waybench.engine.support;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.StandardOutputs;

/** One bearing design, ready to be mounted under a carriage. It is immutable and thread-safe. */
public interface Support {
  /** The bearing's size, for drawings. */
  record Footprint(double length, double width, boolean round) {}

  /**
   * The round shaft that a bearing runs on, in SI. The modulus and the density are empty if the
   * design does not give them.
   *
   * @since 1.1
   */
  record Shaft(double diameter, OptionalDouble modulus, OptionalDouble density) {}

  Footprint footprint();

  /**
   * The length in m over which the bearing spreads its load on a beam or a shaft; zero for a point.
   *
   * @since 1.1
   */
  default double seatLength() {
    return footprint().length();
  }

  /**
   * Whether the bearing's face is a disc with the {@link #seatLength} as its diameter. Its middle
   * then feels more of a guideway's waviness than its ends.
   *
   * @since 1.1
   */
  default boolean hasDiscFace() {
    return false;
  }

  /**
   * The shaft that the bearing runs on, if its design gives one. An axis with free shafts bends it.
   *
   * @since 1.1
   */
  default Optional<Shaft> shaft() {
    return Optional.empty();
  }

  /**
   * The same bearing for a shaft that bends. The shaft's slope loads a sleeve's edges, so a sleeve
   * should have contacts there.
   *
   * @since 1.1
   */
  default Support onFreeShaft() {
    return this;
  }

  /**
   * The same bearing on its mounts under one carriage. A bearing whose preload acts between its
   * mounts, as in a dovetail, overrides this. It may refuse mounts that do not suit it.
   *
   * @param angles of all those mounts about x, in rad
   * @since 1.1
   */
  default Support onMounts(List<Double> angles) {
    return this;
  }

  /**
   * The places where the bearing pushes on the carriage at this speed along x. There are none if
   * the design lacks what an elastic law needs; then only its {@link #rating} can serve.
   */
  List<Contact> contacts(double speed);

  /**
   * The size of the friction at each of the contacts in these states, in N. A bearing whose
   * contacts affect each other's friction overrides this.
   */
  default double[] friction(List<Contact> contacts, List<Loading.State> states) {
    double[] friction = new double[contacts.size()];
    Arrays.setAll(
        friction,
        i -> contacts.get(i).law().friction(states.get(i).approach(), states.get(i).force()));
    return friction;
  }

  /**
   * Present if the bearing is a flat film whose tilt changes its force and gives moments.
   *
   * @since 1.1
   */
  default Optional<Tilting> tilting() {
    return Optional.empty();
  }

  /** The size of the resistance to motion that no contact accounts for, such as seal drag. */
  default double drag(double speed) {
    return 0;
  }

  /**
   * The bearing's own results and findings in one phase, from among the solver's outputs. A result
   * named {@code lifeDistance} is the life if this loading never changed, and is summed over the
   * cycle by damage; {@code equivalentLoad} is averaged into the mean load.
   */
  Results results(Loading loading);

  /**
   * How the bearing's own results combine over a cycle. The {@link StandardOutputs} need no entry.
   * Any other result without one is {@link Rollup#AT_LARGEST_LOAD}.
   *
   * @since 1.1
   */
  default Map<Output, Rollup> rollups() {
    return Map.of();
  }

  /**
   * The exponent p in life ∝ (C / P)^p: 3 for balls, 10/3 for rollers. The axis takes the mean load
   * and the catalogue method's life with it.
   *
   * @since 1.1
   */
  default double lifeExponent() {
    return Rating.BALL_EXPONENT;
  }

  /**
   * Present if the bearing's friction falls after breakaway. An axis with a screw then has a
   * stick-slip speed.
   *
   * @since 1.1
   */
  default Optional<Stiction> stiction() {
    return Optional.empty();
  }

  /**
   * Present if the bearing wears by Archard's law. The axis then sums the wear over its cycle.
   *
   * @since 1.1
   */
  default Optional<SlidingWear> wear() {
    return Optional.empty();
  }

  /** The maker's ratings, if the bearing has them, for the catalogue method. */
  default Optional<Rating> rating() {
    return Optional.empty();
  }
}
