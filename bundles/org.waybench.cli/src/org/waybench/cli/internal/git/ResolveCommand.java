package org.waybench.cli.internal.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignEdit;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Verdict;
import org.waybench.git.Conflicts;
import org.waybench.git.Conflicts.Choice;
import org.waybench.git.UnfinishedMerge;
import org.waybench.model.Assembly;
import org.waybench.model.Conflict;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Lists and resolves the conflicts that a merge stored: all of the choices, or none. */
@Command(
    name = "resolve",
    description = "Lists the conflicts that a merge left in a design, or resolves them.",
    footer = "%nExit status: 0 no conflict is left, 1 some are, 2 the file is unchanged.")
public final class ResolveCommand implements Callable<Integer> {
  private static final String ALL = "all";

  private final Console console;

  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "A .way file.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "CONFLICT=CHOICE",
      description =
          "CONFLICT is an id, or all for the rest. CHOICE is ours, theirs, keep for the design as it is now, or both for two elements of one name.")
  private List<String> choices = new ArrayList<>();

  public ResolveCommand(Console console) {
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
      if (Conflicts.offers(conflict, Choice.BOTH)) {
        console.print("  both:   ours stays, and theirs is added under a numbered name\n");
      }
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
    Optional<UnfinishedMerge> merge = console.unfinishedMerge(new UnfinishedMerge.Finder(), file);
    merge.ifPresent(each -> requireReadable());
    Assembly assembly =
        DesignEdit.apply(console, file, (held, document) -> edit(held, document.assembly(), merge));
    if (merge.isPresent() && assembly.getConflicts().isEmpty()) {
      try {
        merge.get().finish();
        console.note(file + " has no conflict left, and Git has it as merged.");
      } catch (InputException e) {
        console.note(String.valueOf(e.getMessage()));
      }
    }
    return list(console, file.toString(), assembly);
  }

  /** Without the driver Git merges the text. Somebody may have begun to mend that by hand. */
  private void requireReadable() {
    try {
      console.catalogue().read(file);
    } catch (InputException e) {
      throw new InputException(
          e.getMessage()
              + "\nGit holds this file as unmerged. To discard its text and merge it as a design, run 'git checkout --ours' on it, and then this command again.");
    }
  }

  private Assembly edit(Console held, Assembly assembly, Optional<UnfinishedMerge> merge) {
    if (merge.isPresent() && merge.get().isMissingFrom(assembly)) {
      merge.get().mergeInto(console.catalogue(), assembly);
      held.note(
          "Git had not merged "
              + file
              + ", so it is merged here from Git's three versions. If the merge driver failed, run git-setup again.");
    } else if (assembly.getConflicts().isEmpty()) {
      held.note(file + " has no conflict, so there is nothing to resolve.");
    }
    if (!choices.isEmpty()) {
      resolve(held, assembly);
    }
    return assembly;
  }

  private void resolve(Console held, Assembly assembly) {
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
        held.note(String.valueOf(e.getMessage()));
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
                    Spelling.quote(word) + " is no choice. Write ours, theirs, keep or both."));
  }
}
