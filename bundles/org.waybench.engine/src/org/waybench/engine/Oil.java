package org.waybench.engine;

import org.waybench.core.InputException;
import org.waybench.core.units.Kind;
import org.waybench.materials.Material;
import org.waybench.materials.MaterialProperty;
import org.waybench.materials.Walther;

/**
 * The oil of a bearing, from its parameters {@code viscosity}, or {@code lubricant} and {@code
 * temperature}.
 *
 * @param viscosity dynamic, in Pa s
 * @param density in kg/m³
 * @param specificHeat in J/(kg K)
 */
public record Oil(double viscosity, double density, double specificHeat) {
  /** Assumed for a mineral oil where no library gives it, in kg/m³. */
  public static final double ASSUMED_DENSITY = 870;

  /** Assumed for a mineral oil where no library gives it, in J/(kg K). */
  public static final double ASSUMED_SPECIFIC_HEAT = 1900;

  /** Whether the inputs name an oil in either way. */
  public static boolean isGiven(Inputs inputs) {
    return inputs.has("viscosity") || inputs.has("lubricant");
  }

  /** The oil at its working temperature. Its density is taken as the same at any temperature. */
  public static Oil of(Inputs inputs) {
    if (!inputs.has("lubricant")) {
      return new Oil(inputs.number("viscosity"), ASSUMED_DENSITY, ASSUMED_SPECIFIC_HEAT);
    }
    Material oil = inputs.material("lubricant");
    double at40 = oil.get(MaterialProperty.VISCOSITY_40);
    double at100 = oil.get(MaterialProperty.VISCOSITY_100);
    if (at100 >= at40) {
      throw new InputException(
          "lubricant", "lubricant: " + oil.name() + " must be thinner at 100 °C than at 40 °C.");
    }
    double temperature = inputs.number("temperature");
    double kinematic = Walther.kinematicViscosity(at40, at100, temperature);
    if (!(kinematic >= Walther.LOWEST_VISCOSITY && kinematic < 1)) {
      throw new InputException(
          "temperature",
          "temperature: at %s, %s is outside the range of the Walther relation. Give the viscosity."
              .formatted(Kind.TEMPERATURE.text(temperature), oil.name()));
    }
    double density = oil.find(MaterialProperty.DENSITY).orElse(ASSUMED_DENSITY);
    return new Oil(
        kinematic * density,
        density,
        oil.find(MaterialProperty.SPECIFIC_HEAT).orElse(ASSUMED_SPECIFIC_HEAT));
  }
}
