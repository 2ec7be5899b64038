package org.waybench.engine.axis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.tables.Headings;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.Tables;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.engine.Inputs;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;
import org.waybench.model.Element;
import org.waybench.model.Phase;
import org.waybench.model.Requirement;
import org.waybench.model.Study;
import org.waybench.model.WayFactory;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Parameters;
import org.waybench.model.edit.Slot;

/** Makes the phases of a duty cycle from a motion profile or from a table. */
public final class Cycles {
  /** The parameters of a motion profile. */
  public static final List<Parameter> PROFILE =
      List.of(
          Parameter.quantity("stroke", "Stroke", Kind.LENGTH, "[0.01 mm, 100 m]", "", false),
          Parameter.quantity("speed", "Speed", Kind.SPEED, "[0.1 mm/s, 100 m/s]", "", false),
          Parameter.quantity(
              "acceleration",
              "Acceleration",
              Kind.ACCELERATION,
              "[1e-3 m/s2, 1000 m/s2]",
              "",
              false),
          Parameter.quantity(
              "deceleration",
              "Deceleration, if it differs",
              Kind.ACCELERATION,
              "[1e-3 m/s2, 1000 m/s2]",
              "",
              true),
          Parameter.quantity("dwell", "Dwell at each end", Kind.TIME, "[0, 1e6 s]", "0 s", false));

  /** Values of {@link #PROFILE} to start from. They come from no real machine. */
  public static final Map<String, String> PROFILE_EXAMPLE =
      Map.of("stroke", "500 mm", "speed", "0.2 m/s", "acceleration", "1 m/s2");

  private Cycles() {}

  /** Whether the phase's mean speed is along +x. */
  public static boolean isOutward(Phase phase) {
    return Stream.of(phase.getStartSpeed(), phase.getEndSpeed())
            .filter(speed -> speed != null && !speed.isBlank())
            .mapToDouble(speed -> Quantity.parse(speed).si(Kind.SPEED))
            .sum()
        > 0;
  }

  /**
   * Out along +x and back. A stroke too short to reach the speed has a lower peak.
   *
   * @param profile values of {@link #PROFILE}
   */
  public static List<Phase> of(Inputs profile) {
    double deceleration = profile.number("deceleration", profile.number("acceleration"));
    double rampsPerSpeedSquared = (1 / profile.number("acceleration") + 1 / deceleration) / 2;
    double peak =
        Math.min(
            profile.number("speed"), Math.sqrt(profile.number("stroke") / rampsPerSpeedSquared));
    double steady = profile.number("stroke") / peak - rampsPerSpeedSquared * peak;
    List<Phase> phases = new ArrayList<>();
    for (double top : new double[] {peak, -peak}) {
      String way = top > 0 ? "Out" : "Back";
      add(phases, way + ", speeding up", peak / profile.number("acceleration"), 0, top);
      add(phases, way + ", steady", steady, top, top);
      add(phases, way + ", braking", peak / deceleration, top, 0);
      add(phases, way + ", dwell", profile.number("dwell"), 0, 0);
    }
    return phases;
  }

  /**
   * The phases in a table whose columns are a phase's parameters. {@code phase} serves for {@code
   * name}, and {@code speed} for a steady {@code startSpeed}.
   *
   * @throws InputException with a line for each faulty row
   */
  public static List<Phase> read(Path file) {
    return read(file, note -> {});
  }

