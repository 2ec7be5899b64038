package org.waybench.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.Install;

/** Arguments as people type them, and designs as other editors save them. */
class TypedValuesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"de,DE", "tr,TR", "ar,EG"})
  @DisabledOnOs(OS.WINDOWS)
  void aProcessInAnotherLocaleReadsAndPrintsTheSame(String language, String country) {
    Install install = new Install(Install.built(), folder);
    String design = folder.resolve("a.way").toString();
    Fixtures.run(
        "calc", "sliding-way", "--example", "padLength=50.5mm", "load=1250.5N", "--save", design);
    String example = Fixtures.example("milling-ball-guides").toString();
    String bad = Fixtures.example("none").toString();
    for (String line :
        List.of(
            "calc|sliding-way|--example|padLength=50,5mm|load=1.250,5 N|--format=CSV",
            "solve|" + design + "|" + example + "|" + bad)) {
      ProcessBuilder command = install.command(line.split("\\|"));
      command
          .environment()
          .put(
              "WAYBENCH_JAVA_OPTIONS",
              "-Duser.language=" + language + " -Duser.country=" + country);
      String pointed = line.replace("50,5mm", "50.5mm").replace("1.250,5 N", "1250.5N");
      assertEquals(Fixtures.run(pointed.split("\\|")), install.run(command));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      load=1,250N | could mean 1250 or 1.250
      lod=1N | Did you mean load?
      lubricant=iso-vg-64 | Did you mean iso-vg-46?
      keeper=sprnig | Did you mean spring?
      padLength=2inhc | Did you mean inch?
      """)
  void aDoubtfulOrMisspeltValueIsRefusedWithTheWayOut(String assignment, String advice) {
    Run run = Fixtures.run("calc", "sliding-way", "--example", assignment);
    assertEquals(2, run.status());
    assertMentions(run.err(), advice);
  }

  @ParameterizedTest
  @ValueSource(strings = {"profiled-slideway", "recessed-pad", "sliding-way"})
  void anOilOf68PascalSecondsGetsAWarning(String type) {
    assertMentions(
        Fixtures.run("calc", type, "--example", "viscosity=68 Pa·s").out(),
        "warning [unusual-value]");
    assertFalse(
        Fixtures.run("calc", type, "--example", "viscosity=68 mPa·s")
            .out()
            .contains("unusual-value"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aDesignSavedWithAByteOrderMarkAndCrlfSolvesTheSame(String charset) throws IOException {
    Path file = Files.writeString(folder.resolve("a.way"), Blocks.TEXT);
    Run expected = Fixtures.run("solve", file.toString());
    Files.writeString(file, "\uFEFF" + Blocks.TEXT.replace("\n", "\r\n"), Charset.forName(charset));
    assertEquals(new Run(0, expected.out(), ""), Fixtures.run("solve", file.toString()));
  }
}
