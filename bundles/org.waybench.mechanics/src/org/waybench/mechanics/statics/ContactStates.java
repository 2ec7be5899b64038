package org.waybench.mechanics.statics;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.waybench.engine.support.Loading;

/**
 * The approaches and forces of a bearing's contacts: arrays for the solver, a list for the type.
 */
final class ContactStates extends AbstractList<Loading.State> implements RandomAccess {
  final double[] approach;
  final double[] force;

  ContactStates(int count) {
    this(new double[count], new double[count]);
  }

  private ContactStates(double[] approach, double[] force) {
    this.approach = approach;
    this.force = force;
  }

  /** A copy that the solver does not change. */
  ContactStates snapshot() {
    return new ContactStates(approach.clone(), force.clone());
  }

  @Override
  public Loading.State get(int index) {
    return new Loading.State(approach[index], force[index]);
  }

  @Override
  public int size() {
    return force.length;
  }
}
