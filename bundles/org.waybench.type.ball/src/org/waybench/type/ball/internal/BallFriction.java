package org.waybench.type.ball.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The friction of one ball from the squeezes of its two diagonals. The coefficient is interpolated
 * in a table over the logarithm of the larger squeeze and the ratio of the two. A cycle visits a
 * small part of that table, so its nodes are computed when first needed.
 */
final class BallFriction {
  private static final int RATIO_STEPS = 200;
  private static final double LOG_STEP = 0.05;

  /** The table ends where the ellipse spans this share of the ball, far beyond any rating. */
  private static final double LAST_SPAN = 0.8;

  private final Balls balls;
  private final double greatestSqueeze;
  private final Map<Integer, Double> nodes = new ConcurrentHashMap<>();

  BallFriction(Balls balls) {
    this.balls = balls;
    greatestSqueeze = balls.squeeze(balls.loadAtSpan(LAST_SPAN));
  }

  /** The friction per unit of the two diagonals' summed force. A squeeze may be negative. */
  double coefficient(double one, double other) {
    double heavy = Math.max(one, other);
    if (heavy <= 0) {
      return 0;
    }
    double depth = Math.max(0, Math.log(greatestSqueeze / heavy)) / LOG_STEP;
    double ratio = Math.max(0, Math.min(one, other)) / heavy * RATIO_STEPS;
    int row = (int) depth;
    return along(row, ratio) + (depth - row) * (along(row + 1, ratio) - along(row, ratio));
  }

  private double along(int row, double ratio) {
    int column = Math.min((int) ratio, RATIO_STEPS - 1);
    double below = node(row, column);
    return ratio == column ? below : below + (ratio - column) * (node(row, column + 1) - below);
  }

  private double node(int row, int column) {
    return nodes.computeIfAbsent(
        row * (RATIO_STEPS + 1) + column,
        key -> {
          double squeeze = greatestSqueeze * Math.exp(-row * LOG_STEP);
          double heavy = balls.force(squeeze);
          double light = balls.force(squeeze * column / RATIO_STEPS);
          Kinematics ball = new Kinematics(balls, heavy, light);
          return ball.friction(ball.best()) / (heavy + light);
        });
  }
}
