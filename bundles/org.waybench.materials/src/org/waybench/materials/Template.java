package org.waybench.materials;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.core.tables.CsvText;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.UnitSystem;

/** The table from which a company's library starts. */
public final class Template {
  /** A solid with two sources, an oil and a part. */
  private static final List<String> EXAMPLES =
      List.of("standard/dk6", "standard/iso-vg-46", "standard/iko-me25");

  private Template() {}

  /** A column for every property, and entries of the standard library as examples. */
  public static String text(Libraries libraries) {
    List<String> header = new ArrayList<>(LibraryReader.TEXT_COLUMNS);
    for (Property property : libraries.properties()) {
      String unit = unit(property);
      header.add(property.id() + (unit.isEmpty() ? "" : " [" + unit + "]"));
    }
    CsvText csv = new CsvText().row(header);
    for (String key : EXAMPLES) {
      libraries.matches(key).forEach(entry -> addRows(csv, entry, libraries.properties()));
    }
    // Excel reads UTF-8 only after a byte order mark.
    return "\uFEFF" + csv;
  }

  /** Writes the template to a new file. */
  public static void write(Libraries libraries, Path file) {
    if (Files.exists(file)) {
      throw new InputException(file + " exists already. Choose another name.");
    }
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new InputException(file + ": the template is CSV. End its name in .csv.");
    }
    UserFiles.write(file, text(libraries).getBytes(StandardCharsets.UTF_8));
  }

  private static void addRows(CsvText csv, Material entry, List<Property> properties) {
    for (String source :
        entry.values().values().stream().map(Material.Sourced::source).distinct().toList()) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  "example-" + entry.category(),
                  "Example: " + entry.name(),
                  entry.category(),
                  source));
      for (Property property : properties) {
        Material.Sourced value = entry.values().get(property.id());
        row.add(
            value == null || !value.source().equals(source)
                ? ""
                : Quantity.of(value.si(property.kind()), property.kind()).number());
      }
      csv.row(row);
    }
  }

  private static String unit(Property property) {
    return property.kind().unit(UnitSystem.METRIC);
  }
}
