package org.waybench.engine.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.Mass;
import org.waybench.model.Phase;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Slot;

/** Builds the axes of a {@link MachineTemplate}. Lengths are in m, and masses in kg. */
record MachineDraft(
    Assembly assembly,
    Layout layout,
    BearingType type,
    Inputs values,
    Collection<String> unchosen,
    Map<String, String> example) {
  /** An assumption for a ball screw with its nut and thrust bearing. */
  private static final String DRIVE_STIFFNESS = "200 N/µm";

  List<Carriage> crossTable() {
    double width = Math.max(0.25, 0.8 * values.number("strokeX"));
    double length = Math.max(0.25, values.number("strokeY"));
    // The saddle is as wide as the rails that it carries are long.
    Carriage x =
        axis(
            "X",
            "Saddle",
            1.25 * width,
            0.75 * (length + values.number("strokeY")),
            0.8 * values.number("mass"));
    Carriage y = axis("Y", "Table", length, width, values.number("mass"));
    stack(y, x);
    guess(y, "originZ", 0.45 * length);
    guess(x.getMasses().getFirst(), "z", 0.2 * length);
    y.setToolFixedTo("bed");
    return List.of(x, y);
  }

  List<Carriage> gantry() {
    double strokeZ = values.number("strokeZ");
    double slide = Math.max(0.3, strokeZ);
    double span = values.number("strokeY") + 2 * slide;
    double nose = slide / 2 + strokeZ / 2 + 0.1;
    double height = nose + strokeZ / 2 + 0.1;
    double beam = Math.max(slide, span / 5);
    double mass = values.number("mass");

    Carriage x = axis("X", "Columns", Math.max(height, 0.4 * span), span, 3 * mass);
    Mass columns = x.getMasses().getFirst();
    guess(columns, "z", height / 2);
    guess(columns, "sizeX", 1.5 * beam);
    guess(columns, "sizeY", span);
    guess(columns, "sizeZ", height);

    // Banked, Y's y points upwards, and its z along the machine's x.
    Carriage y = axis("Y", "Slide", slide, 0.85 * beam, 0.7 * mass);
    stack(y, x);
    y.setBank("90°");
    guess(y, "originZ", height);
    guess(y, "bedSpan", span);
    y.setBedSection("box");
    guess(y, "bedWidth", beam);
    guess(y, "bedHeight", 0.8 * beam);
    guess(y, "bedWall", beam / 16);

    Carriage z = axis("Z", "Ram", slide, 0.8 * slide, mass);
    stack(z, y);
    guess(z, "originZ", 0.4 * slide);
    guess(z, "toolX", -nose);
    return List.of(x, y, z);
  }

  /**
   * Moves each axis out and back about the middle of its stroke. The quicker ones wait at each end,
   * so that all cycles take the same time. The first axis has the machine's frame, and so gets the
   * process force.
   */
  void giveCycles(List<Carriage> axes) {
    double longest = axes.stream().mapToDouble(this::strokeTime).max().orElseThrow();
    for (Carriage axis : axes) {
      String stroke = "stroke" + axis.getName();
      List<String> proposed = new ArrayList<>(unchosen);
      if (unchosen.contains(stroke)) {
        proposed.add("stroke");
      }
      Cycles.replace(
          axis,
          ExampleMotion.phases(profile(axis).with("dwell", longest - strokeTime(axis)), proposed));
      put(axis, "startPosition", length(-values.number(stroke) / 2), unchosen.contains(stroke));
    }
    for (Phase phase : axes.getFirst().getCycle().getPhases()) {
      for (String name : List.of("forceX", "forceY", "forceZ")) {
        if (values.number(name) != 0) {
          put(
              phase,
              name,
              Quantity.of(values.number(name), Kind.FORCE).toString(),
              unchosen.contains(name));
        }
      }
    }
  }

  private double strokeTime(Carriage axis) {
    return Cycles.of(profile(axis)).stream()
        .filter(Cycles::isOutward)
        .mapToDouble(phase -> Quantity.parse(phase.getDuration()).si(Kind.TIME))
        .sum();
  }

  private Inputs profile(Carriage axis) {
    return inputs(Cycles.PROFILE, Cycles.PROFILE_EXAMPLE)
        .with("stroke", values.number("stroke" + axis.getName()))
        .with("speed", values.number("speed"))
        .with("acceleration", values.number("acceleration"));
  }

  private Carriage axis(String name, String body, double length, double width, double mass) {
    Inputs size =
        inputs(Layout.SIZE, Map.of())
            .with("length", length)
            .with("width", width)
            .with("mass", mass);
    boolean chosenMass = mass == values.number("mass") && !unchosen.contains("mass");
    Carriage axis =
        layout.build(
            assembly,
            type,
            size,
            chosenMass ? List.of("length", "width") : List.of("length", "width", "mass"),
            example);
    axis.setName(name);
    axis.getMasses().getFirst().setName(body);
    axis.getMounts()
        .getFirst()
        .getBearing()
        .setName(Elements.freeName(assembly, name + " bearing"));
    put(axis, "driveStiffness", DRIVE_STIFFNESS, true);
    return axis;
  }

  /** Puts an axis across its carrier, and hands it the tool. */
  private static void stack(Carriage axis, Carriage carrier) {
    axis.setCarriedBy(carrier);
    axis.setDirection("y");
    put(carrier, "toolZ", "", false);
  }

  private static void guess(Element element, String name, double length) {
    put(element, name, length(length), true);
  }

  private static void put(Element element, String name, String text, boolean isExample) {
    Slot.find(element, name).orElseThrow().set(text);
    if (isExample) {
      List<String> marks = new ArrayList<>(ExampleValues.names(element));
      marks.add(name);
      ExampleValues.mark(element, marks);
    }
  }

  private static String length(double si) {
    return Quantity.of(si, Kind.LENGTH).toString();
  }

  private static Inputs inputs(List<Parameter> parameters, Map<String, String> texts) {
    return Inputs.of(
        parameters,
        texts,
        key -> {
          throw new InputException("a size or a motion has no material.");
        });
  }
}
