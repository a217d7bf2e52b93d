package org.lacuna.engine.foundations.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * The threads, the memory, the cancel token and the budgets of one computation.
 *
 * <p>A failure belongs to the parallel loop that it happened in. It stops that loop's other threads
 * and the loops nested in them, is thrown where the loop was started, and is then forgotten.
 */
public final class Run implements AutoCloseable {
  private final Workers workers;
  private final Progress progress;
  private final Distributor distributor;
  private final double budgetShare;
  private final Machine machine;

  public Run(int threads, Progress progress) {
    this(threads, Memory.wholeHeap(), progress, Distributor.LOCAL, 1);
  }

  /** Every budget of work is multiplied by the share. */
  public Run(
      int threads, Memory memory, Progress progress, Distributor distributor, double budgetShare) {
    this(
        new Workers(threads),
        progress,
        distributor,
        budgetShare,
        new Machine(new Cache(), threads, memory));
  }

  /** One of several runs on a machine. */
  public Run(int threads, Progress progress, Machine machine) {
    this(new Workers(threads), progress, Distributor.LOCAL, 1, machine);
  }

  private Run(
      Workers workers,
      Progress progress,
      Distributor distributor,
      double budgetShare,
      Machine machine) {
    this.machine = machine;
    this.workers = workers;
    this.progress = progress;
    this.distributor = distributor;
    this.budgetShare = budgetShare;
  }

  /** One thread that nobody watches. */
  public static Run quiet() {
    return new Run(1, Progress.NONE);
  }

  /**
   * The same threads and cancel token for a part of the work, which stays here and reports nothing.
   */
  public Run local() {
    return new Run(
        workers, Progress.until(progress::isCancelled), Distributor.LOCAL, budgetShare, machine);
  }

  /** The results of a batch, from wherever this run's work is done. */
  public <R extends Serializable> List<R> distribute(Batch<R> batch) {
    return distributor.map(batch, this);
  }

  /**
   * This thread's own instance of a buffer. The threads end with the run, and so do their buffers.
   */
  public <T> T buffer(Class<T> type, Supplier<T> make) {
    return workers.buffer(type, make);
  }

  /**
   * A value that all units of work on this machine share, until one asks for another key. It may
   * outlive the run that it is made with, so it must not hold that.
   */
  public <T> T onMachine(Object key, Class<T> type, Function<Run, T> make) {
    return machine.shared(key, type, make, progress);
  }

  /** A value that only this run's units share. Their results arrive together, or not at all. */
  public <T> T inRun(Object key, Class<T> type, Supplier<T> make) {
    return workers.cache().get(key, type, make);
  }

  /** Lets go of the values of {@link #onMachine} and {@link #inRun}. */
  public void forget() {
    machine.cache().clear();
    workers.cache().clear();
  }

  /** Counts bytes that were read from a file or written to one. */
  public void moved(long bytes) {
    machine.bytesMoved().add(bytes);
  }

  public Distributor distributor() {
    return distributor;
  }

  /**
   * This run's share of a budget. Budgets count steps and never time, so that answers do not depend
   * on the machine.
   */
  public int budget(int steps) {
    return (int) Math.min(Integer.MAX_VALUE, Math.ceil(steps * budgetShare));
  }

  public boolean isLocal() {
    return distributor == Distributor.LOCAL;
  }

  /** A run like this one, with threads of its own and another listener. */
  Run sibling(Progress listener) {
    return new Run(threads(), memory(), listener, distributor, budgetShare);
  }

  public int threads() {
    return workers.count();
  }

  public Memory memory() {
    return machine.memory();
  }

  public Progress progress() {
    return progress;
  }

  /**
   * Ends the calling loop if the run was cancelled, or if another thread of that loop has failed.
   */
  public void poll() {
    if (workers.isAbandoned() || progress.isCancelled()) {
      throw new CancelledException();
    }
  }

  /**
   * The value, or nothing if the run is cancelled meanwhile: for work whose earlier parts are worth
   * having.
   */
  public <T> Optional<T> unlessStopped(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (CancelledException e) {
      if (!progress.isCancelled()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /**
   * Runs the task on each index below {@code count}. Calls may nest: idle threads then steal from
   * the inner loop.
   */
  public void forEach(int count, IntConsumer task) {
    forEach(count, true, task);
  }

  /** The same, but on this thread alone unless the work is {@code worthSharing}. */
  public void forEach(int count, boolean worthSharing, IntConsumer task) {
    if (threads() == 1 || count < 2 || !worthSharing) {
      for (int i = 0; i < count; i++) {
        poll();
        task.accept(i);
      }
    } else {
      workers.share(
          count,
          i -> {
            poll();
            task.accept(i);
          });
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

  /** The items whose indices pass the test, in order. */
  public <T> List<T> filter(List<T> items, IntPredicate test) {
    boolean[] passes = new boolean[items.size()];
    forEach(passes.length, i -> passes[i] = test.test(i));
    List<T> kept = new ArrayList<>();
    for (int i = 0; i < passes.length; i++) {
      if (passes[i]) {
        kept.add(items.get(i));
      }
    }
    return kept;
  }

  /** Like {@link #map}, with the lists joined. */
  public <T> List<T> flatMap(int count, IntFunction<List<T>> task) {
    List<T> all = new ArrayList<>();
    map(count, task).forEach(all::addAll);
    return all;
  }

  @Override
  public void close() {
    workers.close();
  }
}
