package org.waybench.mechanics.cycle;

import java.util.Random;

/**
 * The load of an imagined bearing at a point z of the {@link LoadSpace}: the lesser of one · z +
 * offset and other · z − offset. It has a bend where the two meet, as a real bearing's load has
 * where a neighbour lifts off or takes up its clearance.
 */
record TrialLoad(float[] one, float[] other, float offset) {
  /** The most by which a bend turns each side, in rad. It is an assumption. */
  private static final float BEND = 0.4f;

  static TrialLoad linear(float[] direction) {
    return new TrialLoad(direction, direction, 0);
  }

  static TrialLoad bent(LoadSpace space, Random random) {
    float[] one = space.direction(random, false);
    float[] other = one.clone();
    float[] across = space.direction(random, false);
    float bend = BEND * random.nextFloat();
    Arithmetic.addScaled(one, bend, across, one.length);
    Arithmetic.addScaled(other, -bend, across, one.length);
    return new TrialLoad(one, other, bend * (float) random.nextGaussian());
  }

  boolean isLinear() {
    return one == other;
  }
}
