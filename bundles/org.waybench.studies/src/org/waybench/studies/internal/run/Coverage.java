package org.waybench.studies.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Output;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Study;
import org.waybench.model.Variable;
import org.waybench.studies.internal.variable.Factor;

/** The outcomes that a study is about, and the results that it can read from them. */
public record Coverage(List<Outcome> outcomes) {
  /** The outcomes of the study's subject or, without one, those that its variables affect. */
  public static Coverage of(Study study, Solution solution) {
    Element subject = study.getSubject();
    if (subject != null && !(subject instanceof Assembly)) {
      return new Coverage(solution.about(subject.getId()).toList());
    }
    List<Element> varied =
        Factor.variables(study).stream()
            .map(Variable::getSubject)
            .filter(Objects::nonNull)
            .toList();
    List<Element> cases = varied.stream().filter(LoadCase.class::isInstance).toList();
    List<Element> about = cases.isEmpty() ? varied : cases;
    Predicate<Outcome> covered =
        outcome ->
            subject != null
                ? outcome.bearingId().isEmpty()
                : about.isEmpty()
                    || about.stream().anyMatch(element -> affects(element, outcome, solution));
    return new Coverage(
        MachineCoverage.arranged(
            solution.outcomes().stream().filter(covered).toList(), varied, solution));
  }

  /** The outcomes in which a result counts. One that the machine gives counts only there. */
  Stream<Outcome> counting(Output output, Solution solution) {
    boolean ofMachine =
        outcomes.stream().anyMatch(MachineCoverage::isMachine)
            && declares(solution.machine().orElseThrow().whole(), output.name());
    return outcomes.stream().filter(each -> !ofMachine || MachineCoverage.isMachine(each));
  }

  /** Whether one of the names is a result of the axis's mounts, and of nothing that is covered. */
  boolean lacksResultOfMounts(Solution solution, List<String> names) {
    Coverage mounts = mountsForAxis(solution);
    return names.stream()
        .filter(name -> outcomes.stream().allMatch(each -> each.results().find(name).isEmpty()))
        .filter(name -> solution.axes().stream().noneMatch(axis -> declares(axis.whole(), name)))
        .anyMatch(
            name ->
                mounts.outcomes.stream()
                    .anyMatch(each -> !outcomes.contains(each) && declares(each, name)));
  }

  /** With the mounts in the place of the whole axis, if that is covered. */
  public Coverage mountsForAxis(Solution solution) {
    return new Coverage(
        outcomes.stream()
            .flatMap(
                outcome ->
                    solution.axes().stream()
                        .filter(axis -> axis.whole() == outcome)
                        .findFirst()
                        .map(axis -> axis.bearings().stream())
                        .orElse(Stream.of(outcome)))
            .toList());
  }

  static boolean declares(Outcome outcome, String name) {
    return outcome.outputs().stream().anyMatch(output -> output.name().equals(name));
  }

  /** The results that any of the outcomes can give. */
  public List<Output> outputs() {
    Map<String, Output> outputs = new LinkedHashMap<>();
    outcomes.forEach(
        outcome -> outcome.outputs().forEach(output -> outputs.putIfAbsent(output.name(), output)));
    return List.copyOf(outputs.values());
  }

  Output output(String name) {
    List<Output> outputs = outputs();
    return outputs.stream()
        .filter(output -> output.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "results",
                    "nothing here gives the result %s.%s"
                        .formatted(
                            Spelling.quote(name),
                            Spelling.hint(name, outputs.stream().map(Output::name).toList()))));
  }

  /** The first of the outcomes that can give all the named results. */
  Outcome source(List<String> names) {
    names.forEach(this::output);
    return outcomes.stream()
        .filter(each -> each.outputs().stream().map(Output::name).toList().containsAll(names))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "results", "results: no one load case gives all of them. Choose a subject."));
  }

  private static boolean affects(Element element, Outcome outcome, Solution solution) {
    List<AxisSolution> axes =
        solution.axes().stream()
            .filter(axis -> axis.whole() == outcome || MachineCoverage.isMachine(outcome))
            .toList();
    if (!axes.isEmpty()) {
      return element instanceof Bearing
          ? axes.stream().anyMatch(axis -> MachineCoverage.holds(axis, element))
          : !(element instanceof LoadCase);
    }
    return outcome.id().equals(element.getId()) || outcome.bearingId().equals(element.getId());
  }

  /** The names in the text of a study's setting "results". */
  public static List<String> resultNames(String text) {
    return Stream.of(text.split("[\\s,;]+")).filter(name -> !name.isEmpty()).toList();
  }
}
