package org.waybench.engine;

import java.util.List;
import java.util.Map;
import org.waybench.core.Faults;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Value;

/**
 * Checks that each result without a finite value has a finding that says why.
 *
 * @param owner who answers for the solver, for {@link Faults#blame}
 * @param declared see {@link BearingSolver#explanations}
 */
record Explanations(String type, String owner, Map<String, List<Output>> declared) {
  /** A finding for each result that is neither finite nor explained. */
  List<Finding> missing(Results results) {
    return results.values().stream()
        .filter(value -> !value.isWord() && !Double.isFinite(value.si()))
        .map(Value::output)
        .filter(output -> results.findings().stream().noneMatch(each -> explains(each, output)))
        .map(output -> finding(output, results))
        .toList();
  }

  /** An error explains every result, because the design fails whatever they are. */
  private boolean explains(Finding finding, Output output) {
    return finding.severity() == Severity.ERROR
        || declared.getOrDefault(finding.code(), List.of()).stream()
            .anyMatch(each -> each.name().equals(output.name()));
  }

  /**
   * A plug-in for Waybench 1.0 declares nothing, and may give the reason in any of its findings.
   * Only the designer can tell whether it does.
   */
  private Finding finding(Output output, Results results) {
    String lack = output.label() + " has no finite value";
    if (declared.isEmpty() && !owner.equals(Faults.PRODUCT) && !results.findings().isEmpty()) {
      return Finding.warning(
          "result-not-finite", "", lack + ". Check that one of the other findings explains this.");
    }
    return Finding.error(
        Finding.SOLVER_FAULT,
        "",
        "%s, and the %s solver gives no reason. %s".formatted(lack, type, Faults.blame(owner)));
  }
}
