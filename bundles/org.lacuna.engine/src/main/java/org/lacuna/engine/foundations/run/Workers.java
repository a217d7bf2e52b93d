package org.lacuna.engine.foundations.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A pool of threads that share loops, and know which loop each of them is in. */
final class Workers {
  private final int count;
  private final ForkJoinPool pool;
  private final Cache cache = new Cache();
  private final ThreadLocal<Map<Class<?>, Object>> buffers = ThreadLocal.withInitial(HashMap::new);
  private final ThreadLocal<@Nullable Loop> current = new ThreadLocal<>();

  /**
   * The loops that have failed and not yet ended. While there are none, polling reads nothing else.
   */
  private final AtomicInteger failing = new AtomicInteger();

  private record Loop(
      @Nullable Loop outer, AtomicInteger next, AtomicReference<@Nullable Throwable> failure) {}

  Workers(int count) {
    this.count = count;
    this.pool = new ForkJoinPool(count);
  }

  int count() {
    return count;
  }

  Cache cache() {
    return cache;
  }

  <T> T buffer(Class<T> type, Supplier<T> make) {
    return type.cast(buffers.get().computeIfAbsent(type, t -> make.get()));
  }

  /** Whether a loop that the calling thread works for has failed. */
  boolean isAbandoned() {
    for (Loop loop = failing.get() == 0 ? null : current.get(); loop != null; loop = loop.outer()) {
      if (loop.failure().get() != null) {
        return true;
      }
    }
    return false;
  }

  /**
   * Runs the task on each index, and throws the first failure once all threads have left the loop.
   */
  void share(int size, IntConsumer task) {
    Loop loop = new Loop(current.get(), new AtomicInteger(), new AtomicReference<>());
    List<ForkJoinTask<?>> shares = new ArrayList<>();
    for (int t = 0; t < Math.min(count, size); t++) {
      shares.add(pool.submit(() -> drain(loop, size, task)));
    }
    for (int t = shares.size() - 1; t >= 0; t--) {
      shares.get(t).join();
    }
    Throwable thrown = loop.failure().get();
    if (thrown != null) {
      failing.decrementAndGet();
      if (thrown instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) thrown;
    }
  }

  private void drain(Loop loop, int size, IntConsumer task) {
    Loop before = current.get();
    current.set(loop);
    int chunk = 1 + size / (count * 512);
    try {
      for (int from = loop.next().getAndAdd(chunk);
          from < size;
          from = loop.next().getAndAdd(chunk)) {
        for (int i = from; i < Math.min(size, from + chunk); i++) {
          task.accept(i);
        }
      }
    } catch (RuntimeException | Error e) {
      if (loop.failure().compareAndSet(null, e)) {
        failing.incrementAndGet();
      }
    } finally {
      current.set(before);
    }
  }

  void close() {
    pool.shutdown();
  }
}
