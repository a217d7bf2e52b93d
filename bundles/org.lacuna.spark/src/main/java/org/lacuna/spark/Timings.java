package org.lacuna.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** Where a run's time went, and what more cores could make of it at best. */
final class Timings {
  private final long start = System.nanoTime();
  private final List<Job> jobs = new ArrayList<>();

  private record Job(String kind, long wall, long work, long longestUnit) {}

  synchronized void record(String kind, long wall, long work, long longestUnit) {
    jobs.add(new Job(kind, wall, work, longestUnit));
  }

  /** The projection keeps the driver's time, and gives no job less time than its longest unit. */
  synchronized String report() {
    double total = (System.nanoTime() - start) / 1e9;
    double driver = total - jobs.stream().mapToLong(Job::wall).sum() / 1e9;
    IntToDoubleFunction projected =
        cores ->
            driver
                + jobs.stream()
                        .mapToLong(job -> Math.max(job.work() / cores, job.longestUnit()))
                        .sum()
                    / 1e9;
    String kinds =
        jobs.stream()
            .collect(
                Collectors.groupingBy(Job::kind, TreeMap::new, Collectors.summingLong(Job::work)))
            .entrySet()
            .stream()
            .map(
                kind ->
                    String.format(Locale.ROOT, "%s %.1f s", kind.getKey(), kind.getValue() / 1e9))
            .collect(Collectors.joining(", "));
    return String.format(
        Locale.ROOT,
        "spark: %.1f s in all, %.1f s of it on the driver; %d jobs with task time for %s; projected, with free transport: %.1f s on 100 cores, %.1f s on 1,000",
        total,
        driver,
        jobs.size(),
        kinds,
        projected.applyAsDouble(100),
        projected.applyAsDouble(1000));
  }
}
