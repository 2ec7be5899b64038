package org.waybench.type.ball.internal;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;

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

  /** The squeeze here is 4e-18 of the greatest, which is only rounding. */
  private static final int LAST_ROW = 800;

  private final Balls balls;
  private final double greatestSqueeze;
  private final AtomicReferenceArray<@Nullable AtomicLongArray> rows =
      new AtomicReferenceArray<>(LAST_ROW + 1);

  BallFriction(Balls balls) {
    this.balls = balls;
    greatestSqueeze = balls.squeeze(balls.loadAtSpan(LAST_SPAN));
  }

  /** The friction per unit of the two diagonals' summed force. A squeeze may be negative. */
  double coefficient(double one, double other) {
    double heavy = one > other ? one : other;
    double light = one > other ? other : one;
    if (heavy <= 0) {
      return 0;
    }
    double inverse = 1 / heavy;
    double depth =
        heavy < greatestSqueeze ? Math.log(greatestSqueeze * inverse) * (1 / LOG_STEP) : 0;
    double ratio = light > 0 ? light * inverse * RATIO_STEPS : 0;
    int row = Math.min((int) depth, LAST_ROW);
    int column = Math.min((int) ratio, RATIO_STEPS - 1);
    double upper = along(row, column, ratio - column);
    return row == LAST_ROW
        ? upper
        : upper + (depth - row) * (along(row + 1, column, ratio - column) - upper);
  }

  private double along(int row, int column, double share) {
    AtomicLongArray nodes = rows.get(row);
    if (nodes == null) {
      nodes = new AtomicLongArray(RATIO_STEPS + 1);
      rows.set(row, nodes);
    }
    double below = node(nodes, row, column);
    return share == 0 ? below : below + share * (node(nodes, row, column + 1) - below);
  }

  /**
   * A node is stored with its bits inverted, so that zero means unknown. Two threads may compute
   * the same node, and get the same value.
   */
  private double node(AtomicLongArray nodes, int row, int column) {
    long stored = nodes.getOpaque(column);
    if (stored == 0) {
      stored = ~Double.doubleToRawLongBits(solve(row, column));
      nodes.setOpaque(column, stored);
    }
    return Double.longBitsToDouble(~stored);
  }

  private double solve(int row, int column) {
    double squeeze = greatestSqueeze * Math.exp(-row * LOG_STEP);
    double heavy = balls.force(squeeze);
    double light = balls.force(squeeze * column / RATIO_STEPS);
    Kinematics ball = new Kinematics(balls, heavy, light);
    return ball.friction(ball.best()) / (heavy + light);
  }
}
