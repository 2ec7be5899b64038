package org.waybench.type.ball.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rating;
import org.waybench.engine.support.Support;

/**
 * A block under a carriage, ball by ball. The contacts come in four tracks of Z each: the row at +y
 * pushing up, then down, and the row at −y likewise.
 */
final class BallSupport implements Support {
  private static final int TRACKS = 4;

  /** Friction above this multiple of the law's gets a finding. */
  private static final double FRICTION_MARGIN = 1.25;

  /** An assumed rail width matters once the roll takes this share of the equivalent load. */
  private static final double NOTABLE_ROLL = 0.05;

  private final Guide guide;
  private final Balls balls;
  private final DiagonalLaw law;
  private final List<Contact> contacts;

  BallSupport(Guide guide, Balls balls) {
    this.guide = guide;
    this.balls = balls;
    law = new DiagonalLaw(balls, guide.preload());
    List<Contact> all = new ArrayList<>();
    for (int track = 0; track < TRACKS; track++) {
      int side = track < 2 ? 1 : -1;
      double normalY = side * Math.cos(balls.angle());
      double normalZ = (track % 2 == 0 ? 1 : -1) * Math.sin(balls.angle());
      for (int ball = 0; ball < balls.perRow(); ball++) {
        double x = (ball - (balls.perRow() - 1) / 2.0) * balls.pitch();
        all.add(new Contact.Flat(x, side * balls.width() / 2, 0, normalY, normalZ, law));
      }
    }
    contacts = List.copyOf(all);
  }

  @Override
  public Footprint footprint() {
    return new Footprint(balls.perRow() * balls.pitch(), balls.width() + balls.diameter(), false);
  }

  @Override
  public List<Contact> contacts(double speed) {
    return contacts;
  }

  @Override
  public double drag(double speed) {
    return guide.sealDrag();
  }

  @Override
  public Optional<Rating> rating() {
    return guide.completeRating();
  }

  @Override
  public Results results(Loading loading) {
    double[] cubes = new double[TRACKS];
    double peak = 0;
    int lifted = 0;
    for (int i = 0; i < contacts.size(); i++) {
      double force = loading.contacts().get(i).force();
      cubes[i / balls.perRow()] += force * force * force;
      peak = Math.max(peak, force);
      lifted += force > 0 ? 0 : 1;
    }
    double worstTrack = Math.cbrt(Arrays.stream(cubes).max().orElse(0) / balls.perRow());
    double equivalent = balls.loadPerContact() * worstTrack;
    Results.Builder results = Results.builder().put(Outputs.LOAD, loading.radial());
    Checks.life(results, guide, equivalent, loading.speed());
    Checks.safety(results, guide, balls.loadPerContact() * peak);
    moments(results, loading);
    Checks.contact(results, guide, balls, peak);
    liftOff(results, lifted);
    results.put(Outputs.FRICTION_FORCE, loading.friction());
    if (loading.speed() != 0) {
      sideFriction(results, loading.contacts());
    }
    boolean rolls = Math.abs(loading.roll()) > NOTABLE_ROLL * equivalent * balls.width() / 2;
    guide.assumptions().stream()
        .filter(finding -> rolls || !finding.code().equals(GuideReader.ASSUMED_WIDTH))
        .forEach(results::add);
    return results.build();
  }

  private void moments(Results.Builder results, Loading loading) {
    Rating rating = guide.rating();
    // A rating that is not known, or a moment that is only rounding, gives no figure.
    DoubleStream.of(
            rating.rollRating() / Math.abs(loading.roll()),
            rating.pitchRating() / Math.abs(loading.pitch()),
            rating.yawRating() / Math.abs(loading.yaw()))
        .filter(safety -> safety < 1e6)
        .map(safety -> safety * rating.ratingFactor())
        .min()
        .ifPresent(least -> Checks.safety(results, Outputs.MOMENT_SAFETY, "moment-safety", least));
  }

  private void liftOff(Results.Builder results, int lifted) {
    results.put(Outputs.LIFTED_SHARE, (double) lifted / contacts.size());
    if (lifted > 0 && guide.preload() > 0) {
      String message =
          "%s of the %s ball diagonals have lost their preload. Raise the preload, or reduce the load, the moments or the mounting errors."
              .formatted(lifted, contacts.size());
      results.add(Finding.warning("lift-off", "preload", message));
    }
  }

  /** A side load presses both diagonals of a ball, which the law's friction does not foresee. */
  private void sideFriction(Results.Builder results, List<Loading.State> states) {
    double counted = guide.sealDrag();
    double actual = guide.sealDrag();
    for (int ball = 0; ball < balls.count(); ball++) {
      int index = ball + ball / balls.perRow() * balls.perRow();
      Loading.State up = states.get(index);
      Loading.State down = states.get(index + balls.perRow());
      counted += law.friction(up.approach(), up.force());
      counted += law.friction(down.approach(), down.force());
      double heavy = Math.max(up.force(), down.force());
      actual += new Kinematics(balls, heavy, Math.min(up.force(), down.force())).roughFriction();
    }
    if (actual > FRICTION_MARGIN * counted) {
      String message =
          "Side load or yaw presses balls on all four points, so the friction is about %s, not the %s that the drive force counts. Allow for the difference, or reduce the side load."
              .formatted(Kind.FORCE.text(actual), Kind.FORCE.text(counted));
      results.add(Finding.warning("side-load-friction", "", message));
    }
  }
}
