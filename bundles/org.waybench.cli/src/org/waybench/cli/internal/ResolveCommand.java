package org.waybench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Verdict;
import org.waybench.git.Conflicts;
import org.waybench.git.Conflicts.Choice;
import org.waybench.model.Assembly;
import org.waybench.model.Conflict;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.io.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Lists and resolves the conflicts that a merge stored: all of the choices, or none. */
@Command(
    name = "resolve",
    description = "Lists the conflicts that a merge left in a design, or resolves them.",
    footer = "%nExit status: 0 no conflict is left, 1 some are, 2 the file is unchanged.")
final class ResolveCommand implements Callable<Integer> {
  private static final String ALL = "all";

  private final Console console;

  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "A .way file.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "CONFLICT=CHOICE",
      description =
          "CONFLICT is an id, or all for the rest. CHOICE is ours, theirs, or keep for the design as it is now.")
  private List<String> choices = new ArrayList<>();

  ResolveCommand(Console console) {
    this.console = console;
  }

  /** Prints the assembly's conflicts, and returns the exit status for them. */
  static int list(Console console, String file, Assembly assembly) {
    for (Conflict conflict : assembly.getConflicts()) {
      Stream.of(
              file + ": " + conflict.getId() + ": " + Elements.label(conflict),
              "  base:   " + conflict.getBase(),
              "  ours:   " + conflict.getOurs(),
              "  theirs: " + conflict.getTheirs())
          .forEach(line -> console.print(Spelling.printable(line) + "\n"));
    }
    if (assembly.getConflicts().isEmpty()) {
      return 0;
    }
    console.out().flush();
    console.note(
        "open "
            + file
            + " in the workbench, or run: waybench resolve FILE CONFLICT=ours|theirs|keep");
    return Verdict.FAILS.exitStatus();
  }

  @Override
  public Integer call() {
    Document document = console.catalogue().read(file).whole();
    Assembly assembly = document.assembly();
    if (!choices.isEmpty()) {
      try {
        resolve(assembly);
        document.save(file);
      } catch (InputException e) {
        throw e.at(file + " is unchanged");
      }
    }
    return list(console, file.toString(), assembly);
  }

  private void resolve(Assembly assembly) {
    Map<String, Choice> chosen = new LinkedHashMap<>();
    List<Conflict> conflicts = List.copyOf(assembly.getConflicts());
    List<String> ids = conflicts.stream().map(Conflict::getId).toList();
    Assignment.parse(choices)
        .forEach(
            (id, word) -> {
              if (!id.equals(ALL) && !ids.contains(id)) {
                throw new InputException(
                    "there is no conflict " + Spelling.quote(id) + "." + Spelling.hint(id, ids));
              }
              chosen.put(id, choice(word));
            });
    for (Conflict conflict : conflicts) {
      Optional.ofNullable(chosen.get(chosen.containsKey(conflict.getId()) ? conflict.getId() : ALL))
          .ifPresent(choice -> Conflicts.resolve(console.catalogue(), conflict, choice));
    }
    if (!conflicts.isEmpty()) {
      try {
        Embedding.sync(assembly, console.catalogue()::libraries);
      } catch (InputException e) {
        // A material that no library here has is no reason to leave a conflict open.
        console.note(String.valueOf(e.getMessage()));
      }
    }
  }

  private static Choice choice(String word) {
    return Stream.of(Choice.values())
        .filter(each -> each.id().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Spelling.quote(word) + " is no choice. Write ours, theirs or keep."));
  }
}
