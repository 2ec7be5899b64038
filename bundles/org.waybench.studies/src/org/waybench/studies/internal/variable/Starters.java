package org.waybench.studies.internal.variable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.engine.Engine;
import org.waybench.engine.Outcome;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Optimization;
import org.waybench.model.Study;
import org.waybench.model.Sweep;
import org.waybench.model.Tolerance;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** Makes new studies that run as they are, on parameters that are seen to have an effect. */
public final class Starters {
  private static final List<String> MORE_IS_BETTER =
      List.of("minFilm", "lifeDistance", "stiffness", "stiffnessZ", "staticSafety");
  private static final int TOLERANCES = 3;
  private static final double NUDGE = 1.02;

  private final Engine engine;
  private final Assembly assembly;
  private final Element subject;
  private final List<Slot> given;
  private final Results results;

  public Starters(Engine engine, Element about) {
    this.engine = engine;
    assembly = (Assembly) EcoreUtil.getRootContainer(about);
    subject = subject(about);
    List<Element> parts = new ArrayList<>();
    if (subject instanceof LoadCase loadCase) {
      parts.addAll(List.of(loadCase.getBearing(), loadCase));
    } else {
      for (Carriage axis : subject instanceof Carriage one ? List.of(one) : Axes.of(assembly)) {
        axis.getMounts().forEach(mount -> parts.add(mount.getBearing()));
        parts.addAll(axis.getMasses());
      }
    }
    given =
        Factor.slots(assembly).stream()
            .filter(
                slot ->
                    parts.contains(slot.element())
                        && slot.parameter().form() == Parameter.Form.QUANTITY)
            .filter(slot -> !slot.text().isBlank() && Math.abs(Ranges.stored(slot)) > 0)
            .sorted(
                Comparator.comparing((Slot slot) -> slot.parameter().kind() != Kind.FILM)
                    .thenComparing(slot -> !(slot.element() instanceof Bearing))
                    .thenComparing(slot -> slot.parameter().kind() == Kind.LENGTH))
            .toList();
    if (given.isEmpty()) {
      throw new InputException(Elements.label(subject) + " has no values to vary yet.");
    }
    results = solve(assembly);
  }

  /** Over the load, or the first mass of an axis. */
  public Sweep sweep(String name) {
    Slot slot =
        given.stream()
            .filter(each -> !(each.element() instanceof Bearing))
            .filter(each -> List.of(Kind.FORCE, Kind.MASS).contains(each.parameter().kind()))
            .findFirst()
            .orElse(given.getFirst());
    return add(WayFactory.eINSTANCE.createSweep(), name, List.of(slot));
  }

  /** Of the first parameter that moves the film, the life or the stiffness. */
  public Optimization optimization(String name) {
    String objective = objective();
    Optimization study =
        add(WayFactory.eINSTANCE.createOptimization(), name, effective(objective, 1));
    study.setObjective(objective);
    study.setGoal(MORE_IS_BETTER.contains(objective) ? "maximize" : "minimize");
    return study;
  }

  /** On the first few such parameters. */
  public Tolerance tolerance(String name) {
    Tolerance study =
        add(WayFactory.eINSTANCE.createTolerance(), name, effective(objective(), TOLERANCES));
    if (!(subject instanceof LoadCase)) {
      study.setSamples("200");
    }
    return study;
  }

  private <S extends Study> S add(@NonNull S study, String name, List<Slot> slots) {
    assembly.getStudies().add(Elements.named(study, name));
    study.setSubject(subject);
    slots.forEach(slot -> Ranges.add(study, slot));
    return study;
  }

  private Element subject(Element about) {
    if (about instanceof LoadCase) {
      return about;
    } else if (about instanceof Bearing bearing && !Elements.cases(bearing).isEmpty()) {
      return Elements.cases(bearing).getFirst();
    } else if (assembly.getCarriage() != null) {
      return axisOf(about).orElse(Axes.of(assembly).size() > 1 ? assembly : assembly.getCarriage());
    } else if (assembly.getCases().isEmpty()) {
      throw new InputException("a study needs a load case or an axis. Add one first.");
    }
    return assembly.getCases().getFirst();
  }

  /** The first axis that holds the element or, for a bearing, stands on it. */
  private Optional<Element> axisOf(Element about) {
    return Axes.of(assembly).stream()
        .filter(
            axis ->
                EcoreUtil.isAncestor(axis, about)
                    || axis.getMounts().stream().anyMatch(mount -> mount.getBearing() == about))
        .map(Element.class::cast)
        .findFirst();
  }

  private String objective() {
    return Stream.concat(
            MORE_IS_BETTER.stream(), results.values().stream().map(value -> value.output().name()))
        .filter(name -> Double.isFinite(results.si(name)))
        .filter(name -> given.stream().noneMatch(slot -> slot.parameter().name().equals(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Elements.label(subject) + " gives no results yet. See its findings."));
  }

  private List<Slot> effective(String result, int count) {
    List<Slot> slots = given.stream().filter(slot -> moves(slot, result)).limit(count).toList();
    return slots.isEmpty() ? List.of(given.getFirst()) : slots;
  }

  private boolean moves(Slot slot, String result) {
    double nudged = Ranges.stored(slot) * NUDGE;
    if (!slot.parameter().range().contains(nudged)) {
      return false;
    }
    Assembly copy = EcoreUtil.copy(assembly);
    Slot.at(copy, slot.path()).set(Quantity.of(nudged, slot.parameter().kind()).toString());
    return Math.abs(solve(copy).si(result) / results.si(result) - 1) > 1e-6;
  }

  private Results solve(Assembly design) {
    return engine
        .solve(design)
        .outcome(subject.getId())
        .map(Outcome::results)
        .orElseGet(() -> new Results(List.of(), List.of()));
  }
}
