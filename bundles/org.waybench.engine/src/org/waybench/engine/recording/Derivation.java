package org.waybench.engine.recording;

import java.util.Arrays;
import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;

/**
 * Derives speed and acceleration from a noisy signal. The window of the fit is the narrowest that
 * makes the acceleration's noise small beside its peak, so a clean signal is hardly smoothed.
 */
final class Derivation {
  /** The acceleration's standard deviation may be this share of its peak. */
  private static final double NOISE_SHARE = 0.01;

  /** In m/s². Noise of 0.2 % of gravity is always accepted. */
  private static final double NEGLIGIBLE = 0.02;

  /** Within so many standard deviations, a value may be noise. */
  private static final double SIGNIFICANT = 5;

  /** The share of the travel that smoothing may cost before the speed gets a narrower window. */
  private static final double TRAVEL_LOSS = 0.01;

  private static final int WIDEST = 20_001;

  private final Timeline time;
  private final MovingFit fit;
  private final Noise noise;
  private final boolean fromPositions;
  private final Runnable checkpoint;
  private int width = 3;
  private int speedWidth = 3;
  private double peak;
  private double worstNoise;

  private Derivation(
      Timeline time, double[] values, Noise noise, boolean fromPositions, Runnable checkpoint) {
    this.time = time;
    this.noise = noise;
    this.fromPositions = fromPositions;
    this.checkpoint = checkpoint;
    fit = new MovingFit(time, values);
  }

  /**
   * Fills in the speeds and the accelerations, and replaces false positions.
   *
   * @param checkpoint is run between the passes, and may throw to cancel
   * @return how the positions were smoothed, to follow "derived from"
   */
  static String fromPositions(
      Timeline time,
      double[] positions,
      double[] speeds,
      double[] accelerations,
      List<Finding> findings,
      Runnable checkpoint) {
    Noise noise = Noise.of(time, positions);
    checkpoint.run();
    FalsePositions faults = new FalsePositions(time, positions, noise);
    faults.report(findings);
    Derivation derivation = new Derivation(time, positions, noise, true, checkpoint);
    faults.withoutJumps(
        () -> {
          derivation.differentiate(speeds, accelerations);
          new LoneSteps(time, positions, noise, derivation.width).report(accelerations, findings);
        });
    return "the positions by fitting a parabola to %s. The positions scatter by %s; movement within that scatter counts as standstill."
        .formatted(
            derivation.window(),
            Kind.FILM.text(
                noise.deviation() < 1e-10 ? 0 : noise.deviation(), UnitSystem.ofMessages(), 2));
  }

  /** Fills in the accelerations, and returns how the speeds were smoothed. */
  static String fromSpeeds(
      Timeline time, double[] speeds, double[] accelerations, Runnable checkpoint) {
    Derivation derivation = new Derivation(time, speeds, Noise.of(time, speeds), false, checkpoint);
    derivation.chooseWidth();
    derivation.fit.sweep(
        derivation.width, (i, full) -> accelerations[i] = derivation.acceleration(full));
    return "the speeds by fitting a line to " + derivation.window() + ".";
  }

  /** The trapezoidal rule, from 0. The position stays as it is across a gap. */
  static double[] integral(Timeline time, double[] speeds) {
    double[] positions = new double[speeds.length];
    for (int i = 1; i < speeds.length; i++) {
      double step = time.joins(i - 1, i) ? time.stepTo(i) : 0;
      positions[i] = positions[i - 1] + (speeds[i - 1] + speeds[i]) / 2 * step;
    }
    return positions;
  }

  private String window() {
    return "the %d samples (%s) round each one"
            .formatted(width, Kind.TIME.text((width - 1) * time.step()))
        + (fromPositions && speedWidth != width ? ", and to " + speedWidth + " for the speed" : "");
  }

  /** The noise falls with the width to the power of 2.5 for positions, and of 1.5 for speeds. */
  private void chooseWidth() {
    int widest = Math.min(WIDEST, time.size() - 1 | 1);
    while (true) {
      checkpoint.run();
      peak = 0;
      worstNoise = 0;
      fit.sweep(width, (sample, full) -> measure(full));
      if (worstNoise <= allowedNoise() || width >= widest) {
        return;
      }
      double factor = Math.pow(worstNoise / allowedNoise(), fromPositions ? 1 / 2.5 : 1 / 1.5);
      // A few very short steps make a narrow window look far worse than a wider one is.
      width = Math.clamp((int) (width * Math.min(factor, 3)) | 1, width + 2, widest);
    }
  }

