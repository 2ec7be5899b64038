package org.waybench.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waybench.core.units.Kind;

/** Finds the values of one entry that do not fit together. */
final class EntryChecks {
  /** The first of each pair cannot be above the second. */
  private static final List<List<Property>> ORDERED =
      List.of(
          pair(MaterialProperty.VISCOSITY_100, MaterialProperty.VISCOSITY_40),
          pair(MaterialProperty.FRICTION_MIN, MaterialProperty.FRICTION_MAX),
          pair(MaterialProperty.FRICTION_OILED_MIN, MaterialProperty.FRICTION_OILED_MAX));

  private static final List<PartProperty> PRELOADS =
      List.of(
          PartProperty.PRELOAD_OF_C,
          PartProperty.PRELOAD_OF_C0,
          PartProperty.PRELOAD_FORCE,
          PartProperty.INTERFERENCE);

  private final Material entry;
  private final List<Fault> faults = new ArrayList<>();

  /** What is wrong with the value under a key. */
  record Fault(String key, String message) {}

  private EntryChecks(Material entry) {
    this.entry = entry;
  }

  /** The faults. What an entry lacks counts only if all of its cells could be read. */
  static List<Fault> of(Material entry, boolean whole) {
    EntryChecks checks = new EntryChecks(entry);
    for (List<Property> pair : ORDERED) {
      checks.order(pair.getFirst().id(), pair.getLast().id(), pair.getFirst().kind());
    }
    checks.order(PartProperty.BODY_LENGTH.id(), PartProperty.BLOCK_LENGTH.id(), Kind.LENGTH);
    checks.order(PartProperty.RAIL_WIDTH.id(), PartProperty.BLOCK_WIDTH.id(), Kind.LENGTH);
    checks.order(
        PartProperty.TEMPERATURE_MIN.id(), PartProperty.TEMPERATURE_MAX.id(), Kind.TEMPERATURE);
    checks.order(PartProperty.ROOT_DIAMETER.id(), PartProperty.PITCH_DIAMETER.id(), Kind.LENGTH);
    checks.order(PartProperty.ROOT_DIAMETER.id(), PartProperty.SCREW_DIAMETER.id(), Kind.LENGTH);
    if (whole) {
      checks.nut();
      if (checks.has(PartText.ELEMENT.id())) {
        checks.block();
      }
      PreloadClass.names(entry).forEach(checks::preloadClass);
    }
    return checks.faults;
  }

  private void nut() {
    String rating = PartProperty.AXIAL_DYNAMIC_RATING.id();
    needs(rating, PartProperty.LEAD.id());
    needs(rating, PartProperty.ROOT_DIAMETER.id());
    needs(PartProperty.TABLE_STIFFNESS.id(), PartProperty.TABLE_STIFFNESS_PRELOAD.id());
    if (has(PartProperty.LEAD.id()) && has(PartProperty.ROOT_DIAMETER.id())) {
      Stream.of(MaterialProperty.DYNAMIC_RATING.id(), MaterialProperty.STATIC_RATING.id())
          .filter(this::has)
          .forEach(
              key -> fault(key, "a nut's ratings go in axialDynamicRating and axialStaticRating."));
    }
  }

  private void block() {
    needs(MaterialProperty.DYNAMIC_RATING.id(), MaterialProperty.RATING_BASIS.id());
    double basis = si(MaterialProperty.RATING_BASIS.id(), Kind.DISTANCE);
    if (Math.abs(basis / 50e3 - 1) > 1e-3 && Math.abs(basis / 100e3 - 1) > 1e-3) {
      fault(MaterialProperty.RATING_BASIS.id(), "it must be 50 km or 100 km.");
    }
    if (si(PartProperty.ROWS.id(), Kind.NUMBER) % 2 > 0) {
      fault(PartProperty.ROWS.id(), "it must be an even number.");
    }
  }

  private void preloadClass(String name) {
    List<String> given = PRELOADS.stream().map(each -> each.key(name)).filter(this::has).toList();
    if (given.size() != 1) {
      String any =
          Stream.of(PartProperty.values())
              .map(each -> each.key(name))
              .filter(this::has)
              .findFirst()
              .orElseThrow();
      fault(
          any,
          "the class %s needs exactly one of %s."
              .formatted(
                  name, String.join(", ", PRELOADS.stream().map(PartProperty::id).toList())));
    }
    needs(PartProperty.PRELOAD_OF_C.key(name), MaterialProperty.DYNAMIC_RATING.id());
    needs(PartProperty.PRELOAD_OF_C0.key(name), MaterialProperty.STATIC_RATING.id());
    band(PartProperty.PRELOAD_OF_C_MIN, PartProperty.PRELOAD_OF_C, name);
    band(PartProperty.INTERFERENCE_MIN, PartProperty.INTERFERENCE, name);
  }

  private void band(PartProperty low, PartProperty high, String name) {
    needs(low.key(name), high.key(name));
    order(low.key(name), high.key(name), low.declaration().kind());
  }

  private void needs(String key, String needed) {
    if (has(key) && !has(needed)) {
      fault(key, "%s needs a value for %s too.".formatted(entry.id(), column(needed)));
    }
  }

  private void order(String lowKey, String highKey, Kind kind) {
    if (has(lowKey) && has(highKey) && si(lowKey, kind) > si(highKey, kind)) {
      fault(
          lowKey,
          "%s is above %s, %s. Are the two swapped?"
              .formatted(
                  kind.text(si(lowKey, kind)), column(highKey), kind.text(si(highKey, kind))));
    }
  }

  /** The heading under which the value of a key stands. */
  static String column(String key) {
    return PartProperty.named(key).map(PartProperty::id).orElse(key);
  }

  private boolean has(String key) {
    return entry.values().containsKey(key);
  }

  private double si(String key, Kind kind) {
    Material.Sourced value = entry.values().get(key);
    return value == null ? Double.NaN : value.si(kind);
  }

  private void fault(String key, String message) {
    faults.add(new Fault(key, message));
  }

  private static List<Property> pair(MaterialProperty low, MaterialProperty high) {
    return List.of(low.declaration(), high.declaration());
  }
}
