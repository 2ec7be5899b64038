package org.waybench.type.way.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;
import org.waybench.materials.Material;
import org.waybench.materials.MaterialProperty;

/**
 * A liner with no measured contact law, as a thin elastic layer on a rigid backing, in SI.
 *
 * @param poisson zero if it is not known, which leaves the layer unconfined
 */
record BondedLiner(double modulus, double thickness, double poisson) {
  /** Towards 0.5 the confined modulus grows without bound. */
  private static final double HIGHEST_POISSON = 0.49;

  /** A pad's narrow side should be this many times the zone that bulges; a judgement. */
  private static final double LEAST_ZONES = 10;

  /** Whether the inputs take the contact law from a modulus, their own or their material's. */
  static boolean isGiven(Inputs inputs) {
    if (!inputs.has("padMaterial")) {
      return inputs.has("linerModulus");
    }
    Material material = inputs.material("padMaterial");
    return material.find(MaterialProperty.STIFFNESS_A).isEmpty()
        && material.find(MaterialProperty.DEFLECTION_AT_1MPA).isEmpty();
  }

  static Optional<BondedLiner> of(Inputs inputs) {
    if (!isGiven(inputs)) {
      return Optional.empty();
    }
    if (inputs.has("linerModulus")) {
      return Optional.of(
          new BondedLiner(
              inputs.number("linerModulus"),
              thickness(inputs, "linerModulus needs it."),
              inputs.number("linerPoisson", 0)));
    }
    Material material = inputs.material("padMaterial");
    double poisson =
        inputs.number("linerPoisson", material.find(MaterialProperty.POISSON).orElse(0));
    if (poisson > HIGHEST_POISSON) {
      throw new InputException(
          "linerPoisson",
          "linerPoisson: %s is too nearly incompressible for a bonded layer. Give 0.49 or less."
              .formatted(material.name()));
    }
    String need =
        "%s has no measured contact law. Give its thickness, and it counts as a bonded layer with the library's modulus.";
    return Optional.of(
        new BondedLiner(
            material.get(MaterialProperty.YOUNGS_MODULUS),
            thickness(inputs, need.formatted(material.name())),
            poisson));
  }

  private static double thickness(Inputs inputs, String need) {
    if (!inputs.has("linerThickness")) {
      throw new InputException("linerThickness", "linerThickness is missing. " + need);
    }
    return inputs.number("linerThickness");
  }

  /** The modulus of a layer that cannot spread sideways, over Young's modulus. */
  private double confinement() {
    return (1 - poisson) / ((1 + poisson) * (1 - 2 * poisson));
  }

  PowerLaw law() {
    return new PowerLaw(1e6 * thickness / (confinement() * modulus), 1);
  }

  List<Finding> findings(Pads pads) {
    String confined =
        poisson == 0
            ? "It counts as free to spread sideways; a linerPoisson above 0 confines it."
            : "With Poisson's ratio %s, the bond makes it %s times as stiff as a free layer."
                .formatted(Kind.NUMBER.text(poisson), Kind.NUMBER.text(confinement()));
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Finding.info(
            "estimated-liner",
            "linerThickness",
            "The stiffness is an estimate: the liner is an elastic layer that sinks %s at %s. %s Roughness, glue and creep are left out, and make a real way softer."
                .formatted(
                    Kind.FILM.text(law().sinkageAt1Mpa()), Kind.PRESSURE.text(1e6), confined)));
    // Shear to the backing confines the layer, except within about t √(M / 3G) of a free edge.
    double zone = thickness * Math.sqrt(2 * (1 - poisson) / (3 * (1 - 2 * poisson)));
    if (poisson > 0 && Math.min(pads.length(), pads.width()) < LEAST_ZONES * zone) {
      findings.add(
          Finding.warning(
              "thick-liner",
              "linerPoisson",
              "The liner bulges at the edges of a pad narrower than %s, so it is softer than computed. Set linerPoisson to 0 for the softest layer."
                  .formatted(Kind.LENGTH.text(LEAST_ZONES * zone))));
    }
    return findings;
  }
}
