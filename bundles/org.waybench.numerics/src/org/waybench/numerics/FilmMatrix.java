package org.waybench.numerics;

import java.util.Arrays;
import org.waybench.numerics.sparse.EnvelopeMatrix;

/**
 * The factorised matrix that turns the pressures at a film's free nodes into the flows that leave
 * them. Only nodes on a common grid line across an element are coupled. Immutable.
 */
final class FilmMatrix {
  private final Film film;

  /** The row of each node, or -1 where the pressure is given. */
  private final int[] rows;

  private final EnvelopeMatrix matrix;

  /** Assembles and factorises, for a pressure that is given at some nodes. */
  FilmMatrix(Film film, boolean[] given) {
    this.film = film;
    rows = new int[given.length];
    int count = number(given);
    if (count == rows.length) {
      throw new IllegalArgumentException("The pressure must be fixed somewhere");
    }
    Axis x = film.axisX();
    Axis y = film.axisY();
    int[] firstColumns = new int[count];
    Arrays.fill(firstColumns, count);
    reach(firstColumns, x, y.nodeCount(), y, 1);
    reach(firstColumns, y, 1, x, y.nodeCount());
    matrix = new EnvelopeMatrix(firstColumns);
    assemble(x, y, true);
    assemble(y, x, false);
    matrix.factorise();
  }

  /** Fills in, at the free nodes, the pressure that drives the given inflows away. */
  double[] balance(double[] inflows, double[] pressure) {
    double[] free = new double[matrix.size()];
    for (int node = 0; node < rows.length; node++) {
      if (rows[node] >= 0) {
        free[rows[node]] = inflows[node];
      }
    }
    matrix.solve(free);
    for (int node = 0; node < rows.length; node++) {
      if (rows[node] >= 0) {
        pressure[node] = free[rows[node]];
      }
    }
    return pressure;
  }

  /**
   * Numbers the free nodes so that the rows are short, and returns their count. A groove between
   * two elements cuts the film into lanes that share nothing, so each lane is numbered by itself.
   */
  private int number(boolean[] given) {
    Axis y = film.axisY();
    int count = 0;
    int from = 0;
    int elements = 0;
    for (int j = 0; j < y.size(); j += y.order(j) + 1) {
      int end = y.node(j) + y.order(j);
      elements++;
      if (end == y.nodeCount() - 1 || isGroove(given, end)) {
        count = numberLane(given, from, end + 1, elements > film.axisX().segmentCount(), count);
        from = end + 1;
        elements = 0;
      }
    }
    return count;
  }

  private boolean isGroove(boolean[] given, int nodeY) {
    for (int node = nodeY; node < given.length; node += film.axisY().nodeCount()) {
      if (!given[node]) {
        return false;
      }
    }
    return true;
  }

  /** A row reaches back over one slice of elements, so the lane is sliced along its longer side. */
  private int numberLane(boolean[] given, int from, int to, boolean alongY, int firstRow) {
    int stride = film.axisY().nodeCount();
    int length = film.axisX().nodeCount();
    int row = firstRow;
    for (int slow = 0; slow < (alongY ? to - from : length); slow++) {
      for (int fast = 0; fast < (alongY ? length : to - from); fast++) {
        int node = from + (alongY ? fast * stride + slow : slow * stride + fast);
        rows[node] = given[node] ? -1 : row++;
      }
    }
    return row;
  }

  /** Lowers each row's first column to the first row on its lines along one axis. */
  private void reach(int[] firstColumns, Axis along, int stride, Axis across, int crossStride) {
    for (int start = 0; start < along.size(); start += along.order(start) + 1) {
      int order = along.order(start);
      for (int line = 0; line < across.nodeCount(); line++) {
        int node = along.node(start) * stride + line * crossStride;
        int lowest = Integer.MAX_VALUE;
        for (int a = 0; a <= order; a++) {
          int row = rows[node + a * stride];
          if (row >= 0) {
            lowest = Math.min(lowest, row);
            firstColumns[row] = Math.min(firstColumns[row], lowest);
          }
        }
      }
    }
  }

  private void assemble(Axis along, Axis across, boolean isX) {
    int stride = isX ? across.nodeCount() : 1;
    for (int start = 0; start < along.size(); start += along.order(start) + 1) {
      LobattoRule rule = LobattoRule.of(along.order(start));
      int size = rule.points.length;
      double[] conductances = new double[size];
      double[] sums = new double[size];
      int[] lineRows = new int[size];
      for (int line = 0; line < across.size(); line++) {
        int node = isX ? film.lineX(start, line) : film.lineY(line, start);
        for (int q = 0; q < size; q++) {
          int point = start + q;
          double scale = along.slopeScale(point) * rule.legendre[q];
          double conductance = isX ? film.conductance(point, line) : film.conductance(line, point);
          conductances[q] = conductance * across.weight(line) * along.weight(point) * scale * scale;
          lineRows[q] = rows[node + q * stride];
        }
        addLine(rule, lineRows, conductances, sums);
      }
    }
  }

  /**
   * Adds the entries Σ c D(q, a) D(q, b) of one line, summed over its points q. Here c is a point's
   * share of the conductance, and D(q, a) = P(q) / (P(a) (q − a)) the slope of a shape function,
   * with the Legendre polynomial P. Partial fractions leave one sum for each node, where there was
   * one for each pair.
   *
   * @param conductances c P² at each point
   * @param sums room for the sum of each node
   */
  private void addLine(LobattoRule rule, int[] lineRows, double[] conductances, double[] sums) {
    for (int a = 0; a < lineRows.length; a++) {
      int row = lineRows[a];
      if (row < 0) {
        continue;
      }
      double[] nearness = rule.nearness[a];
      double sum = 0;
      double diagonal = 0;
      for (int q = 0; q < nearness.length; q++) {
        double term = conductances[q] * nearness[q];
        sum += term;
        diagonal += term * nearness[q];
      }
      sums[a] = sum;
      double[] factors = rule.pairFactors[a];
      matrix.add(row, row, diagonal * factors[a]);
      for (int b = 0; b < a; b++) {
        if (lineRows[b] >= 0) {
          double own = nearness[b] * (conductances[a] + conductances[b]);
          matrix.add(row, lineRows[b], factors[b] * (sums[b] - sum + own));
        }
      }
    }
  }
}
