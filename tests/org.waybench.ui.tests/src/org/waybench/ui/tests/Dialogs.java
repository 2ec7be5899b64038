package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Answers modal dialogs, which block the test that has opened them. */
final class Dialogs {
  private Dialogs() {}

  /** Does something, waits for the dialog that follows, and fills it in. */
  static void answer(Executable cause, String title, ThrowingConsumer<Shell> reply)
      throws Throwable {
    Display display = Display.getCurrent();
    CompletableFuture<Optional<Throwable>> done = new CompletableFuture<>();
    Runnable look =
        new Runnable() {
          @Override
          public void run() {
            find(title)
                .ifPresentOrElse(
                    dialog -> done.complete(fill(dialog, reply)),
                    () -> display.timerExec(50, this));
          }
        };
    display.timerExec(50, look);
    try {
      cause.execute();
      Bench.await(done::isDone);
    } finally {
      display.timerExec(-1, look);
    }
    if (done.join().isPresent()) {
      throw done.join().get();
    }
  }

  static Button button(Control root, String label) {
    return Bench.all(root, Button.class)
        .filter(each -> each.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow();
  }

  static void press(Control root, String label) {
    assertTrue(button(root, label).isEnabled(), label);
    button(root, label).notifyListeners(SWT.Selection, new Event());
  }

  /** Types into the entry that follows a label. */
  static void type(Shell dialog, String label, String text) {
    Bench.all(dialog, Control.class)
        .dropWhile(
            each ->
                !(each instanceof Label found && found.getText().replace("&", "").equals(label)))
        .filter(Text.class::isInstance)
        .map(Text.class::cast)
        .findFirst()
        .orElseThrow()
        .setText(text);
  }

  private static Optional<Shell> find(String title) {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
        .findFirst();
  }

  private static Optional<Throwable> fill(Shell dialog, ThrowingConsumer<Shell> reply) {
    try {
      reply.accept(dialog);
      return Optional.empty();
    } catch (Throwable e) {
      return Optional.of(e);
    } finally {
      if (!dialog.isDisposed()) {
        dialog.close();
      }
    }
  }
}
