package org.waybench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.waybench.core.parameters.Parameter;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.edit.Slot;

/**
 * Solves one document many times with other values for some of its parameters, from any number of
 * threads. The document is read once, and a load case or a mounted bearing that the values do not
 * touch is solved once.
 */
public final class Variants {
  /** How many laws of changed bearings are kept, for a grid that returns to the same values. */
  private static final int KEPT_LAWS = 256;

  private final Engine engine;
  private final Assembly assembly;
  private final List<Slot> slots;
  private final boolean quick;
  private final Map<List<Element>, Inputs> read = new ConcurrentHashMap<>();
  private final Map<List<Object>, Object> unchanged = new ConcurrentHashMap<>();
  private final Map<List<Object>, Object> laws = new ConcurrentHashMap<>();

  /**
   * Prepares the solves. Make the first on one thread, as EMF fills its lists when first asked.
   *
   * @param assembly gives every slot a value, and is never edited again
   * @param quick whether to leave out the advice that is costly to compute
   */
  public Variants(Engine engine, Assembly assembly, List<Slot> slots, boolean quick) {
    this.engine = engine;
    this.assembly = assembly;
    this.slots = List.copyOf(slots);
    this.quick = quick;
  }

  /**
   * Solves as {@link Engine#solve} does. A value that its parameter refuses is a finding.
   *
   * @param values for each slot, a {@link Double} in SI or a text. An empty text stands for a
   *     parameter that is not given
   */
  public Solution solve(List<Object> values) {
    // The caller spreads its many solves over the cores, so each stays on its own thread.
    return solve(values, false);
  }

  Solution solve(List<Object> values, boolean parallel) {
    return engine.solve(assembly, new Changed(values, assembly), parallel);
  }

  private final class Changed implements Variant {
    private final List<Object> values;

    /** The axis that is read, or else the whole document. */
    private final Element scope;

    Changed(List<Object> values, Element scope) {
      this.values = values;
      this.scope = scope;
    }

    @Override
    public Variant on(Carriage axis) {
      return new Changed(values, axis);
    }

    /** Whether the slot is among the inputs of the element. A bearing stands for its mounts. */
    private boolean feeds(Slot slot, Element element) {
      return slot.element() == element
          || element instanceof LoadCase loadCase && slot.element() == loadCase.getBearing()
          || element instanceof Bearing
              && slot.element() == scope
              && slot.parameter().name().equals("temperature");
    }

    @Override
    public Inputs inputs(Element element, Supplier<Inputs> stored) {
      Inputs inputs = read.computeIfAbsent(List.of(scope, element), key -> stored.get());
      for (int i = 0; i < slots.size(); i++) {
        Parameter parameter = slots.get(i).parameter();
        if (!feeds(slots.get(i), element) || !inputs.has(parameter.name())) {
          continue;
        }
        if (values.get(i) instanceof Double si) {
          parameter.check(si);
          inputs = inputs.with(parameter.name(), si);
        } else {
          String given = values.get(i).toString();
          String text = given.isEmpty() ? parameter.fallback() : given;
          inputs =
              text.isEmpty()
                  ? inputs.without(parameter.name())
                  : inputs.with(parameter, text, key -> engine.material(assembly, key));
        }
      }
      return quick ? inputs.quick() : inputs;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T reuse(Element element, Supplier<T> work) {
      List<Object> key = new ArrayList<>(List.of(List.of(scope, element)));
      for (int i = 0; i < slots.size(); i++) {
        if (feeds(slots.get(i), element)) {
          key.add(values.get(i));
        }
      }
      if (key.size() > 1 && !(element instanceof Bearing)) {
        return work.get();
      }
      if (laws.size() > KEPT_LAWS) {
        laws.clear();
      }
      Map<List<Object>, Object> kept = key.size() == 1 ? unchanged : laws;
      Object known = kept.get(key);
      if (known != null) {
        return (T) known;
      }
      T done = work.get();
      kept.put(key, done);
      return done;
    }
  }
}
