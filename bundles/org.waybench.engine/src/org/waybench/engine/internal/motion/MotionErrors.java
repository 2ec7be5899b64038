package org.waybench.engine.internal.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.Waviness;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineStatics;
import org.waybench.mechanics.motion.MotionBound;
import org.waybench.mechanics.motion.MotionCurves;
import org.waybench.mechanics.motion.MotionError;
import org.waybench.mechanics.motion.TestRun;

/** Adds the motion errors to the solved axes of a machine. */
public final class MotionErrors {
  private static final String BOUND = ", worst-case bound";
  private static final String SAG = ", from sag";

  private static final Output BASIS =
      Output.of(
          "motionErrorBasis",
          "Motion errors from",
          Kind.NUMBER,
          "measurement: the straightness table; bound: the worst case of an accuracy grade; sag: straight guideways. Each includes the sag.");

  private static final Output LOAD_BOUND =
      Output.of(
          "addedLoadBound",
          "Load from waviness, worst-case bound",
          Kind.FORCE,
          "The most that guideways within the accuracy grade can add to the force on a bearing. Life and safety leave it out.");

  private final Machine machine;
  private Optional<MachineStatics> statics = Optional.empty();

  private MotionErrors(Machine machine) {
    this.machine = machine;
  }

  /** The axes of the stages. One whose motion cannot have an error is returned as it is. */
  public static List<SolvedAxis> addedTo(Machine machine, List<SolvedAxis> axes) {
    MotionErrors errors = new MotionErrors(machine);
    return IntStream.range(0, axes.size()).mapToObj(i -> errors.add(i, axes.get(i))).toList();
  }

  /** Whether the motion errors among these results are the bounds of an accuracy grade. */
  public static boolean areBounds(Results results) {
    return results.find(LOAD_BOUND.name()).isPresent();
  }

  /** A result's label for several designs, of which the named ones give motion errors as bounds. */
  public static String commonLabel(Output output, List<String> bounded) {
    String suffix = bounded.isEmpty() ? "" : BOUND + " for " + String.join(", ", bounded);
    return Stream.of(MotionError.values())
        .map(MotionError::output)
        .filter(each -> each.name().equals(output.name()))
        .map(each -> each.label() + suffix)
        .findFirst()
        .orElse(output.label());
  }

  private SolvedAxis add(int stage, SolvedAxis solved) {
    Axis axis = machine.stages().get(stage).axis();
    double band = axis.mounts().getFirst().waviness() instanceof Waviness.Graded g ? g.band() : 0;
    boolean asked = band > 0 || axis.isWavy();
    if (solved.cycle().method() != LoadSharing.ELASTIC
        || !asked && !maySag(machine.stages().get(stage))) {
      return solved;
    }
    if (!solved.cycle().holds()) {
      return withheld(solved, band, Optional.empty());
    }
    Optional<String> ratedOnly = withoutElasticLaw();
    if (ratedOnly.isPresent()) {
      String cause = "only ratings are known for %s.".formatted(ratedOnly.get());
      return asked ? withheld(solved, band, Optional.of(cause)) : solved;
    }
    return measured(solved, new TestRun(machine, stage), band);
  }

  private boolean maySag(Machine.Stage stage) {
    return (machine.stages().size() > 1 || stage.axis().dependsOnPosition())
        && TestRun.stroke(stage).length() > 0;
  }

  private Optional<String> withoutElasticLaw() {
    return machine.stages().stream()
        .flatMap(stage -> stage.axis().mounts().stream())
        .filter(mount -> mount.support().contacts(0).isEmpty())
        .map(Axis.Mounted::bearing)
        .findFirst();
  }

  private SolvedAxis measured(SolvedAxis solved, TestRun run, double band) {
    MotionCurves curves = new MotionCurves(run, this::statics);
    if (!Double.isNaN(curves.failure())) {
      String cause =
          "at rest at %s, under the weights and the constant forces alone, there is no equilibrium."
              .formatted(Kind.LENGTH.text(curves.failure()));
      return withheld(solved, band, Optional.of(cause));
    }
    MotionPlots plots = new MotionPlots(run.frame());
    Results.Builder results = Results.builder();
    if (band == 0) {
      boolean wavy = run.axis().isWavy();
      for (MotionError error : MotionError.values()) {
        results.put(output(error, plots, wavy ? "" : SAG), curves.peakToValley(error));
      }
      results.put(BASIS, wavy ? "measurement" : "sag");
      return solved.with(results.build(), List.of(), plots.of(curves, wavy ? "" : SAG));
    }
    MotionBound bound = new MotionBound(run, band);
    if (!bound.holds()) {
      String cause = "on the worst guideways of this grade there is no equilibrium.";
      return withheld(solved, band, Optional.of(cause));
    }
    for (MotionError error : MotionError.values()) {
      results.put(
          output(error, plots, BOUND), bound.peakToValley(error) + curves.peakToValley(error));
    }
    results.put(BASIS, "bound").put(LOAD_BOUND, bound.addedLoad());
    return solved.with(results.build(), List.of(), plots.of(curves, SAG));
  }

  /** The errors are key results where the design asks for them. */
  private static Output output(MotionError error, MotionPlots plots, String suffix) {
    Output output = error.output();
    return new Output(
        output.name(),
        output.label() + suffix,
        output.kind(),
        output.help() + " In ISO 230-1 it is " + plots.isoName(error) + ".",
        !suffix.equals(SAG));
  }

  private static SolvedAxis withheld(SolvedAxis solved, double band, Optional<String> cause) {
    List<Output> outputs =
        new ArrayList<>(Stream.of(MotionError.values()).map(MotionError::output).toList());
    if (band > 0) {
      outputs.add(LOAD_BOUND);
    }
    Results.Builder results = Results.builder();
    cause.ifPresent(
        text ->
            results.add(
                Finding.warning(
                    "motion-errors-unknown", "", "The motion errors are not known: " + text)));
    return solved.with(results.build(), outputs, List.of());
  }

  private MachineStatics statics() {
    if (statics.isEmpty()) {
      statics = Optional.of(new MachineStatics(machine));
    }
    return statics.orElseThrow();
  }
}
