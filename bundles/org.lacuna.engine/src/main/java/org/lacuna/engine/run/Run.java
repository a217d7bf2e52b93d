package org.lacuna.engine.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The threads and the cancel token of one computation. */
public final class Run implements AutoCloseable {
  private final int threads;
  private final Progress progress;
  private final ForkJoinPool pool;
  private final Distributor distributor;
  private final ThreadLocal<Map<Class<?>, Object>> buffers = ThreadLocal.withInitial(HashMap::new);
  private final AtomicReference<@Nullable Throwable> failure;

  public Run(int threads, Progress progress) {
    this(threads, progress, Distributor.LOCAL);
  }

  public Run(int threads, Progress progress, Distributor distributor) {
    this(threads, progress, distributor, new ForkJoinPool(threads), new AtomicReference<>());
  }

  private Run(
      int threads,
      Progress progress,
      Distributor distributor,
      ForkJoinPool pool,
      AtomicReference<@Nullable Throwable> failure) {
    this.threads = threads;
    this.progress = progress;
    this.distributor = distributor;
    this.pool = pool;
    this.failure = failure;
  }

  /**
   * The same threads and cancel token for a part of the work, which stays here and reports nothing.
   */
  public Run local() {
    return new Run(
        threads, Progress.until(progress::isCancelled), Distributor.LOCAL, pool, failure);
  }

  /** The results of a batch, from wherever this run's work is done. */
  public <R extends Serializable> List<R> distribute(Batch<R> batch) {
    return distributor.map(batch, this);
  }

  /**
   * This thread's own instance of a buffer. The threads end with the run, and so do their buffers.
   */
  public <T> T buffer(Class<T> type, Supplier<T> make) {
    return type.cast(buffers.get().computeIfAbsent(type, t -> make.get()));
  }

  /** One thread that nobody watches. */
  public static Run quiet() {
    return new Run(1, Progress.NONE);
  }

  public int threads() {
    return threads;
  }

  public Progress progress() {
    return progress;
  }

  /** Ends the calling loop if the run was cancelled or another of its threads failed. */
  public void poll() {
    if (failure.get() != null || progress.isCancelled()) {
      throw new CancelledException();
    }
  }

  /**
   * Runs the task on each index below {@code count}. Calls may nest: idle threads then steal from
   * the inner loop. The first failure stops the other threads, and is thrown here.
   */
  public void forEach(int count, IntConsumer task) {
    forEach(count, true, task);
  }

  /** The same, but on this thread alone unless the work is {@code worthSharing}. */
  public void forEach(int count, boolean worthSharing, IntConsumer task) {
    if (threads == 1 || count < 2 || !worthSharing) {
      for (int i = 0; i < count; i++) {
        poll();
        task.accept(i);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    int chunk = 1 + count / (threads * 512);
    List<ForkJoinTask<?>> shares = new ArrayList<>();
    for (int t = 0; t < Math.min(threads, count); t++) {
      shares.add(pool.submit(() -> drain(next, chunk, count, task)));
    }
    for (int t = shares.size() - 1; t >= 0; t--) {
      shares.get(t).join();
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void drain(AtomicInteger next, int chunk, int count, IntConsumer task) {
    try {
      for (int from = next.getAndAdd(chunk); from < count; from = next.getAndAdd(chunk)) {
        for (int i = from; i < Math.min(count, from + chunk); i++) {
          poll();
          task.accept(i);
        }
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  /** The results of the task for each index, in order, whichever thread computed them. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, i -> results.setPlain(i, task.apply(i)));
    List<T> list = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      list.add(results.getPlain(i));
    }
    return list;
  }

  /** Like {@link #map}, with the lists joined. */
  public <T> List<T> flatMap(int count, IntFunction<List<T>> task) {
    List<T> all = new ArrayList<>();
    map(count, task).forEach(all::addAll);
    return all;
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
