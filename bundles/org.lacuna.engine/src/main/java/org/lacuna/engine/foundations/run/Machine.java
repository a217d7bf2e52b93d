package org.lacuna.engine.foundations.run;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;

/**
 * One run's view of the machine that it is on: the cache that all runs there share, and what this
 * run has spent on it and on files. A cluster's projection is made of these figures.
 *
 * @param cores how many threads may make a value for the cache
 * @param bytesMoved what units have read and written
 * @param nanosInCache the time that units spent making values, or waiting for them
 * @param nanosMaking the first of those two, which every machine repeats
 * @param bytesMaking what was read meanwhile
 */
public record Machine(
    Cache cache,
    int cores,
    Memory memory,
    LongAdder bytesMoved,
    LongAdder nanosInCache,
    LongAdder nanosMaking,
    LongAdder bytesMaking) {
  public Machine(Cache cache, int cores, Memory memory) {
    this(cache, cores, memory, new LongAdder(), new LongAdder(), new LongAdder(), new LongAdder());
  }

  <T> T shared(Object key, Class<T> type, Function<Run, T> make, Progress progress) {
    long start = System.nanoTime();
    T value = cache.get(key, type, () -> made(make, progress));
    nanosInCache.add(System.nanoTime() - start);
    return value;
  }

  /**
   * The other threads of the machine are waiting for the value, so its maker gets all the cores.
   */
  private <T> T made(Function<Run, T> make, Progress progress) {
    long start = System.nanoTime();
    Machine maker = new Machine(cache, cores, memory);
    try (Run own = new Run(cores, Progress.until(progress::isCancelled), maker)) {
      return make.apply(own);
    } finally {
      nanosMaking.add(System.nanoTime() - start);
      bytesMaking.add(maker.bytesMoved.sum());
    }
  }
}
