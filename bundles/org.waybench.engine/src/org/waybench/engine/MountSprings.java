package org.waybench.engine;

import static org.waybench.mechanics.Structure.PITCH;
import static org.waybench.mechanics.Structure.ROLL;
import static org.waybench.mechanics.Structure.Y;
import static org.waybench.mechanics.Structure.YAW;
import static org.waybench.mechanics.Structure.Z;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.tables.CsvText;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.StateResults;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.machine.Clock;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineLoads;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.MachineStatics;
import org.waybench.mechanics.statics.MountStiffness;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;

/**
 * The bearings of an axis as linear springs, for a finite-element model.
 *
 * @since 1.1
 */
public final class MountSprings {
  /** What the columns of the table mean. */
  public static final String CONVENTIONS =
      "Units are SI. Positions are in the carriage's frame: x is the travel and z is up. The springs act at the mount's centre in its own frame, which is turned by its angle about x: radial along z, lateral along y, and roll, pitch and yaw about x, y and z. They are tangent stiffnesses without friction, and hold for small motions. No spring acts along x.";

  private static final List<Motion> MOTIONS =
      List.of(
          new Motion("radial", Z, false),
          new Motion("lateral", Y, false),
          new Motion("roll", ROLL, true),
          new Motion("pitch", PITCH, true),
          new Motion("yaw", YAW, true));

  /** Couplings that change the stiffness at the tool by less than this share are not mentioned. */
  private static final double NOTABLE_COUPLING = 0.001;

  /** A coupling below this share of the two stiffnesses that it joins is rounding. */
  private static final double ROUNDING = 1e-9;

  private final Axis axis;
  private final List<Finding> ofDesign;

  /** The moment of the machine for each phase's id. Empty if the design has one axis. */
  private final Map<String, MachineState> moments;

  private record Motion(String name, int index, boolean turns) {}

  /** A state of the duty cycle that can be exported. */
  public record Phase(String id, String name) {}

  /**
   * The springs in one phase.
   *
   * @param csv a row for each mount; empty if the carriage has no equilibrium
   * @param notes what the user must know about the springs, or why there are none
   */
  public record Table(Optional<String> csv, List<String> notes) {}

  private MountSprings(Axis axis, List<Finding> ofDesign, Map<String, MachineState> moments) {
    this.moments = moments;
    this.axis = axis;
    this.ofDesign = ofDesign;
  }

  /**
   * Reads the axis of a design. The result holds nothing of the EMF model.
   *
   * @throws InputException if there is no usable axis, or a bearing has no stiffness
   */
  public static MountSprings of(Engine engine, Assembly assembly) {
    List<Carriage> axes = Axes.of(assembly);
    if (axes.isEmpty()) {
      throw new InputException("the design has no axis, so it has no mounts to export.");
    }
    if (axes.size() > 1) {
      throw new InputException(
          "the design has several axes. Choose one of " + Axes.names(axes) + ".");
    }
    return of(engine, axes.getFirst());
  }

  /**
   * Reads one axis of a design. In a machine, each of its phases has the loads from the other axes
   * at the first time that it runs.
   *
   * @throws InputException if the design is not usable, or a bearing has no stiffness
   */
  public static MountSprings of(Engine engine, Carriage carriage) {
    Assembly assembly = (Assembly) carriage.eContainer();
    if (!assembly.getConflicts().isEmpty()) {
      throw new InputException("a merge left conflicts in the design. Resolve them first.");
    }
    MachineReader reader = new MachineReader(engine, assembly, Variant.AS_STORED);
    Machine machine = reader.readOrThrow();
    int stage = Axes.of(assembly).indexOf(carriage);
    Axis axis = machine.stages().get(stage).axis();
    Map<String, MachineState> moments = new LinkedHashMap<>();
    if (machine.stages().size() > 1) {
      Clock.of(machine, reader.axes().stream().map(AxisReader::trace).toList()).intervals().stream()
          .map(interval -> interval.at(0.5))
          .forEach(moment -> moments.putIfAbsent(moment.own().get(stage).id(), moment));
      axis =
          MachineStatics.withStates(
              axis,
              moments.values().stream()
                  .map(moment -> new MachineLoads(machine, moment).on(stage))
                  .toList());
    }
    requireContacts(axis);
    List<Finding> findings = new ArrayList<>();
    reader.findings().forEach(placed -> findings.add(placed.finding()));
    ExampleFindings.of(assembly).forEach(placed -> findings.add(placed.finding()));
    findings.removeIf(finding -> finding.severity() == Severity.INFO);
    return new MountSprings(axis, findings, moments);
  }

