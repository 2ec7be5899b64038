package org.waybench.ui.internal.pages;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.custom.SashForm;
import org.waybench.model.Screw;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.model.OpenDesign;

/** The page of a ball screw: its nut and shaft, with all other groups folded. */
final class ScrewPage {
  /** The results of the axis that stand beside the fields. */
  static final List<String> KEYS =
      List.of(
          "screwLifeTime",
          "screwStaticSafety",
          "screwSpeed",
          "criticalSpeed",
          "lostMotion",
          "peakTorque",
          "rmsTorque",
          "inertiaRatio",
          "stiffnessX");

  private static final Set<String> OPEN = Set.of("Nut", "Shaft", "General");

  private ScrewPage() {}

  static void fill(SashForm sash, Form form, OpenDesign design, Screw screw) {
    List<Slot> slots = Slot.of(screw);
    form.fold(
        slots.stream()
            .map(slot -> slot.parameter().group())
            .filter(group -> !OPEN.contains(group))
            .collect(Collectors.toSet()));
    form.addFields(slots.stream().filter(slot -> !isGeneral(slot)).toList());
    form.addFields(slots.stream().filter(ScrewPage::isGeneral).toList());
    form.onFocus(new Summary(sash, design)::highlight);
    sash.setWeights(40, 60);
  }

  private static boolean isGeneral(Slot slot) {
    return slot.parameter().group().equals("General");
  }
}
