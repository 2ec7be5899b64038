package org.waybench.cli.internal.solve;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.SolvedFile;
import org.waybench.cli.internal.output.CsvOutput;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.response.Dynamics;
import org.waybench.engine.response.FrequencyGrid;
import org.waybench.engine.response.Receptances;
import org.waybench.engine.response.ToolVibration;
import org.waybench.engine.scene.Responses;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Prints the modes of a machine and the receptances at its tool. */
@Command(
    name = "response",
    description = {
      "Gives the frequency response at the tool: the direct and cross receptances, as magnitude and phase.",
      "Text and JSON also list the modes. The control loop is not modelled."
    })
public final class ResponseCommand implements Callable<Integer> {
  private static final int MOST_FREQUENCIES = 20_000;
  private static final double HIGHEST = 1e6;

  private final Console console;

  @CommandLine.Parameters(paramLabel = "FILE", description = "A .way file with an axis.")
  private Path file = Path.of("");

  @CommandLine.Option(
      names = "--from",
      paramLabel = "10Hz",
      description = "The lowest frequency. Without it: a power of ten, far below the first mode.")
  private Optional<String> from = Optional.empty();

  @CommandLine.Option(
      names = "--to",
      paramLabel = "2000Hz",
      description = "The highest frequency. Without it: 1.5 times that of the last mode listed.")
  private Optional<String> to = Optional.empty();

  @CommandLine.Option(
      names = "--count",
      paramLabel = "N",
      description =
          "So many frequencies in equal steps. Without it, the steps are finer at each resonance.")
  private Optional<Integer> count = Optional.empty();

  @CommandLine.Option(
      names = "--at",
      paramLabel = "[AXIS=]POSITION",
      description =
          "The place in the stroke, such as 200mm. With several axes, give it for each that is to move: --at X=200mm --at Z=-50mm.")
  private List<String> places = new ArrayList<>();

