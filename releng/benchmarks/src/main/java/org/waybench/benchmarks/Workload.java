package org.waybench.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.waybench.engine.Catalogue;
import org.waybench.model.Assembly;

/** The settings and the product that all benchmarks share: warm, one thread, a 512 MB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx512m", "-XX:+UseSerialGC"})
public abstract class Workload {
  protected static final Catalogue CATALOGUE = catalogue();

  protected static Assembly example(String name) {
    return CATALOGUE.read(Path.of("examples", name + ".way")).assembly();
  }

  /** The milling axis on ball guides, with a drive that fits any stroke in place of its screw. */
  protected static Assembly plainAxis() {
    Assembly assembly = example("milling-ball-guides");
    assembly.getCarriage().setScrew(null);
    assembly.getCarriage().setDriveStiffness("400 N/µm");
    return assembly;
  }

  /** Outside OSGi, EMF fills the extension registry from the class path. */
  private static Catalogue catalogue() {
    EcorePlugin.ExtensionProcessor.process(Workload.class.getClassLoader());
    return Catalogue.installed();
  }
}
