package org.waybench.type.ball.internal;

import java.util.List;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;

/** A block known by its catalogue figures alone. It has no elastic law. */
final class RatedSupport extends GuideSupport {
  /** An assumed size, for drawings only. */
  private static final Footprint FOOTPRINT = new Footprint(0.08, 0.05, false);

  RatedSupport(Guide guide) {
    super(guide);
  }

  @Override
  public Footprint footprint() {
    return FOOTPRINT;
  }

  @Override
  public List<Contact> contacts(double speed) {
    return List.of();
  }

  @Override
  public Results results(Loading loading) {
    return ratedResults(loading);
  }
}
