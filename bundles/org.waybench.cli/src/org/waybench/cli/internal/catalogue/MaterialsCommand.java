package org.waybench.cli.internal.catalogue;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.Spelling;
import org.waybench.core.tables.CsvText;
import org.waybench.materials.Libraries;
import org.waybench.materials.Library;
import org.waybench.materials.Material;
import org.waybench.materials.PartText;
import org.waybench.materials.Property;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Lists the libraries with their entries, or shows one entry. */
@Command(
    name = "materials",
    description = "Lists the material libraries, or one entry's values and sources.")
public final class MaterialsCommand implements Callable<Integer> {
  private static final int MOST_PARTS_LISTED = 30;

  private final Console console;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description = "An entry's id, or LIBRARY/ID.")
  private String key = "";

  private MaterialsCommand(Console console) {
    this.console = console;
  }

  /** The command with those under it. */
  public static CommandLine create(Console console) {
    return new CommandLine(new MaterialsCommand(console))
        .addSubcommand(new TemplateCommand(console))
        .addSubcommand(new PackCommand(console))
        .addSubcommand(new UpdateCommand(console));
  }

  @Override
  public Integer call() {
    libraries().problems().forEach(each -> console.note(each.bundle() + ": " + each.message()));
    if (key.isEmpty()) {
      List<Library> all = libraries().all();
      console.print(
          format.choose(
              () -> all.stream().map(this::text).collect(Collectors.joining("\n")),
              () -> JsonOutput.array(all, this::json),
              () -> csv(libraries().materials())));
    } else {
      Material entry = libraries().get(key);
      console.print(
          format.choose(
              () -> text(entry), () -> json(libraries(), entry), () -> csv(List.of(entry))));
    }
    return 0;
  }

  private Libraries libraries() {
    return console.catalogue().libraries();
  }

  private String text(Library library) {
    String title =
        Spelling.printable(
            "%s (%s), version %s".formatted(library.name(), library.id(), library.version()));
    if (library.materials().stream().noneMatch(each -> PartText.ELEMENT.of(each).isEmpty())
        && library.materials().size() > MOST_PARTS_LISTED) {
      return "%s\n  %d parts. Find them with 'waybench parts'.\n"
          .formatted(title, library.materials().size());
    }
    return title
        + "\n"
        + TextOutput.columns(
            "  ",
            library.materials().stream()
                .map(each -> List.of(libraries().key(each), each.category(), each.name()))
                .toList());
  }

  private String text(Material entry) {
    List<List<String>> rows = new ArrayList<>();
    entry
        .values()
        .forEach(
            (id, each) -> rows.add(List.of(libraries().label(id), each.value(), each.source())));
    return Spelling.printable(
            "%s (%s), %s, library version %s"
                .formatted(
                    entry.name(), entry.qualifiedId(), entry.category(), entry.libraryVersion()))
        + "\n"
        + TextOutput.columns("  ", rows);
  }

  private JsonObject json(Library library) {
    JsonObject json = new JsonObject();
    json.addProperty("library", library.id());
    json.addProperty("name", library.name());
    json.addProperty("version", library.version());
    json.addProperty("bundle", library.bundle());
    json.add("materials", JsonOutput.array(library.materials(), each -> json(libraries(), each)));
    return json;
  }

  static JsonObject json(Libraries libraries, Material entry) {
    JsonObject json = new JsonObject();
    json.addProperty("id", entry.id());
    json.addProperty("key", libraries.key(entry));
    json.addProperty("name", entry.name());
    json.addProperty("category", entry.category());
    json.addProperty("library", entry.library());
    json.addProperty("version", entry.libraryVersion());
    JsonObject values = new JsonObject();
    entry.values().forEach((id, sourced) -> values.add(id, json(libraries.property(id), sourced)));
    json.add("values", values);
    return json;
  }

  /** A value in SI, where it can be read, and as written, with its source. */
  static JsonObject json(Optional<Property> property, Material.Sourced sourced) {
    JsonObject json = new JsonObject();
    json.add(
        "value",
        JsonOutput.number(property.map(each -> sourced.si(each.kind())).orElse(Double.NaN)));
    json.addProperty("unit", property.isPresent() ? property.get().kind().siUnit() : null);
    json.addProperty("text", sourced.value());
    json.addProperty("source", sourced.source());
    return json;
  }

  /** A value for a table: a number in SI, or the text of a property that is no number. */
  static Object cell(Optional<Property> property, Material.Sourced sourced) {
    return property.isPresent() ? sourced.si(property.get().kind()) : sourced.value();
  }

  private CsvText csv(List<Material> entries) {
    CsvText csv =
        new CsvText()
            .row(
                List.of(
                    "library",
                    "version",
                    "id",
                    "name",
                    "category",
                    "property",
                    "value",
                    "unit",
                    "source"));
    for (Material entry : entries) {
      entry
          .values()
          .forEach(
              (id, sourced) -> {
                Optional<Property> property = libraries().property(id);
                csv.row(
                    List.of(
                        entry.library(),
                        entry.libraryVersion(),
                        entry.id(),
                        entry.name(),
                        entry.category(),
                        id,
                        cell(property, sourced),
                        property.map(each -> each.kind().siUnit()).orElse(""),
                        sourced.source()));
              });
    }
    return csv;
  }
}
