package org.waybench.mechanics.wear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Plot;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.SlidingWear;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.RailProfile;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.cycle.SolvedPhase;
import org.waybench.mechanics.cycle.TraceStates;
import org.waybench.mechanics.statics.StateSolver;

/**
 * The wear of one duty cycle, in m. The pressures are those of the new bearings, so the wear of
 * several cycles is a multiple of it.
 */
public final class AxisWear {
  /** Into so many parts the stroke is cut, where a pad is moved along the worn guideway. */
  private static final int PARTS = 48;

  /** Mounts that agree in all this follow each other on one guideway. */
  private record Line(double y, double z, double normalY, double normalZ) {
    static Line of(Axis.Mounted mount) {
      Vector3D normal = mount.outward(0, 0, 1);
      return new Line(
          Axis.rounded(mount.at().getY()),
          Axis.rounded(mount.at().getZ()),
          Axis.rounded(normal.getY()),
          Axis.rounded(normal.getZ()));
    }
  }

  private static final int MOST_FACES = 2;

  private final Axis axis;
  private final Axis.Stroke stroke;
  private final double[][] padDepths;
  private final Map<Line, WornGuideway> guideways = new LinkedHashMap<>();
  private final double[] ownWear;
  private double duration;

  /**
   * Sums up a cycle that holds, and was solved by the elastic method.
   *
   * @param trace present if the cycle is a recorded one
   * @param stroke the positions at which the worn axis is judged; it includes those of the cycle
   */
  public AxisWear(Cycle cycle, Optional<CondensedTrace> trace, Axis.Stroke stroke) {
    axis = cycle.axis();
    this.stroke = stroke;
    padDepths = new double[axis.mounts().size()][MOST_FACES];
    axis.mounts().stream()
        .filter(AxisWear::wearsGuideway)
        .forEach(mount -> guideways.computeIfAbsent(Line.of(mount), this::unworn));
    // A cycle keeps no contact forces, so its states are solved again.
    StateSolver.Run run = StateSolver.of(axis, LoadSharing.ELASTIC).newRun();
    List<Axis.State> recorded = new ArrayList<>();
    for (SolvedPhase phase : cycle.phases()) {
      duration += phase.state().duration();
      if (trace.isPresent() && TraceStates.isSample(phase.state().id())) {
        phase.samples().stream().map(CycleState::state).forEach(recorded::add);
      } else {
        add(phase, run);
      }
    }
    trace.ifPresent(each -> add(TravelSpread.of(each, recorded), run));
    ownWear = IntStream.range(0, padDepths.length).mapToDouble(this::ownWear).toArray();
  }

  private static boolean wearsGuideway(Axis.Mounted mount) {
    return mount.support().wear().filter(wear -> wear.guidewayCoefficient() > 0).isPresent();
  }

  private WornGuideway unworn(Line line) {
    List<Axis.Mounted> mounts =
        axis.mounts().stream()
            .filter(each -> wearsGuideway(each) && Line.of(each).equals(line))
            .toList();
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    int faces = 1;
    for (Axis.Mounted mount : mounts) {
      double reach = 0.6 * mount.support().footprint().length();
      from = Math.min(from, stroke.from() + mount.at().getX() - reach);
      to = Math.max(to, stroke.to() + mount.at().getX() + reach);
      for (Contact contact : mount.support().contacts(0)) {
        faces = Math.max(faces, face((Contact.Flat) contact) + 1);
      }
    }
    String name = String.join(", ", mounts.stream().map(Axis.Mounted::name).toList());
    return new WornGuideway(name, faces, from, to);
  }

  /** The index of a contact's face in {@link SlidingWear#pressures}. */
  static int face(Contact.Flat contact) {
    return contact.normalZ() < 0 ? 1 : 0;
  }

