package org.waybench.benchmarks;

import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.waybench.cli.internal.Waybench;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;
import org.waybench.model.Study;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;
import org.waybench.studies.Studies;
import org.waybench.studies.result.Progress;
import org.waybench.studies.result.StudyResult;

/** The studies of the example press-studies, on all cores, with the slideway's 2-D solver. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class StudyBenchmark extends Workload {
  private static final Studies STUDIES = new Studies(new Engine(CATALOGUE));

  /** A kind of study at its usual size, and at ten times that. */
  @State(Scope.Thread)
  public static class Size {
    @Param({"sweep", "optimize", "tolerance"})
    public String kind;

    @Param({"1", "10"})
    public int times;

    private Study study(Assembly design) {
      return switch (kind) {
        case "sweep" -> edited(design, "map", "map-clearance.steps=" + 21 * times);
        case "tolerance" -> edited(design, "made", "made.samples=" + 2000 * times);
        // 96 and 960 combinations, all of which are tried.
        default ->
            edited(
                design,
                "friction",
                "friction-clearance.to=0.495 mm",
                "friction-clearance.increment=" + 100 / times + " µm");
      };
    }
  }

  /** The points of one study, and the heap that its result holds. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Kept {
    public long points;
    public long kilobytes;

    @Setup(Level.Iteration)
    public void clear() {
      points = 0;
      kilobytes = 0;
    }
  }

  /** One solve for each sample: the eccentricity from the load. The target is 6 s on two cores. */
  @Benchmark
  public StudyResult tenThousandSamples() {
    return run(edited(upright(), "made", "made.samples=10000"));
  }

  /** The same with the example's two load cases, of which one tilts its three sections. */
  @Benchmark
  public StudyResult tenThousandSamplesOfTwoCases() {
    return run(edited(example("press-studies"), "made", "made.samples=10000"));
  }

  /** Three parameters with no increments, which the search cannot exhaust. */
  @Benchmark
  public StudyResult search() {
    return run(
        edited(
            upright(),
            "friction",
            "friction-clearance.increment=",
            "friction-profile-depth.increment="));
  }

  @Benchmark
  public StudyResult time(Size size) {
    return run(size.study(upright()));
  }

  /** Its time includes the collections, so only the counters are of interest. */
  @Benchmark
  @Measurement(iterations = 1)
  public void memory(Size size, Kept kept) {
    List<StudyResult> held = new ArrayList<>(List.of(run(size.study(upright()))));
    kept.points = held.getFirst().points().rows().size();
    long with = usedHeap();
    held.clear();
    kept.kilobytes = (with - usedHeap()) / 1024;
  }

  /** The most samples that a study can have, written as JSON. It must not run out of heap. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public int limit() {
    String arguments =
        "tolerance examples/packer-slide.way --samples 200000 --format json diameter=h7"
            + " radialClearance=H9/d9 length=+-1% shaftLength=+-1% friction=+-5% allowedWear=+-5%"
            + " load=+-5% speed=+-5% --results maxPressure,contactHalfAngle,lifeDistance,lifeTime,"
            + "conservativeLifeDistance,conservativeLifeTime,staticSafety,meanPressure,"
            + "wornMaxPressure,wornContactHalfAngle,shaftWear,deflection,stiffness,frictionForce,pv";
    PrintWriter out = new PrintWriter(Writer.nullWriter());
    int status = Waybench.run(CATALOGUE, out, new PrintWriter(System.err), arguments.split(" "));
    if (status == Verdict.INVALID.exitStatus()) {
      throw new IllegalStateException("the study was refused, or ran out of memory");
    }
    return status;
  }

  /** The press with its hot load case alone, and no tilt. */
  private static Assembly upright() {
    Assembly design = example("press-studies");
    Elements.delete(design.getCases().getFirst());
    Slot.at(design, "tilt").set("");
    return design;
  }

  private static Study edited(Assembly design, String id, String... assignments) {
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", -1);
      Slot.at(design, sides[0]).set(sides[1]);
    }
    return (Study) Elements.byId(design, id).orElseThrow();
  }

  private static StudyResult run(Study study) {
    StudyResult result = STUDIES.run(study, Progress.NONE);
    if (result.verdict().exitStatus() > 0) {
      throw new IllegalStateException(result.findings().toString());
    }
    return result;
  }

  private static long usedHeap() {
    long least = Long.MAX_VALUE;
    // The serial collector leaves dead objects in place, except in every fourth full collection.
    for (int i = 0; i < 4; i++) {
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }
}
