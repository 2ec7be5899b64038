package org.waybench.cli.internal.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.NewFile;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.InputException;
import org.waybench.engine.BearingType;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the layouts, or writes a new axis in one of them. */
@Command(name = "axis", description = "Lists the layouts, or writes a new axis in one.")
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
          "length and width between the bearings, the table's mass, and the parameters of the bearing and the carriage. The bearing's own length is bearing.length.")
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
      console.print(TextOutput.columns("", Stream.of(Layout.values()).map(this::row).toList()));
      return 0;
    }
    Layout chosen = Layout.named(layout);
    Path file = save;
    if (type.isEmpty() || file == null) {
      throw new InputException(
          "give a bearing type (" + row(chosen).getLast() + ") and --save FILE.");
    }
    Assembly assembly = NewFile.assembly(file);
    new NewAxis(console, chosen, console.catalogue().type(type), Optional.empty())
        .build(assembly, Assignment.parse(assignments), example);
    NewFile.write(console, assembly, file);
    return 0;
  }

  private List<String> row(Layout each) {
    String types =
        console.catalogue().types().stream()
            .filter(each::takes)
            .map(BearingType::id)
            .collect(Collectors.joining(", "));
    return List.of(each.id(), each.label(), types);
  }
}
