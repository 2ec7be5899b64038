package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;
import org.waybench.engine.Oil;

/** Says where a stroke leaves what the model can answer for. The thresholds are assumptions. */
final class StrokeLimits {
  /** The share of its way by which a tabulated motion may miss its start without a note. */
  private static final double OPEN_SHARE = 0.01;

  /** The shortest stroke, in section lengths, that is taken to flush a ruptured film. */
  private static final double FLUSHING_STROKE = 3;

  /** A film within this factor of the thinnest may become the thinnest if it refills late. */
  private static final double NEAR_THINNEST = 1.5;

  /** A load below this share of the largest does not press a refilling film. */
  private static final double PRESSING_SHARE = 0.05;

  private StrokeLimits() {}

  /** For an orbit that has not {@link Orbit#isSettled settled}. */
  static Finding unsettled(Orbit orbit) {
    String cause =
        orbit.periodic()
            ? "the slider sinks onto its bushing and stays there. Raise the speed, lengthen the"
                + " tapers, add sections, reduce the clearance or use a thicker oil."
            : "the slider's path still changes from turn to turn. Check the motion and the load.";
    return Finding.error("no-periodic-state", "", "No periodic state is reached: " + cause);
  }

  /** For an orbit that has. */
  static List<Finding> of(Running running, Stroke stroke, Orbit orbit) {
    return Stream.of(
            closed(stroke, orbit),
            openMotion(orbit),
            shortStroke(running.way(), orbit).or(() -> lateRefill(running.way(), stroke, orbit)),
            inertia(running, stroke),
            stripExcess(running, orbit.thinnest()))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Finding> closed(Stroke stroke, Orbit orbit) {
    if (!orbit.isClosed()) {
      return Optional.empty();
    }
    String message =
        ("The film closes: at %s of the turn the slider rests on its bushing. Lengthen the tapers"
                + " or lands, add sections, reduce the clearance or use a thicker oil.")
            .formatted(Kind.ANGLE.text(stroke.angle(orbit.thinnest().time())));
    return Optional.of(Finding.error("film-closed", "", message));
  }

  private static Optional<Finding> openMotion(Orbit orbit) {
    double net = orbit.states().getLast().travel();
    if (Math.abs(net) <= OPEN_SHARE * orbit.total(Orbit.State::travel)) {
      return Optional.empty();
    }
    String message =
        ("The motion ends %s from where it began, and is repeated as it stands. If the slider"
                + " returns, add the return to the table.")
            .formatted(Kind.LENGTH.text(Math.abs(net)));
    return Optional.of(Finding.info("open-stroke", "motionTable", message));
  }

  private static Optional<Finding> shortStroke(Slideway way, Orbit orbit) {
    int runs = reversals(orbit).size();
    double length = orbit.total(Orbit.State::travel) / Math.max(runs, 1);
    double least = FLUSHING_STROKE * (way.taperLength() + way.landLength());
    if (runs == 0 || length >= least) {
      return Optional.empty();
    }
    String message =
        ("A stroke of %s is below three times a taper with its land (%s). The tapers that ran"
                + " backwards may never refill, and the film can be several times thinner than"
                + " stated. Shorten the tapers or lengthen the stroke.")
            .formatted(Kind.LENGTH.text(length), Kind.LENGTH.text(least));
    return Optional.of(Finding.warning("short-stroke", "taperLength", message));
  }

  /** The first reversal at which the load keeps pressing on a film that is nearly the thinnest. */
  private static Optional<Finding> lateRefill(Slideway way, Stroke stroke, Orbit orbit) {
    double pressing = PRESSING_SHARE * orbit.largestLoad();
    double thin = NEAR_THINNEST * orbit.thinnest().film();
    String message =
        "The slider reverses at %s under load, on tapers that ran backwards and are taken to refill"
            + " at once. If they refill late, the film is thinner than stated: by up to a quarter"
            + " in the cases checked. Allow that margin.";
    return reversals(orbit).stream()
        .filter(
            index ->
                orbit
                    .following(index, way.taperLength())
                    .filter(state -> state.position() * orbit.states().get(index).position() > 0)
                    .anyMatch(
                        state ->
                            state.film() < thin
                                && state.load() * Math.signum(state.position()) > pressing))
        .findFirst()
        .map(index -> Kind.ANGLE.text(stroke.angle(orbit.states().get(index).time())))
        .map(angle -> Finding.warning("late-refill", "", message.formatted(angle)));
  }

  /** The state at each change of direction. A rest between two runs changes nothing. */
  private static List<Integer> reversals(Orbit orbit) {
    List<Orbit.State> states = orbit.states();
    double still = 1e-9 * Math.abs(orbit.fastest().speed());
    int[] moving =
        IntStream.range(0, states.size())
            .filter(i -> Math.abs(states.get(i).speed()) > still)
            .toArray();
    List<Integer> found = new ArrayList<>();
    for (int k = 0; k < moving.length; k++) {
      double before = states.get(moving[Math.floorMod(k - 1, moving.length)]).speed();
      if (before * states.get(moving[k]).speed() < 0) {
        found.add(Math.max(moving[k] - 1, 0));
      }
    }
    return found;
  }

  private static Optional<Finding> inertia(Running running, Stroke stroke) {
    double c = running.way().radialClearance();
    Oil oil = running.oil();
    double reynolds = oil.density() * 2 * Math.PI / stroke.period() * c * c / oil.viscosity();
    if (reynolds <= 1) {
      return Optional.empty();
    }
    String message =
        ("The squeeze Reynolds number ρωc²/η is %s, above 1, so the oil's inertia matters; the"
                + " model leaves it out. Reduce the clearance or use a thicker oil.")
            .formatted(Kind.NUMBER.text(reynolds));
    return Optional.of(Finding.warning("fast-stroke", "", message));
  }

  private static Optional<Finding> stripExcess(Running running, Orbit.State state) {
    if (running.model() != FilmModel.STRIP || state.isClosed() || state.position() == 0) {
      return Optional.empty();
    }
    Slider slider = running.way().slider();
    double eccentricity = Math.abs(state.eccentricity());
    SectionPair strip = new SectionPair(slider, FilmModel.STRIP, eccentricity, 0);
    SectionPair real = new SectionPair(slider, FilmModel.REYNOLDS, eccentricity, 0);
    double excess = strip.load(0, 1) / real.load(0, 1) - 1;
    if (excess <= ModelLimits.STRIP_EXCESS) {
      return Optional.empty();
    }
    String message =
        ("Method strip ignores the flow round the slider. At the thinnest film it overestimates the"
                + " squeeze load by %s %%. Use method reynolds.")
            .formatted(Numbers.format(100 * excess, 2));
    return Optional.of(Finding.warning("strip-overestimates", "method", message));
  }
}
