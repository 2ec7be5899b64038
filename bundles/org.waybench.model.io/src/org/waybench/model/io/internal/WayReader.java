package org.waybench.model.io.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.model.Assembly;
import org.waybench.model.io.ContentType;

/** Turns the text of a document into its model. */
public final class WayReader {
  private static final int MOST_PROBLEMS = 20;

  private WayReader() {}

  /**
   * What was read.
   *
   * @param lines by element id and attribute name; the empty name is the element's own line
   */
  public record Reading(
      Assembly assembly, List<String> problems, Map<String, Map<String, Integer>> lines) {}

  public static Reading read(
      String source,
      String original,
      Function<String, Optional<? extends ContentType>> types,
      FormatMigrations migrations) {
    String text = original.replace("\r\n", "\n").replace('\r', '\n');
    SourceText.refuseConflicts(source, text);
    int version = version(SafeXml.check(source, text));
    int current = migrations.currentVersion();
    if (version > 0 && version < current) {
      text = migrations.upgrade(text, version);
    }
    XMLResourceImpl resource = new XMLResourceImpl();
    WayHandler handler = new WayHandler(resource, new SourceText(text), types);
    SafeXml.parse(source, text, handler);
    Assembly assembly = (Assembly) resource.getContents().getFirst();
    resource.getContents().clear();

    if (version < 1 || version > current) {
      handler.reportFirst(
          assembly,
          "formatVersion",
          version < 1
              ? "formatVersion must be a whole number from 1."
              : "the file has format %d, from a newer Waybench; this one knows format %d. Update Waybench."
                  .formatted(version, current));
    } else {
      assembly.setFormatVersion(Integer.toString(current));
    }
    List<String> problems =
        handler.problems().stream().limit(MOST_PROBLEMS).map(each -> source + ":" + each).toList();
    return new Reading(assembly, problems, handler.linesById());
  }

  /** A version attribute's number, or 0 if it is none. */
  static int version(@Nullable String text) {
    return text != null && text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
  }
}
