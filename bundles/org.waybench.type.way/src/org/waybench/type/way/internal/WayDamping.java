package org.waybench.type.way.internal;

import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.engine.ContactDamping;
import org.waybench.engine.Inputs;

/**
 * The damping of a pad under a carriage: a loss factor on its contact. The squeeze film is no
 * damper of its own, because the liner or the metal yields behind it. At a machine's frequencies
 * the oil has no time to leave, and only a bounded loss remains.
 *
 * @param notes what is assumed
 */
record WayDamping(double lossFactor, List<Finding> notes) {
  /** Our assumption for a dry contact. It gives a damping ratio of 5 %. */
  private static final double DRY = 0.1;

  /** Our assumption for an oiled contact. It gives a damping ratio of 10 %. */
  private static final double OILED = 0.2;

  static WayDamping of(Way way, Inputs inputs) {
    if (inputs.has("lossFactor")) {
      return new WayDamping(inputs.number("lossFactor"), List.of());
    }
    double assumed = way.film().isOiled() ? OILED : DRY;
    return new WayDamping(assumed, List.of(ContactDamping.assumption(assumed)));
  }

  /** A keeper pad on a spring or rail has none, because what is behind it yields in its place. */
  double lossFactor(Face face) {
    return face.compliance() > 0 ? 0 : lossFactor;
  }
}
