package org.waybench.numerics;

/** A laminar, isoviscous film on a rectangle, sampled on a grid. Immutable. */
public final class Film {
  private final Axis alongX;
  private final Axis alongY;
  private final double[] thickness;
  private final double[] conductance;

  /**
   * Samples a film.
   *
   * @param x the direction of sliding
   * @param y the direction across it
   * @param thickness above zero at every point
   * @param viscosity dynamic, above zero
   */
  public Film(Axis x, Axis y, Field thickness, double viscosity) {
    if (!(viscosity > 0)) {
      throw new IllegalArgumentException("Viscosity " + viscosity + " is not above zero");
    }
    this.alongX = x;
    this.alongY = y;
    conductance = new double[x.size() * y.size()];
    double fluidity = 1 / (12 * viscosity);
    this.thickness = new double[x.size() * y.size()];
    for (int i = 0; i < x.size(); i++) {
      for (int j = 0; j < y.size(); j++) {
        double h = thickness.at(i, j);
        if (!(h > 0 && Double.isFinite(h))) {
          throw new IllegalArgumentException(
              "The film is " + h + " thick at " + x.position(i) + ", " + y.position(j));
        }
        this.thickness[i * y.size() + j] = h;
        conductance[i * y.size() + j] = h * h * h * fluidity;
      }
    }
  }

  /** The axis along the sliding. */
  public Axis axisX() {
    return alongX;
  }

  /** The axis across the sliding. */
  public Axis axisY() {
    return alongY;
  }

  /** The thickness at a point. */
  public double thickness(int i, int j) {
    return thickness[i * alongY.size() + j];
  }

  /** The integral of a field over the rectangle. */
  public double integral(Field field) {
    double sum = 0;
    for (int i = 0; i < alongX.size(); i++) {
      double line = 0;
      for (int j = 0; j < alongY.size(); j++) {
        line += alongY.weight(j) * field.at(i, j);
      }
      sum += alongX.weight(i) * line;
    }
    return sum;
  }

  /** The number of nodes, which sets the cost of a solution. */
  public int nodeCount() {
    return alongX.nodeCount() * alongY.nodeCount();
  }

  /** The flow per unit width and unit pressure gradient, h³ / 12η. */
  double conductance(int i, int j) {
    return conductance[i * alongY.size() + j];
  }

  int node(int i, int j) {
    return alongX.node(i) * alongY.nodeCount() + alongY.node(j);
  }

  boolean[] nodesOf(Region region) {
    boolean[] nodes = new boolean[nodeCount()];
    for (int i = 0; i < alongX.size(); i++) {
      for (int j = 0; j < alongY.size(); j++) {
        nodes[node(i, j)] |= region.contains(i, j);
      }
    }
    return nodes;
  }

  double slopeX(double[] nodal, int i, int j) {
    return alongX.slopeScale(i) * dot(alongX.slopes(i), nodal, lineX(i, j), alongY.nodeCount());
  }

  /** The first of the nodes that share a point's element and its y; they lie a row apart. */
  int lineX(int i, int j) {
    return alongX.firstNode(i) * alongY.nodeCount() + alongY.node(j);
  }

  /** The first of the nodes that share a point's element and its x; they are consecutive. */
  int lineY(int i, int j) {
    return alongX.node(i) * alongY.nodeCount() + alongY.firstNode(j);
  }

  /** The net flow into each node under a drive, at zero pressure. */
  double[] inflows(Drive drive) {
    double[] inflows = new double[nodeCount()];
    if (drive.speed() != 0) {
      addDrag(inflows, drive.speed(), thickness);
    }
    if (drive.opening() != Field.ZERO) {
      for (int i = 0; i < alongX.size(); i++) {
        for (int j = 0; j < alongY.size(); j++) {
          inflows[node(i, j)] -= alongX.weight(i) * alongY.weight(j) * drive.opening().at(i, j);
        }
      }
    }
    return inflows;
  }

  /** The same with a pressure; zero where the equation holds. */
  double[] inflows(Drive drive, double[] pressure) {
    double[] inflows = inflows(drive);
    addPressureFlow(inflows, pressure, conductance);
    return inflows;
  }

  /** The derivative of those inflows by a parameter of the shape, with the pressure held. */
  double[] inflowChange(double speed, double[] pressure, Field thickening) {
    double[] growth = new double[thickness.length];
    double[] conductanceGrowth = new double[thickness.length];
    for (int i = 0; i < alongX.size(); i++) {
      for (int j = 0; j < alongY.size(); j++) {
        int point = i * alongY.size() + j;
        growth[point] = thickening.at(i, j);
        conductanceGrowth[point] = 3 * conductance[point] * growth[point] / thickness[point];
      }
    }
    double[] inflows = new double[pressure.length];
    addDrag(inflows, speed, growth);
    addPressureFlow(inflows, pressure, conductanceGrowth);
    return inflows;
  }

  /**
   * Adds the flow that sliding drags to each node: ∫ (vh/2) ∂φ/∂x, for its shape function φ. The
   * rule sums exactly by parts, so this takes only the ends of each line and the slope of h.
   */
  private void addDrag(double[] inflows, double speed, double[] gap) {
    int stride = alongY.nodeCount();
    for (int i = 0; i < alongX.size(); i += alongX.order(i) + 1) {
      LobattoRule rule = LobattoRule.of(alongX.order(i));
      int order = alongX.order(i);
      for (int j = 0; j < alongY.size(); j++) {
        double drag = speed / 2 * alongY.weight(j);
        int point = i * alongY.size() + j;
        int node = lineX(i, j);
        inflows[node] -= drag * gap[point];
        inflows[node + order * stride] += drag * gap[point + order * alongY.size()];
        for (int a = 0; a <= order; a++) {
          double slope = dot(rule.slopes[a], gap, point, alongY.size());
          inflows[node + a * stride] -= drag * rule.weights[a] * slope;
        }
      }
    }
  }

  /** Adds the flow that a pressure drives to each node: −∫ k ∇p·∇φ, for the conductances k. */
  private void addPressureFlow(double[] inflows, double[] pressure, double[] k) {
    int stride = alongY.nodeCount();
    for (int i = 0; i < alongX.size(); i++) {
      double[] slopesX = alongX.slopes(i);
      double scaleX = alongX.slopeScale(i) * alongX.slopeScale(i);
      for (int j = 0; j < alongY.size(); j++) {
        double share = -k[i * alongY.size() + j] * alongX.weight(i) * alongY.weight(j);
        double scaleY = alongY.slopeScale(j) * alongY.slopeScale(j);
        spread(share * scaleX, slopesX, pressure, inflows, lineX(i, j), stride);
        spread(share * scaleY, alongY.slopes(j), pressure, inflows, lineY(i, j), 1);
      }
    }
  }

  static double dot(double[] factors, double[] nodal, int first, int stride) {
    double sum = 0;
    for (int a = 0, at = first; a < factors.length; a++, at += stride) {
      sum += factors[a] * nodal[at];
    }
    return sum;
  }

  /** Spreads a multiple of the pressure's slope at one point over the nodes of its line. */
  private static void spread(
      double share, double[] slopes, double[] pressure, double[] to, int first, int stride) {
    double flux = share * dot(slopes, pressure, first, stride);
    if (flux != 0) {
      for (int a = 0, at = first; a < slopes.length; a++, at += stride) {
        to[at] += flux * slopes[a];
      }
    }
  }
}
