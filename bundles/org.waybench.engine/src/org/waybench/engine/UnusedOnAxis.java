package org.waybench.engine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.drive.screw.ScrewDrive;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.engine.support.Contact;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.FurtherResult;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.Force;
import org.waybench.model.Phase;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Parameters;

/** Finds the inputs that had no effect on a solved axis. */
final class UnusedOnAxis {
  private static final String TEMPERATURE = "temperature";
  private static final String NO_ERRORS = "the catalogue method knows no mounting errors.";
  private static final String IDLE_TOOL =
      "the catalogue method gives no deflection, and no phase has a force at the tool.";
  private static final String AT_ZERO =
      "the carriage stays at position 0, where the frames of carriage and bed coincide.";
  private static final Map<Use.Moment, Output> MOMENTS =
      Map.of(
          Use.Moment.ROLL, AxisOutputs.ROLL_MOMENT,
          Use.Moment.PITCH, AxisOutputs.PITCH_MOMENT,
          Use.Moment.YAW, AxisOutputs.YAW_MOMENT);

  private final Carriage carriage;
  private final AxisReader reader;
  private final UnusedOfPlace place;
  private final Axis axis;
  private final SolvedAxis solved;
  private final boolean byCatalogue;

  /** Then the elastic method is not solved, not even for the figures beside the catalogue's. */
  private final boolean lacksGeometry;

  private final boolean staysAtZero;
  private final Map<Bearing, List<Finding>> ofBearings = new LinkedHashMap<>();
  private final List<String> temperatureReasons = new ArrayList<>();

  UnusedOnAxis(Engine engine, Carriage carriage, AxisReader reader, UnusedOfPlace place) {
    this.carriage = carriage;
    this.reader = reader;
    this.place = place;
    solved = place.solved().get(place.stage());
    axis = solved.axis();
    staysAtZero = place.staysAtZero();
    byCatalogue = solved.cycle().method() != LoadSharing.ELASTIC;
    lacksGeometry = axis.mounts().stream().anyMatch(each -> each.support().contacts(0).isEmpty());
    carriage.getMounts().stream()
        .map(mount -> mount.getBearing())
        .distinct()
        .forEach(bearing -> addBearing(bearing, engine.type(bearing)));
  }

  /** The findings for the design of each mounted bearing. */
  Map<Bearing, List<Finding>> ofBearings() {
    return ofBearings;
  }

  /** The findings for the carriage and for its mounts, masses, forces and phases. */
  List<Solution.Placed> ofCarriage() {
    List<Solution.Placed> all = new ArrayList<>(placed(carriage, carriage()));
    if (place.isCarried() && place.isUnderWorkpiece() && "tool".equals(carriage.getCarries())) {
      String message =
          "Carries (carries) has no effect: the axis on the ground decides for its whole chain, which carries the workpiece.";
      Finding finding = Finding.info(Unused.CODE, "carries", message);
      all.add(new Solution.Placed(carriage.getId(), "", Elements.label(carriage), finding));
    }
    if (lacksGeometry) {
      ImportReader.unusedByCatalogue(carriage).stream()
          .map(each -> new Solution.Placed(carriage.getId(), "", Elements.label(carriage), each))
          .forEach(all::add);
    }
    all.addAll(once(IntStream.range(0, axis.mounts().size()).mapToObj(this::ofMount)));
    Unused ofMass =
        new Unused()
            .when(
                byCatalogue && hasRigidTable(),
                "it serves the natural frequencies, and the catalogue method gives none.",
                "sizeX",
                "sizeY",
                "sizeZ");
    all.addAll(once(carriage.getMasses().stream().map(mass -> placed(mass, ofMass))));
    all.addAll(once(carriage.getForces().stream().map(this::ofLoad)));
    all.addAll(once(phases().map(this::ofLoad)));
    if (axis.drive() instanceof ScrewDrive drive) {
      all.addAll(
          placed(
              carriage.getScrew(),
              UnusedOfMotor.addTo(UnusedOfScrew.of(drive, solved), axis, solved.whole())));
    }
    return all;
  }

  private void addBearing(Bearing bearing, BearingType type) {
    Inputs watched = reader.inputsOf(bearing);
    Use use = new Use(!byCatalogue, byCatalogue, carriage.getScrew() != null, moments(bearing));
    Unused unused = Unused.of(type, watched, use, true);
    ofBearings.put(
        bearing,
        unused.findings(
            type.parameters().stream().filter(each -> !type.isCondition(each.name())).toList(),
            watched));
    temperatureReasons.add(
        type.isCondition(TEMPERATURE)
            ? unused.reason(TEMPERATURE)
            : "the model of a " + type.id() + " does not depend on the temperature.");
  }

