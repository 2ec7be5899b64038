package org.waybench.type.pad.internal;

/**
 * The space under a pad: h = minFilm + tilt · x, with x from the thin edge.
 *
 * @param viscosity of the oil in it, in Pa s
 */
record Gap(Pad pad, double minFilm, double tilt, double viscosity) {
  double at(double x) {
    return minFilm + tilt * x;
  }

  double maxFilm() {
    return at(pad.width());
  }

  Gap withFilm(double film) {
    return new Gap(pad, film, tilt, viscosity);
  }

  /**
   * The shear force on the bed against a positive speed, in N. The pressure flow's part, −∫(h/2)
   * ∂p/∂x dA, is θW/2 by parts. A ruptured film counts as full. The oil in a deep recess circulates
   * with no net flow, which gives four times the shear of plain dragging.
   */
  double shear(double speed, double load) {
    double lands =
        pad.round() ? overDisc(pad.width()) - overDisc(pad.recessWidth()) : overRectangle();
    double recess = 4 * pad.recessArea() / (pad.recessDepth() + at(pad.width() / 2));
    return viscosity * speed * (lands + recess) + tilt * load / 2;
  }

  /** The integral of 1/h over the lands of a rectangular pad. */
  private double overRectangle() {
    double recess =
        inverseFilm(pad.endLand(), pad.recessWidth())
            - inverseFilm((pad.width() - pad.divider()) / 2, pad.divider());
    return pad.length() * inverseFilm(0, pad.width())
        - (pad.recessLength() - pad.sideDivider()) * recess;
  }

  /** The integral of 1/h over a central disc. */
  private double overDisc(double diameter) {
    double centre = pad.width() / 2;
    double edges = Math.sqrt(at(centre - diameter / 2) * at(centre + diameter / 2));
    return Math.PI * diameter * diameter / (2 * (at(centre) + edges));
  }

  /** The integral of 1/h over a stretch. */
  private double inverseFilm(double from, double stretch) {
    double growth = tilt * stretch / at(from);
    return stretch / at(from) * (growth == 0 ? 1 : Math.log1p(growth) / growth);
  }
}
