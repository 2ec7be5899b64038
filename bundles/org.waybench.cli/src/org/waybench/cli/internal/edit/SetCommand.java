package org.waybench.cli.internal.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignEdit;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.model.Assembly;
import org.waybench.model.Study;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;
import org.waybench.studies.Studies;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Edits a document: all of the assignments, or none. */
@Command(name = "set", description = "Edits a document.")
public final class SetCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "A .way file.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PATH=VALUE",
      description =
          "PATH is ELEMENT.parameter, by name or id, or a bare parameter where that is unambiguous. An empty VALUE clears it, and @FILE fills a table.")
  private List<String> assignments = new ArrayList<>();

  public SetCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return DesignEdit.apply(console, file, (held, document) -> set(held, document.assembly()));
  }

  private int set(Console held, Assembly assembly) {
    Set<String> faults = faults(assembly);
    Map<Study, String> unusable = studyFaults(assembly);
    Set<Slot> edited = edit(assembly);
    Set<String> caused = faults(assembly);
    caused.removeAll(faults);
    // A file that had faults may be mended one at a time, which brings the next to light.
    if (faults.isEmpty() && !caused.isEmpty()) {
      throw new InputException(String.join("\n", caused));
    }
    guardStudies(held, assembly, unusable.keySet(), edited);
    caused.forEach(held::note);
    return 0;
  }

  /** An edit of a study must leave it usable. One of the design is never held up by a study. */
  private void guardStudies(
      Console held, Assembly assembly, Set<Study> unusable, Set<Slot> edited) {
    studyFaults(assembly)
        .forEach(
            (study, fault) -> {
              boolean own =
                  edited.stream().anyMatch(slot -> EcoreUtil.isAncestor(study, slot.element()));
              if (own && !unusable.contains(study)) {
                throw new InputException(fault);
              } else if (own || !unusable.contains(study)) {
                held.note("this study cannot be run now. " + fault);
              }
            });
  }

  private Map<Study, String> studyFaults(Assembly assembly) {
    Map<Study, String> faults = new LinkedHashMap<>();
    for (Study study : assembly.getStudies()) {
      new Studies(console.engine())
          .fault(study)
          .ifPresent(fault -> faults.put(study, Elements.label(study) + ": " + fault.message()));
    }
    return faults;
  }

  private Set<Slot> edit(Assembly assembly) {
    Map<Slot, String> edits = new LinkedHashMap<>();
    Assignment.parse(assignments)
        .forEach(
            (path, text) -> {
              Slot slot = Slot.at(assembly, path);
              if (edits.put(slot, Assignment.resolve(slot.parameter(), text)) != null) {
                throw new InputException(path + " is given twice.");
              }
            });
    edits.forEach(Slot::set);
    edits.forEach(
        (slot, text) -> {
          if (!text.isBlank() && slot.text().isEmpty()) {
            throw new InputException(
                slot.parameter().name() + " is replaced by another of the values. Give only one.");
          }
        });
    Embedding.sync(assembly, console.catalogue()::libraries);
    return edits.keySet();
  }

  private Set<String> faults(Assembly assembly) {
    return console.engine().solve(assembly).findings().stream()
        .filter(placed -> placed.finding().code().equals(Finding.INVALID_INPUT))
        .map(placed -> placed.where() + ": " + placed.finding().message())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
