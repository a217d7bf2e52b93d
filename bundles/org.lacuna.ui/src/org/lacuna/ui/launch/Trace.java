package org.lacuna.ui.launch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.TimeLeft;
import org.lacuna.model.text.Words;

/** What a run has reported so far. One thread writes it, and any may read it. */
public final class Trace implements Progress {
  private final List<String> notes = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();
  private final TimeLeft left = new TimeLeft(System::nanoTime);
  private String phase = "Waiting for its turn";
  private double share = -1;
  private Duration earlier = Duration.ZERO;
  private long started;
  private long ended;
  private boolean isAnswered;
  private String count = "";
  private Optional<String> failure = Optional.empty();

  /** The state after one generator is placed. */
  public record Sample(int step, long facets, long candidates) {}

  synchronized void start() {
    started = System.nanoTime();
    phase = "Starting";
  }

  /** Takes over the clock and the plot of the run that this one resumes. */
  synchronized void resume(Duration time, List<Sample> plotted) {
    earlier = time;
    samples.addAll(plotted);
  }

  synchronized void end() {
    ended = System.nanoTime();
  }

  synchronized void answered() {
    isAnswered = true;
  }

  public synchronized boolean isAnswered() {
    return isAnswered;
  }

  /** How long it has been running. */
  public synchronized Duration time() {
    return earlier.plusNanos(started == 0 ? 0 : (ended == 0 ? System.nanoTime() : ended) - started);
  }

  /** How many of the phase's parts are done, from 0 to 1, or -1 if they are not counted. */
  public synchronized double share() {
    return share;
  }

  synchronized void note(String text) {
    notes.add(text);
  }

  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  /** The phase and its count. Steps differ too much in length for a percentage to be honest. */
  public synchronized String status() {
    return phase + count;
  }

  public synchronized List<Sample> samples() {
    return List.copyOf(samples);
  }

  @Override
  public synchronized void phase(String name) {
    phase = name.isEmpty() ? "Saving" : name;
    count = "";
    share = -1;
    left.reset();
  }

  @Override
  public synchronized void advance(long done, long total) {
    share = (double) done / Math.max(1, total);
    count = ": " + Words.count(done) + " of " + Words.count(total) + left.after(done, total);
  }

  @Override
  public synchronized void sample(int step, long facets, long candidates) {
    // A run goes back to its checkpoint, or starts another pass.
    while (!samples.isEmpty() && step <= samples.get(samples.size() - 1).step()) {
      samples.remove(samples.size() - 1);
    }
    samples.add(new Sample(step, facets, candidates));
  }

  synchronized void fail(String reason) {
    failure = Optional.of(reason);
  }

  /** Why the run gave no result, if it has stopped without one. */
  public synchronized Optional<String> failure() {
    return failure;
  }
}
