package org.waybench.numerics;

/** A laminar, isoviscous film on a rectangle, sampled on a grid. Immutable. */
public final class Film {
  private final Axis alongX;
  private final Axis alongY;
  private final double viscosity;
  private final double[] thickness;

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
    this.viscosity = viscosity;
    this.thickness = new double[x.size() * y.size()];
    for (int i = 0; i < x.size(); i++) {
      for (int j = 0; j < y.size(); j++) {
        double h = thickness.at(i, j);
        if (!(h > 0 && Double.isFinite(h))) {
          throw new IllegalArgumentException(
              "The film is " + h + " thick at " + x.position(i) + ", " + y.position(j));
        }
        this.thickness[i * y.size() + j] = h;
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
    double h = thickness(i, j);
    return h * h * h / (12 * viscosity);
  }

  double area(int i, int j) {
    return alongX.weight(i) * alongY.weight(j);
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
    return dot(alongX.slopes(i), nodal, lineX(i, j), alongY.nodeCount());
  }

  double slopeY(double[] nodal, int i, int j) {
    return dot(alongY.slopes(j), nodal, lineY(i, j), 1);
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
    for (int i = 0; i < alongX.size(); i++) {
      for (int j = 0; j < alongY.size(); j++) {
        addFlux(inflows, i, j, drive.speed() * thickness(i, j) / 2, 0);
        inflows[node(i, j)] -= area(i, j) * drive.opening().at(i, j);
      }
    }
    return inflows;
  }

  /** The same with a pressure; zero where the equation holds. */
  double[] inflows(Drive drive, double[] pressure) {
    double[] inflows = inflows(drive);
    for (int i = 0; i < alongX.size(); i++) {
      for (int j = 0; j < alongY.size(); j++) {
        double k = conductance(i, j);
        addFlux(inflows, i, j, -k * slopeX(pressure, i, j), -k * slopeY(pressure, i, j));
      }
    }
    return inflows;
  }

  /** Adds a point's share of ∫ q·∇v, the flow that a flux q brings to each node. */
  void addFlux(double[] inflows, int i, int j, double fluxX, double fluxY) {
    double area = area(i, j);
    spread(area * fluxX, alongX.slopes(i), inflows, lineX(i, j), alongY.nodeCount());
    spread(area * fluxY, alongY.slopes(j), inflows, lineY(i, j), 1);
  }

  static double dot(double[] factors, double[] nodal, int first, int stride) {
    double sum = 0;
    for (int a = 0; a < factors.length; a++) {
      sum += factors[a] * nodal[first + a * stride];
    }
    return sum;
  }

  private static void spread(double value, double[] factors, double[] to, int first, int stride) {
    if (value != 0) {
      for (int a = 0; a < factors.length; a++) {
        to[first + a * stride] += value * factors[a];
      }
    }
  }
}
