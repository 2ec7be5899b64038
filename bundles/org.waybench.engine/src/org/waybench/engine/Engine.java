package org.waybench.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.waybench.core.Faults;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.internal.machine.MachineSolver;
import org.waybench.materials.Material;
import org.waybench.mechanics.machine.Machine;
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
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Parameters;

/** Solves documents. Nothing may edit an assembly while it is being solved: pass a copy. */
public record Engine(Catalogue catalogue) {
  /** Solves every load case, and checks the requirements. Faults are findings, not exceptions. */
  public Solution solve(Assembly assembly) {
    return solve(assembly, Variant.AS_STORED, true);
  }

  /**
   * The same verdict and checks as {@link #solve}, sooner: costly advice is left out of the results
   * unless a requirement may be about it.
   */
  public Solution judge(Assembly assembly) {
    Solution quick = new Variants(this, assembly, List.of(), true).solve(List.of(), true);
    boolean lacking = quick.checks().stream().anyMatch(check -> Double.isNaN(check.value().si()));
    return lacking ? solve(assembly) : quick;
  }

  /**
   * Solves one variant of a document.
   *
   * @param parallel whether a long cycle may use other threads too
   */
  Solution solve(Assembly assembly, Variant variant, boolean parallel) {
    List<Outcome> outcomes = new ArrayList<>();
    List<Solution.Placed> findings = new ArrayList<>();
    assembly.getConflicts().forEach(each -> findings.add(about(each, unresolved(each))));
    Map<Bearing, List<Finding>> unused = new HashMap<>();
    List<Carriage> carriages = Axes.of(assembly);
    Optional<MachineOutcomes> machine =
        carriages.isEmpty()
            ? Optional.empty()
            : solveMachine(assembly, variant, parallel, findings, unused);
    OutcomeList.Source source =
        machine.map(MachineOutcomes::source).orElse(OutcomeList.Source.NONE);
    List<AxisOutcomes> solvedAxes = machine.map(MachineOutcomes::axes).orElse(List.of());
    Optional<AxisSolution> axis = source.axes().stream().findFirst();
    source.machine().ifPresent(solved -> outcomes.add(solved.whole()));
    source.axes().forEach(solved -> outcomes.add(solved.whole()));
    Set<Bearing> mounted = new HashSet<>();
    carriages.forEach(each -> each.getMounts().forEach(mount -> mounted.add(mount.getBearing())));
    for (Bearing bearing : assembly.getBearings()) {
      Optional<BearingType> type = catalogue.findType(bearing.getDesign());
      List<LoadCase> cases = Elements.cases(bearing);
      if (type.isEmpty()) {
        findings.add(about(bearing, missingType(bearing)));
      } else if (cases.isEmpty() && !mounted.contains(bearing)) {
        String message = "The bearing has no load case, so nothing is checked. Add one.";
        findings.add(about(bearing, Finding.warning("no-load-case", "", message)));
      } else {
        List<Outcome> solved =
            cases.stream().map(each -> solve(each, type.get(), variant)).toList();
        List<List<Finding>> uses = new ArrayList<>();
        solved.forEach(each -> uses.add(each.results().findings()));
        if (mounted.contains(bearing)) {
          uses.add(unused.getOrDefault(bearing, List.of()));
        }
        Predicate<Finding> holds = finding -> holdsForAll(finding, type.get(), uses);
        for (int i = 0; i < cases.size(); i++) {
          outcomes.add(place(cases.get(i), solved.get(i), type.get(), holds, findings));
        }
        unused.getOrDefault(bearing, List.of()).stream()
            .filter(holds)
            .forEach(each -> findings.add(about(bearing, each)));
      }
    }
    findings.addAll(variant.reuse(assembly, () -> MaterialFindings.of(assembly, catalogue)));
    findings.addAll(ExampleFindings.of(assembly));
    Solution unchecked =
        new Solution(new OutcomeList(outcomes, source), axis, List.of(), List.of());
    List<Solution.Check> checks = new ArrayList<>();
    for (Requirement requirement : assembly.getRequirements()) {
      try {
        Solution.Check check = Requirements.check(requirement, unchecked, solvedAxes);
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
        unchecked.outcomes(),
        axis,
        List.copyOf(checks),
        AxisNames.addedTo(findings.stream().distinct().toList(), assembly));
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

  private Optional<MachineOutcomes> solveMachine(
      Assembly assembly,
      Variant variant,
      boolean parallel,
      List<Solution.Placed> findings,
      Map<Bearing, List<Finding>> unusedOfBearings) {
    List<Carriage> carriages = Axes.of(assembly);
    Element whole = carriages.size() == 1 ? carriages.getFirst() : assembly;
    MachineReader reader = new MachineReader(this, assembly, variant);
    try {
      Optional<Machine> machine = reader.read();
      findings.addAll(reader.findings());
      if (machine.isEmpty()) {
        return Optional.empty();
      }
      var traces = reader.axes().stream().map(AxisReader::trace).toList();
      boolean quick = reader.axes().getFirst().inputsOf(carriages.getFirst()).isQuick();
      MachineOutcomes solution =
          new MachineOutcomes(
              new ColdStart(this, assembly, reader)
                  .addedTo(MachineSolver.solve(machine.get(), traces, parallel), variant, parallel),
              quick);
      findings.addAll(solution.findings());
      var solved = solution.axes().stream().map(AxisOutcomes::solved).toList();
      for (int i = 0; i < carriages.size(); i++) {
        AxisReader read = reader.axes().get(i);
        findings.removeAll(read.replacedBy(solution.axes().get(i).findings()));
        if (!quick) {
          UnusedOnAxis unused =
              new UnusedOnAxis(
                  this, carriages.get(i), read, new UnusedOfPlace(machine.get(), solved, i));
          findings.addAll(unused.ofCarriage());
          unused
              .ofBearings()
              .forEach((key, own) -> unusedOfBearings.merge(key, own, Engine::inBoth));
        }
      }
      return Optional.of(solution);
    } catch (InputException e) {
      findings.add(about(whole, Finding.of(e)));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      String message = "The axis solver failed: " + Faults.report(e);
      findings.add(about(whole, Finding.error(Finding.SOLVER_FAULT, "", message)));
    }
    return Optional.empty();
  }

  /** A bearing's parameter is unused only if no axis has a use for it. */
  private static List<Finding> inBoth(List<Finding> first, List<Finding> second) {
    List<String> names = second.stream().map(Finding::parameter).toList();
    return first.stream().filter(each -> names.contains(each.parameter())).toList();
  }

  private Outcome solve(LoadCase loadCase, BearingType type, Variant variant) {
    return variant.reuse(
        loadCase,
        () ->
            Outcome.of(
                Elements.label(loadCase),
                type,
                () -> variant.inputs(loadCase, () -> inputs(loadCase))));
  }

  /** A parameter of a design is unused only if no load case and no mount has a use for it. */
  private static boolean holdsForAll(Finding finding, BearingType type, List<List<Finding>> uses) {
    Predicate<Finding> same =
        other -> other.code().equals(Unused.CODE) && other.parameter().equals(finding.parameter());
    return !finding.code().equals(Unused.CODE)
        || type.isCondition(finding.parameter())
        || uses.stream().allMatch(use -> use.stream().anyMatch(same));
  }

  /** The outcome as that of the load case, with those of its findings that hold. */
  private static Outcome place(
      LoadCase loadCase,
      Outcome alone,
      BearingType type,
      Predicate<Finding> holds,
      List<Solution.Placed> findings) {
    Bearing bearing = loadCase.getBearing();
    List<Finding> kept = alone.results().findings().stream().filter(holds).toList();
    Outcome outcome =
        new Outcome(
            loadCase.getId(),
            alone.name(),
            bearing.getId(),
            Elements.label(bearing),
            alone.type(),
            new Results(alone.results().values(), kept),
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
