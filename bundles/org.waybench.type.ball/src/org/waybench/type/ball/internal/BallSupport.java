package org.waybench.type.ball.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.engine.ContactDamping;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;

/**
 * A block under a carriage, ball by ball. The contacts come in four tracks of Z each: the row at +y
 * pushing up, then down, and the row at −y likewise.
 */
final class BallSupport extends GuideSupport {
  private static final int TRACKS = 4;

  /** An assumed rail width matters once the roll takes this share of the equivalent load. */
  private static final double NOTABLE_ROLL = 0.05;

  private final Balls balls;
  private final DiagonalLaw law;
  private final BallFriction rolling;
  private final ContactDamping damping;
  private final List<Contact> contacts;
  private final List<Contact> withDampers;

  BallSupport(Guide guide, Balls balls, ContactDamping damping) {
    super(guide);
    this.damping = damping;
    this.balls = balls;
    law =
        new DiagonalLaw(
            balls, balls.squeeze(guide.preload() / balls.loadPerContact()), damping.lossFactor());
    rolling = new BallFriction(balls);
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
    withDampers = damping.withDampers(contacts);
  }

  @Override
  public Footprint footprint() {
    return new Footprint(balls.perRow() * balls.pitch(), balls.width() + balls.diameter(), false);
  }

  @Override
  public List<Contact> contacts(double speed) {
    return withDampers;
  }

  /** The two diagonals of a ball share its friction in proportion to their forces. */
  @Override
  public double[] friction(List<Contact> all, List<Loading.State> states) {
    double[] friction = new double[states.size()];
    for (int ball = 0; ball < balls.count(); ball++) {
      int up = ball + ball / balls.perRow() * balls.perRow();
      int down = up + balls.perRow();
      double coefficient =
          rolling.coefficient(
              law.preloaded() + states.get(up).approach(),
              law.preloaded() + states.get(down).approach());
      friction[up] = coefficient * states.get(up).force();
      friction[down] = coefficient * states.get(down).force();
    }
    return friction;
  }

  @Override
  public Results results(Loading loading) {
    return damping.noted(ofBalls(damping.withoutDampers(loading)));
  }

  private Results ofBalls(Loading loading) {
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
    momentSafety(loading)
        .ifPresent(least -> Checks.safety(results, Outputs.MOMENT_SAFETY, "moment-safety", least));
    Checks.contact(results, guide, balls, peak);
    liftOff(results, lifted);
    results.put(Outputs.FRICTION_FORCE, loading.friction());
    Checks.friction(results, balls, loading.friction() - guide.sealDrag(), equivalent);

    boolean rolls = Math.abs(loading.roll()) > NOTABLE_ROLL * equivalent * balls.width() / 2;
    guide.assumptions().stream()
        .filter(finding -> rolls || !finding.code().equals(GuideReader.ASSUMED_WIDTH))
        .forEach(results::add);
    return results.build();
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
}
