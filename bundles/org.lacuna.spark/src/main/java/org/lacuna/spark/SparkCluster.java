package org.lacuna.spark;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkExecutorInfo;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.lacuna.engine.run.Batch;
import org.lacuna.engine.run.CancelledException;
import org.lacuna.engine.run.Cluster;
import org.lacuna.engine.run.LimitException;
import org.lacuna.engine.run.Run;

/**
 * Runs batches as Spark jobs. A batch is broadcast once, and each task takes every n-th unit of it.
 * Scheduling, retries and transport are Spark's: a unit depends on nothing else, so it may run
 * twice.
 */
final class SparkCluster implements Cluster {
  private static final int TASKS_PER_CORE = 4;
  private static final long POLL_MILLIS = 50;

  private final JavaSparkContext spark;
  private final Consumer<String> notes;
  private final long localNanos;
  private final Duration patience;
  private final Timings timings = new Timings();

  SparkCluster(JavaSparkContext spark, Consumer<String> notes) {
    this.spark = spark;
    this.notes = notes;
    this.localNanos =
        TimeUnit.MILLISECONDS.toNanos(spark.getConf().getLong("spark.lacuna.localMillis", 100));
    this.patience = Duration.ofSeconds(spark.getConf().getLong("spark.lacuna.waitSeconds", 120));
  }

  @Override
  public <R extends Serializable> List<R> map(Batch<R> batch, Run run) {
    // A job costs about a tenth of a second, so a batch gets that long to finish on the driver.
    List<R> results = new ArrayList<>(batch.size());
    for (long start = System.nanoTime();
        results.size() < batch.size() && System.nanoTime() - start < localNanos; ) {
      run.poll();
      results.add(batch.compute(results.size(), run.local()));
    }
    int from = results.size();
    int tasks = Math.min(batch.size() - from, TASKS_PER_CORE * spark.defaultParallelism());
    if (tasks == 0) {
      return results;
    }
    long start = System.nanoTime();
    Broadcast<Batch<R>> shared = spark.broadcast(batch);
    try {
      List<Share.Done<R>> shares =
          await(
              spark
                  .parallelize(IntStream.range(from, from + tasks).boxed().toList(), tasks)
                  .map(new Share<>(shared, tasks))
                  .collectAsync(),
              run);
      for (int unit = 0; unit < batch.size() - from; unit++) {
        results.add(shares.get(unit % tasks).results().get(unit / tasks));
      }
      timings.record(
          batch.name(),
          System.nanoTime() - start,
          shares.stream().mapToLong(Share.Done::nanos).sum(),
          shares.stream().mapToLong(Share.Done::longestNanos).max().orElse(0));
      return results;
    } finally {
      if (!spark.sc().isStopped()) {
        shared.destroy();
      }
    }
  }

  private <T> List<T> await(JavaFutureAction<List<T>> job, Run run) {
    try {
      for (long served = System.nanoTime(); !job.isDone(); Thread.sleep(POLL_MILLIS / 10)) {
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
      throw Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
          .filter(cause -> cause instanceof LimitException || cause instanceof OutOfMemoryError)
          .findFirst()
          .<RuntimeException>map(
              cause ->
                  new LimitException(
                      cause instanceof LimitException
                          ? String.valueOf(cause.getMessage())
                          : "an executor passed its memory limit; raise spark.executor.memory"))
          .orElseGet(
              () ->
                  new IllegalStateException(
                      "Spark gave the job up: "
                          + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                      e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    } finally {
      job.cancel(true);
    }
  }

  @Override
  public void close() {
    if (spark.getConf().getBoolean("spark.lacuna.report", false)) {
      notes.accept(timings.report());
    }
    spark.stop();
  }
}
