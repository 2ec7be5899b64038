package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * The sections that face the travel, end to end, without dimensions. They pivot about the point
 * midway between the middles of the first and the last taper, where the eccentricity is measured.
 *
 * @param depth κ, as in {@link Section}
 * @param land the land's length over L
 * @param tilt αL / c
 * @param radius the radius over L
 * @param grooved whether the bushing has two grooves
 * @param sections how many there are, at least one
 */
record Slider(
    double depth, double land, double tilt, double radius, boolean grooved, int sections) {

  /** The sections that differ, leading one first. Without tilt, one stands for all. */
  List<Section> distinctSections(double eccentricity) {
    int count = tilt == 0 ? 1 : sections;
    List<Section> all = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      double behindPivot = (k - (count - 1) / 2.0) * (1 + land);
      all.add(new Section(eccentricity - tilt * behindPivot, depth, land, tilt, radius, grooved));
    }
    return all;
  }

  /** The eccentricity at which the slider touches on the loaded side; 1 without tilt. */
  double highestEccentricity() {
    return thinnest(0, 1);
  }

  /** The eccentricity at which it touches on the far side; −1 without tilt. */
  double lowestEccentricity() {
    return -thinnest(0, -1);
  }

  double minFilm(double eccentricity) {
    return Math.min(thinnest(eccentricity, 1), thinnest(eccentricity, -1));
  }

  private double thinnest(double eccentricity, double cos) {
    double least = Double.POSITIVE_INFINITY;
    for (Section section : distinctSections(eccentricity)) {
      least = Math.min(least, section.thinnest(cos));
    }
    return least;
  }

  Slider withDepth(double value) {
    return new Slider(value, land, tilt, radius, grooved, sections);
  }

  Slider withTilt(double value) {
    return new Slider(depth, land, value, radius, grooved, sections);
  }
}
