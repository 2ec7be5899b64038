package org.waybench.type.ball.internal;

import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.LoadedLength;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rating;
import org.waybench.engine.support.RollingSupport;

/** A block known by its catalogue figures alone. It has no elastic law. */
record RatedSupport(Guide guide) implements RollingSupport {
  /** An assumed size, for drawings only. */
  private static final Footprint FOOTPRINT = new Footprint(0.08, 0.05, false);

  @Override
  public Footprint footprint() {
    return FOOTPRINT;
  }

  @Override
  public List<Contact> contacts(double speed) {
    return List.of();
  }

  @Override
  public double drag(double speed) {
    return guide.sealDrag();
  }

  @Override
  public Results results(Loading loading) {
    return new Results(List.of(), guide.assumptions());
  }

  @Override
  public double withPreload(double load) {
    return guide.withPreload(load);
  }

  @Override
  public LoadedLength loadedLength() {
    return guide.loadedLength();
  }

  @Override
  public Optional<Rating> rating() {
    return guide.completeRating();
  }
}
