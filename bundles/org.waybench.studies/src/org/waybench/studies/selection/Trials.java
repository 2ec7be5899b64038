package org.waybench.studies.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.engine.Variants;
import org.waybench.materials.Libraries;
import org.waybench.model.Assembly;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;

/** Solves a design with one part after another, as it would be solved with that part applied. */
final class Trials {
  private final Engine engine;
  private final Assembly design;
  private final Set<Choice> present;
  private final Assembly base;
  private final Set<String> otherKeys;
  private final int partCount;
  private final int classCount;
  private final Variants quick;
  private final Variants whole;

  /** Prepares the solves of the choices. Make the first on one thread. */
  Trials(Engine engine, Assembly design, SelectionTarget target, List<Choice> choices) {
    this.engine = engine;
    this.design = design;
    Libraries libraries = engine.catalogue().libraries();
    present =
        choices.stream().filter(each -> target.has(each, libraries)).collect(Collectors.toSet());
    base = EcoreUtil.copy(design);
    SelectionTarget copy = target.in(base);
    copy.put("", "", libraries);
    otherKeys = Embedding.uses(base).stream().map(Embedding.Use::key).collect(Collectors.toSet());
    // A variant changes only values that are given, so the base needs a part and a class.
    Choice some =
        choices.stream()
            .filter(each -> !each.preloadClass().isEmpty())
            .findFirst()
            .orElse(choices.getFirst());
    copy.put(some.key(), some.preloadClass(), libraries);
    List<Slot> slots = new ArrayList<>(copy.slots(SelectionTarget.PART));
    partCount = slots.size();
    slots.addAll(copy.slots(SelectionTarget.PRELOAD_CLASS));
    classCount = slots.size() - partCount;
    quick = new Variants(engine, base, slots, true);
    whole = new Variants(engine, base, slots, false);
  }

  Candidate solve(Choice choice) {
    boolean asItIs = present.contains(choice);
    Solution solution = asItIs ? engine.judge(design) : solveVariant(choice);
    return new Candidate(
        choice,
        solution.checks(),
        solution.findings().stream()
            .filter(each -> isKept(each.finding()) && (asItIs || outlastsApplying(each, choice)))
            .toList());
  }

  /** A quick solve leaves out costly advice, and a requirement may be about that. */
  private Solution solveVariant(Choice choice) {
    List<Object> values = new ArrayList<>(Collections.nCopies(partCount, choice.key()));
    values.addAll(Collections.nCopies(classCount, choice.preloadClass()));
    Solution solution = quick.solve(values);
    boolean lacking = solution.checks().stream().anyMatch(each -> Double.isNaN(each.value().si()));
    return lacking ? whole.solve(values) : solution;
  }

  private static boolean isKept(Finding finding) {
    return finding.severity() != Severity.INFO
        || Candidate.isEstimate(finding)
        || finding.code().startsWith("assumed-");
  }

  /** Applying a part embeds what the design names, and drops the copy of the part before. */
  private boolean outlastsApplying(Solution.Placed placed, Choice choice) {
    return !placed.finding().code().equals("material-not-embedded")
        && base.getMaterials().stream()
            .filter(copy -> placed.elementId().equals(copy.getId()))
            .map(EmbeddedMaterial::getKey)
            .allMatch(key -> choice.key().equals(key) || otherKeys.contains(key));
  }
}
