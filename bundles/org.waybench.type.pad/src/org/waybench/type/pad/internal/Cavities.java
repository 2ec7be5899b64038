package org.waybench.type.pad.internal;

import java.util.Optional;

/**
 * Solves the ruptured films of one pad at one resolution, and begins each search at the last cavity
 * if that film was alike. This changes the cost only. For one thread.
 */
final class Cavities {
  private Optional<CellState> last = Optional.empty();
  private Optional<CellState> lastOnset = Optional.empty();

  /** The film in balance with its feed. Its grid can be made coarser {@code depth} times. */
  CellState fed(CavitatingFilm film, int depth) {
    CellState state =
        last.filter(film::resembles).map(film::from).orElseGet(() -> film.fromCoarser(depth));
    last = Optional.of(state);
    return state;
  }

  /** The film with 1 Pa in the recess, at a speed that leaves it almost full. */
  CellState atOnset(CellGrid grid, double drag) {
    CavitatingFilm film = new CavitatingFilm(grid, new Feed.Direct(1), drag, 0);
    CellState state = lastOnset.map(film::from).orElseGet(() -> film.fromCoarser(0));
    lastOnset = Optional.of(state);
    return state;
  }
}
