package org.lacuna.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkExecutorInfo;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.lacuna.engine.foundations.arith.OverflowException;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Cluster;
import org.lacuna.engine.foundations.run.DamagedStateException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.options.InputException;

/**
 * Runs batches as Spark jobs. A batch is broadcast once, and each task takes every n-th unit of it.
 * Scheduling, retries and transport are Spark's: a unit may run twice, and replaces any file that
 * it writes as a whole.
 */
final class SparkCluster implements Cluster {
  private static final int TASKS_PER_CORE = 4;
  private static final long POLL_MILLIS = 50;

  private final JavaSparkContext spark;
  private final Consumer<String> notes;
  private final long localNanos;
  private final Duration patience;
  private final boolean reports;
  private final Timings timings = new Timings();

  SparkCluster(JavaSparkContext spark, Consumer<String> notes) {
    this.spark = spark;
    this.notes = notes;
    this.reports = spark.getConf().getBoolean("spark.lacuna.report", false);
    this.localNanos =
        TimeUnit.MILLISECONDS.toNanos(spark.getConf().getLong("spark.lacuna.localMillis", 100));
    this.patience = Duration.ofSeconds(spark.getConf().getLong("spark.lacuna.waitSeconds", 120));
  }

  @Override
  public <R extends Serializable> List<R> map(Batch<R> batch, Run run) {
    // A job costs about a tenth of a second, so a batch gets that long to finish on the driver.
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(batch.size());
    Run here = run.local();
    long end = System.nanoTime() + localNanos;
    run.forEach(
        batch.needsRoom() ? 0 : batch.size(),
        unit -> {
          if (System.nanoTime() - end < 0) {
            results.set(unit, batch.compute(unit, here));
          }
        });
    int[] open =
        IntStream.range(0, batch.size()).filter(unit -> results.get(unit) == null).toArray();
    if (open.length > 0) {
      List<Share.Done<R>> shares = jobOrCause(batch, open, run);
      for (int i = 0; i < open.length; i++) {
        results.set(open[i], shares.get(i % shares.size()).results().get(i / shares.size()));
      }
    }
    return IntStream.range(0, batch.size()).mapToObj(results::get).toList();
  }

  /**
   * A full heap may also fail a call to Spark, with an exception that its Java interface does not
   * declare.
   */
  private <R extends Serializable> List<Share.Done<R>> jobOrCause(
      Batch<R> batch, int[] units, Run run) {
    try {
      return job(batch, units, run);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw failure(e);
    }
  }

  private <R extends Serializable> List<Share.Done<R>> job(Batch<R> batch, int[] units, Run run) {
    long start = System.nanoTime();
    // Spark counts only the cores that have registered, which at the start may be none.
    int tasks = batch.isSlow() ? units.length : Math.min(units.length, TASKS_PER_CORE * cores(run));
    int each = spark.getConf().getInt("spark.executor.cores", cores(run));
    Broadcast<Batch<R>> shared = spark.broadcast(batch);
    List<Share.Done<R>> shares =
        await(
            spark
                .parallelize(IntStream.range(0, tasks).boxed().toList(), tasks)
                .map(new Share<>(shared, units, tasks, each))
                .collectAsync(),
            run);
    if (reports) {
      timings.record(
          new Timings.Job(
              batch.name(),
              System.nanoTime() - start,
              cores(run),
              Timings.bytes(batch),
              Timings.bytes(new ArrayList<>(shares)),
              shares.stream().map(Share.Done::cost).toList()));
    }
    // After a failure that is left to Spark's cleaner: asking might fail too, and hide the cause.
    shared.destroy();
    return shares;
  }

  @Override
  public int cores(Run run) {
    return spark.defaultParallelism();
  }

  @Override
  public long memory(Run run) {
    return spark.isLocal() ? run.memory().budget() : (long) spark.sc().executorMemory() << 20;
  }

  @Override
  public boolean sees(Path file, Run run) {
    boolean isSeen =
        spark.isLocal()
            || !map(new Sighting(file.toString(), TASKS_PER_CORE * cores(run)), run)
                .contains(false);
    if (!isSeen) {
      notes.accept(
          "warning: the workers do not see "
              + file.getParent()
              + ", so the driver has to hold the hull; give --checkpoint a folder that all machines share");
    }
    return isSeen;
  }

  private <T> List<T> await(JavaFutureAction<List<T>> job, Run run) {
    try {
      for (long served = System.nanoTime(); !endsSoon(job); ) {
        run.poll();
        if (Arrays.stream(spark.sc().statusTracker().getExecutorInfos())
                .mapToInt(SparkExecutorInfo::numRunningTasks)
                .sum()
            > 0) {
          served = System.nanoTime();
        }
        if (System.nanoTime() - served > patience.toNanos()) {
          throw new LimitException(
              "Spark has run no task for the limit of "
                  + patience.toSeconds()
                  + " s; check that workers with enough memory are free, or raise spark.lacuna.waitSeconds");
        }
      }
      return job.get();
    } catch (ExecutionException e) {
      throw failure(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    } finally {
      job.cancel(true);
    }
  }

  private static boolean endsSoon(JavaFutureAction<?> job)
      throws InterruptedException, ExecutionException {
    try {
      job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    }
  }

  /** What a task's failure means to the user. */
  private RuntimeException failure(Exception e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof LimitException
          || cause instanceof DamagedStateException
          || cause instanceof InputException
          || cause instanceof OverflowException) {
        return (RuntimeException) cause;
      }
      if (cause instanceof OutOfMemoryError error) {
        if (spark.isLocal()) {
          throw error;
        }
        return new LimitException(
            "an executor passed its memory limit; raise spark.executor.memory");
      }
    }
    if (spark.isLocal() && spark.sc().isStopped()) {
      // Spark stops by itself when one of its own threads finds the heap full.
      throw new OutOfMemoryError();
    }
    return new IllegalStateException(
        "Spark gave the job up: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
        e);
  }

  @Override
  public void close() {
    if (reports) {
      notes.accept(timings.report());
    }
    spark.stop();
  }
}
