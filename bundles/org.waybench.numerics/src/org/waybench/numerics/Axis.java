package org.waybench.numerics;

import java.util.List;

/**
 * One direction of a grid: segments end to end, each sampled at its Gauss-Lobatto points.
 * Immutable.
 *
 * <p>Points are numbered along the axis. A break between segments has two points, one for each
 * side, so a film may step there; the two share one node, so the pressure does not. With {@link
 * #weight} an axis is also a quadrature rule.
 */
public final class Axis {
  private final Segment[] segments;
  private final double[] positions;
  private final double[] weights;
  private final int[] owners;
  private final int[] starts;
  private final double[] lowVariables;
  private final double[] highVariables;

  /** Entry [i][a], times the scale of point i, is the slope there of the a-th shape function. */
  private final double[][] slopes;

  private final double[] slopeScales;

  /** Joins segments, each of which must start where the one before it ends. */
  public Axis(List<Segment> parts) {
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("An axis needs a segment");
    }
    segments = parts.toArray(new Segment[0]);
    starts = new int[segments.length + 1];
    for (int s = 0; s < segments.length; s++) {
      if (s > 0 && segments[s].from() != segments[s - 1].to()) {
        throw new IllegalArgumentException("Segments do not meet at " + segments[s].from());
      }
      starts[s + 1] = starts[s] + segments[s].order() + 1;
    }
    int size = starts[segments.length];
    positions = new double[size];
    weights = new double[size];
    owners = new int[size];
    slopes = new double[size][];
    slopeScales = new double[size];
    lowVariables = new double[segments.length];
    highVariables = new double[segments.length];
    for (int s = 0; s < segments.length; s++) {
      sample(s);
    }
  }

  private void sample(int s) {
    Segment segment = segments[s];
    LobattoRule rule = LobattoRule.of(segment.order());
    lowVariables[s] = segment.variable(segment.from());
    highVariables[s] = segment.variable(segment.to());
    double half = (highVariables[s] - lowVariables[s]) / 2;
    for (int q = 0; q <= segment.order(); q++) {
      int i = starts[s] + q;
      double u = lowVariables[s] + half * (1 + rule.points[q]);
      double jacobian = half;
      positions[i] = u;
      if (segment.isGraded()) {
        double sinh = Segment.sinh(u);
        positions[i] = segment.focus() + segment.width() * sinh;
        jacobian *= segment.width() * Math.sqrt(1 + sinh * sinh);
      }
      weights[i] = rule.weights[q] * jacobian;
      owners[i] = s;
      slopes[i] = rule.slopes[q];
      slopeScales[i] = 1 / jacobian;
    }
    positions[starts[s]] = segment.from();
    positions[starts[s + 1] - 1] = segment.to();
  }

  /** The number of points. */
  public int size() {
    return positions.length;
  }

  /** Where a point lies. The ends of a segment are exact, so they may be compared with ==. */
  public double position(int point) {
    return positions[point];
  }

  /** The length that a point stands for in an integral along the axis. */
  public double weight(int point) {
    return weights[point];
  }

  /** The index of the segment that a point belongs to. */
  public int segment(int point) {
    return owners[point];
  }

  List<Segment> segments() {
    return List.of(segments);
  }

  int nodeCount() {
    return positions.length - segments.length + 1;
  }

  int node(int point) {
    return point - owners[point];
  }

  /** The first node of the point's segment. */
  int firstNode(int point) {
    return starts[owners[point]] - owners[point];
  }

  int segmentCount() {
    return segments.length;
  }

  /** The order of the point's segment. */
  int order(int point) {
    return slopes[point].length - 1;
  }

  /** The slopes of the segment's shape functions at a point, without {@link #slopeScale}. */
  double[] slopes(int point) {
    return slopes[point];
  }

  double slopeScale(int point) {
    return slopeScales[point];
  }

  /** The shape functions at a position, which is moved onto the axis if it lies beyond an end. */
  Shapes shapes(double position) {
    int s = 0;
    while (s < segments.length - 1 && position > segments[s].to()) {
      s++;
    }
    double share =
        (segments[s].variable(position) - lowVariables[s]) / (highVariables[s] - lowVariables[s]);
    double local = Math.clamp(2 * share - 1, -1, 1);
    return new Shapes(starts[s] - s, LobattoRule.of(segments[s].order()).shapes(local));
  }

  /** The shape functions at each point of another axis. */
  Shapes[] shapesAt(Axis other) {
    Shapes[] shapes = new Shapes[other.size()];
    for (int point = 0; point < shapes.length; point++) {
      shapes[point] = shapes(other.position(point));
    }
    return shapes;
  }

  /** The values of the shape functions of consecutive nodes. */
  record Shapes(int firstNode, double[] values) {}
}
