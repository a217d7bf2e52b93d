package org.lacuna.engine.foundations.run;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Does long work in rounds of about twenty seconds. Between two rounds no unit is under way, so the
 * state can be saved, and a run that resumes leaves out the units that are done.
 */
public final class Rounds {
  private static final int MILLIS = 20_000;

  private Rounds() {}

  /** How long a round is meant to take. No answer depends on it. */
  public static int millis(Run run) {
    return run.budget(MILLIS);
  }

  /** Runs the task on each index below {@code count} that is not done, and marks it. */
  public static void forEach(int count, BitSet done, IntConsumer task, Runnable between, Run run) {
    int[] open = open(0, count, done);
    while (open.length > 0) {
      int[] units = open;
      long end = System.currentTimeMillis() + millis(run);
      boolean[] ran = new boolean[units.length];
      run.forEach(
          units.length,
          i -> {
            if (isDue(i, end)) {
              task.accept(units[i]);
              ran[i] = true;
            }
          });
      for (int i = 0; i < units.length; i++) {
        done.set(units[i], ran[i]);
      }
      open = open(0, count, done);
      if (open.length > 0) {
        between.run();
      }
    }
  }

  /** The same for a range of a batch's units, wherever the run's work is done. */
  public static <R extends Serializable> void distribute(
      Batch<R> batch,
      int from,
      int to,
      BitSet done,
      Consumer<R> results,
      Runnable between,
      Run run) {
    int[] open = open(from, to, done);
    while (open.length > 0) {
      List<Attempt<R>> attempts =
          run.distribute(new Round<>(batch, open, System.currentTimeMillis() + millis(run)));
      for (int i = 0; i < open.length; i++) {
        R result = attempts.get(i).result();
        if (result != null) {
          results.accept(result);
          done.set(open[i]);
        }
      }
      open = open(from, to, done);
      if (open.length > 0) {
        between.run();
      }
    }
  }

  private static int[] open(int from, int to, BitSet done) {
    int[] open = new int[to - from];
    int count = 0;
    for (int unit = done.nextClearBit(from); unit < to; unit = done.nextClearBit(unit + 1)) {
      open[count++] = unit;
    }
    return Arrays.copyOf(open, count);
  }

  /** The first unit always runs, so a round gets somewhere whatever a machine's clock says. */
  private static boolean isDue(int position, long end) {
    return position == 0 || System.currentTimeMillis() < end;
  }

  private record Attempt<R>(@Nullable R result) implements Serializable {}

  private record Round<R extends Serializable>(Batch<R> batch, int[] units, long end)
      implements Batch<Attempt<R>> {
    @Override
    public int size() {
      return units.length;
    }

    @Override
    public Attempt<R> compute(int index, Run run) {
      return new Attempt<>(isDue(index, end) ? batch.compute(units[index], run) : null);
    }

    @Override
    public String name() {
      return batch.name();
    }

    @Override
    public boolean needsRoom() {
      return batch.needsRoom();
    }
  }
}
