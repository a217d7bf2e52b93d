package org.lacuna.engine.foundations.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets methods for one answer take turns, until the first has it. Nobody can tell beforehand which
 * of them is a thousand times slower on a given cone, and this way the slow one costs a fixed
 * factor.
 *
 * <p>Each method has threads of its own, which wait at their next poll when its turn is over. So
 * the race uses no more cores than the run does. The first method is the favourite: it starts, and
 * its turns are longer.
 */
public final class Race<T> {
  private static final long FAVOURITE_MILLIS = 900;
  private static final long OTHER_MILLIS = 150;

  private final Run run;
  private final List<Lane> lanes = new ArrayList<>();
  private volatile @Nullable Lane turn;
  private volatile boolean over;

  private Race(Run run) {
    this.run = run;
  }

  /**
   * The answer of whichever method ends first. A method that has none, or meets a limit, leaves the
   * race to the others.
   */
  public static <T> Optional<T> first(List<Function<Run, Optional<T>>> methods, Run run) {
    if (methods.size() == 1) {
      return methods.get(0).apply(run);
    }
    Race<T> race = new Race<>(run);
    for (Function<Run, Optional<T>> method : methods) {
      race.lanes.add(race.new Lane(method));
    }
    try {
      return race.alternate();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    } finally {
      race.stop();
    }
  }

  private Optional<T> alternate() throws InterruptedException {
    Deque<Lane> queue = new ArrayDeque<>(lanes);
    while (!queue.isEmpty()) {
      run.poll();
      Lane lane = queue.remove();
      try {
        Optional<T> answer = lane.runFor(lane == lanes.get(0) ? FAVOURITE_MILLIS : OTHER_MILLIS);
        if (answer.isPresent()) {
          return answer;
        }
      } catch (TimeoutException e) {
        if (lane != lanes.get(0) && !queue.isEmpty() && run.memory().isTight().getAsBoolean()) {
          lane.retired = true;
        } else {
          queue.add(lane);
        }
      } catch (ExecutionException e) {
        boolean limit =
            e.getCause() instanceof LimitException || e.getCause() instanceof OutOfMemoryError;
        if (!limit || queue.isEmpty()) {
          if (e.getCause() instanceof Error error) {
            throw error;
          }
          throw (RuntimeException) Objects.requireNonNull(e.getCause());
        }
      }
    }
    return Optional.empty();
  }

  private synchronized void give(@Nullable Lane lane) {
    turn = lane;
    notifyAll();
  }

  /** Waits for the losers, which may be writing a checkpoint. */
  private void stop() {
    over = true;
    give(null);
    for (Lane lane : lanes) {
      try {
        lane.thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private final class Lane implements Progress {
    private final FutureTask<Optional<T>> task;
    private final Thread thread;
    private volatile boolean retired;

    Lane(Function<Run, Optional<T>> method) {
      this.task =
          new FutureTask<>(
              () -> {
                try (Run own = run.sibling(this)) {
                  return method.apply(own);
                }
              });
      this.thread = new Thread(task, "method");
    }

    Optional<T> runFor(long millis)
        throws InterruptedException, ExecutionException, TimeoutException {
      give(this);
      if (thread.getState() == Thread.State.NEW) {
        thread.start();
      }
      return task.get(millis, TimeUnit.MILLISECONDS);
    }

    @Override
    public boolean isCancelled() {
      if (turn != this) {
        synchronized (Race.this) {
          try {
            while (turn != this && !over && !retired) {
              Race.this.wait();
            }
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
          }
        }
      }
      return over || retired || run.progress().isCancelled();
    }

    /** Only the favourite reports, so that the display does not jump. */
    private Progress display() {
      return this == lanes.get(0) ? run.progress() : Progress.NONE;
    }

    @Override
    public void phase(String name) {
      display().phase(name);
    }

    @Override
    public void advance(long done, long total) {
      display().advance(done, total);
    }

    @Override
    public void sample(int step, long facets, long candidates) {
      display().sample(step, facets, candidates);
    }
  }
}
