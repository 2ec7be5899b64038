package org.waybench.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Words for a bug. They say whose fault it is, and name the file that holds the stack trace.
 *
 * @since 1.1
 */
public final class Faults {
  /** The system property that names the log. The launcher sets it to a file of the user's own. */
  public static final String LOG = "waybench.log";

  /** Who is at fault if the product's own code failed. */
  public static final String PRODUCT = "Waybench";

  /** Who is at fault if the code that failed may be a plug-in's. */
  public static final String PRODUCT_OR_PLUGIN = "Waybench or a plug-in";

  private static final Map<String, FaultLog> LOGS = new HashMap<>();

  private Faults() {}

  /** Logs a fault of Waybench or of a plug-in, and describes it in words that follow a colon. */
  public static String report(Throwable fault) {
    return report(fault, PRODUCT_OR_PLUGIN);
  }

  /**
   * Logs a fault, and describes it in words that follow a colon.
   *
   * @param owner whose code failed, such as "the plug-in com.example.pivot"
   */
  public static String report(Throwable fault, String owner) {
    return sentence(fault) + " " + blame(owner) + " " + log(fault);
  }

  /** The sentence that tells the designer that their input is not the cause. */
  public static String blame(String owner) {
    return "This is a fault in " + owner + ", not in your input.";
  }

  /** Logs the stack trace, and returns a sentence that names the file or says why there is none. */
  public static String log(Throwable fault) {
    String place = System.getProperty(LOG, "");
    try {
      FaultLog log = open(place);
      log.add(fault);
      return "To report it, send the file " + log.file() + ".";
    } catch (IOException e) {
      StackTraceElement[] frames = fault.getStackTrace();
      return "The details cannot be written to %s: %s.%s"
          .formatted(
              place.isEmpty() ? "a temporary file" : place,
              UserFiles.cause(e),
              frames.length == 0 ? "" : " It happened in " + frames[0] + ".");
    }
  }

  /** The exception's class and message, with one full stop. */
  static String sentence(Throwable fault) {
    String text = fault.toString().strip();
    return text.endsWith(".") ? text : text + ".";
  }

  /** A program that uses the bundles without the launcher gets a temporary file. */
  private static synchronized FaultLog open(String place) throws IOException {
    FaultLog log = LOGS.get(place);
    if (log == null) {
      Path file = place.isEmpty() ? Files.createTempFile("waybench-", ".log") : Path.of(place);
      log = new FaultLog(file.toAbsolutePath());
      LOGS.put(place, log);
    }
    return log;
  }
}
