package org.waybench.engine;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.waybench.core.results.Finding;
import org.waybench.mechanics.structure.UsedPoints;
import org.waybench.model.Carriage;
import org.waybench.model.Element;

/**
 * What the readers of a table and a bed work from.
 *
 * @param inputs those of the carriage, its elements and the mounted bearings
 * @param findings takes what is unusual about an element's input
 */
record StructureInput(
    Carriage carriage,
    Map<Element, Inputs> inputs,
    UsedPoints points,
    AxisPlace place,
    BiConsumer<Element, Finding> findings) {

  /** The carriage's own inputs. */
  Inputs own() {
    return inputsOf(carriage);
  }

  Inputs inputsOf(Element element) {
    return Objects.requireNonNull(inputs.get(element));
  }

  void report(Finding finding) {
    findings.accept(carriage, finding);
  }
}
