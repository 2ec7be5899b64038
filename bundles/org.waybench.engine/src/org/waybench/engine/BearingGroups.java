package org.waybench.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.waybench.core.results.Finding;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Mount;
import org.waybench.model.Requirement;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** Writes values for mounts. Mounts that share a bearing but need other values get a copy of it. */
final class BearingGroups {
  private BearingGroups() {}

  /**
   * Changes the design, and says what the user must know about that.
   *
   * @param texts the parameters' texts, for every mount of the bearings that change
   */
  static List<Finding> write(Assembly assembly, Map<Mount, Map<String, String>> texts) {
    Map<Bearing, Map<Map<String, String>, List<Mount>>> groups = new LinkedHashMap<>();
    texts.forEach(
        (mount, own) ->
            groups
                .computeIfAbsent(mount.getBearing(), key -> new LinkedHashMap<>())
                .computeIfAbsent(own, key -> new ArrayList<>())
                .add(mount));
    List<Finding> notes = new ArrayList<>();
    groups.forEach(
        (bearing, ofBearing) -> {
          List<Bearing> made = new ArrayList<>();
          ofBearing.forEach(
              (own, mounts) -> {
                Bearing target = made.isEmpty() ? bearing : copy(bearing, made.getLast(), assembly);
                made.add(target);
                own.forEach((name, text) -> set(target, name, text, made.size() == 1, notes));
                mounts.forEach(mount -> mount.setBearing(target));
              });
          if (made.size() > 1) {
            notes.add(split(made));
          }
        });
    return notes;
  }

  private static void set(
      Bearing bearing, String name, String text, boolean isOriginal, List<Finding> notes) {
    Slot slot = Slot.find(bearing, name).orElseThrow();
    if (isOriginal && name.equals("designFilm")) {
      double before = slot.parameter().si(slot.text());
      double after = slot.parameter().si(text);
      if (Math.abs(after / before - 1) > 1e-9) {
        String message =
            "The design film of %s goes from %s to %s. Between opposed pads, the clearance on the drawing must follow."
                .formatted(
                    Elements.label(bearing),
                    slot.parameter().kind().text(before),
                    slot.parameter().kind().text(after));
        notes.add(Finding.info("design-film-changed", name, message));
      }
    }
    slot.set(text);
  }

  /** The copy gets the requirements of the original, so that no mount escapes them. */
  private static Bearing copy(Bearing original, Bearing previous, Assembly assembly) {
    Bearing copy = (Bearing) Elements.copy(List.of(original)).getFirst();
    copy.setName(Elements.freeName(assembly, Elements.label(original)));
    assembly.getBearings().add(assembly.getBearings().indexOf(previous) + 1, copy);
    for (Requirement requirement : List.copyOf(assembly.getRequirements())) {
      if (requirement.getSubject() == original) {
        Requirement same = (Requirement) Elements.copy(List.of(requirement)).getFirst();
        same.setName(Elements.freeName(assembly, Elements.label(requirement)));
        same.setSubject(copy);
        assembly.getRequirements().add(same);
      }
    }
    return copy;
  }

  private static Finding split(List<Bearing> made) {
    String first = Elements.label(made.getFirst());
    String message =
        "The mounts of %s need %d different restrictors, so it gets copies: %s. They have its requirements; its load cases and studies stay with %s alone."
            .formatted(
                first,
                made.size(),
                made.stream().skip(1).map(Elements::label).collect(Collectors.joining(", ")),
                first);
    return Finding.info("bearing-split", "", message);
  }
}
