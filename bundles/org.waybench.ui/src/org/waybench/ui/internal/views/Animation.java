package org.waybench.ui.internal.views;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.waybench.core.scene.Scene;

/**
 * Shows the scenes of one period again and again. Each painting of the control starts the timer for
 * the next scene. So the timer stops while the control is hidden, and on a slow computer the
 * animation slows down and the workbench stays responsive.
 */
final class Animation {
  private static final int MILLISECONDS = 60;

  private final Control control;
  private final Consumer<Scene> show;
  private final Runnable step = this::step;
  private List<Scene> scenes = List.of();
  private int index;
  private boolean waiting;

  /** The consumer draws a scene on the control. */
  Animation(Control control, Consumer<Scene> show) {
    this.control = control;
    this.show = show;
    control.addListener(SWT.Paint, event -> schedule());
    control.addListener(SWT.Dispose, event -> stop());
  }

  /** Shows these scenes in turn. A single one stands still. */
  void play(List<Scene> period) {
    scenes = period;
    index %= period.size();
    show.accept(period.get(index));
  }

  void stop() {
    scenes = List.of();
    waiting = false;
    control.getDisplay().timerExec(-1, step);
  }

  private void schedule() {
    if (scenes.size() > 1 && !waiting) {
      waiting = true;
      control.getDisplay().timerExec(MILLISECONDS, step);
    }
  }

  private void step() {
    waiting = false;
    if (control.isVisible()) {
      index++;
      play(scenes);
    }
  }
}