  private Set<Use.Moment> moments(Bearing bearing) {
    Set<Use.Moment> moments = EnumSet.noneOf(Use.Moment.class);
    for (int i = 0; i < axis.mounts().size(); i++) {
      int mount = i;
      if (axis.mounts().get(i).bearingId().equals(bearing.getId())) {
        MOMENTS.forEach(
            (moment, output) ->
                solved
                    .further(mount, output.name())
                    .flatMap(FurtherResult::value)
                    .filter(greatest -> greatest.si() != 0)
                    .ifPresent(greatest -> moments.add(moment)));
      }
    }
    return moments;
  }

  private Unused carriage() {
    Inputs own = reader.inputsOf(carriage);
    Warming warming = new Warming(own, axis.tool().at());
    Unused unused =
        new Unused()
            .when(
                !temperatureReasons.contains("") && !warming.metalsDiffer(),
                temperatureReasons.getFirst(),
                TEMPERATURE)
            .when(
                hasRigidTable(),
                "the drive pushes along x, so only the drawing shows this.",
                "driveX")
            .when(
                byCatalogue && carriage.getScrew() == null,
                "the catalogue method gives no deflection.",
                "driveStiffness")
            .when(byCatalogue, "the catalogue method gives no modes.", "structuralDamping")
            .when(
                !byCatalogue
                    && !axis.isStacked()
                    && axis.movingMass() == 0
                    && axis.structure().bedBodies().isEmpty(),
                "without a mass there are no modes.",
                "structuralDamping")
            .when(lacksGeometry, NO_ERRORS, "heightError", "spacingError")
            .when(
                axis.mounts().stream()
                        .mapToDouble(each -> each.at().getY() + 0.0)
                        .distinct()
                        .count()
                    == 1,
                "it moves the second guideway, and all mounts are on one. Give a mount an offset.",
                "heightError",
                "spacingError")
            .when(
                axis.mounts().stream().anyMatch(each -> each.support().rating().isEmpty()),
                "it belongs to the catalogue method, which needs load ratings for every bearing.",
                "equivalentLoadRule",
                "reverseFactor",
                "lateralFactor");
    unused.when(
        Axes.of((Assembly) carriage.eContainer()).size() == 1,
        "only a machine with several axes has a working area.",
        TravelLimits.FROM,
        TravelLimits.TO);
    unused.when(
        axis.mounts().stream().allMatch(each -> each.support().wear().isEmpty()),
        "it serves the wear, and no bearing has a wearCoefficient.",
        "serviceTime");
    unused.when(
        axis.states().stream().allMatch(state -> state.distance() == 0),
        "the carriage never moves, so nothing wears. Give it a duty cycle.",
        "serviceTime");
    warming.unused(axis, unused);
    CounterbalanceReader.unused(own, hasRigidTable(), place.isCarried(), unused);
    Guideways.unused(own, byCatalogue, lacksGeometry, unused);
    PlateReader.unusedOfCarriage(own, lacksGeometry, unused);
    UnusedOfBeams.add(own, axis, lacksGeometry, place.isCarried(), unused);
    place.add(own, unused);
    addTool(unused);
    return unused;
  }

  /** A phase's force takes from the tool point what it leaves out of its own point. */
  private void addTool(Unused unused) {
    boolean idle = toolIsIdle();
    String reason =
        place.holdsTool()
            ? IDLE_TOOL
            : "the machine's tool point is that of %s."
                .formatted(place.machine().stages().get(place.machine().top(false)).axis().name());
    List<Inputs> users =
        phases()
            .map(reader::inputsOf)
            .filter(UnusedOnAxis::hasForce)
            .filter(phase -> place.holdsTool() || Stream.of("x", "y", "z").anyMatch(phase::has))
            .toList();
    unused
        .when(idle && users.isEmpty() && !place.holdsTool(), reason, "toolFixedTo")
        .when(staysAtZero, AT_ZERO, "toolFixedTo")
        .when(idle && users.isEmpty(), reason, "toolFixedTo");
    // The table under the workpiece grows from this point.
    boolean grows = place.holdsWorkpiece() && axis.hasGrown();
    Map.of("toolX", "x", "toolY", "y", "toolZ", "z")
        .forEach(
            (tool, own) ->
                unused.when(
                    idle
                        && (!grows || own.equals("x"))
                        && users.stream().allMatch(phase -> phase.has(own)),
                    reason,
                    tool));
  }

