package org.waybench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.Inputs;
import org.waybench.materials.MaterialProperty;

/** The type test-block: a block on a plane, whose results can be checked in the head. */
public final class BlockSolver implements BearingSolver {
  public static final String TYPE = "test-block";

  private static final Output PRESSURE =
      Output.key("pressure", "Pressure", Kind.PRESSURE, "Load over area.");
  private static final Output SAFETY =
      Output.of("safety", "Safety", Kind.NUMBER, "10 MPa over the pressure.");
  private static final Output DRAG = Output.of("drag", "Drag", Kind.FORCE, "Only with a material.");

  @Override
  public List<Output> outputs() {
    return List.of(PRESSURE, SAFETY, DRAG);
  }

  @Override
  public Results solve(Inputs inputs) {
    if (inputs.count("pads") == 7) {
      throw new IllegalStateException("a planted fault");
    }
    double load = inputs.has("mass") ? 10 * inputs.number("mass") : inputs.number("load");
    double pressure =
        load / (inputs.number("width") * inputs.number("length") * inputs.count("pads"));
    Results.Builder results =
        Results.builder().put(PRESSURE, pressure).put(SAFETY, 10e6 / pressure);
    if (inputs.has("material")) {
      results.put(DRAG, load * inputs.material("material").get(MaterialProperty.FRICTION));
    }
    if (inputs.number("width") == 0.0131) {
      results.put(DRAG, Double.NaN).add(Finding.warning("odd", "width", "An unrelated remark."));
    }
    if (pressure > 10e6) {
      results.add(Finding.error("overload", "width", "The pressure is above 10 MPa."));
    }
    return results.build();
  }

  /** Version 1 called the width "breadth". */
  @Override
  public Map<String, String> migrate(String className, int from, Map<String, String> attributes) {
    Map<String, String> next = new LinkedHashMap<>();
    attributes.forEach((name, text) -> next.put(name.equals("breadth") ? "width" : name, text));
    return next;
  }
}
