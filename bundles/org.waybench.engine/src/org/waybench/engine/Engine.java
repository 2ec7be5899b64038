package org.waybench.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waybench.core.Faults;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.internal.AxisReader;
import org.waybench.engine.internal.AxisSolver;
import org.waybench.engine.internal.Variant;
import org.waybench.materials.Material;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Conflict;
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
    return solve(assembly, Variant.AS_STORED);
  }

  /**
   * The same verdict and checks as {@link #solve}, sooner: costly advice is left out of the results
   * unless a requirement may be about it.
   */
  public Solution judge(Assembly assembly) {
    Solution quick = new Variants(this, assembly, List.of(), true).solve(List.of());
    boolean lacking = quick.checks().stream().anyMatch(check -> Double.isNaN(check.value().si()));
    return lacking ? solve(assembly) : quick;
  }

  Solution solve(Assembly assembly, Variant variant) {
    List<Outcome> outcomes = new ArrayList<>();
    List<Solution.Placed> findings = new ArrayList<>();
    assembly.getConflicts().forEach(each -> findings.add(about(each, unresolved(each))));
    Optional<AxisSolution> axis =
        Optional.ofNullable(assembly.getCarriage()).flatMap(each -> solve(each, variant, findings));
    axis.ifPresent(solved -> outcomes.add(solved.whole()));
    Set<Bearing> mounted = new HashSet<>();
    if (assembly.getCarriage() != null) {
      assembly.getCarriage().getMounts().forEach(mount -> mounted.add(mount.getBearing()));
    }
    for (Bearing bearing : assembly.getBearings()) {
      Optional<BearingType> type = catalogue.findType(bearing.getDesign());
      List<LoadCase> cases = Elements.cases(bearing);
      if (type.isEmpty()) {
        findings.add(about(bearing, missingType(bearing)));
      } else if (cases.isEmpty() && !mounted.contains(bearing)) {
        String message = "The bearing has no load case, so nothing is checked. Add one.";
        findings.add(about(bearing, Finding.warning("no-load-case", "", message)));
      } else {
        cases.forEach(each -> outcomes.add(solve(each, type.get(), variant, findings)));
      }
    }
    findings.addAll(variant.reuse(assembly, () -> MaterialFindings.of(assembly, catalogue)));
    Solution unchecked = new Solution(outcomes, axis, List.of(), List.of());
    List<Solution.Check> checks = new ArrayList<>();
    for (Requirement requirement : assembly.getRequirements()) {
      try {
        Solution.Check check = Requirements.check(requirement, unchecked);
        checks.add(check);
        if (!check.passes()) {
          String message = check.text(UnitSystem.ofMessages()) + ", in " + check.where() + ".";
          findings.add(about(requirement, Finding.error("requirement-missed", "", message)));
        }
      } catch (InputException e) {
        findings.add(about(requirement, Finding.of(e)));
      }
    }
    return new Solution(
        List.copyOf(outcomes), axis, List.copyOf(checks), findings.stream().distinct().toList());
  }

  /**
   * The snapshot of a load case with its bearing's design.
   *
   * @throws InputException if a value cannot be used, or the type is missing
   */
  public Inputs inputs(LoadCase loadCase) {
    Bearing bearing = loadCase.getBearing();
    BearingType type = type(bearing);
    if (!catalogue.findType(loadCase.getConditions()).equals(Optional.of(type))) {
      throw new InputException(
          "the load case is for another type of bearing than " + type.id() + ".");
    }
    Map<String, String> texts = Parameters.given(bearing.getDesign());
    texts.putAll(Parameters.given(loadCase.getConditions()));
    Assembly assembly = (Assembly) loadCase.eContainer();
    return Inputs.of(type.parameters(), texts, key -> material(assembly, key));
  }

  /**
   * The type of a bearing.
   *
   * @throws InputException if it is missing
   */
  public BearingType type(Bearing bearing) {
    return catalogue
        .findType(bearing.getDesign())
        .orElseThrow(() -> new InputException(missingType(bearing).message()));
  }

  /** The embedded entry with this key or, in a file written by hand, the library's. */
  public Material material(Assembly assembly, String key) {
    assembly.getMaterials().stream()
        .filter(each -> key.equals(each.getKey()))
        .forEach(Engine::refuseRepeats);
    return Embedding.find(assembly, key).orElseGet(() -> catalogue.libraries().get(key));
  }

  private Optional<AxisSolution> solve(
      Carriage carriage, Variant variant, List<Solution.Placed> findings) {
    AxisReader reader = new AxisReader(this, carriage, variant);
    try {
      Optional<AxisSolver> solver = reader.read().map(AxisSolver::new);
      findings.addAll(reader.findings());
      Optional<AxisSolution> solution = solver.map(AxisSolver::solve);
      solver.ifPresent(done -> findings.addAll(done.findings()));
      return solution;
    } catch (InputException e) {
      findings.add(about(carriage, Finding.of(e)));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      String message = "The axis solver failed: " + Faults.report(e);
      findings.add(about(carriage, Finding.error(Finding.SOLVER_FAULT, "", message)));
    }
    return Optional.empty();
  }

  private Outcome solve(
      LoadCase loadCase, BearingType type, Variant variant, List<Solution.Placed> findings) {
    Bearing bearing = loadCase.getBearing();
    Outcome alone =
        variant.reuse(
            loadCase,
            () ->
                Outcome.of(
                    Elements.label(loadCase),
                    type,
                    () -> variant.inputs(loadCase, () -> inputs(loadCase))));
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

  private static Finding unresolved(Conflict conflict) {
    String message =
        "A merge left this open. Base: %s; ours: %s; theirs: %s. Choose in the workbench, or with waybench resolve.";
    return Finding.error(
        "merge-conflict",
        "",
        message.formatted(conflict.getBase(), conflict.getOurs(), conflict.getTheirs()));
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
