package org.waybench.engine;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Support;
import org.waybench.engine.trace.stored.EmbeddedTrace;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Counterbalance;
import org.waybench.mechanics.Drive;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.Waviness;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.PhaseStates;
import org.waybench.mechanics.cycle.TraceStates;
import org.waybench.mechanics.structure.UsedPoints;
import org.waybench.mechanics.structure.beam.LargeDeflection;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.Mass;
import org.waybench.model.Mount;
import org.waybench.model.Phase;
import org.waybench.model.Screw;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Parameters;

/** Takes the SI snapshot of a document's carriage. */
final class AxisReader {
  /** The most bearings under one carriage. */
  private static final int MAX_MOUNTS = 200;

  /** The most pairs of a phase and a mount. */
  private static final int MAX_BEARING_STATES = 160_000;

  private final Engine engine;
  private final Carriage carriage;
  private final Variant variant;
  private final List<Solution.Placed> findings = new ArrayList<>();
  private final Map<Bearing, Support> supports = new HashMap<>();
  private final Map<Element, Inputs> read = new HashMap<>();
  private Optional<CondensedTrace> trace = Optional.empty();
  private Axis.Stroke travel = new Axis.Stroke(0, 0);
  private Optional<UsedPoints> points = Optional.empty();
  private Element reading;

  /** A bearing's law, with the watched inputs that it was made from. */
  private record Law(Optional<Support> support, Inputs inputs) {}

  AxisReader(Engine engine, Carriage carriage, Variant variant) {
    this.variant = variant.on(carriage);
    this.engine = engine;
    this.carriage = carriage;
    reading = carriage;
  }

  /** What is unusual about the input or, if there is no snapshot, what is wrong with it. */
  List<Solution.Placed> findings() {
    return findings;
  }

  /** The estimate of a large deflection, if the findings of the solve hold its true value. */
  List<Solution.Placed> replacedBy(List<Solution.Placed> solved) {
    Predicate<Solution.Placed> large = each -> each.finding().code().equals(LargeDeflection.CODE);
    return solved.stream().anyMatch(large) ? findings.stream().filter(large).toList() : List.of();
  }

  /** The inputs of an element of the snapshot. Those of a bearing are watched. */
  Inputs inputsOf(Element element) {
    return Objects.requireNonNull(read.get(element));
  }

  /** The recorded trace of the snapshot, if its duty cycle is one. */
  Optional<CondensedTrace> trace() {
    return trace;
  }

  /** Reads the carriage's own inputs, which place it in the machine. False if they have a fault. */
  boolean readOwn() {
    try {
      inputs(carriage);
      return true;
    } catch (InputException e) {
      report(carriage, Finding.of(e));
      return false;
    }
  }

  /** The snapshot's part of the working area. */
  Axis.Stroke travel() {
    return travel;
  }

  /** What touches the table and the bed of the snapshot. */
  UsedPoints points() {
    return points.orElseThrow();
  }

  /** Reads the rest, after {@link #readOwn}. */
  Optional<Axis> read(AxisPlace place) {
    try {
      Axis axis = snapshot(place);
      LargeDeflection.of(axis, inputsOf(carriage).has("bedSpan") ? "bedSpan" : "shaftSpan")
          .ifPresent(finding -> report(carriage, finding));
      return Optional.of(axis);
    } catch (InputException e) {
      report(reading, Finding.of(e));
      return Optional.empty();
    }
  }

