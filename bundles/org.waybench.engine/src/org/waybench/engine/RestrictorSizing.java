package org.waybench.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.results.StandardOutputs;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.internal.axis.PadLoads;
import org.waybench.engine.internal.machine.MachineSolver;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Mount;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/**
 * Sizes the restrictors of all pads, so that each has a wanted film while its axis is at rest.
 *
 * @since 1.1
 */
public final class RestrictorSizing {
  public static final Parameter FILM =
      Parameter.quantity("film", "Wanted film", Kind.FILM, "[1 µm, 10 mm]", "", false);
  public static final Parameter BORE =
      Parameter.quantity(
          "capillaryDiameter", "Capillary bore", Kind.LENGTH, "[0.01 mm, 50 mm]", "", true);

  /** The share by which a film may miss the wanted one without a warning. */
  private static final double FILM_TOLERANCE = 0.02;

  private static final MathContext DIGITS = new MathContext(4);

  /**
   * What the sizing gives.
   *
   * @param table a row for each pad: its sizes, and its state at rest in the sized design
   */
  public record Sizes(Grid table, List<Finding> findings) {}

  /** A mount with the texts that its bearing needs. */
  private record Pad(int stage, int index, Mount mount, Map<String, String> texts) {}

  private record Solved(MachineReader reader, List<Cycle> cycles) {}

  private final Engine engine;
  private final Assembly assembly;
  private final double film;
  private final OptionalDouble bore;
  private final List<Pad> pads = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  private RestrictorSizing(Engine engine, Assembly assembly, Inputs wanted) {
    this.engine = engine;
    this.assembly = assembly;
    film = wanted.number(FILM.name());
    bore =
        wanted.has(BORE.name())
            ? OptionalDouble.of(wanted.number(BORE.name()))
            : OptionalDouble.empty();
  }

  /**
   * The sizes, with the design left as it is.
   *
   * @param wanted the values of {@link #FILM} and {@link #BORE}
   * @throws InputException if the design has no pads, or they cannot be sized
   */
  public static Sizes preview(Engine engine, Assembly assembly, Inputs wanted) {
    return apply(engine, EcoreUtil.copy(assembly), wanted);
  }

  /** Like {@link #preview}, but writes the sizes. After an exception, discard the design. */
  public static Sizes apply(Engine engine, Assembly assembly, Inputs wanted) {
    return new RestrictorSizing(engine, assembly, wanted).run();
  }

  private Sizes run() {
    List<Carriage> axes = Axes.of(assembly);
    if (!axes.isEmpty()) {
      Solved before = solve();
      for (int stage = 0; stage < axes.size(); stage++) {
        size(stage, axes.get(stage), before);
      }
    }
    if (pads.isEmpty()) {
      throw new InputException(
          "no axis has a hydrostatic pad with a capillary, an orifice, a flow controller or a constant flow, so there is nothing to size.");
    }
    if (bore.isPresent() && pads.stream().noneMatch(pad -> pad.texts().containsKey(BORE.name()))) {
      throw new InputException(
          "no pad has a capillary or an orifice, so the bore has no use. Leave it out.");
    }
    Map<Mount, Map<String, String>> texts = new LinkedHashMap<>();
    pads.forEach(pad -> texts.put(pad.mount(), pad.texts()));
    findings.addAll(BearingGroups.write(assembly, texts));
    Grid table = check(solve());
    return new Sizes(
        table,
        findings.stream()
            .distinct()
            .sorted(Comparator.comparing(each -> each.severity() == Severity.INFO))
            .toList());
  }

  private Solved solve() {
    MachineReader reader = new MachineReader(engine, assembly, Variant.AS_STORED);
    var machine = reader.readOrThrow();
    var traces = reader.axes().stream().map(AxisReader::trace).toList();
    return new Solved(
        reader,
        MachineSolver.solve(machine, traces, true).axes().stream()
            .map(axis -> axis.cycle())
            .toList());
  }

  private void size(int stage, Carriage axis, Solved solved) {
    Map<Integer, Restrictor> feeds = new LinkedHashMap<>();
    Map<Integer, PadLoads.Spring> springs = new HashMap<>();
    Map<Bearing, PadLoads.Spring> ofBearing = new HashMap<>();
    for (int i = 0; i < axis.getMounts().size(); i++) {
      Bearing bearing = axis.getMounts().get(i).getBearing();
      Inputs inputs = solved.reader().axes().get(stage).inputsOf(bearing);
      var feed = engine.type(bearing).solver().restrictor(inputs);
      if (feed.isPresent()) {
        feeds.put(i, feed.get());
        springs.put(i, ofBearing.computeIfAbsent(bearing, key -> spring(feed.get())));
      } else if (inputs.has("supplyPressure")) {
        String message = "%s keeps its feed, which has no size to choose, and so its own film.";
        findings.add(Finding.warning("not-sized", "", message.formatted(Elements.label(bearing))));
      }
    }
    if (feeds.isEmpty()) {
      return;
    }
    Map<Integer, Double> loads =
        PadLoads.of(solved.cycles().get(stage), springs)
            .orElseThrow(
                () ->
                    new InputException(
                        "no restrictors let the pads hold %s at rest. Raise the supply pressure, enlarge the pads, or add opposed pads."
                            .formatted(Elements.label(axis))));
    feeds.forEach(
        (i, feed) -> {
          Mount mount = axis.getMounts().get(i);
          pads.add(
              new Pad(stage, i, mount, texts(mount, feed, Objects.requireNonNull(loads.get(i)))));
        });
  }

