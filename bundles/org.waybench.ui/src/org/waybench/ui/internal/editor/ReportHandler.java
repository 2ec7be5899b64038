package org.waybench.ui.internal.editor;

import java.nio.file.Path;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.results.Verdict;
import org.waybench.report.Report;
import org.waybench.ui.internal.Designs;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** Writes the report of the design in the active editor, with its unsaved edits. */
public final class ReportHandler extends DesignHandler {
  private static final String TITLE = "Report";

  public ReportHandler() {
    super(TITLE);
  }

  @Override
  void run(Shell shell, OpenDesign design, Path file) {
    byte[] content = design.document().bytes();
    ReportDialog dialog = new ReportDialog(shell, file);
    if (dialog.open() == Window.OK) {
      Report report = new Report(design.catalogue(), Look.units());
      Display display = shell.getDisplay();
      Job job =
          Job.create(
              "Writing the report",
              monitor -> {
                Runnable answer = write(shell, report, file, content, dialog.file());
                if (!display.isDisposed()) {
                  display.asyncExec(() -> answer(shell, answer));
                }
                return Status.OK_STATUS;
              });
      job.setUser(true);
      job.schedule();
    }
  }

  /** Writes the report, and returns what tells the user how that went. */
  private static Runnable write(Shell shell, Report report, Path file, byte[] content, Path out) {
    try {
      Verdict verdict = report.write(file, content, out).verdict();
      Designs.refresh(out);
      String message = "Wrote " + out + ". The design " + verdict.text() + ".";
      return () -> {
        if (MessageDialog.open(
                MessageDialog.INFORMATION,
                shell,
                TITLE,
                Look.literal(message),
                SWT.NONE,
                "&Open",
                "&Close")
            == 0) {
          Program.launch(out.toString());
        }
      };
    } catch (InputException e) {
      return () -> MessageDialog.openError(shell, TITLE, Look.literal(Extensions.describe(e)));
    }
  }

  private static void answer(Shell shell, Runnable answer) {
    if (!shell.isDisposed()) {
      answer.run();
    }
  }
}
