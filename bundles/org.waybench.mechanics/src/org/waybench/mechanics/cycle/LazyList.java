package org.waybench.mechanics.cycle;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/** An unmodifiable list that makes each element when it is first read. Threads may share it. */
public final class LazyList<T> extends AbstractList<T> implements RandomAccess {
  private final AtomicReferenceArray<@Nullable T> made;
  private final IntFunction<T> make;

  public LazyList(int size, IntFunction<T> make) {
    made = new AtomicReferenceArray<>(size);
    this.make = make;
  }

  @Override
  public T get(int index) {
    return Objects.requireNonNull(
        made.updateAndGet(index, known -> known == null ? make.apply(index) : known));
  }

  @Override
  public int size() {
    return made.length();
  }
}
