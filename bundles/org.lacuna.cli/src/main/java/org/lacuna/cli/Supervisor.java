package org.lacuna.cli;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.Objects;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.options.CommandOptions;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputLimitException;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.text.Words;

/** Passes progress on, and stops the run when its time or memory is used up. */
final class Supervisor implements Progress, AutoCloseable {
  private static final long PERIOD_MILLIS = 50;
  private static final long GRACE_SECONDS = 30;
  private static final double FULL = 0.97;

  private final Progress display;
  private final @Nullable Duration timeout;
  private final long memory;
  private final BooleanSupplier hasLeft;
  private final Runnable onAbandoning;
  private final long start = System.nanoTime();
  private final Timer timer = new Timer("supervisor", true);
  private volatile @Nullable RuntimeException stop;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread onInterrupt = new Thread(this::interrupt, "interrupt");

  Supervisor(
      Progress display,
      @Nullable Duration timeout,
      @Nullable Long memory,
      BooleanSupplier hasLeft,
      Runnable onAbandoning) {
    this.onAbandoning = onAbandoning;
    this.display = display;
    this.timeout = timeout;
    this.memory = memory == null ? Runtime.getRuntime().maxMemory() : memory;
    this.hasLeft = hasLeft;
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            inspect();
          }
        },
        PERIOD_MILLIS,
        PERIOD_MILLIS);
  }

  /** On Ctrl-C the run gets a while to stop in order, and so to write its checkpoint. */
  private void interrupt() {
    stop = new CancelledException();
    try {
      closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void inspect() {
    try {
      if (timeout != null && Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) > 0) {
        stop =
            new LimitException(
                "the computation passed the time limit of "
                    + timeout.toMillis() / 1000.0
                    + " s; allow more with --timeout");
      } else if (hasLeft.getAsBoolean()) {
        stop = new CancelledException();
      } else if (isMemoryFull()) {
        stop = outOfMemory(memory);
      }
    } catch (OutOfMemoryError e) {
      timer.cancel(); // The computation is about to meet the same error, and reports it.
    }
  }

  /**
   * What survives a full collection is live. Stopping then spares minutes of futile collections.
   */
  private boolean isMemoryFull() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() < memory / 2) {
      return false;
    }
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
        .anyMatch(
            pool ->
                pool.getCollectionUsage() != null
                    && pool.getCollectionUsage().getUsed()
                        > FULL * Math.min(memory, pool.getUsage().getMax()));
  }

  /** What is said when so many bytes were not enough. */
  static LimitException outOfMemory(long memory) {
    return new InputLimitException(
        Failure.of(
                "the computation needs more than the memory limit of "
                    + Words.count(memory >> 20)
                    + " MB")
            .remedy(Phrase.of("allow more with ", CommandOptions.MEMORY))
            .remedy(Phrase.of("choose a smaller model")));
  }

  /**
   * Reads the input. A parser cannot be asked to stop, and a pipe may never deliver, so that is
   * done on a thread which is left behind if the run has to stop.
   */
  <T> T read(Supplier<T> reading) {
    return watch(
        () -> {
          phase("Reading the input");
          FutureTask<T> task = new FutureTask<>(reading::get);
          Thread thread = new Thread(task, "reading");
          thread.setDaemon(true);
          thread.start();
          try {
            while (!task.isDone() && !isCancelled()) {
              thread.join(PERIOD_MILLIS);
            }
            return task.get(0, TimeUnit.SECONDS);
          } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
              throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
          } catch (TimeoutException e) {
            onAbandoning.run();
            throw new CancelledException();
          }
        });
  }

  /** Runs a computation, and gives the reason if it had to be stopped. */
  <T> T watch(Supplier<T> computation) {
    try {
      return computation.get();
    } catch (CancelledException e) {
      throw Objects.requireNonNullElse(
          stop,
          new IllegalStateException("a part of the work stopped, and nobody had cancelled it", e));
    } catch (OutOfMemoryError e) {
      throw outOfMemory(memory);
    } finally {
      display.phase("");
    }
  }

  @Override
  public void phase(String name) {
    display.phase(name);
  }

  @Override
  public void advance(long done, long total) {
    display.advance(done, total);
  }

  @Override
  public void sample(int step, long facets, long candidates) {
    display.sample(step, facets, candidates);
  }

  @Override
  public boolean isCancelled() {
    return stop != null;
  }

  @Override
  public void close() {
    timer.cancel();
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException e) {
      stop = new CancelledException(); // The hook is running: the process is on its way out.
    }
  }
}
