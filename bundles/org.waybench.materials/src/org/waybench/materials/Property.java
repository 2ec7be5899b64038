package org.waybench.materials;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Range;

/**
 * A column that a materials table may have: one of {@link MaterialProperty}, or one that a plug-in
 * declares for its bearing type.
 *
 * @param range the accepted values, in interval notation
 */
public record Property(String id, String label, Kind kind, String range) {
  /** The product's own. */
  public static final List<Property> STANDARD =
      Stream.of(MaterialProperty.values()).map(MaterialProperty::declaration).toList();

  private static final Map<String, Range> RANGES = new ConcurrentHashMap<>();

  /** Refuses a parameter's needs that name a property which nothing declares. */
  public static void checkNeeds(String parameter, List<String> needs) {
    for (String need : needs) {
      List<String> ids = new ArrayList<>();
      declared(new ArrayList<>()).forEach(each -> ids.add(each.id()));
      Stream.of(PartProperty.values()).forEach(each -> ids.add(each.id()));
      Stream.of(PartText.values()).forEach(each -> ids.add(each.id()));
      for (String id : need.split("\\|")) {
        if (!ids.contains(id)) {
          throw new InputException(
              "%s needs the material property %s, which no bundle declares.%s"
                  .formatted(parameter, Spelling.quote(id), Spelling.hint(id, ids)));
        }
      }
    }
  }

  /** Refuses an SI value that the property cannot have. */
  public void check(double si) {
    Range allowed = RANGES.computeIfAbsent(kind + range, key -> Range.parse(range, kind));
    if (!allowed.contains(si)) {
      throw new InputException(
          kind.text(si) + " is not allowed. It must be " + allowed.text(kind) + ".");
    }
  }

  /** Several bundles may declare one property, if they agree on its dimension. */
  static List<Property> declared(List<Extensions.Problem> problems) {
    Map<String, Property> all = new LinkedHashMap<>();
    STANDARD.forEach(each -> all.put(each.id.toLowerCase(Locale.ROOT), each));
    problems.addAll(
        Extensions.each(
            Libraries.POINT,
            element -> {
              if (element.getName().equals("property")) {
                Property added = read(element);
                Property first = all.putIfAbsent(added.id.toLowerCase(Locale.ROOT), added);
                if (first != null
                    && !(first.id.equals(added.id) && first.kind.sameDimension(added.kind))) {
                  throw new InputException(
                      "the property %s is declared already, as %s in %s."
                          .formatted(added.id, first.id, first.kind.siUnit()));
                }
              }
            }));
    return List.copyOf(all.values());
  }

  private static Property read(IConfigurationElement element) {
    String id = Extensions.attribute(element, "id");
    if (!id.matches("[a-z][A-Za-z0-9]*")
        || LibraryReader.TEXT_COLUMNS.contains(id.toLowerCase(Locale.ROOT))) {
      throw new InputException(Spelling.quote(id) + " cannot be the id of a property.");
    }
    String kind = Extensions.attribute(element, "kind");
    List<String> kinds = Stream.of(Kind.values()).map(Kind::name).toList();
    if (!kinds.contains(kind)) {
      throw new InputException(
          id + ": there is no kind " + Spelling.quote(kind) + "." + Spelling.hint(kind, kinds));
    }
    String range = Objects.toString(element.getAttribute("range"), "(0, )");
    Range.parse(range, Kind.valueOf(kind));
    return new Property(id, Extensions.attribute(element, "label"), Kind.valueOf(kind), range);
  }
}
