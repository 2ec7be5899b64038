package org.waybench.cli.internal.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignEdit;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Adds one element to a design, and prints its id. */
@Command(name = "add", description = "Adds an element to a design, and prints its id.")
public final class AddCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A .way file. For a bearing or an axis, it is made if there is none.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1",
      paramLabel = "KIND",
      description = "bearing, case, mount, mass, force, phase, requirement, axis or screw.")
  private String kindName = "";

  @CommandLine.Parameters(
      index = "2..*",
      paramLabel = "NAME=VALUE",
      description =
          "The element's parameters. A bearing needs type=. An axis gets mounts with layout= and either type= or bearing=. bearing=, subject=, carriedBy= and in= (the axis) take a name or an id.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--example",
      description =
          "For a bearing, a case or an axis in a layout, takes the values not given from the type's example.")
  private boolean example;

  public AddCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Addition.Kind kind = Addition.Kind.named(kindName);
    Map<String, String> given = Assignment.parse(assignments);
    BiFunction<Console, Assembly, Integer> edit =
        (held, assembly) -> {
          EditGuard guard = new EditGuard(held, assembly);
          Element added = new Addition(held, assembly, given, example).add(kind);
          guard.finish(List.of(added));
          held.print(added.getId() + "\n");
          return 0;
        };
    return kind.startsDesign()
        ? DesignEdit.applyOrCreate(console, file, edit)
        : DesignEdit.apply(
            console, file, (held, document) -> edit.apply(held, document.assembly()));
  }
}
