package org.waybench.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scenes;
import org.waybench.engine.Solution;
import org.waybench.engine.scene.Pictures;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.Background;
import org.waybench.ui.plot.SceneCanvas;
import org.waybench.ui.plot.SketchCanvas;

/** Flat sketches or, for a whole machine, its picture. Both are made off the UI thread. */
final class Illustration extends Composite {
  /** The picture if there is one, and otherwise the sketches. */
  record Content(List<Sketch> sketches, Optional<Scene> scene) {
    static Content of(List<Sketch> sketches) {
      return new Content(sketches, Optional.empty());
    }

    /** The machine at its worst moment, or the design's only axis. */
    static Content of(Solution solution) {
      if (solution.machine().isEmpty()) {
        return of(solution.axis().map(axis -> axis.whole().sketches().get()).orElse(List.of()));
      }
      return new Content(
          List.of(),
          Pictures.of(solution)
              .flatMap(scenes -> scenes.courses().stream().findFirst())
              .map(course -> course.at(course.start(), Scenes.Colouring.LOAD, 0))
              .map(Content::plain));
    }

    /** There is no room here for dimensions and each axis's frame. The Picture view has them. */
    private static Scene plain(Scene scene) {
      List<Scene.Part> parts =
          scene.parts().stream()
              .filter(part -> !(part instanceof Scene.Dimension || part instanceof Scene.Triad))
              .toList();
      return new Scene(scene.title(), parts, scene.legend(), scene.notes());
    }
  }

  private final StackLayout stack = new StackLayout();
  private final SketchCanvas sketches;
  private final Consumer<String> picked;
  private final Background<Content> worker;
  private Optional<SceneCanvas> picture = Optional.empty();

  /** The consumer gets the id of each element that is clicked in the picture. */
  Illustration(Composite parent, Consumer<String> picked) {
    super(parent, SWT.NONE);
    this.picked = picked;
    setLayout(stack);
    sketches = new SketchCanvas(this);
    stack.topControl = sketches;
    worker = new Background<>("Drawing", cause -> show(Content.of(List.of())));
    addListener(SWT.Dispose, event -> worker.cancel());
  }

  void request(Supplier<Content> content) {
    worker.request(content, this::show);
  }

  void highlight(String parameter) {
    sketches.highlight(parameter);
  }

  private void show(Content content) {
    sketches.show(content.sketches(), Look.units());
    stack.topControl = sketches;
    content.scene().ifPresent(this::show);
    layout();
  }

  private void show(Scene scene) {
    // A click can replace the page, so it is passed on after the canvas has dealt with it.
    SceneCanvas canvas =
        picture.orElseGet(
            () -> new SceneCanvas(this, id -> getDisplay().asyncExec(() -> picked.accept(id))));
    picture = Optional.of(canvas);
    canvas.show(scene, List.of(scene), Look.units());
    stack.topControl = canvas;
  }
}
