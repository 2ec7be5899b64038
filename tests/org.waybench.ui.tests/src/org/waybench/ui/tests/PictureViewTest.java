package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.waybench.core.drawing.Camera;
import org.waybench.core.drawing.Viewpoint;
import org.waybench.core.scene.Scene;
import org.waybench.ui.plot.SceneCanvas;

@ExtendWith(ErrorLog.class)
class PictureViewTest {
  private IViewPart view;
  private SceneCanvas canvas;

  @BeforeEach
  void open() throws Exception {
    Bench.open(Bench.copyOfExample("milling-ball-rails"));
    view = Bench.page().showView("org.waybench.ui.picture");
    canvas = Bench.all(SceneCanvas.class).findFirst().orElseThrow();
    Bench.await(() -> canvas.scene().isPresent());
  }

  @AfterEach
  void close() {
    Bench.page().hideView(view);
  }

  @Test
  void aClickSelectsTheMassAndAnEditKeepsTheViewpoint() {
    Bench.pick(canvas.getMenu(), "Top (x, y)");
    assertEquals(Camera.TOP, canvas.viewpoint().camera());
    canvas.notifyListeners(SWT.MouseDown, mouse(50, 50, 0));
    canvas.notifyListeners(SWT.MouseMove, mouse(70, 0, SWT.BUTTON1));
    canvas.notifyListeners(SWT.MouseUp, mouse(70, 0, SWT.BUTTON1));
    Viewpoint turned = canvas.viewpoint();
    assertEquals(new Camera(-8, 70), turned.camera());

    Scene.Solid mass = solids(Scene.Role.MASS).getLast();
    Bench.await(() -> clickOn(mass.caption().words()));
    assertEquals(Set.of(mass.elementId()), canvas.highlighted());
    Scene before = canvas.scene().orElseThrow();
    Bench.field("mass").setText("900 kg");
    Bench.field("mass").notifyListeners(SWT.DefaultSelection, new Event());
    Bench.await(() -> !canvas.scene().orElseThrow().legend().equals(before.legend()));
    assertEquals(turned, canvas.viewpoint());
  }

  @Test
  void theControlsMoveColourAndDeformTheMachine() {
    List<Scale> scales = Bench.all(canvas.getParent(), Scale.class).toList();
    for (Scale scale : scales) {
      List<Scene.Point> before = solids(Scene.Role.TABLE).getFirst().corners();
      scale.setSelection(scale.getMaximum() / 7);
      scale.notifyListeners(SWT.Selection, new Event());
      Bench.await(() -> !solids(Scene.Role.TABLE).getFirst().corners().equals(before));
    }
    Scene.Legend load = canvas.scene().orElseThrow().legend().orElseThrow();
    Bench.choose(Bench.all(canvas.getParent(), Combo.class).toList().getLast(), "Life");
    Bench.await(() -> !canvas.scene().orElseThrow().legend().orElseThrow().equals(load));
    Scene.Legend life = canvas.scene().orElseThrow().legend().orElseThrow();
    assertNotEquals(load.kind(), life.kind());
    assertTrue(life.critical() < life.harmless());

    Bench.page().closeAllEditors(false);
    Bench.await(() -> canvas.scene().isEmpty() && Bench.shows("No picture"));
  }

  @Test
  void aModeMovesOnlyWhileItsViewIsOnShow() throws Exception {
    Combo modes = Bench.all(canvas.getParent(), Combo.class).toList().get(1);
    Bench.choose(modes, modes.getItem(2));
    Bench.await(() -> canvas.scene().orElseThrow().title().contains("roll, mostly the blocks"));
    List<Scene.Point> before = solids(Scene.Role.TABLE).getFirst().corners();
    Bench.await(() -> !solids(Scene.Role.TABLE).getFirst().corners().equals(before));

    Bench.page().showView("org.waybench.ui.plots");
    Scene hidden = canvas.scene().orElseThrow();
    boolean[] waited = {false};
    canvas.getDisplay().timerExec(300, () -> waited[0] = true);
    Bench.await(() -> waited[0]);
    assertEquals(hidden, canvas.scene().orElseThrow());
    Bench.page().showView("org.waybench.ui.picture");
    Bench.await(() -> !canvas.scene().orElseThrow().equals(hidden));
  }

  /** Moves over the picture until the tool tip names a part, and clicks there. */
  private boolean clickOn(String name) {
    for (int x = 0; x < canvas.getSize().x; x += 3) {
      for (int y = 0; y < canvas.getSize().y; y += 3) {
        canvas.notifyListeners(SWT.MouseMove, mouse(x, y, 0));
        if (canvas.getToolTipText().startsWith(name)) {
          canvas.notifyListeners(SWT.MouseDown, mouse(x, y, 0));
          canvas.notifyListeners(SWT.MouseUp, mouse(x, y, SWT.BUTTON1));
          return true;
        }
      }
    }
    return false;
  }

  private List<Scene.Solid> solids(Scene.Role role) {
    return canvas.scene().orElseThrow().parts().stream()
        .filter(part -> part instanceof Scene.Solid solid && solid.role() == role)
        .map(Scene.Solid.class::cast)
        .toList();
  }

  private static Event mouse(int x, int y, int held) {
    Event event = new Event();
    event.button = 1;
    event.x = x;
    event.y = y;
    event.stateMask = held;
    return event;
  }
}
