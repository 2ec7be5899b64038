package org.waybench.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.BlockSolver;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.materials.Library;
import org.waybench.materials.Material;
import org.waybench.materials.MaterialProperty;

/** Each kind of table, in each form in which spreadsheets save it, through its command. */
class SavedTablesTest {
  private static final String NAME = "Größe 1";
  private static final String CASES =
      "case,width [mm],length [mm],load [kN]\nGröße 1,12.5,40,1.25\nheavy,20,40,4.125\n";
  private static final String CYCLE =
      "phase,duration [s],speed [m/min],forceY [N]\nGröße 1,0.25,12.5,-1800.5\nback,5.125,-12.5,\n";
  private static final String MATERIALS =
      "id,name,category,source,density [kg/m³],poisson\nliner,Größe 1,solid,Fictitious,1250.5,0.4\n";
  private static final Locale TURKISH = Locale.forLanguageTag("tr-TR");

  @TempDir Path folder;
  private final Locale before = Locale.getDefault();

  private interface Form {
    byte[] of(String table) throws IOException;
  }

  @AfterEach
  void restoreLocale() {
    Locale.setDefault(before);
  }

  private static Form text(String charset, UnaryOperator<String> change) {
    return table -> change.apply(table).getBytes(Charset.forName(charset));
  }

  private static String german(String table) {
    return table.replace(',', ';').replace('.', ',').replace("\n", "\r\n");
  }

  private static String header(String table, UnaryOperator<String> change) {
    return change.apply(table.substring(0, table.indexOf('\n')))
        + table.substring(table.indexOf('\n'));
  }

  private static String withUnitsRow(String table) {
    return header(
        table,
        line -> line.replaceAll(" \\[.*?]", "") + "\n" + line.replaceAll("(^|(?<=,))\\w+ ?", ""));
  }

  static Stream<Arguments> forms() {
    Map<String, Form> forms = new LinkedHashMap<>();
    forms.put("plain", text("UTF-8", table -> table));
    forms.put("semicolons and decimal commas", text("UTF-8", SavedTablesTest::german));
    forms.put("tabs", text("UTF-8", table -> table.replace(',', '\t')));
    forms.put("byte-order mark", text("UTF-8", table -> "\uFEFF" + table));
    forms.put("UTF-16", text("x-UTF-16LE-BOM", table -> table.replace(',', '\t')));
    forms.put("Windows code page", text("windows-1252", SavedTablesTest::german));
    forms.put("title rows", text("UTF-8", table -> "Press 4, revision B\n\n" + table));
    forms.put("empty rows", text("UTF-8", table -> table.replace("\n", "\n\n,,,\n")));
    forms.put(
        "capitals", text("UTF-8", table -> header(table, line -> line.toUpperCase(Locale.ROOT))));
    forms.put(
        "Turkish capitals",
        text("UTF-8", table -> header(table, line -> line.toUpperCase(TURKISH))));
    forms.put("units under the headings", text("UTF-8", SavedTablesTest::withUnitsRow));
    forms.put("remarks", text("UTF-8", table -> table.replace("\n", ",Remarks\n")));
    // Saved by LibreOffice Calc 7.4: a sheet for each table, with formulas, a merged cell, and
    // cells formatted as a date, a percentage, centimetres and whole numbers.
    forms.put(
        "xlsx",
        table -> SavedTablesTest.class.getResourceAsStream("/libreoffice.xlsx").readAllBytes());
    return Stream.of(Locale.US, Locale.GERMANY, TURKISH)
        .flatMap(
            locale ->
                forms.keySet().stream()
                    .map(name -> Arguments.of(Named.of(name, forms.get(name)), locale)));
  }

  private String save(Form form, String table) throws IOException {
    return Files.write(folder.resolve("table"), form.of(table)).toString();
  }

