package org.waybench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;

/**
 * The damping of a bearing that has no film to compute it from: a loss factor on its contacts, and
 * viscous dampers at its centre, where they resist no rotation.
 *
 * @param lossFactor for {@link Contact.Law#lossFactor}
 * @param radial in N s/m; likewise lateral
 * @param note what was assumed or left out
 * @since 1.1
 */
public record ContactDamping(
    double lossFactor, double radial, double lateral, Optional<Finding> note) {
  /** Our assumption for balls and rollers. It gives a damping ratio of 2 %. */
  public static final double ROLLING = 0.04;

  private static final String LOSS_FACTOR = "lossFactor";
  private static final String RADIAL = "radialDamping";
  private static final String LATERAL = "lateralDamping";

  private record Damper(double coefficient) implements Contact.Law {
    @Override
    public double force(double approach) {
      return 0;
    }

    @Override
    public double stiffness(double approach) {
      return 0;
    }

    @Override
    public double damping(double approach) {
      return coefficient;
    }
  }

  /**
   * Reads {@code lossFactor}, {@code radialDamping} and {@code lateralDamping}.
   *
   * @param assumed the loss factor if none of the three is given
   */
  public static ContactDamping read(Inputs inputs, double assumed) {
    boolean radial = inputs.has(RADIAL);
    boolean lateral = inputs.has(LATERAL);
    boolean loss = inputs.has(LOSS_FACTOR);
    if (!radial && !lateral && !loss) {
      return new ContactDamping(assumed, 0, 0, Optional.of(assumption(assumed)));
    }
    return new ContactDamping(
        inputs.number(LOSS_FACTOR, 0),
        inputs.number(RADIAL, 0),
        inputs.number(LATERAL, 0),
        loss || radial == lateral
            ? Optional.empty()
            : Optional.of(undamped(radial ? LATERAL : RADIAL)));
  }

  /** Declares the three parameters unused where no vibration is computed. */
  public static void unused(Use use, Unused unused) {
    unused
        .when(
            !use.isMounted(),
            "damping serves only the vibration of an axis.",
            LOSS_FACTOR,
            RADIAL,
            LATERAL)
        .when(
            use.isByCatalogue(),
            "the catalogue method computes no vibration.",
            LOSS_FACTOR,
            RADIAL,
            LATERAL);
  }

  /** The finding that a loss factor is assumed. */
  public static Finding assumption(double lossFactor) {
    return Finding.info(
        "assumed-damping",
        LOSS_FACTOR,
        "The contacts' loss factor is assumed to be %s, a damping ratio of %s. The height of a resonance depends on it. Give a measured value if you have one."
            .formatted(Kind.NUMBER.text(lossFactor), Kind.SHARE.text(lossFactor / 2)));
  }

  private static Finding undamped(String missing) {
    return Finding.info(
        "undamped-direction",
        missing,
        "Damping is given in one direction only, so the bearing has none in the other. Give %s or lossFactor too."
            .formatted(missing));
  }

  /** The results with the {@link #note}. */
  public Results noted(Results results) {
    if (note.isEmpty()) {
      return results;
    }
    List<Finding> findings = new ArrayList<>(results.findings());
    findings.add(note.get());
    return new Results(results.values(), findings);
  }

  /** A bearing's own contacts, followed by the dampers. */
  public List<Contact> withDampers(List<Contact> contacts) {
    List<Contact> all = new ArrayList<>(contacts);
    if (radial > 0) {
      all.add(new Contact.Flat(0, 0, 0, 0, 1, new Damper(radial)));
    }
    if (lateral > 0) {
      all.add(new Contact.Flat(0, 0, 0, 1, 0, new Damper(lateral)));
    }
    return List.copyOf(all);
  }

  /** The states of the bearing's own contacts, from those of {@link #withDampers}. */
  public List<Loading.State> withoutDampers(List<Loading.State> states) {
    int dampers = (radial > 0 ? 1 : 0) + (lateral > 0 ? 1 : 0);
    return dampers == 0 ? states : states.subList(0, states.size() - dampers);
  }

  /** The same for a whole loading. */
  public Loading withoutDampers(Loading loading) {
    return new Loading(
        loading.speed(),
        loading.radial(),
        loading.lateral(),
        loading.roll(),
        loading.pitch(),
        loading.yaw(),
        loading.friction(),
        withoutDampers(loading.contacts()));
  }
}
