package org.waybench.type.way.internal;

import java.util.Locale;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;
import org.waybench.engine.Oil;
import org.waybench.materials.Material;
import org.waybench.materials.MaterialProperty;

/** Makes a way from its parameters, and refuses those that contradict each other. */
final class WayReader {
  private WayReader() {}

  /** The way of a load case. */
  static Way read(Inputs inputs) {
    if (isDovetail(inputs)) {
      throw Dovetail.notMounted();
    }
    return read(inputs, Dovetail.USUAL);
  }

  static boolean isDovetail(Inputs inputs) {
    return inputs.word("keeper").equals("dovetail");
  }

  /** The way under a carriage. The dovetail counts only if it is the keeper. */
  static Way read(Inputs inputs, Dovetail dovetail) {
    Pads pads = pads(inputs);
    Keeper keeper = Keeper.valueOf(inputs.word("keeper").toUpperCase(Locale.ROOT));
    refuseStrays(inputs, keeper);
    double rate = keeperRate(inputs, keeper);
    double preload = inputs.number("preload", 0);
    double shrinkage =
        inputs.has("shrinkage")
            ? inputs.number("shrinkage") * needed(inputs, "linerThickness", "shrinkage")
            : 0;
    double lost = inputs.word("keeperSet").equals("before-curing") ? 2 * shrinkage : 0;
    Fit fit =
        switch (keeper) {
          case NONE -> Fit.open(law(inputs));
          case DOVETAIL ->
              dovetail.fit(
                  law(inputs),
                  preload / pads.totalArea(),
                  inputs.number("clearance", 0),
                  linerGrowth(inputs) - lost / 2);
          case GIB, SPRING, RAIL ->
              Fit.opposed(
                  law(inputs),
                  pads.area() / rate,
                  preload / pads.totalArea(),
                  thermalTightening(inputs) - lost - inputs.number("clearance", 0));
        };
    double viscosity = Oil.isGiven(inputs) ? Oil.of(inputs).viscosity() : 0;
    OilFilm film = new OilFilm(viscosity, inputs.number("oilFilm"));
    return new Way(
        pads, keeper, rate, preload, shrinkage, fit, friction(inputs), film, Limits.of(inputs));
  }

  private static Pads pads(Inputs inputs) {
    double length = inputs.number("padLength");
    int sets = inputs.count("padSets");
    if (!inputs.has("padSpacing")) {
      return new Pads(length, inputs.number("padWidth"), sets, 1, 0);
    }
    int rails = inputs.count("rails");
    if (sets % rails != 0 || sets == rails) {
      throw refuse(
          "rails",
          "a pad spacing needs the same number of sets, two or more, on each rail. Here padSets is"
              + " %d and rails is %d.".formatted(sets, rails));
    }
    double spacing = inputs.number("padSpacing");
    if (spacing < length) {
      throw refuse(
          "padSpacing",
          "at %s the pads overlap. It must be at least their length, %s."
              .formatted(Kind.LENGTH.text(spacing), Kind.LENGTH.text(length)));
    }
    return new Pads(length, inputs.number("padWidth"), sets, sets / rails, spacing);
  }

  private static void refuseStrays(Inputs inputs, Keeper keeper) {
    only(
        inputs,
        "preload",
        keeper != Keeper.NONE,
        "gib, spring, rail or dovetail. Put a weight in the load");
    only(
        inputs,
        "clearance",
        keeper != Keeper.NONE && keeper != Keeper.SPRING,
        "gib, rail or dovetail");
    only(inputs, "springStiffness", keeper == Keeper.SPRING, "spring");
    only(inputs, "keeperThickness", keeper == Keeper.RAIL, "rail");
    only(inputs, "keeperOverhang", keeper == Keeper.RAIL, "rail");
  }

  private static void only(Inputs inputs, String name, boolean allowed, String keepers) {
    if (!allowed && inputs.number(name, 0) != 0) {
      throw refuse(
          name, "keeper is %s, and this needs %s.".formatted(inputs.word("keeper"), keepers));
    }
  }

