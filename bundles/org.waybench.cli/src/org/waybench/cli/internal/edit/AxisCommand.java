package org.waybench.cli.internal.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.NewFile;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.engine.BearingType;
import org.waybench.engine.axis.Layout;
import org.waybench.engine.edit.MachineTemplate;
import org.waybench.model.Assembly;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the layouts, or writes a new axis in one of them. */
@Command(name = "axis", description = "Lists the layouts, or writes a new axis or machine in one.")
public final class AxisCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "LAYOUT",
      description = "A layout from the list.")
  private String layout = "";

  @CommandLine.Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TYPE",
      description = "A bearing type that the layout takes.")
  private String type = "";

  @CommandLine.Parameters(
      index = "2..*",
      paramLabel = "NAME=VALUE",
      description =
          "length and width between the bearings, the table's mass, and the parameters of the bearing and the carriage. The bearing's own length is bearing.length. A cross table or a gantry takes strokeX to strokeZ, speed, acceleration, mass and forceX to forceZ.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--save", paramLabel = "FILE", description = "The new document.")
  private @Nullable Path save;

  @Option(
      names = "--example",
      description = "Takes the bearing's values that are not given from the type's example.")
  private boolean example;

  public AxisCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (layout.isEmpty()) {
      console.print(TextOutput.columns("", rows()));
      return 0;
    }
    List<String> ids = rows().stream().map(List::getFirst).toList();
    if (!ids.contains(layout)) {
      throw new InputException(
          "there is no layout " + Spelling.quote(layout) + "." + Spelling.hint(layout, ids));
    }
    Path file = save;
    if (type.isEmpty() || file == null) {
      throw new InputException(
          "give a bearing type ("
              + rows().get(ids.indexOf(layout)).getLast()
              + ") and --save FILE.");
    }
    Assembly assembly = NewFile.assembly(file);
    BearingType chosen = console.catalogue().type(type);
    Map<String, String> given = Assignment.parse(assignments);
    MachineTemplate.named(layout)
        .ifPresentOrElse(
            machine -> new NewMachine(console, machine, chosen).build(assembly, given, example),
            () ->
                new NewAxis(console, Layout.named(layout), chosen, Optional.empty())
                    .build(assembly, given, example));
    NewFile.write(console, assembly, file);
    return 0;
  }

  /** The id, label and bearing types of each layout, and then of each machine. */
  private List<List<String>> rows() {
    return Stream.concat(
            Stream.of(Layout.values()).map(each -> row(each.id(), each.label(), each::takes)),
            Stream.of(MachineTemplate.values())
                .map(each -> row(each.id(), each.label(), each::takes)))
        .toList();
  }

  private List<String> row(String id, String label, Predicate<BearingType> takes) {
    String types =
        console.catalogue().types().stream()
            .filter(takes)
            .map(BearingType::id)
            .collect(Collectors.joining(", "));
    return List.of(id, label, types);
  }
}
