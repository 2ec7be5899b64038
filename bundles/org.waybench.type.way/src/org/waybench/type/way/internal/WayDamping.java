package org.waybench.type.way.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.engine.ContactDamping;
import org.waybench.engine.Inputs;

/**
 * The damping of a pad under a carriage: its squeeze film, and a loss factor on its contact. A
 * keeper pad on a spring or rail has neither, because what is behind it yields in its place.
 *
 * @param touching the film damping of one pad that touches all over, in N s/m
 * @param depth of that film, in m
 * @param notes what is assumed
 */
record WayDamping(double touching, double depth, double lossFactor, List<Finding> notes) {
  /** Our assumption for a plain contact, dry or oiled. It gives a damping ratio of 5 %. */
  private static final double ASSUMED_LOSS_FACTOR = 0.1;

  static WayDamping of(Way way, Inputs inputs) {
    List<Finding> notes = new ArrayList<>();
    if (!inputs.has("lossFactor")) {
      notes.add(ContactDamping.assumption(ASSUMED_LOSS_FACTOR));
    }
    OilFilm film = way.film();
    if (film.isOiled()) {
      notes.add(
          Finding.info(
              "estimated-film-damping",
              "oilFilm",
              "The film's damping is an upper estimate, for full films with no grooves. Twice the oilFilm gives an eighth of it."));
    }
    return new WayDamping(
        film.isOiled() ? film.damping(way.pads(), 0) : 0,
        film.depth(),
        inputs.number("lossFactor", ASSUMED_LOSS_FACTOR),
        List.copyOf(notes));
  }

  /** Of a whole pad at this approach, in N s/m. */
  double film(Face face, double approach) {
    if (face.compliance() > 0 || touching == 0) {
      return 0;
    }
    double ratio = depth / (depth + face.gap(approach));
    return touching * ratio * ratio * ratio;
  }

  double lossFactor(Face face) {
    return face.compliance() > 0 ? 0 : lossFactor;
  }
}
