package org.waybench.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scenes;
import org.waybench.core.scene.Scenes.Colouring;
import org.waybench.core.scene.Scenes.Course;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.Background;
import org.waybench.ui.plot.SceneCanvas;

/** A machine's picture with its controls. The scenes are solved off the UI thread. */
final class PicturePane extends Composite {
  private static final int STEPS = 200;
  private static final int EXAGGERATION_STEPS = 20;
  private static final double MOST_EXAGGERATION = 2;

  /** The scale is fitted to the ends of so many equal parts of a course. */
  private static final int FITTED_PARTS = 6;

  /** A mode is drawn with this exaggeration while the slider for it stands at 0. */
  private static final double MODE_EXAGGERATION = 0.5;

  private static final String STATIC = "Static";

  /**
   * What was computed off the UI thread.
   *
   * @param modes the labels of the modes at this place
   * @param scenes one, or those of a mode's period
   * @param frame the scenes that decide the scale for the course
   */
  private record Picture(
      List<String> courseNames,
      Course course,
      List<String> modes,
      List<Scene> scenes,
      List<Scene> frame) {}

  private final Combo names;
  private final Scale slider;
  private final Combo modes;
  private final Combo colouring;
  private final Scale exaggeration;
  private final Label status;
  private final SceneCanvas canvas;
  private final Animation animation;
  private final Background<Picture> worker;
  private Optional<Scenes> source = Optional.empty();
  private Optional<Picture> last = Optional.empty();
  private String wanted = "";

  /** The number of the mode to animate, or 0 for the static picture. */
  private int mode;

  /** Where the user has put the slider. Until then it follows the course's worst moment. */
  private OptionalDouble share = OptionalDouble.empty();

  private boolean busy;
  private boolean changed;

  PicturePane(Composite parent, Consumer<String> picked) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite row = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(8).margins(4, 2).spacing(4, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    names = new Combo(row, SWT.READ_ONLY);
    names.setToolTipText("What the slider moves through");
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(names);
    slider = scale(row, STEPS, "Moves the machine through the cycle or the stroke");
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(slider);
    ToolItem worst = new ToolItem(new ToolBar(row, SWT.FLAT), SWT.PUSH);
    worst.setText("Worst");
    worst.setToolTipText("Goes to the worst moment");
    modes = new Combo(row, SWT.READ_ONLY);
    modes.setToolTipText("The static picture, or a mode of vibration in motion");
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(modes);
    colouring = new Combo(row, SWT.READ_ONLY);
    colouring.setItems("Load", "Life");
    colouring.select(0);
    colouring.setToolTipText("What the colour of the bearings shows");
    new Label(row, SWT.NONE).setText("Deform");
    exaggeration = scale(row, EXAGGERATION_STEPS, "Exaggerates the deformation");
    GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(exaggeration);
    ToolBar bar = new ToolBar(row, SWT.FLAT);
    canvas = new SceneCanvas(this, picked);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    animation =
        new Animation(
            canvas, scene -> last.ifPresent(now -> canvas.show(scene, now.frame, Look.units())));
    status = Look.paragraph(this, "");
    Look.menuButton(bar, "View", canvas.getMenu());
    worker = new Background<>("Drawing the machine", this::fail);
    names.addListener(
        SWT.Selection,
        event -> {
          wanted = names.getText();
          moveTo(OptionalDouble.empty());
        });
    worst.addListener(SWT.Selection, event -> moveTo(OptionalDouble.empty()));
    slider.addListener(
        SWT.Selection, event -> moveTo(OptionalDouble.of((double) slider.getSelection() / STEPS)));
    modes.addListener(
        SWT.Selection,
        event -> {
          mode = Math.max(0, modes.getSelectionIndex());
          request();
        });
    colouring.addListener(SWT.Selection, event -> request());
    exaggeration.addListener(SWT.Selection, event -> request());
    addListener(SWT.Dispose, event -> worker.cancel());
  }

  @Override
  public boolean setFocus() {
    return canvas.setFocus();
  }

  void highlight(Set<String> elementIds) {
    canvas.highlight(elementIds);
  }

