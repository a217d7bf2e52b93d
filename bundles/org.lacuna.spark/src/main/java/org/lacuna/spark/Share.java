package org.lacuna.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Cache;
import org.lacuna.engine.foundations.run.Machine;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;

/**
 * One task: every n-th of some units of a batch. Neighbouring units cost alike, so this is even.
 *
 * @param cores those of an executor, at most
 */
record Share<R extends Serializable>(Broadcast<Batch<R>> batch, int[] units, int stride, int cores)
    implements Function<Integer, Share.Done<R>> {
  /** What an executor's tasks share. It lasts as long as the executor, which serves one run. */
  private static final Cache CACHE = new Cache();

  /** A task's results, and what they cost. */
  record Done<R>(List<R> results, Timings.Task cost) implements Serializable {}

  @Override
  public Done<R> call(Integer first) {
    Batch<R> work = batch.value();
    List<R> results = new ArrayList<>();
    LongSummaryStatistics times = new LongSummaryStatistics();
    Machine machine =
        new Machine(
            CACHE, Math.min(cores, Runtime.getRuntime().availableProcessors()), Memory.wholeHeap());
    try (Run run = new Run(1, Progress.until(TaskContext.get()::isInterrupted), machine)) {
      for (int i = first; i < units.length; i += stride) {
        run.poll();
        long start = System.nanoTime() - machine.nanosInCache().sum();
        results.add(work.compute(units[i], run));
        times.accept(System.nanoTime() - machine.nanosInCache().sum() - start);
      }
    }
    return new Done<>(
        results,
        new Timings.Task(
            SparkEnv.get().executorId(),
            times.getSum(),
            Math.max(0, times.getMax()),
            machine.bytesMoved().sum(),
            machine.nanosMaking().sum(),
            machine.bytesMaking().sum()));
  }
}