  private static String succeed(String... arguments) {
    Run run = Fixtures.run(arguments);
    assertEquals(new Run(0, run.out(), ""), run);
    return run.out();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void cases(Form form, Locale locale) throws IOException {
    Locale.setDefault(locale);
    assertMentions(
        succeed("calc", BlockSolver.TYPE, "--cases", save(form, CASES), "--format=csv"),
        "\n" + NAME + ",test-block,2500000.0,",
        "\nheavy,test-block,5156250.0,");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void dutyCycle(Form form, Locale locale) throws IOException {
    Locale.setDefault(locale);
    Path design = Files.copy(Fixtures.example("thk-horizontal"), folder.resolve("a.way"));
    succeed("cycle", design.toString(), "--import", save(form, CYCLE));
    assertEquals(
        List.of(NAME + "|0.25 s|12.5 m/min|-1800.5 N", "back|5.125 s|-12.5 m/min|null"),
        Fixtures.CATALOGUE.read(design).assembly().getCarriage().getCycle().getPhases().stream()
            .map(
                each ->
                    String.join(
                        "|",
                        each.getName(),
                        each.getDuration(),
                        each.getStartSpeed(),
                        each.getForceY()))
            .toList());
  }

  @ParameterizedTest
  @MethodSource("forms")
  void materials(Form form, Locale locale) throws IOException {
    Locale.setDefault(locale);
    Path jar = folder.resolve("acme.jar");
    assertMentions(
        succeed("materials", "pack", save(form, MATERIALS), "-o", jar.toString()), "1 entry");
    try (JarFile packed = new JarFile(jar.toFile())) {
      byte[] data = packed.getInputStream(packed.stream().toList().getLast()).readAllBytes();
      Material liner =
          Library.read("acme", "Acme", "1", "t", data, Fixtures.CATALOGUE.libraries().properties())
              .materials()
              .getFirst();
      assertEquals(NAME, liner.name());
      assertEquals(1250.5, liner.get(MaterialProperty.DENSITY));
      assertEquals(0.4, liner.get(MaterialProperty.POISSON));
    }
  }

  private List<Run> eachCommand(Form form) throws IOException {
    Path design = Files.copy(Fixtures.example("thk-horizontal"), folder.resolve("a.way"));
    return List.of(
        Fixtures.run("calc", BlockSolver.TYPE, "--cases", save(form, CASES)),
        Fixtures.run("cycle", design.toString(), "--import", save(form, CYCLE)),
        Fixtures.run(
            "materials", "pack", save(form, MATERIALS), "-o", folder.resolve("a.jar").toString()));
  }

  @Test
  void everyCommandSaysWhichCodePageItChose() throws IOException {
    for (Run run :
        eachCommand(
            text("windows-1251", table -> table.replace(NAME, "Пресс").replace("³", "3")))) {
      assertEquals(0, run.status(), run.err());
      assertMentions(run.err(), "windows-1251", "\"Пресс\"");
    }
  }

  @Test
  void everyCommandRefusesARowOfTotals() throws IOException {
    for (Run run : eachCommand(text("UTF-8", table -> table + "Total,32.5,80,5,,\n"))) {
      assertEquals(2, run.status());
      assertMentions(run.err(), "row of totals");
    }
  }

  @Test
  void everyCommandRefusesANumberThatCouldBeReadTwoWays() throws IOException {
    for (Run run :
        eachCommand(text("UTF-8", table -> table.replaceFirst("12(50)?\\.5", "\"1,250\"")))) {
      assertEquals(2, run.status());
      assertMentions(run.err(), "row 2", "could mean 1250 or 1.250");
    }
  }

  @Test
  void noCommandTakesTheDecimalMarkFromAName() throws IOException {
    UnaryOperator<String> numbered =
        table ->
            table
                .replace("0.25", "2")
                .replaceAll("\\.\\d+", "")
                .replaceFirst(",12(50)?,", ",1.250,")
                .replaceAll(NAME + "|liner", "1.7225")
                .replace(',', ';');
    for (Run run : eachCommand(text("UTF-8", numbered))) {
      assertEquals(2, run.status());
      assertMentions(run.err(), "row 2", "could mean 1250 or 1.250");
    }
  }

  @Test
  void everyCommandOffersTheNearestHeading() throws IOException {
    for (Run run :
        eachCommand(text("UTF-8", table -> table.replaceFirst("(.)(.) \\[", "$2$1 [")))) {
      assertEquals(2, run.status());
      assertTrue(run.err().matches("(?s).*Did you mean (width|duration|density)\\?.*"), run.err());
    }
  }
}