  @CommandLine.Option(
      names = "--phase",
      paramLabel = "NAME",
      description =
          "The phase whose loads and speeds act. Without it: the one with the lowest natural frequency.")
  private String phase = "";

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  public ResponseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    SolvedFile solved = SolvedFile.all(console, List.of(file)).getFirst();
    if (!solved.obstacles().isEmpty()) {
      solved.obstacles().forEach(console::refuse);
      return Verdict.INVALID.exitStatus();
    }
    Optional<Dynamics> found = Responses.of(solved.solution());
    if (found.isEmpty()) {
      return console.refuse(file + ": A response needs a design with an axis.");
    }
    Dynamics dynamics = found.get();
    Map<Integer, Double> positions = positions(dynamics.travels());
    Optional<String> obstacle = dynamics.obstacle();
    if (obstacle.isPresent()) {
      return console.refuse(file + ": " + obstacle.get());
    }
    Optional<ToolVibration> vibration = dynamics.at(phase, positions);
    if (vibration.isEmpty()) {
      console.note(file + ": " + Dynamics.NO_EQUILIBRIUM);
      return Verdict.FAILS.exitStatus();
    }
    print(dynamics, vibration.get());
    if (!dynamics.holds()) {
      console.note(file + ": An axis has no equilibrium in another phase. solve names it.");
      return Verdict.FAILS.exitStatus();
    }
    return 0;
  }

  private void print(Dynamics dynamics, ToolVibration vibration) {
    Receptances response = vibration.receptances(frequencies(vibration));
    List<List<Double>> rows =
        IntStream.range(0, response.frequencies().length).mapToObj(response::row).toList();
    List<Output> columns = response.columns();
    console.print(
        format.choose(
            () -> text(vibration, columns, rows),
            () -> json(dynamics, vibration, columns, rows),
            () -> CsvOutput.table(columns.stream().map(CsvOutput::heading).toList(), rows)));
    if (format.format() == FormatOption.Format.CSV) {
      console.note(vibration.place());
      vibration.notes().forEach(console::note);
    }
  }

  private Map<Integer, Double> positions(List<Dynamics.Travel> travels) {
    List<String> names = travels.stream().map(Dynamics.Travel::axis).toList();
    Map<Integer, Double> positions = new HashMap<>();
    for (String place : places) {
      if (!place.contains("=") && travels.size() > 1) {
        throw new InputException(
            "--at needs the axis, as in --at %s=100mm. The design has %s."
                .formatted(names.getFirst(), String.join(", ", names)));
      }
      int sign = place.lastIndexOf('=');
      int stage = sign < 0 ? 0 : stage(travels, place.substring(0, sign).strip());
      double position = si("--at", place.substring(sign + 1), Kind.LENGTH);
      travels.get(stage).check(position);
      if (positions.put(stage, position) != null) {
        throw new InputException("--at places " + names.get(stage) + " twice.");
      }
    }
    return positions;
  }

  private static int stage(List<Dynamics.Travel> travels, String name) {
    int[] found =
        IntStream.range(0, travels.size())
            .filter(i -> travels.get(i).id().equals(name))
            .findFirst()
            .stream()
            .toArray();
    if (found.length == 0) {
      found =
          IntStream.range(0, travels.size())
              .filter(i -> travels.get(i).axis().equals(name))
              .toArray();
    }
    if (found.length != 1) {
      List<String> known =
          travels.stream().map(each -> each.axis() + " (id " + each.id() + ")").toList();
      throw new InputException(
          "--at: %s axis is called %s. The design has %s."
              .formatted(
                  found.length == 0 ? "no" : "more than one",
                  Spelling.quote(name),
                  String.join(", ", known)));
    }
    return found[0];
  }

  private double[] frequencies(ToolVibration vibration) {
    FrequencyGrid usual = vibration.grid();
    FrequencyGrid grid =
        new FrequencyGrid(
            from.map(text -> si("--from", text, Kind.FREQUENCY)).orElse(usual.from()),
            to.map(text -> si("--to", text, Kind.FREQUENCY)).orElse(usual.to()));
    if (!(grid.from() >= 0 && grid.to() > grid.from() && grid.to() <= HIGHEST)) {
      throw new InputException(
          "The frequencies would run from %s to %s. Give --from and --to that rise, between 0 and %s."
              .formatted(
                  Kind.FREQUENCY.text(grid.from()),
                  Kind.FREQUENCY.text(grid.to()),
                  Kind.FREQUENCY.text(HIGHEST)));
    }
    if (count.isPresent() && (count.get() < 2 || count.get() > MOST_FREQUENCIES)) {
      throw new InputException(
          "--count must be from 2 to %s, but is %s.".formatted(MOST_FREQUENCIES, count.get()));
    }
    return count.isPresent() ? grid.even(count.get()) : vibration.frequencies(grid);
  }

  private static double si(String option, String text, Kind kind) {
    try {
      return Quantity.parse(text).si(kind);
    } catch (InputException e) {
      throw new InputException(option + ": " + e.getMessage());
    }
  }

  private static String text(
      ToolVibration vibration, List<Output> columns, List<List<Double>> rows) {
    List<List<String>> cells = new ArrayList<>();
    cells.add(columns.stream().map(Output::label).toList());
    for (List<Double> row : rows) {
      cells.add(
          IntStream.range(0, row.size())
              .mapToObj(
                  i ->
                      columns
                          .get(i)
                          .kind()
                          .text(
                              row.get(i),
                              UnitSystem.ofMessages(),
                              i == 0 ? Kind.DIGITS + 1 : Kind.DIGITS))
              .toList());
    }
    StringBuilder text = new StringBuilder(TextOutput.line(vibration.place()));
    vibration.notes().forEach(note -> text.append(TextOutput.line(note)));
    return text
        + TextOutput.grid(vibration.table())
        + "\nReceptances at the tool\n"
        + TextOutput.columns("  ", cells);
  }

  private JsonObject json(
      Dynamics dynamics, ToolVibration vibration, List<Output> columns, List<List<Double>> rows) {
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    json.addProperty("phase", vibration.phase());
    List<Integer> stages = IntStream.range(0, dynamics.travels().size()).boxed().toList();
    json.add(
        "axes",
        JsonOutput.array(
            stages,
            stage -> {
              JsonObject axis = new JsonObject();
              axis.addProperty("name", dynamics.travels().get(stage).axis());
              axis.add("position", value(Kind.LENGTH, vibration.positions()[stage]));
              return axis;
            }));
    json.add("modes", JsonOutput.array(vibration.modes(), ResponseCommand::json));
    JsonObject response = new JsonObject();
    for (int i = 0; i < columns.size(); i++) {
      int column = i;
      JsonObject series = new JsonObject();
      series.addProperty("unit", columns.get(i).kind().siUnit());
      series.add("values", JsonOutput.array(rows, row -> number(row.get(column))));
      response.add(columns.get(i).name(), series);
    }
    json.add("response", response);
    json.add("notes", JsonOutput.array(vibration.notes(), JsonPrimitive::new));
    return json;
  }

  private static JsonObject json(ToolVibration.Mode mode) {
    JsonObject json = new JsonObject();
    json.addProperty("name", mode.name());
    json.add("frequency", value(Kind.FREQUENCY, mode.frequency()));
    json.add("dampingRatio", value(Kind.SHARE, mode.dampingRatio()));
    return json;
  }

  private static JsonElement value(Kind kind, double si) {
    return JsonOutput.value(new Value(Output.of("", "", kind, ""), si, ""));
  }

  private static JsonElement number(double si) {
    return Double.isFinite(si) ? new JsonPrimitive(si) : JsonNull.INSTANCE;
  }
}
