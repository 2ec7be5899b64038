package org.waybench.cli.internal.catalogue;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.output.CsvOutput;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.core.Spelling;
import org.waybench.launcher.internal.plugins.Folders;
import org.waybench.launcher.internal.plugins.Plugin;
import org.waybench.launcher.internal.plugins.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Lists the added bundles. */
@Command(name = "plugins", description = "Lists the added bundles, and why any did not load.")
public final class PluginsCommand implements Callable<Integer> {
  private static final List<String> COLUMNS = List.of("name", "version", "state", "file", "reason");

  private final Console console;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  public PluginsCommand(Console console) {
    this.console = console;
  }

  /** Says which jars did not load, since that may be why a type or a material is unknown. */
  public static void noteFailures(Console console) {
    Plugins.list(Folders.current(), name -> List.of()).stream()
        .filter(plugin -> plugin.state() == Plugin.State.FAILED)
        .forEach(plugin -> console.note(plugin.file() + " is not loaded. " + plugin.reason()));
  }

  @Override
  public Integer call() {
    Folders folders = Folders.current();
    List<Plugin> plugins = Plugins.list(folders, console.catalogue()::problems);
    console.print(
        format.choose(
            () -> text(plugins, folders),
            () -> JsonOutput.array(plugins, PluginsCommand::json),
            () -> CsvOutput.table(COLUMNS, plugins.stream().map(PluginsCommand::cells).toList())));
    return 0;
  }

  private static List<String> cells(Plugin plugin) {
    return List.of(
        plugin.name(),
        plugin.version(),
        plugin.state().id(),
        plugin.file().toString(),
        plugin.reason());
  }

  private static JsonObject json(Plugin plugin) {
    JsonObject json = new JsonObject();
    List<String> cells = cells(plugin);
    for (int i = 0; i < cells.size(); i++) {
      json.addProperty(COLUMNS.get(i), cells.get(i));
    }
    return json;
  }

  private static String text(List<Plugin> plugins, Folders folders) {
    List<String> lines = new ArrayList<>();
    for (Plugin plugin : plugins) {
      lines.add((plugin.label() + " " + plugin.version()).strip() + ": " + plugin.state().id());
      lines.add("  " + plugin.file());
      plugin.reason().lines().forEach(line -> lines.add("  " + line));
    }
    if (plugins.isEmpty()) {
      lines.add("No plug-in has been added.");
    }
    lines.addAll(List.of("", "Folders"));
    folders.all().forEach(folder -> lines.add("  " + folder));
    return lines.stream().map(Spelling::printable).collect(Collectors.joining("\n", "", "\n"));
  }
}
