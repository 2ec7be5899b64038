package org.waybench.type.way.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.MathUtils;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;

/**
 * Flats, and two rows of flanks that a gib wedges against them.
 *
 * <p>The gib moves one row of flanks. The same squeeze on every pad gives the same forces, since
 * the two differ only by a shift of the carriage. So all mounts can share one law.
 *
 * @param cosine of the angle between a flank and the flats
 * @param flanksPerFlat the number of flank pads over that of flat pads
 */
record Dovetail(double cosine, double flanksPerFlat) {
  /** That of the ready-made layout. It serves until the mounts are known. */
  static final Dovetail USUAL = new Dovetail(Math.cos(Math.toRadians(55)), 1);

  static final Finding NO_GIB =
      Finding.info(
          "no-gib",
          "keeper",
          "This dovetail has no gib, so its flanks carry nothing until a load presses them. To add one, set keeper to dovetail, and give a preload or a clearance.");

  /** Angles that differ by less than this, in rad, are the same. */
  private static final double SAME = 1e-4;

  /** The dovetail that mounts at these angles form, if they form one. */
  static Optional<Dovetail> of(List<Double> angles) {
    return angles.stream().distinct().flatMap(flat -> on(flat, angles).stream()).findFirst();
  }

  private static Optional<Dovetail> on(double flat, List<Double> angles) {
    List<Double> flanks =
        angles.stream()
            .map(angle -> MathUtils.normalizeAngle(angle - flat, 0))
            .filter(turn -> Math.abs(turn) > SAME)
            .toList();
    double turn = flanks.isEmpty() ? 0 : Math.abs(flanks.getFirst());
    boolean wedges = turn > Math.PI / 2 + SAME && turn < Math.PI - SAME;
    boolean mirrored =
        flanks.stream().allMatch(each -> Math.abs(Math.abs(each) - turn) < SAME)
            && flanks.stream().mapToDouble(Math::signum).sum() == 0;
    double flats = angles.size() - flanks.size();
    return wedges && mirrored
        ? Optional.of(new Dovetail(-Math.cos(turn), flanks.size() / flats))
        : Optional.empty();
  }

  static InputException notFormed() {
    return new InputException(
        "keeper",
        "keeper: the mounts of this bearing form no dovetail. It needs flats, and equally many flanks on each side at mirrored angles, such as 0°, 125° and −125°.");
  }

  static InputException notMounted() {
    return new InputException(
        "keeper",
        "keeper: a dovetail is solved under a carriage, whose mounts place its flats and flanks. Use the layout dovetail, or choose another keeper for a load case.");
  }

  /**
   * The one face of every mount. The fit's pressure is that on the flanks, with no weight.
   *
   * @param set the pressure on the flanks at assembly, in Pa
   * @param clearance behind the gib at assembly, square to its flank, in m
   * @param growth of each pad's thickness since then, in m
   */
  Fit fit(ContactLaw law, double set, double clearance, double growth) {
    double travel = gibTravel();
    double squeeze = squeeze(law, set) - clearance / travel + growth;
    double pressure = growth == 0 ? set : pressure(law, squeeze);
    return new Fit(List.of(new Face(1, law, 0, squeeze)), pressure, Math.max(0, -squeeze * travel));
  }

  /** How far the gib moves to squeeze every pad by one unit. */
  double gibTravel() {
    return 2 * (1 + cosine);
  }

  /** The squeeze that every pad loses, if the mounts at these angles wear by these depths. */
  double lostSqueeze(List<Double> angles, double[] depths) {
    double flat =
        angles.stream().filter(each -> on(each, angles).isPresent()).findFirst().orElseThrow();
    double flats = angles.size() / (1 + flanksPerFlat);
    double lost = 0;
    for (int i = 0; i < depths.length; i++) {
      boolean isFlat = Math.abs(MathUtils.normalizeAngle(angles.get(i) - flat, 0)) <= SAME;
      lost += depths[i] * (isFlat ? cosine / flats : 1 / (angles.size() - flats));
    }
    return lost / (1 + cosine);
  }

  /** The flanks press the flats, and as those sink the flanks open by the cosine times as much. */
  double squeeze(ContactLaw law, double flankPressure) {
    double flat = law.sinkage(flankPressure * cosine * flanksPerFlat);
    return (law.sinkage(flankPressure) + cosine * flat) / (1 + cosine);
  }

  /** On the flanks, in Pa, with every pad squeezed alike. */
  double pressure(ContactLaw law, double squeeze) {
    if (squeeze <= 0) {
      return 0;
    }
    double highest = law.pressure(squeeze * (1 + cosine));
    return highest
        * new BrentSolver(1e-13, 1e-14, 0)
            .solve(200, share -> squeeze(law, share * highest) / squeeze - 1, 0, 1);
  }
}
