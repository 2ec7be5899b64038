package org.waybench.ui.plot;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.waybench.core.drawing.Camera;
import org.waybench.core.drawing.Picks;
import org.waybench.core.drawing.Pixel;
import org.waybench.core.drawing.ScenePainter;
import org.waybench.core.drawing.Viewpoint;
import org.waybench.core.scene.Scene;
import org.waybench.core.units.UnitSystem;
import org.waybench.ui.plot.colour.Colours;
import org.waybench.ui.plot.internal.FinePen;

/** Shows a scene, which the mouse and the keys turn, move and zoom. */
public final class SceneCanvas extends Canvas {
  private static final double DEGREES_PER_PIXEL = 0.4;
  private static final double ZOOM_STEP = 1.2;
  private static final int KEY_PIXELS = 15;

  /** A press that moves less than this, in pixels, is a click. */
  private static final int CLICK = 4;

  private final Consumer<String> picked;
  private Optional<Scene> scene = Optional.empty();
  private List<Scene> frame = List.of();
  private UnitSystem system = UnitSystem.METRIC;
  private Set<String> selected = Set.of();
  private Viewpoint viewpoint = Viewpoint.of(Camera.OBLIQUE);
  private Picks picks = new Picks();
  private Optional<Event> held = Optional.empty();
  private boolean dragged;

  /** The consumer gets the id of each element that is clicked. */
  public SceneCanvas(Composite parent, Consumer<String> picked) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.picked = picked;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseWheel, this::wheel);
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    MenuManager menu = new MenuManager();
    List.of("&Oblique\t1", "&Front (x, z)\t2", "&Side (y, z)\t3", "&Top (x, y)\t4")
        .forEach(label -> menu.add(action(label)));
    menu.add(new Separator());
    List.of("Zoom &in\t+", "Zoom o&ut\t-", "Show &all\t0")
        .forEach(label -> menu.add(action(label)));
    setMenu(menu.createContextMenu(this));
  }

  /**
   * Shows a scene from the present viewpoint.
   *
   * @param fitting the scenes that decide the scale; they stay the same while the machine moves
   */
  public void show(Scene shown, List<Scene> fitting, UnitSystem units) {
    scene = Optional.of(shown);
    frame = fitting;
    system = units;
    redraw();
  }

  public void clear() {
    scene = Optional.empty();
    picks = new Picks();
    redraw();
  }

  /** Picks out the parts of these elements. */
  public void highlight(Set<String> elementIds) {
    selected = elementIds;
    redraw();
  }

  public Set<String> highlighted() {
    return selected;
  }

  public Optional<Scene> scene() {
    return scene;
  }

  public Viewpoint viewpoint() {
    return viewpoint;
  }

  private void look(Viewpoint next) {
    viewpoint = next;
    redraw();
  }

  /** A menu item that does the same as the key with which its label ends. */
  private Action action(String label) {
    return new Action(label) {
      @Override
      public void run() {
        type(label.charAt(label.length() - 1));
      }
    };
  }

  private void type(char key) {
    look(
        switch (key) {
          case '1' -> Viewpoint.of(Camera.OBLIQUE);
          case '2' -> Viewpoint.of(Camera.FRONT);
          case '3' -> Viewpoint.of(Camera.SIDE);
          case '4' -> Viewpoint.of(Camera.TOP);
          case '0' -> Viewpoint.of(viewpoint.camera());
          case '+', '=' -> viewpoint.zoomed(ZOOM_STEP, new Pixel(0, 0));
          case '-' -> viewpoint.zoomed(1 / ZOOM_STEP, new Pixel(0, 0));
          default -> viewpoint;
        });
  }

  private void key(Event event) {
    boolean moves = (event.stateMask & SWT.SHIFT) != 0;
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> drag(-KEY_PIXELS, 0, moves);
      case SWT.ARROW_RIGHT -> drag(KEY_PIXELS, 0, moves);
      case SWT.ARROW_UP -> drag(0, -KEY_PIXELS, moves);
      case SWT.ARROW_DOWN -> drag(0, KEY_PIXELS, moves);
      default -> type(event.character);
    }
  }

  private void drag(int right, int down, boolean moves) {
    look(
        moves
            ? viewpoint.moved(right, down)
            : viewpoint.turned(-DEGREES_PER_PIXEL * right, DEGREES_PER_PIXEL * down));
  }

  private void wheel(Event event) {
    Pixel about = new Pixel(event.x - getSize().x / 2.0, event.y - getSize().y / 2.0);
    look(viewpoint.zoomed(Math.pow(ZOOM_STEP, Integer.signum(event.count)), about));
  }

  private void press(Event event) {
    setFocus();
    held = Optional.of(event).filter(each -> each.button <= 2);
    dragged = false;
  }

  private void move(Event event) {
    if ((event.stateMask & (SWT.BUTTON1 | SWT.BUTTON2)) == 0 || held.isEmpty()) {
      String tip = at(event).map(pick -> pick.caption().text(system).replace("&", "&&")).orElse("");
      if (!tip.equals(getToolTipText())) {
        setToolTipText(tip);
      }
      return;
    }
    Event last = held.get();
    dragged |= Math.hypot(event.x - last.x, event.y - last.y) >= CLICK;
    if (dragged) {
      held = Optional.of(event);
      drag(event.x - last.x, event.y - last.y, (event.stateMask & (SWT.SHIFT | SWT.BUTTON2)) != 0);
    }
  }

  private void release(Event event) {
    if (held.isPresent() && !dragged && event.button == 1) {
      at(event).map(Picks.Pick::elementId).filter(id -> !id.isEmpty()).ifPresent(picked);
    }
    held = Optional.empty();
  }

  private Optional<Picks.Pick> at(Event event) {
    return picks.at(new Pixel(event.x, event.y));
  }

  private void paint(GC gc) {
    if (scene.isEmpty()) {
      return;
    }
    gc.setAntialias(SWT.ON);
    Font small = FontDescriptor.createFrom(getFont()).increaseHeight(-1).createFont(getDisplay());
    gc.setFont(small);
    RGB paper = getBackground().getRGB();
    ScenePainter painter =
        new ScenePainter(
            Colours.palette(this),
            paper.red << 16 | paper.green << 8 | paper.blue,
            system,
            selected,
            new Pixel(getSize().x, getSize().y));
    picks = painter.paint(scene.get(), new FinePen(gc), viewpoint.projection(painter, frame));
    small.dispose();
  }
}
