package org.waybench.cli.internal.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignFiles;
import org.waybench.cli.internal.console.SolvedFile;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.core.results.Finding;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Solution;
import org.waybench.git.UnfinishedMerge;
import org.waybench.model.io.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Checks many designs against their requirements. */
@Command(
    name = "check",
    description = "Checks every design under the paths against its requirements.")
public final class CheckCommand implements Callable<Integer> {
  private final Console console;
  private final UnfinishedMerge.Finder merges = new UnfinishedMerge.Finder();

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .way file, or a folder to search.")
  private List<Path> paths = new ArrayList<>();

  @CommandLine.Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also writes JUnit XML, for a CI server.")
  private Optional<Path> junit = Optional.empty();

  public CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException, ExecutionException {
    List<DesignFiles.Found> found = DesignFiles.under(paths);
    junit.ifPresent(
        out -> Document.refuseToReplace(out, found.stream().map(DesignFiles.Found::path).toList()));
    List<SolvedFile> checked = new ArrayList<>();
    UnitSystem units = UnitSystem.ofMessages();
    try (ExecutorService pool =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors())) {
      for (Future<SolvedFile> each :
          found.stream()
              .map(file -> pool.submit(() -> units.inMessages(() -> check(file))))
              .toList()) {
        checked.add(each.get());
      }
    }
    checked.forEach(file -> file.errors().forEach(console::note));
    console.print(
        format.choose(
            () -> CheckOutput.text(checked),
            () -> JsonOutput.array(checked, CheckOutput::json),
            () -> CheckOutput.csv(checked)));
    junit.ifPresent(out -> UserFiles.write(out, JunitOutput.of(checked)));
    return checked.stream()
        .mapToInt(file -> file.solution().verdict().exitStatus())
        .max()
        .orElse(0);
  }

  /** Keeps the checks and findings alone, so that memory does not grow with the results. */
  private SolvedFile check(DesignFiles.Found found) {
    if (found.problem().isPresent()) {
      return unusable(found.path(), found.problem().get());
    }
    try {
      SolvedFile file = SolvedFile.of(console, merges, found.path(), console.engine()::judge);
      Solution all = file.solution();
      Solution kept = new Solution(List.of(), Optional.empty(), all.checks(), all.findings());
      return new SolvedFile(file.file(), file.name(), kept, file.errors());
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      return unusable(
          found.path(), found.path() + ": cannot be checked: " + Extensions.describe(e));
    }
  }

  private static SolvedFile unusable(Path path, String message) {
    Solution none = Solution.none(Finding.of(new InputException(message)));
    return new SolvedFile(path.toString(), "", none, List.of(message));
  }
}
