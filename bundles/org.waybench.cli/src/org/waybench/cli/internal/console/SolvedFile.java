package org.waybench.cli.internal.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.engine.Solution;
import org.waybench.git.UnfinishedMerge;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Elements;
import org.waybench.model.io.Document;

/** A file with its solution. A file that cannot be read has one finding that says why. */
public record SolvedFile(String file, String name, Solution solution, List<String> errors) {
  /** With these findings, the design that was solved is not the one that is meant. */
  private static final Set<String> STOPPING =
      Set.of("merge-conflict", "merge-unfinished", Finding.SOLVER_FAULT);

  /** Reads and solves the files. The errors are those of unusable input, each with its line. */
  public static List<SolvedFile> all(Console console, List<Path> files) {
    UnfinishedMerge.Finder merges = new UnfinishedMerge.Finder();
    return files.stream().map(file -> of(console, merges, file, console.engine()::solve)).toList();
  }

  /** A file from which Git's merge is missing fails, whatever the solver finds. */
  public static SolvedFile of(
      Console console,
      UnfinishedMerge.Finder merges,
      Path file,
      Function<Assembly, Solution> solver) {
    try {
      Document document = console.catalogue().read(file).whole();
      Solution solved = solver.apply(document.assembly());
      Solution solution =
          console
              .unfinishedMerge(merges, file)
              .map(merge -> merge.addTo(solved, document.assembly()))
              .orElse(solved);
      List<String> errors =
          solution.findings().stream()
              .filter(placed -> placed.finding().code().equals(Finding.INVALID_INPUT))
              .map(
                  placed ->
                      "%s:%d: %s"
                          .formatted(
                              file,
                              document.line(placed.elementId(), placed.finding().parameter()),
                              placed.finding().message()))
              .distinct()
              .toList();
      return new SolvedFile(file.toString(), Elements.label(document.assembly()), solution, errors);
    } catch (InputException e) {
      Finding finding = Finding.of(e);
      Solution none = Solution.none(finding);
      return new SolvedFile(file.toString(), "", none, List.of(finding.message()));
    }
  }

  /** Why nothing further may be computed from the solution. It is empty for a usable one. */
  public List<String> obstacles() {
    return errors.isEmpty()
        ? ownFindings().stream()
            .filter(each -> STOPPING.contains(each.finding().code()))
            .map(each -> file + ": " + each.finding().message())
            .limit(1)
            .toList()
        : errors;
  }

  /** The findings that are not among an outcome's results. */
  public List<Solution.Placed> ownFindings() {
    return solution.findings().stream().filter(placed -> placed.outcomeId().isEmpty()).toList();
  }
}
