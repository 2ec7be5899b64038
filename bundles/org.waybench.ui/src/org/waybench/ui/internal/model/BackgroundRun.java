package org.waybench.ui.internal.model;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.units.UnitSystem;
import org.waybench.model.Assembly;
import org.waybench.studies.result.Progress;
import org.waybench.ui.internal.Look;

/**
 * The latest result of a long calculation, and the run that is under way. Neither is ever saved.
 */
public abstract class BackgroundRun<T> {
  private final Background<Optional<T>> worker;
  private Optional<T> result = Optional.empty();
  private Optional<Assembly> basis = Optional.empty();
  private Optional<Meter> meter = Optional.empty();
  private UnitSystem units = UnitSystem.METRIC;
  private String failure = "";
  private Runnable listener = () -> {};

  BackgroundRun(String name) {
    worker = new Background<>(name, this::ended);
  }

  /** A copy of all that the result depends on; empty if its subject has left the design. */
  abstract Optional<Assembly> snapshot();

  /** The calculation on a copy of the design, so that editing may go on. */
  abstract Function<Progress, T> prepare();

  /** Sets who is told, on the UI thread, when a run starts or ends. */
  public void onChange(Runnable next) {
    listener = next;
  }

  /** Starts a run, in place of any that is under way. */
  public void start() {
    Function<Progress, T> calculation = prepare();
    meter.ifPresent(Meter::cancel);
    Optional<Assembly> snapshot = snapshot();
    UnitSystem shown = Look.units();
    Meter progress = new Meter();
    meter = Optional.of(progress);
    failure = "";
    worker.request(
        () -> {
          try {
            return Optional.of(calculation.apply(progress));
          } catch (CancellationException e) {
            return Optional.empty();
          }
        },
        found -> {
          result = found;
          units = shown;
          basis = snapshot;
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

  public Optional<T> result() {
    return result;
  }

  /** Why the latest run broke off, or the empty string. */
  public String failure() {
    return failure;
  }

  /** Whether the design or the units differ from what the result was computed for. */
  public boolean isOutdated() {
    return basis
        .filter(
            old ->
                units != Look.units()
                    || snapshot().filter(now -> EcoreUtil.equals(old, now)).isEmpty())
        .isPresent();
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