  private Axis snapshot(AxisPlace place) {
    Inputs own = inputsOf(carriage);
    List<Phase> phases = carriage.getCycle() == null ? List.of() : carriage.getCycle().getPhases();
    trace = readTrace();
    int stateCount = trace.map(each -> each.states().size()).orElse(phases.size());
    int count = carriage.getMounts().size();
    if (count == 0) {
      throw new InputException("the carriage has no bearings under it. Add a mount.");
    }
    if (count > MAX_MOUNTS || (long) count * stateCount > MAX_BEARING_STATES) {
      throw new InputException(
          "the carriage is beyond the limits of %d mounts, and of %d for mounts times phases."
              .formatted(MAX_MOUNTS, MAX_BEARING_STATES));
    }
    Axis.Point tool = new Axis.Point(vector(own, "tool"), isBed(own, "toolFixedTo"));
    Axis.Point seat = place.seat(tool);
    List<Axis.Mounted> straight = mounts(own, seat.at());
    List<Axis.Body> bodies = carriage.getMasses().stream().map(this::body).toList();
    List<Axis.Load> forces =
        carriage.getForces().stream().map(force -> force(force, tool)).toList();
    double start = own.number("startPosition");
    List<Axis.State> given =
        trace
            .map(
                each ->
                    TraceStates.of(
                        each, carriage.getCycle().getId(), carriage.getId(), tool, start))
            .orElseGet(() -> states(phases, tool, start));
    reading = carriage;
    Guideways guideways =
        Guideways.read(
            own,
            straight,
            carriage.getMounts().stream().map(mount -> inputsOf(mount.getBearing())).toList(),
            TravelLimits.of(own, Axis.Stroke.of(given), place.alone()),
            finding -> report(carriage, finding));
    List<Axis.Mounted> mounts = guideways.mounts();
    List<Axis.State> states = guideways.start() == start ? given : guideways.standing(given);
    List<Axis.Load> loads = new ArrayList<>(forces);
    states.forEach(state -> loads.addAll(state.loads()));
    Counterbalance counterbalance = CounterbalanceReader.read(own, place.gravity());
    CounterbalanceReader.findings(own, place).forEach(finding -> report(carriage, finding));
    loads.addAll(counterbalance.loads(Vector3D.ZERO, 0));
    TravelLimits limits =
        TravelLimits.of(own, guideways.stroke(states, own, place.alone()), place.alone());
    limits.finding().ifPresent(finding -> report(carriage, finding));
    travel = limits.limits();
    Drive drive = drive(own, limits.reach());
    points =
        Optional.of(
            UsedPoints.of(
                mounts,
                bodies,
                drive.at(),
                seat,
                place.seatName(),
                place.onTable(loads),
                limits.reach()));
    StructureReader.Read structure =
        StructureReader.read(
            new StructureInput(carriage, read, points(), place, this::report), drive, loads);
    return new Axis(
        carriage.getId(),
        Elements.label(carriage),
        mounts,
        structure.bodies(),
        forces,
        states,
        place.gravity(),
        structure.structure(),
        drive,
        seat,
        own.word("method").equals("catalogue") ? LoadSharing.CATALOGUE : LoadSharing.ELASTIC,
        conventions(own),
        counterbalance);
  }

  private static Axis.Conventions conventions(Inputs own) {
    return new Axis.Conventions(
        own.word("equivalentLoadRule").equals("sum"),
        own.number("reverseFactor"),
        own.number("lateralFactor"));
  }

  private Drive drive(Inputs own, Axis.Stroke reach) {
    Vector3D at = vector(own, "drive");
    double stiffness = own.number("driveStiffness", Double.POSITIVE_INFINITY);
    Screw screw = carriage.getScrew();
    if (screw == null) {
      return new Drive.Uniform(at, stiffness);
    }
    Inputs given = inputs(screw);
    NutValues.missingPreload(given).ifPresent(finding -> report(screw, finding));
    Drive drive = new ScrewReader(screw, given).drive(at, stiffness, reach);
    reading = carriage;
    return drive;
  }

  private Optional<CondensedTrace> readTrace() {
    if (carriage.getCycle() == null) {
      return Optional.empty();
    }
    reading = carriage.getCycle();
    Optional<EmbeddedTrace> stored = variant.reuse(reading, () -> EmbeddedTrace.of(carriage));
    stored.ifPresent(each -> each.findings().forEach(finding -> report(reading, finding)));
    reading = carriage;
    return stored.map(EmbeddedTrace::content);
  }

  private List<Axis.Mounted> mounts(Inputs own, Vector3D seat) {
    List<Inputs> places = carriage.getMounts().stream().map(this::inputs).toList();
    DoubleSummaryStatistics across =
        places.stream().mapToDouble(place -> place.number("y")).summaryStatistics();
    double middle = (across.getMin() + across.getMax()) / 2;
    Vector3D guidewayError = new Vector3D(0, own.number("spacingError"), own.number("heightError"));
    Warming warming = new Warming(own, seat);
    List<Axis.Mounted> mounts = new ArrayList<>();
    for (Mount mount : carriage.getMounts()) {
      Inputs place = places.get(mounts.size());
      Bearing bearing = mount.getBearing();
      reading = bearing;
      BearingType type = engine.type(bearing);
      Vector3D error = new Vector3D(0, place.number("offsetY"), place.number("offsetZ"));
      mounts.add(
          new Axis.Mounted(
              mount.getId(),
              Elements.label(mount),
              bearing.getId(),
              Elements.label(bearing),
              type.id(),
              type.solver().outputs(),
              supports.computeIfAbsent(bearing, key -> support(key, type)),
              point(place, Vector3D.ZERO),
              place.number("angle"),
              place.number("y") > middle ? error.add(guidewayError) : error,
              warming.growthAt(point(place, Vector3D.ZERO)),
              place.word("floating").equals("true"),
              Waviness.NONE));
    }
    warming.finding(mounts).ifPresent(finding -> report(carriage, finding));
    return mounts;
  }

