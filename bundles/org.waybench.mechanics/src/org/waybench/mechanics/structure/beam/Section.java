package org.waybench.mechanics.structure.beam;

/**
 * The constants of a beam's cross-section, in SI. Its shear centre is its centroid. The shear areas
 * are those that store the energy of the elementary shear stresses.
 *
 * @param secondMomentY about y, so it resists loads along z
 * @param shearAreaY the area that carries shear along y
 */
public record Section(
    double area,
    double secondMomentY,
    double secondMomentZ,
    double torsionConstant,
    double shearAreaY,
    double shearAreaZ) {
  /** The first term that is left out of the series for a rectangle is below 1e-7. */
  private static final int LAST_TERM = 25;

  /** The width lies along y, and the height along z. */
  public static Section rectangle(double width, double height) {
    double area = width * height;
    return new Section(
        area,
        area * height * height / 12,
        area * width * width / 12,
        rectangleTorsion(Math.max(width, height), Math.min(width, height)),
        area * 5 / 6,
        area * 5 / 6);
  }

  /** A closed box with sharp corners, by its outer sizes. */
  public static Section box(double width, double height, double wall) {
    Section outer = rectangle(width, height);
    Section hole = rectangle(width - 2 * wall, height - 2 * wall);
    double b = width - wall;
    double h = height - wall;
    // Bredt's shear flow round the mid-line, and the walls' own torsion.
    double torsion = 2 * wall * b * b * h * h / (b + h) + 2 * (b + h) * Math.pow(wall, 3) / 3;
    return new Section(
        outer.area - hole.area,
        outer.secondMomentY - hole.secondMomentY,
        outer.secondMomentZ - hole.secondMomentZ,
        Math.min(torsion, outer.torsionConstant),
        boxShearArea(b, h, wall),
        boxShearArea(h, b, wall));
  }

  /** A tube, or a solid bar if the bore is zero. */
  public static Section round(double diameter, double bore) {
    double area = Math.PI * (diameter * diameter - bore * bore) / 4;
    double moment = area * (diameter * diameter + bore * bore) / 16;
    double ratio = bore * diameter / (diameter * diameter + bore * bore);
    double shear = area * 6 / (7 + 20 * ratio * ratio);
    return new Section(area, moment, moment, 2 * moment, shear, shear);
  }

  /** The height of the solid rectangle that has this area and second moment about y. */
  public double equivalentHeight() {
    return Math.sqrt(12 * secondMomentY / area);
  }

  /** The width of the solid rectangle that has this area and second moment about z. */
  public double equivalentWidth() {
    return Math.sqrt(12 * secondMomentZ / area);
  }

  /** The polar radius of gyration. */
  double polarRadius() {
    return Math.sqrt((secondMomentY + secondMomentZ) / area);
  }

  /** Saint-Venant's series. */
  private static double rectangleTorsion(double longer, double shorter) {
    double sum = 0;
    for (int n = 1; n <= LAST_TERM; n += 2) {
      sum += Math.tanh(n * Math.PI * longer / (2 * shorter)) / Math.pow(n, 5);
    }
    return Math.pow(shorter, 3) * (longer - 192 / Math.pow(Math.PI, 5) * shorter * sum) / 3;
  }

  /** I² / ∮ (Q² / t) ds for thin walls, with the shear force along the webs. */
  private static double boxShearArea(double web, double flange, double wall) {
    double m = flange / web;
    return 10 * wall * web * Math.pow(1 + 3 * m, 2) / (3 * (2 + m * (10 + m * (15 + 5 * m))));
  }
}
