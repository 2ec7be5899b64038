package org.waybench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.waybench.cli.internal.Waybench;
import org.waybench.core.results.Results;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Inputs;

/** What the plain tests share: the installed types and libraries, and the checkout's files. */
public final class Fixtures {
  /** The root of the checkout. */
  public static final Path ROOT = Path.of(System.getProperty("waybench.root", "../.."));

  /** Outside OSGi, EMF fills the extension registry from the plugin.xml files on the class path. */
  public static final Catalogue CATALOGUE = catalogue();

  private Fixtures() {}

  /** What a command printed, and its exit status. */
  public record Run(int status, String out, String err) {}

  /** Texts by name, from assignments such as "clearance=0.3 mm". */
  public static Map<String, String> texts(String... assignments) {
    Map<String, String> texts = new LinkedHashMap<>();
    Stream.of(assignments).map(each -> each.split("=", 2)).forEach(s -> texts.put(s[0], s[1]));
    return texts;
  }

  /** Inputs from assignments. A later one overrides an earlier one, and "name=" clears it. */
  public static Inputs inputs(String type, String... assignments) {
    return Inputs.of(
        CATALOGUE.type(type).parameters(), texts(assignments), CATALOGUE.libraries()::get);
  }

  public static Results solve(String type, String... assignments) {
    return CATALOGUE.type(type).solve(inputs(type, assignments));
  }

  public static Path example(String name) {
    return ROOT.resolve("examples").resolve(name + ".way");
  }

  /** Runs the command line in this process. */
  public static Run run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Waybench.run(CATALOGUE, new PrintWriter(out), new PrintWriter(err), arguments);
    return new Run(status, out.toString(), err.toString());
  }

  public static void assertNear(double expected, double actual, double relative) {
    assertEquals(expected, actual, Math.abs(expected) * relative);
  }

  private static Catalogue catalogue() {
    EcorePlugin.ExtensionProcessor.process(Fixtures.class.getClassLoader());
    return Catalogue.installed();
  }
}
