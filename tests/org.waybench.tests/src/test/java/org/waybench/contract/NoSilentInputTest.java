package org.waybench.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.Fixtures;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Verdict;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.Solution;
import org.waybench.engine.Unused;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** Whatever is given either changes a result or a finding, or is named as unused. */
class NoSilentInputTest {
  static Stream<Arguments> axes() {
    return Stream.of(Layout.values())
        .flatMap(
            layout ->
                Designs.ids().stream()
                    .filter(id -> layout.takes(Designs.type(id)))
                    .map(id -> Arguments.of(layout, id)));
  }

  /** The worked example, and the example with each other choice or without an optional value. */
  @ParameterizedTest
  @MethodSource("org.waybench.contract.Designs#ids")
  void alone(String id) {
    Assembly example = inLoadCase(id);
    assertEquals(List.of(), unused(Probe.solve(example)));
    List<Element> both = List.of(example.getBearings().getFirst(), example.getCases().getFirst());
    List<String> faults = new ArrayList<>(faults(example, "the example", both, each -> true));
    neighbours(example)
        .forEach(
            (name, design) ->
                faults.addAll(
                    faults(design, name, design.getBearings(), each -> !each.required())));
    assertEquals(List.of(), faults);
  }

  @ParameterizedTest
  @MethodSource("axes")
  void underCarriage(Layout layout, String id) {
    Assembly axis = fresh(layout, id);
    assertEquals(List.of(), unused(Probe.solve(axis)));
    boolean isRated =
        Probe.solve(Probe.with(axis, "Axis.method", "catalogue")).verdict() != Verdict.INVALID;
    load(axis.getCarriage(), isRated);
    Solution loaded = Probe.solve(axis);
    assertFalse(loaded.axis().orElseThrow().phases().getFirst().bearings().isEmpty(), "it tips");
    boolean first =
        Designs.ids().stream().filter(each -> layout.takes(Designs.type(each))).toList().indexOf(id)
            == 0;
    List<String> faults = new ArrayList<>(faultsMounted(axis, "elastic", first));
    if (isRated) {
      faults.addAll(
          faultsMounted(Probe.with(axis, "Axis.method", "catalogue"), "catalogue", first));
      Assembly rated = withRatingsOnly(axis);
      faults.addAll(faultsMounted(rated, "ratings only", first));
      faults.addAll(
          faultsMounted(
              Probe.with(rated, "Axis.method", "catalogue"), "ratings, catalogue", false));
    }
    assertEquals(List.of(), faults);
  }

  @ParameterizedTest
  @MethodSource("org.waybench.contract.ExamplesTest#examples")
  void theExamplesUseAllTheirInputs(Path file) throws IOException {
    assertEquals(List.of(), unused(Probe.solve(Fixtures.CATALOGUE.read(file).assembly())));
  }

  static Assembly inLoadCase(String id) {
    Assembly assembly = Elements.newAssembly("Design");
    BearingType type = Designs.type(id);
    type.addCase(type.addBearing(assembly, "Bearing", type.example()), "Case", type.example());
    return assembly;
  }

  static Assembly fresh(Layout layout, String id) {
    Assembly assembly = Elements.newAssembly("Design");
    Inputs size = Inputs.of(Layout.SIZE, Map.of(), Fixtures.CATALOGUE.libraries()::get);
    layout.build(assembly, Designs.type(id), size);
    assembly.getBearings().getFirst().setName("Bearing");
    return assembly;
  }

  static List<Solution.Placed> unused(Solution solution) {
    return solution.findings().stream()
        .filter(each -> each.finding().code().equals(Unused.CODE))
        .toList();
  }

  private static Map<String, Assembly> neighbours(Assembly example) {
    Map<String, Assembly> designs = new LinkedHashMap<>();
    for (Element element :
        List.of(example.getBearings().getFirst(), example.getCases().getFirst())) {
      for (Slot slot : Slot.of(element)) {
        Parameter parameter = slot.parameter();
        List<String> texts =
            new ArrayList<>(
                parameter.form() == Parameter.Form.CHOICE ? Probe.candidates(slot) : List.of());
        if (slot.holder() != element && !parameter.required() && !slot.text().isEmpty()) {
          texts.add("");
        }
        for (String text : texts) {
          Assembly design = Probe.with(example, slot.path(), text);
          if (Probe.solveCompleted(design, slot).verdict().exitStatus() == 0) {
            designs.put(parameter.name() + "=" + text, design);
          }
        }
      }
    }
    return designs;
  }

  /** Without every optional value that the catalogue method can do without. */
  private static Assembly withRatingsOnly(Assembly axis) {
    Assembly rated = EcoreUtil.copy(axis);
    Bearing bearing = rated.getBearings().getFirst();
    for (Slot slot : Slot.of(bearing)) {
      if (slot.holder() != bearing && !slot.text().isEmpty()) {
        Assembly fewer = Probe.with(Probe.with(rated, "Axis.method", "catalogue"), slot.path(), "");
        if (Probe.solve(fewer).verdict() != Verdict.INVALID) {
          slot.set("");
        }
      }
    }
    return rated;
  }

  /**
   * Forces in every direction, light enough for any layout, and with no roll, which one shaft
   * cannot take. Rail blocks also get a moment that pulls some of them off the rail.
   */
  static void load(Carriage carriage, boolean pull) {
    add(
        carriage.getForces(),
        WayFactory.eINSTANCE.createForce(),
        "Cable",
        "forceX=20N",
        "forceY=30N",
        "forceZ=-100N",
        "x=40mm",
        pull ? "momentY=1500N m" : "momentY=1N m");
    add(
        carriage.getCycle().getPhases(),
        WayFactory.eINSTANCE.createPhase(),
        "Cut",
        "duration=2s",
        "startSpeed=4mm/s",
        "endSpeed=6mm/s",
        "z=0mm",
        "forceX=-50N",
        "forceY=40N",
        "forceZ=-200N");
  }

  private static <E extends Element> void add(
      List<E> list, E element, String name, String... values) {
    list.add(Elements.named(element, name));
    Fixtures.texts(values).forEach((key, text) -> Slot.find(element, key).orElseThrow().set(text));
  }

  /** Every type's own parameters, and with the first type of a layout those of the axis as well. */
  private static List<String> faultsMounted(Assembly design, String name, boolean withAxis) {
    Carriage carriage = design.getCarriage();
    List<Element> elements = new ArrayList<>(design.getBearings());
    if (withAxis) {
      elements.addAll(
          List.of(
              carriage,
              carriage.getMounts().getFirst(),
              carriage.getMasses().getFirst(),
              carriage.getForces().getFirst(),
              carriage.getCycle().getPhases().getFirst()));
    }
    List<String> faults = new ArrayList<>(faults(design, name, elements, each -> true));
    if (!withAxis) {
      faults.addAll(
          faults(design, name, List.of(carriage), each -> each.name().equals("temperature")));
    }
    return faults;
  }

  static List<String> faults(
      Assembly design, String name, List<? extends Element> elements, Predicate<Parameter> chosen) {
    Probe probe = new Probe(design);
    return elements.stream()
        .flatMap(element -> probe.faults(element, chosen).stream())
        .map(fault -> "\n" + name + ": " + fault)
        .toList();
  }
}
