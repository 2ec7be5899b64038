package org.waybench.cli.internal;

import java.io.PrintWriter;
import java.util.Set;
import java.util.TreeSet;
import org.waybench.cli.internal.catalogue.MaterialsCommand;
import org.waybench.cli.internal.catalogue.PartsCommand;
import org.waybench.cli.internal.catalogue.PluginsCommand;
import org.waybench.cli.internal.catalogue.TypesCommand;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.edit.AddCommand;
import org.waybench.cli.internal.edit.AxisCommand;
import org.waybench.cli.internal.edit.ConfirmCommand;
import org.waybench.cli.internal.edit.CycleCommand;
import org.waybench.cli.internal.edit.RemoveCommand;
import org.waybench.cli.internal.edit.RestrictorsCommand;
import org.waybench.cli.internal.edit.SetCommand;
import org.waybench.cli.internal.edit.StructureCommand;
import org.waybench.cli.internal.git.DiffCommand;
import org.waybench.cli.internal.git.GitSetupCommand;
import org.waybench.cli.internal.git.MergeCommand;
import org.waybench.cli.internal.git.ResolveCommand;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.solve.CalcCommand;
import org.waybench.cli.internal.solve.CheckCommand;
import org.waybench.cli.internal.solve.CompareCommand;
import org.waybench.cli.internal.solve.ExportCommand;
import org.waybench.cli.internal.solve.MapCommand;
import org.waybench.cli.internal.solve.ReportCommand;
import org.waybench.cli.internal.solve.ResponseCommand;
import org.waybench.cli.internal.solve.SolveCommand;
import org.waybench.cli.internal.study.OptimizeCommand;
import org.waybench.cli.internal.study.SelectCommand;
import org.waybench.cli.internal.study.SweepCommand;
import org.waybench.cli.internal.study.ToleranceCommand;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.Product;
import org.waybench.core.Spelling;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Catalogue;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The root of the commands. */
@Command(
    name = "waybench",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    version = "Waybench " + Product.VERSION,
    description = {
      "Designs the linear bearings of machine tools.",
      "With no command, or with .way files alone, it opens the workbench; --workspace DIR names its workspace."
    },
    footer = "%nExit status: 0 done, 1 a design that is judged fails, 2 the input cannot be used.")
public final class Waybench {
  private Waybench() {}

  /** Runs a command line, and returns its exit status. */
  public static int run(
      Catalogue catalogue, PrintWriter out, PrintWriter err, String... arguments) {
    Console console = new Console(catalogue, out, err);
    CommandLine line = new CommandLine(new Waybench());
    line.addSubcommand(new SolveCommand(console));
    line.addSubcommand(new CalcCommand(console));
    line.addSubcommand(new TypesCommand(console));
    line.addSubcommand(new PluginsCommand(console));
    line.addSubcommand(new SetCommand(console));
    line.addSubcommand(new AddCommand(console));
    line.addSubcommand(new RemoveCommand(console));
    line.addSubcommand(new ConfirmCommand(console));
    line.addSubcommand(MaterialsCommand.create(console));
    line.addSubcommand(new PartsCommand(console));
    line.addSubcommand(new AxisCommand(console));
    line.addSubcommand(new CycleCommand(console));
    line.addSubcommand(new StructureCommand(console));
    line.addSubcommand(new CompareCommand(console));
    line.addSubcommand(new SweepCommand(console));
    line.addSubcommand(new OptimizeCommand(console));
    line.addSubcommand(new SelectCommand(console));
    line.addSubcommand(new RestrictorsCommand(console));
    line.addSubcommand(new ToleranceCommand(console));
    line.addSubcommand(new CheckCommand(console));
    line.addSubcommand(new ReportCommand(console));
    line.addSubcommand(new ExportCommand(console));
    line.addSubcommand(new MapCommand(console));
    line.addSubcommand(new ResponseCommand(console));
    line.addSubcommand(new DiffCommand(console));
    line.addSubcommand(new MergeCommand(console));
    line.addSubcommand(new ResolveCommand(console));
    line.addSubcommand(new GitSetupCommand(console));
    line.addSubcommand(new CommandLine.HelpCommand());
    line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler((e, given) -> console.refuse(usage(e)));
    line.setExecutionExceptionHandler((e, command, parsed) -> console.refuse(describe(e)));
    line.setExecutionStrategy(parsed -> execute(console, parsed));
    try {
      int status = line.execute(arguments);
      if (status == Verdict.INVALID.exitStatus()) {
        PluginsCommand.noteFailures(console);
      }
      return out.checkError() ? console.refuse("the result could not be written.") : status;
    } catch (OutOfMemoryError e) {
      return console.refuse(Extensions.describe(e));
    } catch (LinkageError | AssertionError | StackOverflowError e) {
      return console.refuse(describe(e));
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int execute(Console console, CommandLine.ParseResult parsed) {
    try {
      refuseVersionAmongArguments(parsed.asCommandLineList().getLast());
      return FormatOption.units(parsed).inMessages(() -> new CommandLine.RunLast().execute(parsed));
    } catch (InputException e) {
      return console.refuse(describe(e));
    }
  }

  /** Otherwise {@code materials pack --version 1.2.0 ...} would do nothing, with status 0. */
  private static void refuseVersionAmongArguments(CommandLine command) {
    if (command.getParent() != null
        && command.isVersionHelpRequested()
        && !command.isUsageHelpRequested()
        && command.getParseResult().matchedArgs().size() > 1) {
      throw new InputException(
          "--version only prints the version of Waybench, so the command was not run. See %s --help."
              .formatted(command.getCommandSpec().qualifiedName()));
    }
  }

  private static String describe(Throwable failure) {
    return (failure instanceof InputException ? "" : "internal error: ")
        + Extensions.describe(failure);
  }

  private static String usage(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    String message = String.valueOf(e.getMessage());
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().getFirst();
      Set<String> names = new TreeSet<>(command.getSubcommands().keySet());
      names.addAll(command.getCommandSpec().optionsMap().keySet());
      message =
          Spelling.quote(word)
              + " is not understood here."
              + Spelling.nearest(word, names).map(name -> " Did you mean " + name + "?").orElse("");
    }
    return message + "\nSee " + command.getCommandSpec().qualifiedName() + " --help.";
  }
}