  /** Each sample of a phase stands for its share of the travel. */
  private void add(SolvedPhase phase, StateSolver.Run run) {
    double distance = phase.samples().stream().mapToDouble(each -> each.state().distance()).sum();
    double start = phase.state().startPosition();
    for (CycleState sample : phase.samples()) {
      Axis.State state = sample.state();
      if (state.distance() > 0) {
        double end = start + phase.state().travel() * state.distance() / distance;
        add(run.solve(state), start, end, phase.state().distance() * state.distance() / distance);
        start = end;
      }
    }
  }

  private void add(List<TravelSpread.Spread> samples, StateSolver.Run run) {
    for (TravelSpread.Spread sample : samples) {
      SolvedState solved = run.solve(sample.state());
      sample.pieces().forEach(piece -> add(solved, piece.from(), piece.to(), piece.distance()));
    }
  }

  private void add(SolvedState solved, double start, double end, double distance) {
    if (!solved.holds()) {
      duration = Double.NaN;
      return;
    }
    for (int i = 0; i < padDepths.length; i++) {
      Axis.Mounted mount = axis.mounts().get(i);
      Optional<SlidingWear> wear = mount.support().wear();
      double[] pressures =
          wear.isPresent() ? wear.get().pressures(solved.loading(i)) : new double[0];
      Optional<WornGuideway> guideway = guideway(i);
      for (int face = 0; face < pressures.length; face++) {
        double work = pressures[face] * distance;
        padDepths[i][face] += wear.get().coefficient() * work;
        if (guideway.isPresent()) {
          double x = mount.at().getX();
          double length = mount.support().footprint().length();
          guideway
              .get()
              .add(face, start + x, end + x, length, wear.get().guidewayCoefficient() * work);
        }
      }
    }
  }

  /** That of the cycle, in s. NaN if a state has found no equilibrium again. */
  public double duration() {
    return duration;
  }

  /** Of the most worn face of a mount. */
  public double depth(int mount) {
    return Arrays.stream(padDepths[mount]).max().orElseThrow();
  }

  /** What a mount's gib has to take up: all faces of pads and guideway, at the worst position. */
  public double loosening(int mount, SlidingWear.Gib gib) {
    List<Axis.Mounted> mounts = axis.mounts();
    List<Integer> alike =
        IntStream.range(0, mounts.size())
            .filter(i -> mounts.get(i).bearingId().equals(mounts.get(mount).bearingId()))
            .boxed()
            .toList();
    List<Double> angles = alike.stream().map(i -> mounts.get(i).angle()).toList();
    return gib.shared(angles, alike.stream().mapToDouble(i -> ownWear[i]).toArray())[
        alike.indexOf(mount)];
  }

  private double ownWear(int mount) {
    return Arrays.stream(padDepths[mount]).sum() + Arrays.stream(thinning(mount)).max().orElse(0);
  }

  /** Those that wear. */
  public List<WornGuideway> guideways() {
    return List.copyOf(guideways.values());
  }

  Optional<WornGuideway> guideway(int mount) {
    Axis.Mounted mounted = axis.mounts().get(mount);
    return wearsGuideway(mounted)
        ? Optional.ofNullable(guideways.get(Line.of(mounted)))
        : Optional.empty();
  }

  double[] positions() {
    return Plot.steps(stroke.from(), stroke.to(), PARTS + 1);
  }

  /** At each of the positions, the mean depth under a mount, summed over the guideway's faces. */
  double[] thinning(int mount) {
    Axis.Mounted mounted = axis.mounts().get(mount);
    double length = mounted.support().footprint().length();
    double[] positions = positions();
    double[] sums = new double[positions.length];
    guideway(mount)
        .ifPresent(
            guideway -> {
              for (int face = 0; face < guideway.faces(); face++) {
                RailProfile profile = guideway.profile(face);
                for (int i = 0; i < sums.length; i++) {
                  sums[i] += profile.fit(positions[i] + mounted.at().getX(), length).mean();
                }
              }
            });
    return sums;
  }
}
