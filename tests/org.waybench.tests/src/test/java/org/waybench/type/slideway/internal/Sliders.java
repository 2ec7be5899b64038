package org.waybench.type.slideway.internal;

/** Sliders of one section for the tests. */
final class Sliders {
  private Sliders() {}

  static Slider plain(double depth, double lengthOverDiameter) {
    return of(depth, 0, 0, lengthOverDiameter, false);
  }

  static Slider of(
      double depth, double land, double tilt, double lengthOverDiameter, boolean grooved) {
    return new Slider(depth, land, tilt, 0.5 / lengthOverDiameter, grooved, 1);
  }

  static double strip(Slider slider, double eccentricity) {
    return FilmModel.STRIP.solve(slider, eccentricity).load();
  }

  static double reynolds(Slider slider, double eccentricity) {
    return FilmModel.REYNOLDS.solve(slider, eccentricity).load();
  }
}
