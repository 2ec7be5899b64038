package org.waybench.cli.internal.catalogue;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignEdit;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.tables.CsvText;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.MaterialUpdate;
import org.waybench.materials.Libraries;
import org.waybench.materials.Property;
import org.waybench.materials.Standing;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Embedding;
import org.waybench.model.io.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Brings a design's embedded materials up to the installed libraries. */
@Command(
    name = "update",
    description = "Takes the libraries' present values into a design, and shows the effect.")
final class UpdateCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "A .way file.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "ID",
      description = "The materials to update. Default: all.")
  private List<String> keys = new ArrayList<>();

  @Option(names = "--preview", description = "Shows the same, and changes nothing.")
  private boolean preview;

  UpdateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return DesignEdit.apply(console, file, this::update);
  }

  private int update(Console held, Document document) {
    Assembly assembly = EcoreUtil.copy(document.assembly());
    byte[] before = Document.bytes(assembly);
    List<String> had = keys(assembly);
    Embedding.sync(assembly, this::libraries);
    List<String> used = keys(assembly);
    for (String key : keys) {
      if (!used.contains(key)) {
        throw new InputException(
            "it has no material " + Spelling.quote(key) + "." + Spelling.hint(key, used));
      }
    }
    Predicate<String> chosen = key -> keys.isEmpty() || keys.contains(key);
    MaterialUpdate update = MaterialUpdate.preview(console.catalogue(), assembly, chosen);
    Embedding.update(assembly, libraries(), chosen);
    used.stream()
        .filter(key -> !had.contains(key))
        .forEach(key -> held.note(key + (preview ? " would be embedded." : " is embedded.")));
    boolean differs = !Arrays.equals(before, Document.bytes(assembly));
    boolean spoils =
        update.after().verdict() == Verdict.INVALID && update.before().verdict() != Verdict.INVALID;
    boolean saves = differs && !preview && !spoils;
    if (saves) {
      document.assembly().getMaterials().clear();
      document.assembly().getMaterials().addAll(EcoreUtil.copyAll(assembly.getMaterials()));
    }
    String outcome =
        saves ? " is updated." : differs ? " is unchanged." : " has nothing to update.";
    held.print(
        format.choose(
            () -> text(update) + Spelling.printable(file + outcome) + "\n",
            () -> json(update, saves),
            () -> csv(update)));
    return spoils ? held.refuse(faults(update)) : 0;
  }

  private static List<String> keys(Assembly assembly) {
    return assembly.getMaterials().stream()
        .map(each -> Objects.toString(each.getKey(), ""))
        .toList();
  }

  private String faults(MaterialUpdate update) {
    return update.after().findings().stream()
        .filter(placed -> placed.finding().code().equals(Finding.INVALID_INPUT))
        .map(placed -> placed.where() + ": " + placed.finding().message())
        .collect(
            Collectors.joining("\n", file + " could not be solved with the new values:\n", ""));
  }

  private Libraries libraries() {
    return console.catalogue().libraries();
  }

  private String text(MaterialUpdate update) {
    StringBuilder text = new StringBuilder();
    for (Standing each : update.standings()) {
      String line =
          each.changes().isEmpty()
              ? each.text()
              : "%s: library %s, version %s to %s"
                  .formatted(
                      each.copy().name(),
                      each.copy().library(),
                      each.copy().libraryVersion(),
                      each.current().orElseThrow().libraryVersion());
      text.append(Spelling.printable(line)).append('\n');
    }
    Grid values = update.valueGrid(libraries());
    if (!values.rows().isEmpty()) {
      Grid effects = update.effectGrid();
      text.append('\n')
          .append(TextOutput.columns("  ", values.text(UnitSystem.ofMessages())))
          .append('\n');
      text.append(
              effects.rows().isEmpty()
                  ? "  No result changes.\n"
                  : TextOutput.columns("  ", effects.text(UnitSystem.ofMessages())))
          .append('\n');
    }
    return text.toString();
  }

  private JsonObject json(MaterialUpdate update, boolean saved) {
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    json.addProperty("updated", saved);
    json.add("materials", JsonOutput.array(update.standings(), this::json));
    json.add("effects", JsonOutput.array(update.effects(), UpdateCommand::json));
    return json;
  }

  private JsonObject json(Standing standing) {
    JsonObject json = new JsonObject();
    json.addProperty("id", standing.copy().id());
    json.addProperty("library", standing.copy().library());
    json.addProperty("state", standing.state().name().toLowerCase(Locale.ROOT));
    json.addProperty("oldVersion", standing.copy().libraryVersion());
    json.addProperty(
        "newVersion",
        standing.current().isPresent() ? standing.current().get().libraryVersion() : null);
    json.add("changes", JsonOutput.array(standing.changes(), this::json));
    return json;
  }

  private JsonObject json(Standing.Change change) {
    Optional<Property> property = libraries().property(change.property());
    JsonObject json = new JsonObject();
    json.addProperty("property", change.property());
    json.add(
        "old",
        change.before().isPresent()
            ? MaterialsCommand.json(property, change.before().get())
            : JsonNull.INSTANCE);
    json.add(
        "new",
        change.after().isPresent()
            ? MaterialsCommand.json(property, change.after().get())
            : JsonNull.INSTANCE);
    return json;
  }

  private static JsonObject json(MaterialUpdate.Effect effect) {
    JsonObject json = new JsonObject();
    json.addProperty("case", effect.where());
    json.addProperty("name", effect.before().output().name());
    json.addProperty("label", effect.before().output().label());
    json.add("old", JsonOutput.value(effect.before()));
    json.add("new", JsonOutput.value(effect.after()));
    return json;
  }

  private CsvText csv(MaterialUpdate update) {
    CsvText csv = new CsvText().row(List.of("role", "of", "name", "old", "new", "unit"));
    for (Standing standing : update.standings()) {
      for (Standing.Change change : standing.changes()) {
        Optional<Property> property = libraries().property(change.property());
        csv.row(
            List.of(
                "value",
                standing.copy().qualifiedId(),
                change.property(),
                change
                    .before()
                    .map(each -> MaterialsCommand.cell(property, each))
                    .orElse(Double.NaN),
                change
                    .after()
                    .map(each -> MaterialsCommand.cell(property, each))
                    .orElse(Double.NaN),
                property.map(each -> each.kind().siUnit()).orElse("")));
      }
    }
    for (MaterialUpdate.Effect effect : update.effects()) {
      Value before = effect.before();
      csv.row(
          List.of(
              "result",
              effect.where(),
              before.output().name(),
              cell(before),
              cell(effect.after()),
              before.output().kind().siUnit()));
    }
    return csv;
  }

  private static Object cell(Value value) {
    return value.isWord() ? value.word() : (Object) value.si();
  }
}
