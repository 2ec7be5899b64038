package org.waybench.cli.internal.solve;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.waybench.cli.internal.console.SolvedFile;
import org.waybench.core.Spelling;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Solution;

/** JUnit XML: a suite for each design, with a test for the design and one for each requirement. */
final class JunitOutput {
  private static final String FAILURE = "failure";
  private static final String ERROR = "error";

  private final XMLStreamWriter xml;

  /** A test; its fault is the name of the element that tells of it, or empty if it passes. */
  private record Case(String name, String fault, String message, String output) {}

  private JunitOutput(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static byte[] of(List<SolvedFile> files) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      new JunitOutput(xml).suites(files);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return (text + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static List<Case> cases(SolvedFile file) {
    Solution solution = file.solution();
    List<Solution.Placed> own =
        solution.findings().stream()
            .filter(placed -> !placed.finding().code().equals("requirement-missed"))
            .toList();
    String fault =
        switch (Verdict.of(own.stream().map(Solution.Placed::finding).toList())) {
          case PASSES, WARNINGS -> "";
          case FAILS -> FAILURE;
          case INVALID -> ERROR;
        };
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("design", fault, lines(own, Severity.ERROR), lines(own, Severity.WARNING)));
    Map<String, Integer> uses = new HashMap<>();
    for (Solution.Check check : solution.checks()) {
      // CI servers merge tests of one name.
      int use = uses.merge(check.name(), 1, Integer::sum);
      String name = "requirement " + check.name() + (use > 1 ? " (" + use + ")" : "");
      String text = check.text(UnitSystem.ofMessages()) + ", in " + check.where() + ".";
      cases.add(check.passes() ? new Case(name, "", "", text) : new Case(name, FAILURE, text, ""));
    }
    return cases;
  }

  private static String lines(List<Solution.Placed> findings, Severity severity) {
    return findings.stream()
        .filter(placed -> placed.finding().severity() == severity)
        .map(CheckOutput::describe)
        .collect(Collectors.joining("\n"));
  }

  private void suites(List<SolvedFile> files) throws XMLStreamException {
    start("testsuites", "waybench check");
    counts(files.stream().flatMap(file -> cases(file).stream()).toList());
    for (SolvedFile file : files) {
      List<Case> cases = cases(file);
      start("testsuite", file.file());
      counts(cases);
      for (Case each : cases) {
        test(file.file(), each);
      }
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void test(String file, Case test) throws XMLStreamException {
    start("testcase", test.name());
    attribute("classname", file);
    if (!test.fault().isEmpty()) {
      xml.writeStartElement(test.fault());
      attribute("message", test.message().lines().findFirst().orElse(""));
      end(test.message());
    }
    if (!test.output().isEmpty()) {
      xml.writeStartElement("system-out");
      end(test.output());
    }
    xml.writeEndElement();
  }

  private void start(String element, String name) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    attribute("name", name);
  }

  private void end(String text) throws XMLStreamException {
    xml.writeCharacters(Spelling.markupSafe(text));
    xml.writeEndElement();
  }

  private void counts(List<Case> cases) throws XMLStreamException {
    attribute("tests", Integer.toString(cases.size()));
    for (String fault : List.of(FAILURE, ERROR)) {
      attribute(
          fault + "s",
          Long.toString(cases.stream().filter(each -> each.fault().equals(fault)).count()));
    }
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, Spelling.markupSafe(value));
  }
}
