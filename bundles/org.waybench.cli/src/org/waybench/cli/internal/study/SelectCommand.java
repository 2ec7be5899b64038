package org.waybench.cli.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignEdit;
import org.waybench.cli.internal.console.ProgressLine;
import org.waybench.cli.internal.edit.AxisChoice;
import org.waybench.cli.internal.edit.EditGuard;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.materials.Libraries;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.studies.selection.Choice;
import org.waybench.studies.selection.PartFilter;
import org.waybench.studies.selection.PartSelection;
import org.waybench.studies.selection.SelectionResult;
import org.waybench.studies.selection.SelectionTarget;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Finds the catalogue parts with which a design meets its requirements. */
@Command(
    name = "select",
    description = {
      "Lists the catalogue parts with which a design meets its requirements, smallest first.",
      "Every part is tried in each of its preload classes.",
      "'select FILE screw' chooses the nut of the ball screw."
    })
public final class SelectCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "A .way file.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "NAME=VALUES",
      description =
          "Tries only the parts of a maker, series, element, size, library or preloadClass, as in maker=HIWIN,THK. bearing=NAME says which bearing gets the part, if there are several. The word screw chooses a nut instead, with the filter lead=, and with in= for its axis.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--apply", description = "Writes the first part that passes into the file.")
  private boolean apply;

  @Option(names = "--all", description = "Lists every candidate in text, as JSON and CSV do.")
  private boolean all;

  public SelectCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<String> assignments = new ArrayList<>(arguments);
    boolean screw = assignments.remove("screw");
    Map<String, String> given = Assignment.parse(assignments);
    Function<Assembly, SelectionTarget> subject = screw ? screw(given) : bearings(given);
    PartFilter filter = PartFilter.of(given);
    Assembly read =
        console.catalogue().read(file.toString(), UserFiles.read(file)).whole().assembly();
    Selected selected;
    try {
      selected = select(read, subject, filter);
    } catch (InputException e) {
      throw e.at(file.toString());
    }
    if (apply && !selected.result().passing().isEmpty()) {
      SelectionResult found = selected.result();
      selected =
          DesignEdit.apply(
              console,
              file,
              (held, document) -> {
                Assembly design = document.assembly();
                // If another program has saved the file meanwhile, its design is tried afresh.
                return apply(
                    held,
                    design,
                    EcoreUtil.equals(read, design)
                        ? new Selected(subject.apply(design), found)
                        : select(design, subject, filter));
              });
    } else if (apply) {
      console.note(file + " is unchanged.");
    }
    SelectionOutput output = new SelectionOutput(file, selected.target(), selected.result(), apply);
    console.print(format.choose(() -> output.text(all), output::json, output::csv));
    if (format.format() == FormatOption.Format.CSV) {
      output.notes().forEach(console::note);
    }
    return selected.result().verdict().exitStatus();
  }

  /** Takes bearing= out of the arguments. */
  private static Function<Assembly, SelectionTarget> bearings(Map<String, String> given) {
    if (given.containsKey("lead")) {
      throw new InputException(
          "lead= is for a screw's nut. Write: waybench select FILE screw lead=...");
    }
    Optional<String> named = Optional.ofNullable(given.remove(PartFilter.BEARING));
    List<String> bearings = Elements.listed(named.orElse(""));
    if (named.isPresent() && bearings.isEmpty()) {
      throw new InputException("bearing has no value. Give a name, or leave it out.");
    }
    return design -> SelectionTarget.named(design, bearings);
  }

  /** Takes in= out of the arguments. It may be left out where only one axis has a screw. */
  private static Function<Assembly, SelectionTarget> screw(Map<String, String> given) {
    if (given.containsKey(PartFilter.BEARING)) {
      throw new InputException("give either screw or bearing=. Select for one at a time.");
    }
    Optional<String> named = Optional.ofNullable(given.remove(AxisChoice.NAME));
    return design -> {
      if (Axes.of(design).isEmpty()) {
        throw new InputException("the design has no axis, and so no screw.");
      }
      List<Carriage> driven =
          Axes.of(design).stream().filter(each -> each.getScrew() != null).toList();
      return SelectionTarget.screwOf(
          named.isEmpty() && driven.size() == 1
              ? driven.getFirst()
              : new AxisChoice(named.orElse("")).of(design));
    };
  }

  private Selected select(
      Assembly design, Function<Assembly, SelectionTarget> subject, PartFilter filter) {
    SelectionTarget target = subject.apply(design);
    if (apply && design.getRequirements().isEmpty()) {
      throw new InputException(
          "--apply needs a requirement to choose by. Add one, as in: waybench add FILE requirement name=Life result=%s atLeast=20000h"
              .formatted(target.isScrew() ? "screwLifeTime" : "lifeTime"));
    }
    try (ProgressLine progress = new ProgressLine(console.err())) {
      return new Selected(
          target, new PartSelection(console.engine()).run(target, filter, progress));
    }
  }

  private Selected apply(Console held, Assembly design, Selected selected) {
    if (selected.result().passing().isEmpty()) {
      throw new InputException("another program has changed the design, and no part passes in it.");
    }
    SelectionTarget target = selected.target();
    Choice first = selected.result().passing().getFirst().choice();
    Libraries libraries = console.catalogue().libraries();
    String removed = target.ownValuesText(libraries);
    if (target.has(first, libraries)) {
      held.note("%s is %s already.".formatted(target.label(), first.label()));
    } else {
      held.note(
          "%s is now %s.".formatted(target.label(), first.label())
              + (removed.isEmpty() ? "" : " Removed with the part before: " + removed + "."));
    }
    EditGuard guard = new EditGuard(held, design);
    new PartSelection(console.engine()).apply(target, first);
    guard.finish(target.elements());
    return selected;
  }

  private record Selected(SelectionTarget target, SelectionResult result) {}
}
