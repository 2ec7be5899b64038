package org.waybench.engine;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import org.waybench.core.scene.Scenes;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.engine.internal.scene.Pictured;
import org.waybench.engine.response.Dynamics;

/**
 * The outcomes of a solution, with the machine that they come from. {@link Solution} is a released
 * record and cannot gain a component. In this list, the machine also stays with a solution that a
 * caller builds again from its components.
 */
final class OutcomeList extends AbstractList<Outcome> implements Pictured {
  /** What a solution holds beyond its components. */
  record Source(
      List<AxisSolution> axes,
      Optional<MachineSolution> machine,
      Optional<Scenes> scenes,
      Optional<Dynamics> dynamics) {
    static final Source NONE =
        new Source(List.of(), Optional.empty(), Optional.empty(), Optional.empty());
  }

  private final List<Outcome> outcomes;
  private final Source source;

  OutcomeList(List<Outcome> outcomes, Source source) {
    this.outcomes = List.copyOf(outcomes);
    this.source = source;
  }

  Source source() {
    return source;
  }

  @Override
  public Optional<Scenes> scenes() {
    return source.scenes();
  }

  @Override
  public Optional<Dynamics> dynamics() {
    return source.dynamics();
  }

  @Override
  public Outcome get(int index) {
    return outcomes.get(index);
  }

  @Override
  public int size() {
    return outcomes.size();
  }
}
