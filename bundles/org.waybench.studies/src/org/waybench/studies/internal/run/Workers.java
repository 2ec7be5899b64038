package org.waybench.studies.internal.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.waybench.core.units.UnitSystem;
import org.waybench.studies.result.Progress;

/** Spreads solves over threads, keeps their order, and tells the progress. */
public final class Workers {
  private final Progress progress;
  private final int threads;
  private int done;
  private int total;

  public Workers(Progress progress, int threads) {
    this.progress = progress;
    this.threads = Math.max(1, threads);
  }

  /** Announces so many more solves. */
  public synchronized void expect(int more) {
    total += more;
  }

  void stopIfCancelled() {
    if (progress.isCancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** Makes one solve on this thread. */
  <T> T one(Supplier<T> solve) {
    stopIfCancelled();
    T result = solve.get();
    synchronized (this) {
      total = Math.max(total, ++done);
      progress.worked(done, total);
    }
    return result;
  }

  /** Makes a solve for each index. */
  public <T> List<T> solves(int count, IntFunction<T> solve) {
    return map(count, i -> one(() -> solve.apply(i)));
  }

  /** Does a task for each index. No thread is left running when it returns or throws. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    UnitSystem units = UnitSystem.ofMessages();
    Runnable loop =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              int index = i;
              results.set(i, units.inMessages(() -> task.apply(index)));
            }
          } finally {
            next.set(count);
          }
        };
    try (ExecutorService pool =
        Executors.newCachedThreadPool(Thread.ofPlatform().daemon().name("Study ", 1).factory())) {
      List<CompletableFuture<Void>> others =
          IntStream.range(1, Math.min(threads, count))
              .mapToObj(i -> CompletableFuture.runAsync(loop, pool))
              .toList();
      loop.run();
      others.forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
