package org.lacuna.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.lacuna.engine.run.Batch;
import org.lacuna.engine.run.Progress;
import org.lacuna.engine.run.Run;

/**
 * One task: from a first unit, every n-th of a batch. Neighbouring units cost alike, so this is
 * even.
 */
record Share<R extends Serializable>(Broadcast<Batch<R>> batch, int stride)
    implements Function<Integer, Share.Done<R>> {
  /** A task's results, with the time of all its units and of the longest. */
  record Done<R>(List<R> results, long nanos, long longestNanos) implements Serializable {}

  @Override
  public Done<R> call(Integer first) {
    Batch<R> work = batch.value();
    List<R> results = new ArrayList<>();
    LongSummaryStatistics times = new LongSummaryStatistics();
    try (Run run = new Run(1, Progress.until(TaskContext.get()::isInterrupted))) {
      for (int unit = first; unit < work.size(); unit += stride) {
        run.poll();
        long start = System.nanoTime();
        results.add(work.compute(unit, run));
        times.accept(System.nanoTime() - start);
      }
    }
    return new Done<>(results, times.getSum(), times.getMax());
  }
}