  private static double keeperRate(Inputs inputs, Keeper keeper) {
    return switch (keeper) {
      case GIB, NONE, DOVETAIL -> Double.POSITIVE_INFINITY;
      case SPRING -> needed(inputs, "springStiffness", "A spring keeper");
      case RAIL ->
          Keeper.railRate(
              inputs.number("keeperModulus"),
              inputs.number("padLength"),
              needed(inputs, "keeperThickness", "A keeper rail"),
              needed(inputs, "keeperOverhang", "A keeper rail"));
    };
  }

  /** How much more the rail and both liners have grown than the carriage round them, in m. */
  private static double thermalTightening(Inputs inputs) {
    double warmer = inputs.number("railWarming", 0);
    if (warmer == 0 && !inputs.has("railHeight")) {
      return 0;
    }
    double height = needed(inputs, "railHeight", "railWarming");
    double rise = inputs.number("temperature") - inputs.number("assemblyTemperature");
    double carriage = inputs.number("carriageExpansion") * rise;
    double rail = inputs.number("railExpansion") * (rise + warmer);
    return height * (rail - carriage) + 2 * linerGrowth(inputs);
  }

  /** How much more one liner has grown than the carriage's metal would in its place, in m. */
  private static double linerGrowth(Inputs inputs) {
    double rise = inputs.number("temperature") - inputs.number("assemblyTemperature");
    double excess = inputs.number("linerExpansion") - inputs.number("carriageExpansion");
    return inputs.number("linerThickness", 0) * excess * rise;
  }

  private static ContactLaw law(Inputs inputs) {
    Optional<BondedLiner> liner = BondedLiner.of(inputs);
    if (liner.isPresent()) {
      return liner.get().law();
    }
    if (inputs.has("padMaterial")) {
      return law(inputs.material("padMaterial"));
    }
    if (inputs.has("deflectionAt1MPa") || inputs.has("deflectionExponent")) {
      return new PowerLaw(inputs.number("deflectionAt1MPa"), inputs.number("deflectionExponent"));
    }
    return polynomial(
        "stiffnessB",
        inputs.number("stiffnessA"),
        inputs.number("stiffnessB"),
        inputs.number("stiffnessC"));
  }

  private static ContactLaw law(Material material) {
    if (material.find(MaterialProperty.STIFFNESS_A).isEmpty()) {
      return new PowerLaw(
          material.get(MaterialProperty.DEFLECTION_AT_1MPA),
          material.get(MaterialProperty.DEFLECTION_EXPONENT));
    }
    return polynomial(
        "padMaterial",
        material.get(MaterialProperty.STIFFNESS_A),
        material.find(MaterialProperty.STIFFNESS_B).orElse(0),
        material.find(MaterialProperty.STIFFNESS_C).orElse(0));
  }

  private static ContactLaw polynomial(String parameter, double a, double b, double c) {
    if (b < 0 || b == 0 && c < 0) {
      throw refuse(
          parameter,
          "this contact would soften from the first load on. Coefficient b cannot be negative, and"
              + " must be above zero if c is negative.");
    }
    return new PolynomialLaw(a, b, c);
  }

  private static Friction friction(Inputs inputs) {
    if (inputs.has("friction")) {
      return Friction.constant(inputs.number("friction"));
    }
    double atRest = inputs.number("staticFriction");
    double sliding = inputs.number("slidingFriction");
    if (atRest < sliding) {
      throw refuse(
          "staticFriction",
          "%s is below the sliding friction, %s. Give both, or one constant friction."
              .formatted(Kind.NUMBER.text(atRest), Kind.NUMBER.text(sliding)));
    }
    return new Friction(atRest, sliding, inputs.number("stribeckSpeed"), true);
  }

  private static double needed(Inputs inputs, String name, String user) {
    if (!inputs.has(name)) {
      throw new InputException(name, "%s is missing. %s needs it.".formatted(name, user));
    }
    return inputs.number(name);
  }

  private static InputException refuse(String name, String cause) {
    return new InputException(name, name + ": " + cause);
  }
}