  /** The phases, and the states that take no time. */
  public List<Phase> phases() {
    return axis.states().stream().map(state -> new Phase(state.id(), state.name())).toList();
  }

  /** The axis at rest or, if it never stops, its first phase. */
  public Phase defaultPhase() {
    return phases().stream()
        .filter(phase -> phase.id().equals(axis.id() + "/rest"))
        .findFirst()
        .orElse(phases().getFirst());
  }

  /**
   * The phase with this id or name.
   *
   * @throws InputException if there is none, or more than one
   */
  public Phase phase(String word) {
    List<Phase> all = phases();
    List<Phase> found = all.stream().filter(phase -> phase.id().equals(word)).toList();
    if (found.isEmpty()) {
      found = all.stream().filter(phase -> phase.name().equals(word)).toList();
    }
    if (found.size() == 1) {
      return found.getFirst();
    }
    if (found.size() > 1) {
      throw new InputException(
          "%d phases are named %s. Give the id of one, such as %s."
              .formatted(found.size(), Spelling.quote(word), found.getFirst().id()));
    }
    List<String> names = all.stream().map(Phase::name).distinct().toList();
    String choice =
        Spelling.nearest(word, names)
            .map(name -> "Did you mean " + Spelling.quote(name) + "?")
            .orElseGet(
                () -> "Choose from " + some(names.stream().map(Spelling::quote).toList()) + ".");
    throw new InputException("the axis has no phase " + Spelling.quote(word) + ". " + choice);
  }

  /** Solves one of the {@link #phases} by the elastic method. */
  public Table in(Phase phase) {
    Axis.State state = axis.states().get(phases().indexOf(phase));
    MountStiffness stiffness = MountStiffness.of(axis, state);
    StateResults results = StateResults.of(axis, stiffness.solved());
    List<String> notes = new ArrayList<>();
    if (!results.holds()) {
      notes.add(
          "The carriage has no equilibrium in %s, so its bearings have no stiffness there."
              .formatted(Spelling.quote(state.name())));
      results.results().findings().forEach(finding -> notes.add(finding.message()));
      return new Table(Optional.empty(), List.copyOf(notes));
    }
    if (axis.loadSharing() != LoadSharing.ELASTIC) {
      notes.add(
          "The catalogue method gives no stiffness, so the springs are those of the elastic method.");
    }
    if (stiffness.uncoupledError() > NOTABLE_COUPLING) {
      notes.add(
          "The five springs of a mount leave out the couplings between its motions. That %s. The last ten columns hold the couplings."
              .formatted(
                  Double.isFinite(stiffness.uncoupledError())
                      ? "changes the stiffness at the tool by "
                          + Numbers.format(100 * stiffness.uncoupledError(), 2)
                          + " %"
                      : "gives the tool a stiffness in a direction in which it has none"));
    }
    if (axis.mounts().stream().anyMatch(Axis.Mounted::floating)) {
      notes.add(
          "The springs of a floating mount include its slide: with their couplings, they give no force along the carriage's y.");
    }
    if (axis.structure().size() > Structure.RIGID_MOTIONS) {
      notes.add(
          "The springs are the bearings alone, under the loads that they get from the elastic table or bed. The FE model must add the bending of table and bed.");
    }
    if (axis.dependsOnPosition()) {
      notes.add(
          "The loads change along the stroke. These springs hold at the position %s."
              .formatted(Kind.LENGTH.text(state.position())));
    }
    MachineState moment = moments.get(state.id());
    if (moment != null) {
      notes.add(
          "The loads include those from the other axes at %s of the machine's cycle (%s)."
              .formatted(Kind.TIME.text(moment.time()), moment.name()));
    }
    ofDesign.forEach(finding -> notes.add(finding.message()));
    results.results().findings().forEach(finding -> notes.add(finding.message()));
    notes.addAll(ofMounts(results));
    CsvText csv = new CsvText();
    for (int i = 0; i < axis.mounts().size(); i++) {
      Map<String, Object> row = row(axis.mounts().get(i), state, stiffness.matrices().get(i));
      if (i == 0) {
        csv.row(List.copyOf(row.keySet()));
      }
      csv.row(List.copyOf(row.values()));
    }
    return new Table(Optional.of(csv.toString()), List.copyOf(notes));
  }

