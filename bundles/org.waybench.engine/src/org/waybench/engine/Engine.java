package org.waybench.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.units.UnitSystem;
import org.waybench.materials.Material;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.LoadCase;
import org.waybench.model.MaterialValue;
import org.waybench.model.MissingContent;
import org.waybench.model.Requirement;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Parameters;

/** Solves documents. Nothing may edit an assembly while it is being solved: pass a copy. */
public record Engine(Catalogue catalogue) {
  /** Solves every load case, and checks the requirements. Faults are findings, not exceptions. */
  public Solution solve(Assembly assembly) {
    List<Outcome> outcomes = new ArrayList<>();
    List<Solution.Placed> findings = new ArrayList<>();
    for (Bearing bearing : assembly.getBearings()) {
      Optional<BearingType> type = catalogue.findType(bearing.getDesign());
      List<LoadCase> cases = Elements.cases(bearing);
      if (type.isEmpty()) {
        findings.add(about(bearing, missingType(bearing)));
      } else if (cases.isEmpty()) {
        String message = "The bearing has no load case, so nothing is checked. Add one.";
        findings.add(about(bearing, Finding.warning("no-load-case", "", message)));
      } else {
        cases.forEach(each -> outcomes.add(solve(each, type.get(), findings)));
      }
    }
    if (assembly.getCarriage() != null) {
      InputException refusal = new InputException("This version cannot solve a carriage.");
      findings.add(about(assembly.getCarriage(), Finding.of(refusal)));
    }
    List<Solution.Check> checks = new ArrayList<>();
    for (Requirement requirement : assembly.getRequirements()) {
      try {
        Solution.Check check = Requirements.check(requirement, outcomes);
        checks.add(check);
        if (!check.passes()) {
          String message = check.text(UnitSystem.METRIC) + ", in " + check.where() + ".";
          findings.add(about(requirement, Finding.error("requirement-missed", "", message)));
        }
      } catch (InputException e) {
        findings.add(about(requirement, Finding.of(e)));
      }
    }
    return new Solution(List.copyOf(outcomes), List.copyOf(checks), List.copyOf(findings));
  }

  /**
   * The snapshot of a load case with its bearing's design.
   *
   * @throws InputException if a value cannot be used, or the type is missing
   */
  public Inputs inputs(LoadCase loadCase) {
    Bearing bearing = loadCase.getBearing();
    BearingType type =
        catalogue
            .findType(bearing.getDesign())
            .orElseThrow(() -> new InputException(missingType(bearing).message()));
    if (!catalogue.findType(loadCase.getConditions()).equals(Optional.of(type))) {
      throw new InputException(
          "the load case is for another type of bearing than " + type.id() + ".");
    }
    Map<String, String> texts = Parameters.given(bearing.getDesign());
    texts.putAll(Parameters.given(loadCase.getConditions()));
    Assembly assembly = (Assembly) loadCase.eContainer();
    return Inputs.of(type.parameters(), texts, key -> material(assembly, key));
  }

  /** The embedded entry with this key or, in a file written by hand, the library's. */
  public Material material(Assembly assembly, String key) {
    assembly.getMaterials().stream()
        .filter(each -> key.equals(each.getKey()))
        .forEach(Engine::refuseRepeats);
    return Embedding.find(assembly, key).orElseGet(() -> catalogue.libraries().get(key));
  }

  private Outcome solve(LoadCase loadCase, BearingType type, List<Solution.Placed> findings) {
    Bearing bearing = loadCase.getBearing();
    Outcome alone = Outcome.of(Elements.label(loadCase), type, () -> inputs(loadCase));
    Outcome outcome =
        new Outcome(
            loadCase.getId(),
            alone.name(),
            bearing.getId(),
            Elements.label(bearing),
            alone.type(),
            alone.results(),
            alone.outputs(),
            alone.plots(),
            alone.sketches());
    for (Finding finding : outcome.results().findings()) {
      boolean ofCase = finding.parameter().isEmpty() || type.isCondition(finding.parameter());
      Element holder = ofCase ? loadCase : bearing;
      findings.add(new Solution.Placed(holder.getId(), outcome.id(), outcome.title(), finding));
    }
    return outcome;
  }

  /** A text merge can leave two values for one property, and neither may win in silence. */
  private static void refuseRepeats(EmbeddedMaterial material) {
    Set<String> seen = new HashSet<>();
    for (MaterialValue value : material.getValues()) {
      if (!seen.add(value.getProperty())) {
        throw new InputException(
            "the file has two values for %s of %s. Remove one."
                .formatted(value.getProperty(), Elements.label(material)));
      }
    }
  }

  private static Finding missingType(Bearing bearing) {
    String id = bearing.getDesign() instanceof MissingContent missing ? missing.getType() : "";
    return Finding.of(
        new InputException(
            "The bearing type %s is not installed. Its content is kept; install its plug-in to solve it."
                .formatted(Spelling.quote(id))));
  }

  private static Solution.Placed about(Element element, Finding finding) {
    return new Solution.Placed(element.getId(), "", Elements.label(element), finding);
  }
}
