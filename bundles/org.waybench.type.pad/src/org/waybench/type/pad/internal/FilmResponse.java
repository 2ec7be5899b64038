package org.waybench.type.pad.internal;

/**
 * The places of the numbers that describe a full film with two tilts. They hold for a film of 1 at
 * the pad's centre and a viscosity of 1, with x and y from that centre.
 *
 * <p>Sliding needs no numbers of its own: a wedge of the slope θ at the speed U presses the oil as
 * a squeeze at U θ / 2 does. By reciprocity, a squeeze at 1 m/s pushes the flow {@link #AREA} into
 * the recess.
 */
final class FilmResponse {
  /** With 1 Pa in the recess: ∫ p dA. Then follow ∫ p x dA and ∫ p y dA. */
  static final int AREA = 0;

  /** With 1 Pa in the recess: the flow out of it. Then follow those over the −x and +x edges. */
  static final int FLOW = 3;

  /** With a squeeze at 1 m/s and no pressure in the recess: the flows over those two edges. */
  static final int SQUEEZED = 6;

  /** ∫ dA / h over the lands. */
  static final int DRAG = 8;

  /** The lands' 3 × 3 damping, row by row: the forces as at {@link #AREA} of squeezes 1, x, y. */
  static final int DAMPING = 9;

  static final int SIZE = 18;

  private FilmResponse() {}

  static int damping(int row, int column) {
    return DAMPING + 3 * row + column;
  }

  /** The response with the opposite slope along x (axis 1) or y (axis 2). */
  static double[] mirrored(double[] response, int axis) {
    double[] mirror = response.clone();
    mirror[AREA + axis] *= -1;
    for (int i = 0; i < 3; i++) {
      mirror[damping(i, axis)] *= -1;
      mirror[damping(axis, i)] *= -1;
    }
    if (axis == 1) {
      for (int edge : new int[] {FLOW + 1, SQUEEZED}) {
        mirror[edge] = response[edge + 1];
        mirror[edge + 1] = response[edge];
      }
    }
    return mirror;
  }
}
