package org.waybench.mechanics.cycle;

import java.util.List;
import java.util.stream.IntStream;
import org.waybench.core.results.Finding;

/**
 * What a design keeps of a {@link Trace}, in SI.
 *
 * @param samples how many the recording had
 * @param states in the order of the recording
 * @param strokes the distances between reversals, shortest first
 * @param envelope the recording in equal stretches of time
 * @param travel the recording in equal parts of its stroke, along +x. It is empty if the design
 *     does not store it.
 * @param doubts where the condensing missed its accuracy. A design stores them with the findings of
 *     the import.
 */
public record CondensedTrace(
    int samples,
    List<Sample> states,
    List<Strokes> strokes,
    List<Stretch> envelope,
    List<Part> travel,
    List<Finding> doubts) {

  /** The columns of a {@link Stretch} before those of {@link Trace#LOADS}. */
  public static final List<String> MOTION = List.of("position", "speed", "acceleration");

  /**
   * A sample that stands for others like it.
   *
   * @param time when it was recorded
   * @param duration its weight. It is zero for an extreme, which is only checked.
   * @param loads by {@link Trace#LOADS}
   */
  public record Sample(
      double time,
      double duration,
      double position,
      double speed,
      double acceleration,
      double[] loads) {}

  /** Strokes of nearly one length: the longest of them, and their sum. */
  public record Strokes(double longest, double travel) {}

  /** The least and the greatest of each column, by {@link #MOTION} and {@link Trace#LOADS}. */
  public record Stretch(double from, double to, double[] least, double[] greatest) {}

  /** The distances that the recording travels between two positions, along +x and along −x. */
  public record Part(double from, double to, double forward, double backward) {}

  public double duration() {
    return states.stream().mapToDouble(Sample::duration).sum();
  }

  public double distance() {
    return states.stream().mapToDouble(each -> each.duration() * Math.abs(each.speed())).sum();
  }

  /** The least value in a column of the envelope. */
  public double least(int column) {
    return envelope.stream().mapToDouble(each -> each.least()[column]).min().orElseThrow();
  }

  public double greatest(int column) {
    return envelope.stream().mapToDouble(each -> each.greatest()[column]).max().orElseThrow();
  }

  /** Whether a force acts at the tool point at any time. */
  public boolean hasForce() {
    return IntStream.range(MOTION.size(), MOTION.size() + 3)
        .anyMatch(column -> least(column) != 0 || greatest(column) != 0);
  }
}