  private PadLoads.Spring spring(Restrictor feed) {
    return new PadLoads.Spring(feed.capacity(film), feed.load(film), film, 0);
  }

  private Map<String, String> texts(Mount mount, Restrictor feed, double load) {
    try {
      Map<String, String> texts = new LinkedHashMap<>();
      feed.size(film, load, bore)
          .forEach(
              (name, si) -> {
                Parameter parameter = Slot.find(mount.getBearing(), name).orElseThrow().parameter();
                Kind kind = parameter.kind();
                BigDecimal shown = new BigDecimal(kind.display(si, UnitSystem.METRIC), DIGITS);
                texts.put(name, parameter.tidy(number(shown) + " " + kind.unit(UnitSystem.METRIC)));
              });
      return texts;
    } catch (InputException e) {
      throw e.at("%s, with its load of %s".formatted(Elements.path(mount), Kind.FORCE.text(load)));
    }
  }

  private static String number(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    if (plain.doubleValue() >= 1e6) {
      return plain.toString().replace("E+", "e");
    }
    // With exactly three decimals, the point could be read as a mark between thousands.
    return plain.toPlainString() + (plain.scale() == 3 && plain.doubleValue() >= 1 ? "0" : "");
  }

  /** Solves the sized design at rest, and compares its films with the wanted one. */
  private Grid check(Solved after) {
    List<String> names =
        pads.stream().flatMap(pad -> pad.texts().keySet().stream()).distinct().skip(1).toList();
    List<Output> shown =
        List.of(
            AxisOutputs.RADIAL_LOAD,
            StandardOutputs.RECESS_PRESSURE,
            StandardOutputs.FLOW,
            StandardOutputs.MIN_FILM);
    Map<Integer, List<Results>> atRest = new HashMap<>();
    List<Grid.Row> rows = new ArrayList<>();
    for (Pad pad : pads) {
      List<Results> all =
          atRest.computeIfAbsent(pad.stage(), stage -> PadLoads.atRest(after.cycles().get(stage)));
      Results results = all.isEmpty() ? Results.builder().build() : all.get(pad.index());
      Bearing bearing = pad.mount().getBearing();
      List<Value> cells = new ArrayList<>();
      cells.add(
          new Value(
              Output.of("bearing", "Bearing", Kind.NUMBER, ""),
              Double.NaN,
              Elements.label(bearing)));
      names.forEach(name -> cells.add(size(pad, name)));
      shown.forEach(output -> cells.add(results.value(output)));
      rows.add(new Grid.Row(Elements.path(pad.mount()), cells));
      judge(pad, results);
    }
    List<String> columns = new ArrayList<>(List.of("Pad"));
    rows.getFirst().cells().forEach(cell -> columns.add(cell.output().label()));
    return new Grid(
        "Restrictors for a film of " + Kind.FILM.text(film) + " at rest", columns, rows);
  }

  private Value size(Pad pad, String name) {
    Parameter parameter =
        pads.stream()
            .flatMap(each -> Slot.find(each.mount().getBearing(), name).stream())
            .findFirst()
            .orElseThrow()
            .parameter();
    String text = pad.texts().get(name);
    return new Value(
        Output.of(name, parameter.label(), parameter.kind(), ""),
        text == null ? Double.NaN : parameter.si(text),
        "");
  }

  private void judge(Pad pad, Results results) {
    double reached = results.si(StandardOutputs.MIN_FILM.name());
    if (!(Math.abs(reached / film - 1) <= FILM_TOLERANCE)) {
      String message =
          "%s has %s at rest. Restrictors do not make up for mounting errors, thermal growth, or the tilt and bending of table and bed."
              .formatted(
                  Elements.path(pad.mount()),
                  reached > 0 ? "a film of " + Kind.FILM.text(reached) : "no film");
      findings.add(Finding.warning("film-missed", "", message));
    }
    for (Finding finding : results.findings()) {
      if (finding.severity() != Severity.INFO) {
        String message = Elements.label(pad.mount().getBearing()) + ": " + finding.message();
        findings.add(
            finding.severity() == Severity.ERROR
                ? Finding.error(finding.code(), finding.parameter(), message)
                : Finding.warning(finding.code(), finding.parameter(), message));
      }
    }
  }
}
