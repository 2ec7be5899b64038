package org.waybench.type.pad.internal;

import static org.waybench.type.pad.internal.FilmResponse.AREA;
import static org.waybench.type.pad.internal.FilmResponse.FLOW;
import static org.waybench.type.pad.internal.FilmResponse.SIZE;
import static org.waybench.type.pad.internal.FilmResponse.SQUEEZED;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * What a {@link FilmTable} holds for a round or divided pad. Each recess has a block: a {@link
 * FilmResponse} with 1 Pa in that recess, followed by the flow out of each recess.
 */
record ShapeResponse(Pad pad) implements FilmTable.Shape {
  /** The block of one recess. */
  double[] block(double[] response, int recess) {
    return Arrays.copyOfRange(response, recess * blockSize(), (recess + 1) * blockSize());
  }

  /** From a table. A round pad's is read along one direction, in which it reaches the touch. */
  double[] at(FilmTable table, double along, double across) {
    return pad.round()
        ? turned(table.at(Math.hypot(along, across), 0), along, across)
        : table.at(along, across);
  }

  @Override
  public double[] solve(double along, double across) {
    double rise = pad.round() ? Math.hypot(along, across) : along;
    Gap gap = new Gap(pad, 1 - rise, 2 * rise / pad.width(), 1);
    if (pad.round()) {
      TiltedRoundFilm film = new TiltedRoundFilm(gap, FiniteFilm.FINE);
      return turned(block(film.unitEffect(), film.squeezes()), along, across);
    }
    RecessGrid grid = new RecessGrid(gap, 2 * across / pad.length(), FiniteFilm.FINE);
    RecessFilm.Effect[] squeezes = grid.squeezes();
    return grid.coefficients().perPressure().stream()
        .flatMapToDouble(effect -> Arrays.stream(block(effect, squeezes)))
        .toArray();
  }

  /** In a mirror each recess changes places with the one opposite. */
  @Override
  public double[] mirrored(double[] response, int axis) {
    int swap = axis < pad.recesses() ? axis : 0;
    double[] mirror = new double[response.length];
    for (int k = 0; k < pad.recesses(); k++) {
      double[] block = FilmResponse.mirrored(block(response, k ^ swap), axis);
      System.arraycopy(block, 0, mirror, k * blockSize(), SIZE);
      for (int i = 0; i < pad.recesses(); i++) {
        mirror[k * blockSize() + SIZE + i] = block[SIZE + (i ^ swap)];
      }
    }
    return mirror;
  }

  private int blockSize() {
    return SIZE + pad.recesses();
  }

  private double[] block(RecessFilm.Effect pressed, RecessFilm.Effect[] squeezes) {
    double[] block = new double[blockSize()];
    System.arraycopy(pressed.forces(), 0, block, AREA, 3);
    block[FLOW] = pressed.totals().flow();
    block[FLOW + 1] = pressed.totals().thinSide();
    block[FLOW + 2] = pressed.totals().thickSide();
    block[SQUEEZED] = squeezes[0].totals().thinSide();
    block[SQUEEZED + 1] = squeezes[0].totals().thickSide();
    for (int row = 0; row < 3; row++) {
      System.arraycopy(squeezes[row].forces(), 0, block, FilmResponse.damping(row, 0), 3);
    }
    System.arraycopy(pressed.flows(), 0, block, SIZE, pad.recesses());
    return block;
  }

  /**
   * Turns a round pad's response from a slope along x to one in this direction. The split of the
   * flow between the two halves of the edge is taken to follow the cosine.
   */
  private static double[] turned(double[] response, double along, double across) {
    double angle = Math.atan2(across, along);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    RealMatrix turn =
        MatrixUtils.createRealMatrix(new double[][] {{1, 0, 0}, {0, cos, -sin}, {0, sin, cos}});
    double[] turned = response.clone();
    System.arraycopy(
        turn.operate(Arrays.copyOfRange(response, AREA, AREA + 3)), 0, turned, AREA, 3);
    double[][] rows = new double[3][];
    Arrays.setAll(
        rows,
        i ->
            Arrays.copyOfRange(
                response, FilmResponse.damping(i, 0), FilmResponse.damping(i, 0) + 3));
    RealMatrix damping =
        turn.multiply(MatrixUtils.createRealMatrix(rows)).multiply(turn.transpose());
    for (int row = 0; row < 3; row++) {
      System.arraycopy(damping.getRow(row), 0, turned, FilmResponse.damping(row, 0), 3);
    }
    for (int edge : new int[] {FLOW + 1, SQUEEZED}) {
      double shift = (1 - cos) * (response[edge + 1] - response[edge]) / 2;
      turned[edge] += shift;
      turned[edge + 1] -= shift;
    }
    return turned;
  }
}