  /** Forgets the picture and the slider's place, for another design. */
  void clear() {
    outdate();
    share = OptionalDouble.empty();
    mode = 0;
    canvas.clear();
  }

  /** Keeps the picture, but says that the design has changed. */
  void outdate() {
    worker.cancel();
    animation.stop();
    busy = false;
    source = Optional.empty();
    say("Outdated");
  }

  void show(Optional<Scenes> scenes) {
    if (scenes.isPresent() && scenes.equals(source)) {
      return;
    }
    outdate();
    source = scenes;
    List.of(names, slider, modes, colouring, exaggeration)
        .forEach(control -> control.setEnabled(scenes.isPresent()));
    if (scenes.isEmpty()) {
      canvas.clear();
      say("No picture. It needs a design with an axis that can be solved.");
    }
    request();
  }

  private void moveTo(OptionalDouble place) {
    share = place;
    request();
  }

  /** Each picture that is begun is also shown, so that the machine moves during a drag. */
  private void request() {
    changed = busy;
    if (busy || source.isEmpty()) {
      return;
    }
    busy = true;
    Scenes scenes = source.get();
    String name = wanted;
    OptionalDouble place = share;
    Colouring colours = Colouring.values()[colouring.getSelectionIndex()];
    double factor = MOST_EXAGGERATION * exaggeration.getSelection() / EXAGGERATION_STEPS;
    int number = mode;
    Optional<Picture> before = last;
    worker.request(
        () -> {
          List<Course> courses = scenes.courses();
          List<String> all = courses.stream().map(Course::name).toList();
          Course course = courses.get(Math.max(0, all.indexOf(name)));
          double at = place.orElseGet(course::start);
          List<Scenes.Mode> found = course.modes(at);
          return new Picture(
              all,
              course,
              found.stream().map(Scenes.Mode::label).toList(),
              number > 0 && number <= found.size()
                  ? found.get(number - 1).period(colours, factor > 0 ? factor : MODE_EXAGGERATION)
                  : List.of(course.at(at, colours, factor)),
              before
                  .filter(old -> old.course == course)
                  .map(Picture::frame)
                  .orElseGet(() -> frame(course)));
        },
        this::receive);
  }

  private static List<Scene> frame(Course course) {
    return IntStream.rangeClosed(-1, FITTED_PARTS)
        .mapToDouble(i -> i < 0 ? course.start() : (double) i / FITTED_PARTS)
        .mapToObj(place -> course.at(place, Colouring.LOAD, 0))
        .toList();
  }

  private void receive(Picture picture) {
    last = Optional.of(picture);
    if (!picture.courseNames.equals(List.of(names.getItems()))) {
      names.setItems(picture.courseNames.toArray(String[]::new));
      names.requestLayout();
    }
    names.select(picture.courseNames.indexOf(picture.course.name()));
    if (share.isEmpty()) {
      slider.setSelection((int) Math.round(STEPS * picture.course.start()));
    }
    List<String> choices = Stream.concat(Stream.of(STATIC), picture.modes.stream()).toList();
    if (!choices.equals(List.of(modes.getItems()))) {
      modes.setItems(choices.toArray(String[]::new));
      modes.requestLayout();
    }
    boolean missing = mode >= choices.size();
    modes.select(missing ? 0 : mode);
    animation.play(picture.scenes);
    finish(missing ? "There is no mode " + mode + " here, so the picture is static." : "");
  }

  private void fail(String cause) {
    animation.stop();
    canvas.clear();
    finish("No picture: " + cause);
  }

  private void finish(String text) {
    say(text);
    busy = false;
    if (changed) {
      request();
    }
  }

  /** The line keeps its height when it is empty, so that the picture keeps its size. */
  private void say(String text) {
    status.setText(Look.literal(" " + text));
  }

  private static Scale scale(Composite parent, int steps, String tip) {
    Scale scale = new Scale(parent, SWT.HORIZONTAL);
    scale.setMaximum(steps);
    scale.setPageIncrement(steps / 10);
    scale.setToolTipText(tip);
    return scale;
  }
}
