package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.Support;

/**
 * A slideway on a shaft that bends. Besides its sections it has a ring at each edge, where the tilt
 * thins the film most, and which touches once the film is gone.
 *
 * @param stiffness of an edge that touches, in N/m
 * @param friction the coefficient there
 */
record TiltedSlideway(SlidewaySupport sections, Slideway way, double stiffness, double friction)
    implements Support {
  /** From this share of the taper's slope, a section's own tilt matters. An assumption. */
  private static final double NOTABLE_TILT = 0.1;

  private record Edge(double clearance, double rate, double coefficient) implements Contact.Law {
    @Override
    public double force(double approach) {
      return stiffness(approach) * Math.max(approach - clearance, 0);
    }

    @Override
    public double stiffness(double approach) {
      return approach > clearance ? rate : 0;
    }

    @Override
    public double friction(double approach, double force) {
      return coefficient * force;
    }
  }

  @Override
  public Footprint footprint() {
    return sections.footprint();
  }

  @Override
  public Optional<Shaft> shaft() {
    return sections.shaft();
  }

  @Override
  public Map<Output, Rollup> rollups() {
    return sections.rollups();
  }

  @Override
  public List<Contact> contacts(double speed) {
    Edge edge = new Edge(way.radialClearance(), stiffness, friction);
    double half = footprint().length() / 2;
    List<Contact> rings = new ArrayList<>(sections.contacts(speed));
    rings.addFirst(new Contact.Round(-half, way.diameter() / 2, edge));
    rings.addLast(new Contact.Round(half, way.diameter() / 2, edge));
    return rings;
  }

  @Override
  public Results results(Loading loading) {
    List<Loading.State> rings = loading.contacts();
    Loading ofSections =
        new Loading(
            loading.speed(),
            loading.radial(),
            loading.lateral(),
            loading.roll(),
            loading.pitch(),
            loading.yaw(),
            loading.friction(),
            rings.subList(1, rings.size() - 1));
    double edge = Math.max(rings.getFirst().approach(), rings.getLast().approach());
    double force = rings.getFirst().force() + rings.getLast().force();
    double tilt = loading.tilt(contacts(0));
    Results.Builder results =
        Results.builder().addAll(sections.results(ofSections, edge)).put(Outputs.TILT, tilt);
    if (force > 0) {
      String message =
          "The shaft is tilted by %s, so the slider's edges press on the bushing with %s. Use a thicker shaft, a shorter span or fewer sections."
              .formatted(Kind.TILT.text(tilt), Kind.FORCE.text(force));
      results.add(
          loading.speed() == 0
              ? Finding.warning("edge-rests", "sections", message)
              : Finding.error("edge-rubs", "sections", message));
    }
    double taper = way.profileDepth() / way.taperLength();
    if (loading.speed() != 0 && tilt > NOTABLE_TILT * taper) {
      String message =
          "The tilt of %s changes the wedge of the tapers, whose slope is %s. The axis leaves that out. Check the slideway in a load case with this tilt, in both signs."
              .formatted(Kind.TILT.text(tilt), Kind.TILT.text(taper));
      results.add(Finding.warning("tilt-changes-wedge", "profileDepth", message));
    }
    return results.build();
  }
}