  private Support support(Bearing bearing, BearingType type) {
    List<Parameter> parameters =
        type.parameters().stream()
            .filter(each -> !type.isCondition(each.name()) || each.name().equals("temperature"))
            .toList();
    Map<String, String> texts = Parameters.given(bearing.getDesign());
    if (type.isCondition("temperature")) {
      texts.put("temperature", Objects.toString(carriage.getTemperature(), ""));
    }
    try {
      Inputs inputs = checked(bearing, parameters, texts);
      Inputs watched = inputs.isQuick() ? inputs : inputs.watched();
      Law law = variant.reuse(bearing, () -> new Law(type.solver().support(watched), watched));
      read.put(bearing, law.inputs());
      List<Double> angles =
          carriage.getMounts().stream()
              .filter(mount -> mount.getBearing() == bearing)
              .map(mount -> inputsOf(mount).number("angle"))
              .toList();
      return law.support()
          .map(support -> support.onMounts(angles))
          .map(support -> inputsOf(carriage).has("shaftSpan") ? support.onFreeShaft() : support)
          .orElseThrow(
              () -> new InputException("a " + type.id() + " cannot be mounted under a carriage."));
    } catch (InputException e) {
      reading = e.parameter().equals("temperature") ? carriage : bearing;
      throw e;
    }
  }

  private Axis.Body body(Mass mass) {
    Inputs inputs = inputs(mass);
    return new Axis.Body(
        Elements.label(mass),
        inputs.number("mass"),
        point(inputs, Vector3D.ZERO),
        vector(inputs, "size"),
        mass.getId());
  }

  private List<Axis.State> states(List<Phase> phases, Axis.Point tool, double start) {
    List<PhaseStates.Ramp> ramps = new ArrayList<>();
    for (Phase phase : phases) {
      Inputs inputs = inputs(phase);
      double from = inputs.number("startSpeed");
      ramps.add(
          new PhaseStates.Ramp(
              phase.getId(),
              Elements.label(phase),
              inputs.number("duration"),
              from,
              inputs.number("endSpeed", from),
              List.of(load(phase, inputs, tool))));
    }
    reportJump(phases, ramps);
    return PhaseStates.of(ramps, carriage.getId(), start);
  }

  private void reportJump(List<Phase> phases, List<PhaseStates.Ramp> ramps) {
    for (int i = 0; i < ramps.size(); i++) {
      double before = ramps.get((i + ramps.size() - 1) % ramps.size()).endSpeed();
      double after = ramps.get(i).startSpeed();
      if (Math.abs(after - before) > PhaseStates.SAME_SPEED * Math.abs(after)) {
        String message =
            "The speed jumps from %s to %s where this phase begins. The inertia of such jumps is not counted; add ramps to count it."
                .formatted(Kind.SPEED.text(before), Kind.SPEED.text(after));
        report(phases.get(i), Finding.info("speed-jump", "startSpeed", message));
        return;
      }
    }
  }

  private Inputs inputs(Element element) {
    reading = element;
    return checked(element, Parameters.of(element.eClass()), Parameters.given(element));
  }

  private Inputs checked(Element element, List<Parameter> parameters, Map<String, String> texts) {
    Inputs inputs =
        variant.inputs(
            element,
            () ->
                Inputs.of(
                    parameters,
                    texts,
                    key -> engine.material((Assembly) carriage.eContainer(), key)));
    read.put(element, inputs);
    inputs.doubts(parameters).forEach(doubt -> report(element, doubt));
    return inputs;
  }

  void report(Element element, Finding finding) {
    findings.add(new Solution.Placed(element.getId(), "", Elements.label(element), finding));
  }

  private Axis.Load force(Element force, Axis.Point tool) {
    Inputs inputs = inputs(force);
    if (ProcessForces.actsAtTool(inputs)) {
      return new Axis.Load(
          Elements.label(force), vector(inputs, "force"), vector(inputs, "moment"), tool, true);
    }
    return load(force, inputs, new Axis.Point(tool.at(), isBed(inputs, "fixedTo")));
  }

  private static boolean isBed(Inputs inputs, String name) {
    return inputs.word(name).equals("bed");
  }

  /** A load in the frame of a point, which also gives the coordinates that the load leaves out. */
  private static Axis.Load load(Element element, Inputs inputs, Axis.Point frame) {
    return new Axis.Load(
        Elements.label(element),
        vector(inputs, "force"),
        vector(inputs, "moment"),
        new Axis.Point(point(inputs, frame.at()), frame.fixedToBed()),
        !inputs.has("x") && !inputs.has("y") && !inputs.has("z"),
        element.getId());
  }

  private static Vector3D vector(Inputs inputs, String prefix) {
    return new Vector3D(
        inputs.number(prefix + "X"), inputs.number(prefix + "Y"), inputs.number(prefix + "Z"));
  }

  private static Vector3D point(Inputs inputs, Vector3D otherwise) {
    return new Vector3D(
        inputs.number("x", otherwise.getX()),
        inputs.number("y", otherwise.getY()),
        inputs.number("z", otherwise.getZ()));
  }
}
