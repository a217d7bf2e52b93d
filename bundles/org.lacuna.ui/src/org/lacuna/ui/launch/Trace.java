package org.lacuna.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.TimeLeft;
import org.lacuna.model.terms.Words;

/** What a run has reported so far. One thread writes it, and any may read it. */
public final class Trace implements Progress {
  private final String title;
  private final List<Sample> samples = new ArrayList<>();
  private final TimeLeft left = new TimeLeft(System::nanoTime);
  private String phase = "Starting";
  private String count = "";
  private Optional<String> failure = Optional.empty();

  /** The state after one generator is placed. */
  public record Sample(int step, long facets, long candidates) {}

  Trace(String title) {
    this.title = title;
  }

  public String title() {
    return title;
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
    left.reset();
  }

  @Override
  public synchronized void advance(long done, long total) {
    count = ": " + Words.count(done) + " of " + Words.count(total) + left.after(done, total);
  }

  @Override
  public synchronized void sample(int step, long facets, long candidates) {
    if (!samples.isEmpty() && step <= samples.get(samples.size() - 1).step()) {
      samples.clear();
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
