package org.waybench.cli.internal.edit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.cli.internal.console.Console;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.engine.Solution;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.Study;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.studies.Studies;

/** Refuses an edit that makes a usable design, or an edited study, unusable. */
public final class EditGuard {
  private final Console console;
  private final Assembly assembly;
  private final Set<String> faultsBefore;
  private final Set<Study> unusableBefore;
  private final int axesBefore;

  /** Takes note of the faults that the design has before the edit. */
  public EditGuard(Console console, Assembly assembly) {
    this.console = console;
    this.assembly = assembly;
    axesBefore = Axes.of(assembly).size();
    faultsBefore = faults(console, assembly);
    unusableBefore = studyFaults().keySet();
  }

  /** What makes the design unusable, each with its place. */
  static Set<String> faults(Console console, Assembly assembly) {
    return console.engine().solve(assembly).findings().stream()
        .filter(placed -> placed.finding().code().equals(Finding.INVALID_INPUT))
        .map(placed -> placed.where() + ": " + placed.finding().message())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * Embeds and drops materials, and judges the edit.
   *
   * @param edited the elements whose values or parts have changed
   * @throws InputException if the edit must not be saved
   */
  public void finish(Collection<Element> edited) {
    Embedding.sync(assembly, console.catalogue()::libraries);
    Set<String> caused = faults(console, assembly);
    caused.removeAll(faultsBefore);
    // A file that had faults may be mended one at a time, which brings the next to light.
    if (faultsBefore.isEmpty() && !caused.isEmpty() && !awaitsMounts() && !awaitsOtherAxes()) {
      throw new InputException(String.join("\n", caused));
    }
    guardStudies(edited);
    caused.forEach(console::note);
  }

  /** An axis that is built step by step has no mount at first. */
  private boolean awaitsMounts() {
    return Axes.of(assembly).stream().anyMatch(axis -> axis.getMounts().isEmpty());
  }

  /** A machine that is built axis by axis may lack its tool's chain, or a carrier, at first. */
  private boolean awaitsOtherAxes() {
    return Axes.of(assembly).size() > axesBefore
        && console.engine().solve(assembly).findings().stream()
            .map(Solution.Placed::finding)
            .filter(finding -> finding.code().equals(Finding.INVALID_INPUT))
            .allMatch(finding -> finding.parameter().equals("carries"));
  }

  /** An edit of a study must leave it usable. One of the design is never held up by a study. */
  private void guardStudies(Collection<Element> edited) {
    studyFaults()
        .forEach(
            (study, fault) -> {
              boolean own = edited.stream().anyMatch(each -> EcoreUtil.isAncestor(study, each));
              if (own && !unusableBefore.contains(study)) {
                throw new InputException(fault);
              } else if (own || !unusableBefore.contains(study)) {
                console.note("this study cannot be run now. " + fault);
              }
            });
  }

  private Map<Study, String> studyFaults() {
    Map<Study, String> faults = new LinkedHashMap<>();
    for (Study study : assembly.getStudies()) {
      new Studies(console.engine())
          .fault(study)
          .ifPresent(fault -> faults.put(study, Elements.label(study) + ": " + fault.message()));
    }
    return faults;
  }
}
