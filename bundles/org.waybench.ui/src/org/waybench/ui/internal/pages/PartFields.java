package org.waybench.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.InputException;
import org.waybench.materials.RailBlock;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.model.OpenDesign;

/** The fields of any bearing type that name a catalogue part and one of its preload classes. */
final class PartFields {
  static final String PART = "part";

  private PartFields() {}

  /** Whether the slot takes the classes of a part, and has no fixed list of its own. */
  static boolean isPreloadClass(Slot slot) {
    return slot.parameter().name().equals("preloadClass")
        && slot.parameter().choices().isEmpty()
        && Slot.find(slot.element(), PART).isPresent();
  }

  /** "none", and the classes of the chosen part from the lightest to the heaviest. */
  static List<String> preloadClasses(OpenDesign design, Slot slot) {
    List<String> names = new ArrayList<>(List.of("none"));
    try {
      Slot.find(slot.element(), PART)
          .flatMap(part -> Embedding.find(design.assembly(), Embedding.key(part)))
          .ifPresent(
              part -> RailBlock.of(part).preloadClasses().forEach(each -> names.add(each.name())));
      return names;
    } catch (InputException e) {
      // The design's findings say what is wrong with the part.
      return List.of("none");
    }
  }
}