  /** Each kind of a bearing's findings once, at its first mount. */
  private List<String> ofMounts(StateResults results) {
    Map<List<Object>, String> notes = new LinkedHashMap<>();
    for (int i = 0; i < axis.mounts().size(); i++) {
      Axis.Mounted mount = axis.mounts().get(i);
      for (Finding finding : results.bearings().get(i).findings()) {
        notes.putIfAbsent(
            List.of(mount.bearingId(), finding.code(), finding.severity()),
            mount.name() + ": " + finding.message());
      }
    }
    return List.copyOf(notes.values());
  }

  private static Map<String, Object> row(Axis.Mounted mount, Axis.State state, double[][] matrix) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("mount", mount.name());
    row.put("x [m]", mount.at().getX());
    row.put("y [m]", mount.at().getY());
    row.put("z [m]", mount.at().getZ());
    row.put("angle [rad]", mount.angle());
    for (Motion motion : MOTIONS) {
      row.put(
          motion.name() + "Stiffness" + unit(motion, motion),
          matrix[motion.index()][motion.index()]);
    }
    Vector3D radial = mount.outward(0, 0, 1);
    row.put("radialDirectionY", radial.getY() + 0.0);
    row.put("radialDirectionZ", radial.getZ() + 0.0);
    row.put("bearing", mount.bearing());
    row.put("phase", state.name());
    for (Motion one : MOTIONS) {
      for (Motion other : MOTIONS.subList(MOTIONS.indexOf(one) + 1, MOTIONS.size())) {
        int i = one.index();
        int j = other.index();
        boolean couples =
            Math.abs(matrix[i][j]) > ROUNDING * Math.sqrt(matrix[i][i] * matrix[j][j]);
        row.put(one.name() + "-" + other.name() + unit(one, other), couples ? matrix[i][j] : 0.0);
      }
    }
    return row;
  }

  private static String unit(Motion one, Motion other) {
    Kind kind =
        one.turns() == other.turns()
            ? one.turns() ? Kind.ANGULAR_STIFFNESS : Kind.STIFFNESS
            : Kind.COUPLING_STIFFNESS;
    return " [" + kind.siUnit() + "]";
  }

  private static void requireContacts(Axis axis) {
    String ratedOnly =
        axis.mounts().stream()
            .filter(mount -> mount.support().contacts(0).isEmpty())
            .map(Axis.Mounted::bearing)
            .distinct()
            .collect(Collectors.joining(", "));
    if (!ratedOnly.isEmpty()) {
      throw new InputException(
          "only ratings are known for %s, and they give no stiffness. Give the bearing's geometry, or choose a type that estimates it."
              .formatted(ratedOnly));
    }
  }

  private static String some(List<String> names) {
    int shown = Math.min(names.size(), 12);
    return String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }
}
