package org.waybench.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.Install;
import org.waybench.core.UserFiles;
import org.waybench.core.tables.Table;
import org.waybench.model.io.Document;

/** The figures of docs/limits.md, from both sides, in a real process with a heap of 512 MB. */
@DisabledOnOs(OS.WINDOWS)
class LimitsTest {
  private static final int ELEMENTS = 200_000;
  private static final String MATERIALS = "id,category,source,poisson";

  @TempDir static Path folder;

  private static Run run(String... arguments) {
    Install install = new Install(Install.built(), folder);
    ProcessBuilder command = install.command(arguments);
    command.environment().put("WAYBENCH_JAVA_OPTIONS", "-Xmx512m");
    return install.run(command);
  }

  private static String file(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return name;
  }

  private static String rows(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("@", Integer.toString(i)) + "\n")
        .collect(Collectors.joining());
  }

  private static String design(String content) {
    return "<way:Assembly xmlns:way='urn:waybench:way' formatVersion='1' id='a'>\n"
        + content
        + "</way:Assembly>\n";
  }

  /** A design of so many elements and bytes. */
  private static String design(int elements, int size) {
    String text =
        design(rows(elements - 1, "<materials key='m@' notes='" + "n".repeat(90) + "' id='m@'/>"));
    return text + " ".repeat(Math.max(0, size - text.length()));
  }

  /** Only the content of a type that is not installed can be nested at will. */
  private static String nested(int depth) {
    return design(
        "<bearings id='b'><design xmlns:t='urn:waybench:type:t' xsi:type='t:T'>"
            + "<a>".repeat(depth - 3)
            + "</a>".repeat(depth - 3)
            + "</design></bearings>");
  }

  private static void assertBeyond(Run run, String limit) {
    assertEquals(2, run.status());
    assertMentions(run.err(), limit);
  }

  @Test
  void designsBeyondTheLimitsAreRefused() throws IOException {
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge.way").toFile(), "rw")) {
      huge.setLength(1L << 30);
    }
    Run run =
        run(
            "solve",
            "huge.way",
            file("large.way", design(1, UserFiles.MAX_BYTES + 1)),
            file("many.way", design(ELEMENTS + 1, 0)),
            file("deep.way", nested(33)),
            file("deeper.way", nested(1_000_000)));
    assertEquals(
        List.of("32 MB", "32 MB", "200000 elements", "200000 elements", "200000 elements"),
        run.err()
            .lines()
            .map(line -> line.replaceFirst(".* limits? of (\\d+ \\w+).*", "$1"))
            .toList());
    assertBeyond(run, "32 levels of nesting");
  }

  @Test
  void designsAtTheLimitsCanBeEdited() throws IOException {
    for (String text : List.of(design(ELEMENTS, UserFiles.MAX_BYTES), nested(32))) {
      assertEquals(new Run(0, "", ""), run("set", file("edge.way", text), "a.name=Renamed"));
      assertMentions(Files.readString(folder.resolve("edge.way")), "name=\"Renamed\"");
    }
  }

  @Test
  void theMostLoadCasesAreSolvedAndOneMoreIsRefused() throws IOException {
    String one =
        "<cases bearing='pad' id='c@'><conditions xsi:type='polymer-bushing:Conditions' load='1 kN' version='1'/></cases>";
    String example = folder.resolve("example.way").toString();
    Fixtures.run("calc", "polymer-bushing", "--save", example);
    Fixtures.run("confirm", example);
    String bearing =
        Fixtures.CATALOGUE.read(Path.of(example)).assembly().getBearings().getFirst().getId();
    String text = Files.readString(Path.of(example)).replace(bearing, "pad");
    String end = "</way:Assembly>";
    Run run =
        run(
            "solve",
            "--format=csv",
            file("most.way", text.replace(end, rows(Document.MAX_CASES - 1, one) + end)),
            file("more.way", text.replace(end, rows(Document.MAX_CASES, one) + end)));
    assertEquals(
        Document.MAX_CASES, run.out().lines().filter(line -> line.startsWith("most.way")).count());
    assertBeyond(run, "25000 load cases");

    String table = file("more.csv", "case\n" + rows(Document.MAX_CASES + 1, "c@"));
    assertBeyond(
        Fixtures.run(
            "calc",
            "polymer-bushing",
            "--cases",
            folder.resolve(table).toString(),
            "--save",
            example + "2"),
        "25000 load cases");
  }

  static Stream<Arguments> tables() {
    return Stream.<Map.Entry<String, Supplier<String>>>of(
            Map.entry("100000 rows", () -> "a,1\n".repeat(Table.MAX_ROWS + 1)),
            Map.entry("100000 rows", () -> "\n".repeat(30 << 20)),
            Map.entry("2000000 cells", () -> ("1,".repeat(200) + "\n").repeat(80_000)),
            Map.entry("256 columns", () -> "1,".repeat(15 << 20)))
        .map(each -> Arguments.of(each.getKey(), each.getValue()));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("tables")
  void tablesBeyondTheLimitsAreRefused(String limit, Supplier<String> rows) throws IOException {
    assertBeyond(
        run(
            "calc",
            "sliding-way",
            "--example",
            "--cases",
            file("t.csv", "case,load [N]\n" + rows.get())),
        limit);
  }

  @Test
  void theLongestTableOfCasesIsSolved() throws IOException {
    String table = file("cases.csv", "case,load [N]\n" + rows(Table.MAX_ROWS, "c@,500.@e0"));
    Run run = run("calc", "polymer-bushing", "--example", "--cases", table, "--format=csv");
    assertEquals("", run.err());
    assertEquals(Table.MAX_ROWS + 1, run.out().lines().count());
  }

  @Test
  void theLargestTableOfMaterialsIsPacked() throws IOException {
    int remarks = Table.MAX_CELLS / (Table.MAX_ROWS + 1) - 4;
    String table =
        file(
            "m.csv",
            MATERIALS
                + ",#".repeat(remarks)
                + "\n"
                + rows(Table.MAX_ROWS, "m@,solid,s,0.3" + ",remark of 18 chars".repeat(remarks)));
    assertMentions(run("materials", "pack", table, "-o", "m.jar").out(), "100000 entries");
  }

  @Test
  void theLongestDutyCycleIsImportedButOnlySolvedWithinTheAxisLimit() throws IOException {
    String design = file("axis.way", Files.readString(Fixtures.example("thk-horizontal")));
    String table = file("cycle.csv", "duration [s],speed [m/s]\n" + rows(Table.MAX_ROWS, "1,0.1"));
    assertEquals(new Run(0, "", ""), run("cycle", design, "--import", table));
    assertBeyond(run("solve", design), "160000 for mounts times phases");
  }
}
