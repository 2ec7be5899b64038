package org.waybench.cli.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.Spelling;
import org.waybench.core.tables.CsvText;
import org.waybench.core.units.UnitSystem;
import org.waybench.materials.Libraries;
import org.waybench.materials.Material;
import org.waybench.materials.PartList;
import org.waybench.materials.PreloadClass;
import org.waybench.materials.Property;
import org.waybench.materials.RailBlock;
import org.waybench.materials.ScrewNut;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Finds catalogue parts in all libraries. */
@Command(name = "parts", description = "Lists the catalogue parts that have all the given words.")
public final class PartsCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(
      arity = "0..*",
      paramLabel = "WORD",
      description =
          "A maker, series, model, size, shape, element or stock number, or the word nut.")
  private List<String> words = new ArrayList<>();

  public PartsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Libraries libraries = libraries();
    libraries.problems().forEach(each -> console.note(each.bundle() + ": " + each.message()));
    String wanted = String.join(" ", words);
    List<Material> parts =
        libraries.materials().stream().filter(each -> PartList.fits(each, wanted)).toList();
    if (parts.isEmpty()) {
      console.note("no part fits " + Spelling.quote(wanted) + ". Try fewer words.");
    }
    console.print(
        format.choose(
            () -> parts.isEmpty() ? "" : text(parts),
            () -> JsonOutput.array(parts, each -> MaterialsCommand.json(libraries, each)),
            () -> csv(parts)));
    return 0;
  }

  private Libraries libraries() {
    return console.catalogue().libraries();
  }

  /** Blocks and nuts have few columns in common, so each kind has a table. */
  private String text(List<Material> parts) {
    return Stream.of(false, true)
        .map(nuts -> parts.stream().filter(each -> ScrewNut.is(each) == nuts).toList())
        .filter(kind -> !kind.isEmpty())
        .map(this::table)
        .collect(Collectors.joining("\n"));
  }

  private String table(List<Material> parts) {
    List<PartList.Column> columns = PartList.columnsOf(parts);
    List<String> header = new ArrayList<>(List.of("Part"));
    columns.forEach(each -> header.add(each.heading()));
    header.add(ScrewNut.is(parts.getFirst()) ? "" : "Preload classes");
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Material part : parts) {
      List<String> row = new ArrayList<>(List.of(libraries().key(part)));
      columns.forEach(each -> row.add(text(part, each.property())));
      row.add(classes(part));
      rows.add(row);
    }
    return TextOutput.columns("", rows);
  }

  /** As the library writes it, except that a quantity follows a request for inch units. */
  private String text(Material part, String id) {
    Material.Sourced value = part.values().get(id);
    if (value == null) {
      return "";
    }
    return libraries()
        .property(id)
        .map(Property::kind)
        .filter(kind -> !kind.unit(UnitSystem.ofMessages()).equals(kind.unit(UnitSystem.METRIC)))
        .map(kind -> kind.text(value.si(kind)))
        .orElse(value.value());
  }

  private CsvText csv(List<Material> parts) {
    List<String> header = new ArrayList<>(List.of("part", "name", "library"));
    for (PartList.Column column : PartList.COLUMNS) {
      String unit =
          libraries().property(column.property()).map(each -> each.kind().siUnit()).orElse("1");
      header.add(column.property() + (unit.equals("1") ? "" : " [" + unit + "]"));
    }
    header.add("preloadClasses");
    CsvText csv = new CsvText().row(header);
    for (Material part : parts) {
      List<Object> row =
          new ArrayList<>(List.of(libraries().key(part), part.name(), part.library()));
      for (PartList.Column column : PartList.COLUMNS) {
        Optional<Property> property = libraries().property(column.property());
        Material.Sourced value = part.values().get(column.property());
        row.add(value == null ? "" : MaterialsCommand.cell(property, value));
      }
      row.add(classes(part));
      csv.row(row);
    }
    return csv;
  }

  private static String classes(Material part) {
    return PreloadClass.names(part).isEmpty()
        ? ""
        : String.join(
            " ", RailBlock.of(part).preloadClasses().stream().map(PreloadClass::name).toList());
  }
}
