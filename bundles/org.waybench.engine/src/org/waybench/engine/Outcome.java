package org.waybench.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Verdict;

/**
 * The results of one load case, with what is needed to draw it.
 *
 * @param id the id of the element that was solved
 * @param bearingId the id of its bearing, or empty
 * @param bearing that bearing's name, or empty
 * @param type the id of the bearing type
 * @param outputs the results that the type can give, whether or not it gave them here
 * @param plots computes the plots, which may take a while; safe on any thread
 */
public record Outcome(
    String id,
    String name,
    String bearingId,
    String bearing,
    String type,
    Results results,
    List<Output> outputs,
    Supplier<List<Plot>> plots,
    Supplier<List<Sketch>> sketches) {

  /**
   * Solves a bearing outside any document.
   *
   * @param inputs may throw an {@link InputException}, which becomes the one finding
   */
  public static Outcome of(String name, BearingType type, Supplier<Inputs> inputs) {
    BearingSolver solver = type.solver();
    Results results;
    List<Output> outputs = List.of();
    Optional<Inputs> usable = Optional.empty();
    try {
      outputs = solver.outputs();
      Inputs values = inputs.get();
      Inputs watched = values.isQuick() ? values : values.watched();
      results = type.solve(watched);
      if (results.verdict() != Verdict.INVALID && !results.has(Finding.SOLVER_FAULT)) {
        results = values.isQuick() ? results : withUnused(results, type, watched);
        usable = Optional.of(values);
      }
    } catch (InputException e) {
      results = Results.of(Finding.of(e));
    } catch (RuntimeException | LinkageError e) {
      results = Results.of(type.fault(e));
    }
    Optional<Inputs> drawn = usable;
    return new Outcome(
        "",
        name,
        "",
        "",
        type.id(),
        results,
        outputs,
        () -> drawn.map(solver::plots).orElse(List.of()),
        () -> drawn.map(solver::sketches).orElse(List.of()));
  }

  private static Results withUnused(Results results, BearingType type, Inputs watched) {
    Unused unused = Unused.of(type, watched, Use.ALONE, results.verdict() != Verdict.FAILS);
    return Results.builder()
        .addAll(results)
        .addAll(unused.findings(type.parameters(), watched))
        .build();
  }

  /** The name, after the bearing's if there is one. */
  public String title() {
    return bearing.isEmpty() ? name : bearing + ": " + name;
  }
}
