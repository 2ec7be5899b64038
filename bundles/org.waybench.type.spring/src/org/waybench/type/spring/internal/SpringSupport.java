package org.waybench.type.spring.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.engine.ContactDamping;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.Support;

/**
 * A spring under a carriage. A contact can only push, so each has an opposite one. The stiffness k
 * is spread evenly to both sides of the centre, at the arm a that gives the moment stiffness k a².
 * The dampers lie at the centre, so that they resist no rotation.
 */
final class SpringSupport implements Support {
  /** The type knows no size. This one serves drawings, and as the foot under a plate. */
  private static final Footprint DRAWN = new Footprint(0.06, 0.04, false);

  private final Spring spring;
  private final List<Contact> contacts;

  /** One direction of a spring. Where both directions touch, each has half of the slope. */
  private record OneWay(double slope) implements Contact.Law {
    @Override
    public double force(double approach) {
      return slope * Math.max(approach, 0);
    }

    @Override
    public double stiffness(double approach) {
      return slope * (1 + Math.signum(approach)) / 2;
    }
  }

  SpringSupport(Spring spring) {
    this.spring = spring;
    double[] rollArms = arms(spring.roll(), spring.radial());
    double[] pitchArms = arms(spring.pitch(), spring.radial());
    double[] yawArms = arms(spring.yaw(), spring.lateral());
    Contact.Law radial = new OneWay(spring.radial() / (rollArms.length * pitchArms.length));
    Contact.Law lateral = new OneWay(spring.lateral() / yawArms.length);
    List<Contact> all = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      for (double y : rollArms) {
        for (double x : pitchArms) {
          all.add(new Contact.Flat(x, y, 0, 0, sign, radial));
        }
      }
      for (double x : yawArms) {
        all.add(new Contact.Flat(x, 0, 0, sign, 0, lateral));
      }
    }
    contacts =
        new ContactDamping(0, spring.radialDamping(), spring.lateralDamping(), Optional.empty())
            .withDampers(all);
  }

  private static double[] arms(double momentStiffness, double stiffness) {
    double arm = Math.sqrt(momentStiffness / stiffness);
    return arm == 0 ? new double[] {0} : new double[] {-arm, arm};
  }

  @Override
  public Footprint footprint() {
    return DRAWN;
  }

  @Override
  public double seatLength() {
    return 0;
  }

  @Override
  public List<Contact> contacts(double speed) {
    return contacts;
  }

  @Override
  public double drag(double speed) {
    return spring.drag();
  }

  @Override
  public Results results(Loading loading) {
    return spring.under(loading.radial(), loading.lateral(), loading.speed());
  }

  @Override
  public Map<Output, Rollup> rollups() {
    return Map.of(Outputs.LATERAL_DEFLECTION, Rollup.GREATEST);
  }
}
