package org.waybench.ui.internal.model;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;
import org.waybench.model.Study;
import org.waybench.studies.Studies;
import org.waybench.studies.result.Progress;
import org.waybench.studies.result.StudyResult;
import org.waybench.ui.internal.Look;

/** The latest result of one study, and the run that is under way. Neither is ever saved. */
public final class StudyRun {
  private final Studies studies;
  private final Study study;
  private final Background<Optional<StudyResult>> worker;
  private Optional<StudyResult> result = Optional.empty();
  private Optional<Assembly> basis = Optional.empty();
  private Optional<Meter> meter = Optional.empty();
  private UnitSystem units = UnitSystem.METRIC;
  private String failure = "";
  private Runnable listener = () -> {};

  StudyRun(Catalogue catalogue, Study study) {
    this.study = study;
    studies = new Studies(new Engine(catalogue));
    worker = new Background<>("Running a study", this::ended);
  }

  public Study study() {
    return study;
  }

  public Studies studies() {
    return studies;
  }

  /** Sets who is told, on the UI thread, when a run starts or ends. */
  public void onChange(Runnable next) {
    listener = next;
  }

  /** Runs the study on a copy of the design, so that editing may go on. */
  public void start() {
    meter.ifPresent(Meter::cancel);
    Assembly snapshot = snapshot();
    UnitSystem shown = Look.units();
    Meter progress = new Meter();
    meter = Optional.of(progress);
    failure = "";
    Study copy = EcoreUtil.copy(snapshot).getStudies().getFirst();
    worker.request(
        () -> {
          try {
            return Optional.of(studies.run(copy, progress));
          } catch (CancellationException e) {
            return Optional.empty();
          }
        },
        found -> {
          result = found;
          units = shown;
          basis = Optional.of(snapshot);
          ended("");
        });
    listener.run();
  }

  /** Stops a run. The result before it stays. */
  public void cancel() {
    meter.ifPresent(Meter::cancel);
    worker.cancel();
    ended("");
  }

  public boolean isRunning() {
    return meter.isPresent();
  }

  /** How far the run has come, from 0 to 1. */
  public double share() {
    return meter.map(running -> running.share).orElse(0.0);
  }

  public Optional<StudyResult> result() {
    return result;
  }

  /** Why the latest run broke off, or the empty string. */
  public String failure() {
    return failure;
  }

  /** Whether the design, the study or the units differ from what the result was computed for. */
  public boolean isOutdated() {
    return basis
        .filter(
            old ->
                units != Look.units()
                    || study.eContainer() == null
                    || !EcoreUtil.equals(old, snapshot()))
        .isPresent();
  }

  /** The design with this study alone, since the others have no bearing on its result. */
  private Assembly snapshot() {
    Assembly copy = EcoreUtil.copy((Assembly) study.eContainer());
    copy.getStudies().removeIf(other -> !other.getId().equals(study.getId()));
    return copy;
  }

  private void ended(String cause) {
    meter = Optional.empty();
    failure = cause;
    listener.run();
  }

  private static final class Meter implements Progress {
    private volatile double share;
    private volatile boolean cancelled;

    @Override
    public void worked(int done, int total) {
      share = (double) done / Math.max(1, total);
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    void cancel() {
      cancelled = true;
    }
  }
}
