package org.waybench.materials;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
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

  /**
   * A series with two preload classes and a mounting limit, a block and a nut. Cells are name=text.
   */
  private static final List<String> PART_ROWS =
      List.of(
          "id=acme-ab|name=AB|category=series|source=Fictitious: catalogue p.4|"
              + "maker=Acme|edition=First edition|element=ball|rows=4|frictionMin=0.002|"
              + "frictionMax=0.004",
          "id=acme-ab|source=Fictitious: catalogue p.5|preloadClass=P1|" + "preloadOfC=2 %",
          "id=acme-ab|source=Fictitious: catalogue p.5|preloadClass=P2|" + "preloadOfC=8 %",
          "id=acme-ab|source=Fictitious: catalogue p.6|size=25|preloadClass=P2|"
              + "parallelismLimit=22 µm|heightLimitAcross=85 µm",
          "id=acme-ab25|name=Acme AB25|category=part|source=Fictitious: catalogue p.12|"
              + "series=acme-ab|size=25|model=AB25|page=12|shape=flange|dynamicRating=30 kN|"
              + "staticRating=50 kN|ratingBasis=50 km|rollMomentRating=500 N m|"
              + "pitchMomentRating=450 N m|yawMomentRating=450 N m|blockHeight=36 mm|"
              + "blockWidth=70 mm|blockLength=85 mm|bodyLength=60 mm|railWidth=23 mm|"
              + "sealDrag=4 N",
          "id=acme-ab25|source=Fictitious: catalogue p.7|preloadClass=P2|"
              + "printedStiffness=600 N/µm",
          "id=acme-ab25|source=Fictitious: purchasing list|stockNumber=A-0815|"
              + "price=84.50|currency=EUR",
          "id=acme-n4010|name=Acme N4010|category=part|source=Fictitious: catalogue p.40|"
              + "maker=Acme|model=N4010|size=40|shape=double nut|screwDiameter=40 mm|lead=10 mm|"
              + "pitchDiameter=41.5 mm|rootDiameter=35 mm|axialDynamicRating=50 kN|"
              + "axialStaticRating=140 kN|tableStiffness=1400 N/µm|tableStiffnessPreload=10 %|"
              + "dmnLimit=70000|nut=double");

  private Template() {}

  /**
   * A column for every property of a catalogue part, and a fictitious series and part.
   *
   * @since 1.1
   */
  public static String partsText() {
    List<String> header = new ArrayList<>(LibraryReader.TEXT_COLUMNS);
    header.add(LibraryReader.PRELOAD_CLASS);
    Stream.of(PartText.values()).forEach(each -> header.add(each.id()));
    Stream.concat(
            Stream.of(
                    MaterialProperty.DYNAMIC_RATING,
                    MaterialProperty.STATIC_RATING,
                    MaterialProperty.RATING_BASIS,
                    MaterialProperty.ROLL_MOMENT_RATING,
                    MaterialProperty.PITCH_MOMENT_RATING,
                    MaterialProperty.YAW_MOMENT_RATING,
                    MaterialProperty.FRICTION_MIN,
                    MaterialProperty.FRICTION_MAX,
                    MaterialProperty.SPEED_LIMIT)
                .map(MaterialProperty::declaration),
            Stream.of(PartProperty.values()).map(PartProperty::declaration))
        .forEach(
            each -> header.add(each.id() + (unit(each).isEmpty() ? "" : " [" + unit(each) + "]")));
    CsvText csv = new CsvText().row(header);
    for (String row : PART_ROWS) {
      Map<String, String> cells = new HashMap<>();
      for (String cell : row.split("\\|")) {
        cells.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
      }
      csv.row(header.stream().map(each -> cells.getOrDefault(each.split(" ")[0], "")).toList());
    }
    return "\uFEFF" + csv;
  }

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
    write(text(libraries), file);
  }

  /**
   * Writes the text of either template to a new file.
   *
   * @since 1.1
   */
  public static void write(String text, Path file) {
    if (Files.exists(file)) {
      throw new InputException(file + " exists already. Choose another name.");
    }
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new InputException(file + ": the template is CSV. End its name in .csv.");
    }
    UserFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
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
