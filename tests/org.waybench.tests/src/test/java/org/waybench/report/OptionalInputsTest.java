package org.waybench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionalInputsTest {
  @TempDir Path folder;

  private String report(String... assignments) throws IOException {
    String file = folder.resolve("x.way").toString();
    assertEquals(0, run("axis", "two-rails-four-blocks", "ball-guide", "--save", file).status());
    for (String assignment : assignments) {
      assertEquals(0, run("set", file, assignment).status());
    }
    Path html = folder.resolve("x.html");
    run("report", file, "-o", html.toString());
    return Files.readString(html);
  }

  @Test
  void aSimpleDesignListsNoDefaultOfAnOptionalGroup() throws IOException {
    String html = report();
    assertTrue(html.contains(">driveX<"));
    for (String absent : List.of("tableModulus", "shaftEnds", "startPosition", "Floating")) {
      assertFalse(html.contains(absent), absent);
    }
  }

  @Test
  void oneValueBringsTheDefaultsOfItsGroup() throws IOException {
    String html = report("toolFixedTo=bed", "Block 1.floating=true");
    assertTrue(html.contains(">startPosition<"));
    assertTrue(html.contains("false (default)"));
    assertFalse(html.contains("tableModulus"));
  }
}
