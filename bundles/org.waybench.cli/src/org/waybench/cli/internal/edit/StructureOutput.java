package org.waybench.cli.internal.edit;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Value;
import org.waybench.core.tables.CsvText;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.structure.MatchTable;
import org.waybench.engine.structure.StructureImport;

/** A design's imported table and bed, each with its match, in the three formats. */
record StructureOutput(List<StructureImport> imports) {
  String text() {
    return imports.isEmpty()
        ? "The design has no imported table or bed.\n"
        : imports.stream().map(StructureOutput::text).collect(Collectors.joining("\n"));
  }

  JsonElement json() {
    JsonObject json = new JsonObject();
    json.add("structures", JsonOutput.array(imports, StructureOutput::json));
    return json;
  }

  CsvText csv() {
    CsvText csv = new CsvText();
    csv.row(List.of("part", "point", "x [m]", "y [m]", "z [m]", "nodes", "lever [m]"));
    for (StructureImport each : imports) {
      for (Grid.Row row : MatchTable.of(each).rows()) {
        List<Object> cells = new ArrayList<>(List.of(each.part().word(), row.label()));
        row.cells().forEach(cell -> cells.add(cell.isWord() ? cell.word() : (Object) cell.si()));
        csv.row(cells);
      }
    }
    return csv;
  }

  /** A line for each finding. */
  List<String> findings() {
    return imports.stream()
        .flatMap(each -> each.findings().stream())
        .map(TextOutput::finding)
        .toList();
  }

  private static String text(StructureImport each) {
    List<List<String>> rows = new ArrayList<>();
    each.structure()
        .summary(UnitSystem.ofMessages())
        .forEach((label, text) -> rows.add(List.of(label, text)));
    return TextOutput.line("Imported " + each.part().word())
        + TextOutput.columns("  ", rows)
        + TextOutput.grid(MatchTable.of(each))
        + each.findings().stream()
            .map(finding -> TextOutput.line("  " + TextOutput.finding(finding)))
            .collect(Collectors.joining());
  }

  private static JsonObject json(StructureImport each) {
    JsonObject json = new JsonObject();
    json.addProperty("part", each.part().word());
    json.addProperty("source", each.structure().source());
    json.addProperty("sha256", each.structure().checksum());
    json.add("match", JsonOutput.array(MatchTable.of(each).rows(), StructureOutput::point));
    json.add("findings", JsonOutput.array(each.findings(), JsonOutput::finding));
    return json;
  }

  private static JsonObject point(Grid.Row row) {
    JsonObject json = new JsonObject();
    json.addProperty("point", row.label());
    for (Value cell : row.cells()) {
      json.add(
          cell.output().name(),
          cell.isWord() ? new JsonPrimitive(cell.word()) : JsonOutput.number(cell.si()));
    }
    return json;
  }
}
