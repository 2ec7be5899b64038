package org.waybench.engine.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Kind;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;

/**
 * Ready-made machines of several axes. Each axis travels along the machine's axis of its name, and
 * has a bearing of its own. The proportions come from no real machine.
 */
public enum MachineTemplate {
  /** Y on X, under a tool that stands still. */
  CROSS_TABLE("Cross table", "400 mm", "300 mm"),

  /** A portal on X, a slide on the face of its beam on Y, and a vertical ram on Z. */
  GANTRY("Gantry", "1500 mm", "1000 mm", "300 mm");

  /**
   * These hold a load from every side without play, as an axis on a wall or under an overhang must.
   */
  private static final List<Layout> LAYOUTS =
      List.of(Layout.TWO_RAILS_FOUR_BLOCKS, Layout.BOX_WAY, Layout.OPPOSED_PADS);

  private final String label;
  private final List<String> strokes;

  MachineTemplate(String label, String... strokes) {
    this.label = label;
    this.strokes = List.of(strokes);
  }

  /** The template with this id, if there is one. */
  public static Optional<MachineTemplate> named(String id) {
    return Stream.of(values()).filter(each -> each.id().equals(id)).findFirst();
  }

  /** The name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String label() {
    return label;
  }

  public boolean takes(BearingType type) {
    return LAYOUTS.stream().anyMatch(layout -> layout.takes(type));
  }

  /**
   * The layout of every axis.
   *
   * @throws InputException if the type does not suit a machine
   */
  public Layout layout(BearingType type) {
    return LAYOUTS.stream()
        .filter(layout -> layout.takes(type))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the machine " + id() + " cannot be built on " + type.id() + "."));
  }

  /** What a new machine needs to know. Each has a default. */
  public List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>();
    for (int i = 0; i < strokes.size(); i++) {
      char axis = "XYZ".charAt(i);
      all.add(
          Parameter.quantity(
              "stroke" + axis,
              "Stroke of " + axis,
              Kind.LENGTH,
              "[10 mm, 10 m]",
              strokes.get(i),
              false));
    }
    all.add(
        Parameter.quantity("speed", "Speed", Kind.SPEED, "[0.1 mm/s, 100 m/s]", "0.2 m/s", false));
    all.add(
        Parameter.quantity(
            "acceleration",
            "Acceleration",
            Kind.ACCELERATION,
            "[1e-3 m/s2, 1000 m/s2]",
            "1 m/s2",
            false));
    all.add(
        Parameter.quantity(
            "mass",
            this == GANTRY
                ? "Mass of the ram with its spindle"
                : "Mass of the table with its workpiece",
            Kind.MASS,
            "(0, 100 t]",
            this == GANTRY ? "60 kg" : "120 kg",
            false));
    for (String axis : List.of("X", "Y", "Z")) {
      all.add(
          Parameter.quantity(
              "force" + axis,
              "Process force along " + axis.toLowerCase(Locale.ROOT),
              Kind.FORCE,
              "[-1e7 N, 1e7 N]",
              axis.equals("X") ? "300 N" : "0 N",
              false));
    }
    return all;
  }

  /**
   * Gives a document the machine's axes, each with a cycle out and back. Whatever nobody chose is
   * marked as an example value.
   *
   * @param values values of {@link #parameters}
   * @param unchosen the names among them whose values nobody chose
   * @param example what each bearing starts with: all, some or none of {@link Layout#example}
   * @return the axes, from the ground up
   * @throws InputException if the type does not suit a machine
   */
  public List<Carriage> build(
      Assembly assembly,
      BearingType type,
      Inputs values,
      Collection<String> unchosen,
      Map<String, String> example) {
    MachineDraft draft = new MachineDraft(assembly, layout(type), type, values, unchosen, example);
    List<Carriage> axes = this == GANTRY ? draft.gantry() : draft.crossTable();
    draft.giveCycles(axes);
    return axes;
  }
}
