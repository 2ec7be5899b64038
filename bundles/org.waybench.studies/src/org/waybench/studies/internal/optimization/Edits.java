package org.waybench.studies.internal.optimization;

import java.util.List;
import org.waybench.core.parameters.Parameter;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;
import org.waybench.studies.result.StudyResult;

/** Writes an optimum into a document. */
public final class Edits {
  private Edits() {}

  /** Makes the edits, and embeds any material that they name. */
  public static void apply(Engine engine, Assembly assembly, List<StudyResult.Edit> edits) {
    List<Slot> slots = edits.stream().map(edit -> Slot.at(assembly, edit.path())).toList();
    for (int i = 0; i < slots.size(); i++) {
      slots.get(i).set(edits.get(i).text());
    }
    if (slots.stream().anyMatch(slot -> slot.parameter().form() == Parameter.Form.MATERIAL)) {
      Embedding.sync(assembly, engine.catalogue()::libraries);
    }
  }
}
