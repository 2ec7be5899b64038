package org.waybench.type.ball.internal;

import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.Inputs;

/** Variations of one guide with assumed dimensions, written as on the command line. */
final class Designs {
  static final String NO_BALLS = "ballDiameter= conformity= ballsPerRow= ";
  static final String NO_RATINGS = "dynamicRating= staticRating= ";

  private static final String BASE =
      "ballDiameter=6.35mm conformity=0.52 ballsPerRow=12 preload=3800N speed=1m/s load=0"
          + " dynamicRating=38kN staticRating=54kN ";

  private Designs() {}

  static BearingSolver solver() {
    return Fixtures.CATALOGUE.type("ball-guide").solver();
  }

  static Inputs inputs(String changes) {
    return Fixtures.inputs("ball-guide", (BASE + changes).split(" "));
  }

  static Results solve(String changes) {
    return Fixtures.CATALOGUE.type("ball-guide").solve(inputs(changes));
  }
}