  /**
   * Reads like {@link #read(Path)}, and gives a note on each phase that may be a row of totals.
   *
   * @since 1.1
   */
  public static List<Phase> read(Path file, Consumer<String> notes) {
    Map<String, String> aliases = Map.of("phase", "name", "speed", "startSpeed");
    List<String> names = new ArrayList<>(new TreeSet<>(aliases.keySet()));
    Parameters.of(WayPackage.Literals.PHASE).forEach(parameter -> names.add(parameter.name()));
    Table table = Tables.read(file, Headings.of(names).identifiedBy("duration"));
    table.doubts().forEach(notes);
    List<Phase> phases = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      try {
        Phase phase = phase(table, row, aliases);
        if (phase.getName() == null) {
          phase.setName("Phase " + (phases.size() + 1));
        }
        phases.add(phase);
      } catch (InputException e) {
        errors.add(e.at(table.place(row)).getMessage());
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors.stream().limit(20).collect(Collectors.joining("\n")));
    }
    return phases;
  }

  /**
   * Makes these the carriage's phases, in place of its phases or its trace. Each takes the id and
   * the comments of the old phase that it matches, so that a diff or a merge sees only what has
   * changed.
   *
   * @throws InputException if a requirement or a study applies to a phase that these lack
   */
  public static DutyCycle replace(Carriage carriage, List<Phase> phases) {
    if (carriage.getCycle() == null) {
      carriage.setCycle(Elements.named(WayFactory.eINSTANCE.createDutyCycle(), "Duty cycle"));
    }
    List<Phase> old = carriage.getCycle().getPhases();
    Map<Phase, Phase> matches = PhaseMatch.of(old, phases);
    List<Runnable> redirections = new ArrayList<>();
    for (Element user : Elements.all((Assembly) carriage.eContainer())) {
      for (EReference link : user.eClass().getEAllReferences()) {
        if (!link.isContainment() && user.eGet(link) instanceof Phase subject) {
          Phase heir = heir(user, subject, phases, matches);
          redirections.add(() -> user.eSet(link, heir));
        }
      }
    }
    redirections.forEach(Runnable::run);
    matches.forEach(
        (phase, match) -> {
          if (phase != match) {
            phase.setId(match.getId());
            phase.getComments().addAll(match.getComments());
          }
        });
    old.clear();
    old.addAll(phases);
    carriage.getCycle().setTrace(null);
    return carriage.getCycle();
  }

  /** The new phase for a user of an old one: that of its name, or else its match. */
  private static Phase heir(
      Element user, Phase old, List<Phase> phases, Map<Phase, Phase> matches) {
    Predicate<Phase> named = phase -> Elements.label(phase).equals(Elements.label(old));
    Predicate<Phase> matched = phase -> matches.get(phase) == old;
    return Stream.of(named.and(matched), named, matched)
        .flatMap(test -> phases.stream().filter(test))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the %s %s applies to the phase %s, which the new cycle lacks."
                        .formatted(
                            user instanceof Requirement ? "requirement" : "study",
                            Spelling.quote(
                                Elements.label(
                                    user.eContainer() instanceof Study study ? study : user)),
                            Spelling.quote(Elements.label(old)))));
  }

  private static Phase phase(Table table, Table.Row row, Map<String, String> aliases) {
    table.checkShape(row);
    Phase phase = Elements.named(WayFactory.eINSTANCE.createPhase(), "");
    phase.setName(null);
    for (Table.Column column : table.columns()) {
      Slot slot =
          Slot.find(phase, aliases.getOrDefault(column.name(), column.name())).orElseThrow();
      if (!row.text(column).isEmpty()) {
        if (!slot.text().isEmpty()) {
          throw new InputException(slot.parameter().name() + " is given twice.");
        }
        slot.set(
            slot.parameter().isNumeric()
                ? table.quantity(row, column).toString()
                : row.text(column));
      }
    }
    if (phase.getDuration() == null) {
      throw new InputException("duration is missing.");
    }
    return phase;
  }

  private static void add(
      List<Phase> phases, String name, double duration, double from, double to) {
    if (duration >= 1e-6) {
      Phase phase = Elements.named(WayFactory.eINSTANCE.createPhase(), name);
      phase.setDuration(Quantity.of(duration, Kind.TIME).toString());
      phase.setStartSpeed(Quantity.of(from, Kind.SPEED).toString());
      phase.setEndSpeed(from == to ? null : Quantity.of(to, Kind.SPEED).toString());
      phases.add(phase);
    }
  }
}
