package org.waybench.type.way.internal;

/**
 * The size and arrangement of the pad sets, in m.
 *
 * @param inLine how many sets follow each other on a rail
 * @param spacing between the centres of neighbours on a rail
 */
record Pads(double length, double width, int sets, int inLine, double spacing) {
  /** Of one pad. */
  double area() {
    return length * width;
  }

  /** Of all bearing pads. */
  double totalArea() {
    return sets * area();
  }

  /** Where a set lies along the travel, from the middle of the way. */
  double centre(int index) {
    return (index - (inLine - 1) / 2.0) * spacing;
  }

  /** From the middle of the way to the outer end of the last pad. */
  double reach() {
    return centre(inLine - 1) + length / 2;
  }
}