  /** Apart from this axis's own phases. On an elastic table it places the workpiece's seat. */
  private boolean toolIsIdle() {
    return place.holdsTool()
        ? place.allByCatalogue()
            && !hasSeat()
            && !place.othersCut()
            && axis.forces().stream().noneMatch(load -> load.atTool() && load.force().getNorm() > 0)
            && reader.trace().filter(CondensedTrace::hasForce).isEmpty()
        : !place.holdsWorkpiece() || hasRigidTable();
  }

  private List<Solution.Placed> ofMount(int index) {
    Axis.Mounted mount = axis.mounts().get(index);
    return placed(
        carriage.getMounts().get(index),
        PlateReader.unusedOfMount(reader.inputsOf(carriage), lacksGeometry)
            .when(lacksGeometry, NO_ERRORS, "offsetY", "offsetZ")
            .when(
                !byCatalogue && pushesOnlyAlongZ(mount),
                "this bearing carries no force along y in any case.",
                "floating")
            .when(mount.floating(), "the mount floats along y.", "offsetY"));
  }

  /** A plate is rigid under the tool point, which moves even the figures beside the catalogue's. */
  private boolean hasSeat() {
    return !hasRigidTable() && reader.inputsOf(carriage).has("tableThickness");
  }

  private boolean hasRigidTable() {
    return lacksGeometry || axis.structure().tableCoordinates() == 0;
  }

  private static boolean pushesOnlyAlongZ(Axis.Mounted mount) {
    return mount.support().contacts(0).stream()
        .allMatch(
            contact ->
                contact instanceof Contact.Flat flat
                    && mount.outward(0, flat.normalY(), flat.normalZ()).getY() == 0);
  }

  private Stream<Phase> phases() {
    return carriage.getCycle() == null ? Stream.empty() : carriage.getCycle().getPhases().stream();
  }

  private List<Solution.Placed> ofLoad(Element load) {
    String reason = "no force acts at this point, and a moment acts alike everywhere.";
    Inputs inputs = reader.inputsOf(load);
    boolean hasMoment =
        Stream.of("momentX", "momentY", "momentZ").anyMatch(name -> inputs.number(name) != 0);
    boolean bendsTable = hasMoment && !hasRigidTable();
    // In a machine, a point of its own keeps a phase's moment from the other axes.
    boolean choosesAxes = load instanceof Phase && !place.isAlone() && hasMoment;
    return placed(
        load,
        new Unused()
            .when(
                load instanceof Force && ProcessForces.actsAtTool(inputs),
                "the force acts at the tool point. Set actsAt=point to give it a point of its own.",
                "x",
                "y",
                "z",
                "fixedTo")
            .when(
                !hasForce(inputs) && !bendsTable && (place.isAlone() || !hasMoment),
                reason,
                ProcessForces.ACTS_AT)
            .when(
                !hasForce(inputs) && !bendsTable && !choosesAxes, reason, "x", "y", "z", "fixedTo")
            .when(staysAtZero, AT_ZERO, "fixedTo"));
  }

  private static boolean hasForce(Inputs load) {
    return load.number("forceX") != 0 || load.number("forceY") != 0 || load.number("forceZ") != 0;
  }

  private List<Solution.Placed> placed(Element element, Unused unused) {
    return unused.findings(Parameters.of(element.eClass()), reader.inputsOf(element)).stream()
        .map(each -> new Solution.Placed(element.getId(), "", Elements.label(element), each))
        .toList();
  }

  /** A finding that recurs is told at its first place, with the number of the others. */
  private static List<Solution.Placed> once(Stream<List<Solution.Placed>> ofElements) {
    Map<Finding, List<Solution.Placed>> places = new LinkedHashMap<>();
    ofElements
        .flatMap(List::stream)
        .forEach(
            each -> places.computeIfAbsent(each.finding(), key -> new ArrayList<>()).add(each));
    List<Solution.Placed> told = new ArrayList<>();
    for (List<Solution.Placed> same : places.values()) {
      Solution.Placed first = same.getFirst();
      String more = same.size() > 1 ? " (and " + (same.size() - 1) + " more)" : "";
      told.add(new Solution.Placed(first.elementId(), "", first.where() + more, first.finding()));
    }
    return told;
  }
}
