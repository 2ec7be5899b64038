package org.waybench.git.ui.internal;

import java.nio.file.Path;
import java.util.List;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Engine;
import org.waybench.git.Difference;
import org.waybench.git.repository.internal.Version;
import org.waybench.model.io.Document;

/**
 * A comparison in the words of the command line's diff.
 *
 * @param versions one, to compare with the saved file, or an earlier and a later one
 */
record Comparing(Path file, List<Version> versions, UnitSystem units, boolean allResults) {
  String heading(boolean unsaved) {
    String saved = unsaved ? "the saved file, without your unsaved edits" : "the saved file";
    return "From %s to %s"
        .formatted(
            versions.getFirst().shortId(),
            versions.size() == 1 ? saved : versions.getLast().shortId());
  }

  /** Solves both sides. If one cannot be read, the text says why. */
  String text() {
    Catalogue catalogue = Catalogue.installed();
    try {
      Document before = read(catalogue, versions.getFirst());
      Document after =
          versions.size() == 1 ? catalogue.read(file) : read(catalogue, versions.getLast());
      Difference difference =
          Difference.of(new Engine(catalogue), before.whole().assembly(), after.whole().assembly());
      return difference.isEmpty()
          ? "No change."
          : String.join("\n", difference.lines(units, allResults));
    } catch (InputException e) {
      return Extensions.describe(e);
    }
  }

  private static Document read(Catalogue catalogue, Version version) {
    return catalogue.read(version.shortId() + ":" + version.name(), version.content());
  }
}
