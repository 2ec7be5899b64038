package org.waybench.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.waybench.core.Extensions;
import org.waybench.core.drawing.Camera;
import org.waybench.core.drawing.Palette;
import org.waybench.core.drawing.ScenePainter;
import org.waybench.core.drawing.ShareBars;
import org.waybench.core.drawing.SketchPainter;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scenes;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.engine.scene.Pictures;
import org.waybench.report.internal.Block.Figure;
import org.waybench.report.internal.Block.Text;

/** The sketches and plots of a solution, as figures. */
record Drawings(Solution solution, UnitSystem units) {
  /** Plots take many solves and several pages, so only so many load cases get theirs. */
  private static final int MAX_PLOTTED = 4;

  private static final int SKETCH_HEIGHT = 270;
  private static final int PICTURE_HEIGHT = 600;

  List<Block> sketches(Outcome outcome) {
    return sketches(
        outcome.sketches(), outcome.bearingId().isEmpty() ? "" : " (" + outcome.name() + ")");
  }

  List<Block> sketches(Supplier<List<Sketch>> sketches, String afterTitle) {
    SketchPainter painter = new SketchPainter(Palette.LIGHT, units, "");
    return guarded(
        () ->
            sketches.get().stream()
                .map(
                    sketch ->
                        new Figure(
                            sketch.title() + afterTitle,
                            Figure.FULL_WIDTH,
                            SKETCH_HEIGHT,
                            pen ->
                                painter.paint(sketch, pen, 0, 0, Figure.FULL_WIDTH, SKETCH_HEIGHT)))
                .<Block>map(figure -> new Block.Figures(List.of(figure)))
                .toList());
  }

  /** The machine at its worst moment, as the workbench first shows it. */
  List<Block> picture() {
    return guarded(() -> Pictures.of(solution).stream().map(this::picture).toList());
  }

  private Block picture(Scenes scenes) {
    Scenes.Course course = scenes.courses().getFirst();
    Scene scene = course.at(course.start(), Scenes.Colouring.LOAD, 0);
    ScenePainter painter = ScenePainter.onPaper(units, Figure.FULL_WIDTH, PICTURE_HEIGHT);
    return new Block.Figures(
        List.of(
            new Figure(
                "The machine, with its bearings coloured by load",
                Figure.FULL_WIDTH,
                PICTURE_HEIGHT,
                pen -> painter.paint(scene, pen, Camera.OBLIQUE))));
  }

  /** A table of shares as stacked bars. */
  static Block shares(Grid shares) {
    ShareBars bars = new ShareBars(shares, Palette.LIGHT);
    int width = Figure.FULL_WIDTH;
    int height = (int) Math.ceil(bars.height(new Svg(new StringBuilder()), width));
    return new Block.Figures(
        List.of(new Figure(shares.title(), width, height, pen -> bars.paint(pen, 0, 0, width))));
  }

  /** The stiffness over a machine's working area. */
  List<Block> map(MachineSolution machine) {
    List<Block> blocks = new ArrayList<>(guarded(() -> plots(machine.whole())));
    if (!blocks.isEmpty()) {
      blocks.addFirst(new Block.Heading(3, "Stiffness over the working area"));
    }
    return blocks;
  }

  /** Those of every axis, and of some load cases. */
  List<Block> plots() {
    List<Outcome> outcomes =
        solution.outcomes().stream().skip(solution.machine().isPresent() ? 1 : 0).toList();
    Set<String> governing =
        solution.checks().stream().map(Solution.Check::where).collect(Collectors.toSet());
    Set<String> chosen =
        outcomes.stream()
            .sorted(
                Comparator.comparing((Outcome each) -> !each.bearingId().isEmpty())
                    .thenComparing(each -> !governing.contains(each.title()))
                    .thenComparing(each -> -each.results().verdict().ordinal()))
            .limit(MAX_PLOTTED + Math.max(0, solution.axes().size() - 1))
            .map(Outcome::id)
            .collect(Collectors.toSet());
    List<Block> blocks = new ArrayList<>();
    if (chosen.size() < outcomes.size()) {
      blocks.add(
          Text.faint(
              "Of %s cases, %s are plotted: first those that govern a requirement, then those with the worst verdict."
                  .formatted(outcomes.size(), chosen.size())));
    }
    for (Outcome outcome : outcomes) {
      List<Block> plots = chosen.contains(outcome.id()) ? guarded(() -> plots(outcome)) : List.of();
      if (!plots.isEmpty()) {
        blocks.add(new Block.Heading(3, outcome.title()));
        blocks.addAll(plots);
      }
    }
    return blocks;
  }

  private List<Block> plots(Outcome outcome) {
    return inPairs(outcome.plots().get());
  }

  List<Block> inPairs(List<Plot> plots) {
    List<Figure> figures = plots.stream().map(plot -> PlotPainter.figure(plot, units)).toList();
    List<Block> pairs = new ArrayList<>();
    for (int i = 0; i < figures.size(); i += 2) {
      pairs.add(new Block.Figures(figures.subList(i, Math.min(i + 2, figures.size()))));
    }
    return pairs;
  }

  /** A plug-in that cannot draw must not cost the whole report. */
  static List<Block> guarded(Supplier<List<Block>> figures) {
    try {
      return figures.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return List.of(
          new Text("These figures could not be drawn: " + Extensions.describe(e), Block.Tone.BAD));
    }
  }
}
