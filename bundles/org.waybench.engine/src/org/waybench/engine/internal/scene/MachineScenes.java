package org.waybench.engine.internal.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scenes;
import org.waybench.core.units.Kind;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.engine.internal.machine.SolvedMachine;
import org.waybench.engine.response.Dynamics;
import org.waybench.engine.response.ToolVibration;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineState;

/** The pictures of a solved machine. Nothing is computed before the first one is asked for. */
public final class MachineScenes implements Scenes {
  /** At full exaggeration, the largest displacement is this share of the machine's size. */
  static final double LARGEST = 0.1;

  private final SolvedMachine solved;
  private final Dynamics dynamics;
  private @Nullable List<Course> courses;

  public MachineScenes(SolvedMachine solved, Dynamics dynamics) {
    this.solved = solved;
    this.dynamics = dynamics;
  }

  @Override
  public synchronized List<Course> courses() {
    List<Course> known = courses;
    if (known == null) {
      List<Axis.Stroke> strokes =
          solved.machine().stages().stream().map(Machine.Stage::travel).toList();
      MachineShape shape = MachineShape.of(solved.machine(), strokes);
      MomentSolver solver = new MomentSolver(solved);
      known =
          Routes.of(solved, strokes).stream()
              .<Course>map(route -> new RouteCourse(route, shape, solver))
              .toList();
      courses = known;
    }
    return known;
  }

  private final class RouteCourse implements Course {
    private final Route route;
    private final MachineShape shape;
    private final MomentSolver solver;

    /** The largest displacement at the start, or NaN until it is needed. */
    private volatile double reference = Double.NaN;

    RouteCourse(Route route, MachineShape shape, MomentSolver solver) {
      this.route = route;
      this.shape = shape;
      this.solver = solver;
    }

    @Override
    public String name() {
      return route.name();
    }

    @Override
    public double start() {
      return route.start();
    }

    @Override
    public Scene at(double share, Colouring colouring, double exaggeration) {
      Moment moment = moment(share);
      SceneBuilder builder = new SceneBuilder(shape, moment);
      List<Sketch.Caption> notes = new ArrayList<>();
      for (int i = 0; i < shape.axes().size(); i++) {
        String name = shape.axes().get(i).axis().name();
        notes.add(new Sketch.Caption("", name + " at", moment.state().positions()[i], Kind.LENGTH));
      }
      double factor = exaggeration > 0 ? exaggerate(builder, exaggeration, notes) : 0;
      return builder.build(BearingColours.of(colouring, solved.axes(), moment), factor, notes);
    }

    @Override
    public List<Mode> modes(double share) {
      Moment moment = moment(share);
      List<ToolVibration.Mode> modes =
          dynamics.at(moment.state()).map(ToolVibration::modes).orElse(List.of());
      return IntStream.range(0, modes.size())
          .<Mode>mapToObj(i -> new ModeScenes(i + 1, modes.get(i), shape, moment, solved.axes()))
          .toList();
    }

    private Moment moment(double share) {
      MachineState state = route.states().apply(Math.clamp(share, 0, 1));
      return solver.solve(state.name(), state);
    }

    /**
     * The factor on the displacements, which is added to the notes. It is that of the start
     * wherever the machine deforms less, so that moments can be compared.
     */
    private double exaggerate(SceneBuilder builder, double share, List<Sketch.Caption> notes) {
      for (SolvedAxis axis : solved.axes()) {
        if (axis.cycle().method() != LoadSharing.ELASTIC) {
          notes.add(
              Sketch.Caption.of(
                  axis.axis().name() + ": the catalogue method gives no deformation."));
        }
      }
      double largest = builder.largestDisplacement();
      if (largest == 0) {
        return 0;
      }
      if (Double.isNaN(reference)) {
        reference = new SceneBuilder(shape, moment(route.start())).largestDisplacement();
      }
      BigDecimal factor =
          BigDecimal.valueOf(share * LARGEST * shape.size() / Math.max(largest, reference))
              .round(new MathContext(2, RoundingMode.DOWN));
      String words = "Deformation × %s, with the sag under weight; the largest is";
      notes.add(
          new Sketch.Caption("", words.formatted(factor.toPlainString()), largest, Kind.FILM));
      return factor.doubleValue();
    }
  }
}
