package org.lacuna.model.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.lacuna.model.text.Words;

/**
 * An estimate of how long a phase still takes, if its parts go on at the pace of the last third of
 * its time. The steps of a placing first grow and then shrink, so early on it errs on the short
 * side.
 */
public final class TimeLeft {
  private static final long SILENT_SECONDS = 10;

  private final LongSupplier nanos;

  /** When the count first had each of its recent values. */
  private final Deque<Mark> marks = new ArrayDeque<>();

  private long start;

  private record Mark(long time, long done) {}

  public TimeLeft(LongSupplier nanos) {
    this.nanos = nanos;
  }

  /** A phase begins. */
  public void reset() {
    marks.clear();
  }

  /** Notes a count, and gives words to follow it; none in the phase's first seconds. */
  public String after(long done, long total) {
    long now = nanos.getAsLong();
    if (marks.isEmpty() || done < marks.getLast().done()) {
      marks.clear();
      start = now;
    }
    if (marks.isEmpty() || done > marks.getLast().done()) {
      marks.add(new Mark(now, done));
    }
    Mark from = marks.remove();
    while (marks.size() > 1 && now - marks.getFirst().time() >= (now - start) / 3) {
      from = marks.remove();
    }
    marks.addFirst(from);
    if (now - start < TimeUnit.SECONDS.toNanos(SILENT_SECONDS)
        || done == from.done()
        || done >= total) {
      return "";
    }
    double seconds = (now - from.time()) / 1e9 * (total - done) / (done - from.done());
    return ", about "
        + (seconds < 100
            ? Math.max(1, Math.round(seconds)) + " s"
            : seconds < 6000
                ? Math.round(seconds / 60) + " min"
                : Words.count(Math.round(seconds / 3600)) + " h")
        + " left at this pace";
  }
}
