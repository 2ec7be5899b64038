package org.waybench.type.rail.internal;

import java.util.List;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.Inputs;
import org.waybench.materials.RailBlock;

/** The shipped blocks, and their solutions. */
final class Blocks {
  static final List<RailBlock> ALL =
      Fixtures.CATALOGUE.libraries().all().stream()
          .flatMap(library -> library.materials().stream())
          .filter(
              entry -> entry.library().equals("standard-parts") && entry.category().equals("part"))
          .map(RailBlock::of)
          .toList();

  private Blocks() {}

  static Inputs inputs(String... values) {
    return Inputs.of(
        Fixtures.CATALOGUE.type("profile-rail").parameters(),
        Fixtures.texts(values),
        Fixtures.CATALOGUE.libraries()::get);
  }

  static Results solve(String... values) {
    return new RailSolver().solve(inputs(values));
  }
}