  private void measure(boolean fullWindow) {
    if (fullWindow) {
      peak = Math.max(peak, Math.abs(acceleration(true)));
      worstNoise = Math.max(worstNoise, accelerationNoise());
    }
  }

  private double allowedNoise() {
    return Math.max(NOISE_SHARE * peak, NEGLIGIBLE);
  }

  private double accelerationNoise() {
    return noise.deviation() * (fromPositions ? fit.curvatureGain() : fit.slopeGain());
  }

  /** In a run that is shorter than the window, only what stands out of the noise counts. */
  private double acceleration(boolean fullWindow) {
    double value = fromPositions ? fit.curvature() : fit.slope();
    return fullWindow || Math.abs(value) > SIGNIFICANT * accelerationNoise() ? value : 0;
  }

  private void differentiate(double[] speeds, double[] accelerations) {
    chooseWidth();
    boolean[] slow = new boolean[speeds.length];
    // At the ends of a run the parabola's slope overshoots, with the square of the window's width.
    int narrow = Math.max(3, width / 2 | 1);
    fit.sweep(narrow, (i, full) -> speeds[i] = speed(i, narrow, slow));
    speedWidth = losesTravel(speeds, slow) ? narrow : width;
    fit.sweep(
        width,
        (i, full) -> {
          accelerations[i] = acceleration(full);
          if (fit.isCentred() && speedWidth == width) {
            speeds[i] = speed(i, width, slow);
          }
        });
    for (int from = 0; from < slow.length; ) {
      int to = from;
      while (to < slow.length && slow[to]) {
        to++;
      }
      if (to - from >= Math.min(2 * speedWidth, speeds.length)) {
        settle(from, to, speeds, accelerations);
      }
      from = to + 1;
    }
  }

  /** Whether the whole window rounds off the reversals, compared with a narrower one's speeds. */
  private boolean losesTravel(double[] speeds, boolean[] slow) {
    double[] travel = new double[2];
    fit.sweep(
        width,
        (i, full) -> {
          if (!slow[i]) {
            travel[0] += Math.abs(speeds[i]);
            travel[1] += Math.abs(fit.slopeAt(i));
          }
        });
    return travel[1] < (1 - TRAVEL_LOSS) * travel[0];
  }

  /** The speed by the present fit. The sample is marked as slow if that may be noise. */
  private double speed(int sample, int window, boolean[] slow) {
    double speed = fit.slopeAt(sample);
    // A single count within the window gives 1.5 counts over the window's time.
    double oneCount = 1.6 * noise.resolution() / (window * time.step());
    double scatter = SIGNIFICANT * noise.deviation() * fit.slopeGainAt(sample);
    slow[sample] = Math.abs(speed) <= Math.max(scatter, oneCount) + 1e-9;
    return speed;
  }

  /**
   * Where the speed is lost in its noise, the travel tells creeping from standing: each stretch
   * that gets further than noise explains has its mean speed, and the rest stands still.
   */
  private void settle(int from, int to, double[] speeds, double[] accelerations) {
    double band =
        Math.max(2 * noise.band() / Math.sqrt(speedWidth), 2.1 * noise.resolution()) + 1e-9;
    int start = from;
    double travel = 0;
    double duration = 0;
    double lastDuration = 0;
    for (int i = from; i < to; i++) {
      travel += speeds[i] * time.duration(i);
      duration += time.duration(i);
      speeds[i] = 0;
      if (Math.abs(travel) > band) {
        Arrays.fill(speeds, start, i + 1, travel / duration);
        start = i + 1;
        lastDuration = duration;
        travel = 0;
        duration = 0;
      }
      if (Math.abs(accelerations[i]) <= SIGNIFICANT * worstNoise + 1e-6) {
        accelerations[i] = 0;
      }
    }
    if (start < to && duration < 1.5 * lastDuration) {
      // The creeping goes on to the end.
      Arrays.fill(speeds, start, to, travel / duration);
    }
  }
}
