package org.lacuna.cli;

import java.io.PrintWriter;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.TimeLeft;
import org.lacuna.model.text.Words;

/**
 * One line on a terminal that is rewritten as the run goes, and wiped by a phase without a name.
 */
final class ProgressLine implements Progress {
  private static final long PAUSE_NANOS = 100_000_000;

  private final PrintWriter err;
  private final TimeLeft left = new TimeLeft(System::nanoTime);
  private String phase = "";
  private String detail = "";
  private long shown = System.nanoTime();

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void phase(String name) {
    phase = name;
    left.reset();
    detail = "";
    show(name);
  }

  @Override
  public synchronized void sample(int step, long facets, long candidates) {
    detail = ", " + Words.count(facets, "facet") + ", " + Words.count(candidates, "candidate");
  }

  @Override
  public synchronized void advance(long done, long total) {
    String estimate = left.after(done, total);
    if (System.nanoTime() - shown > PAUSE_NANOS) {
      show(phase + ": " + Words.count(done) + " of " + Words.count(total) + estimate + detail);
    }
  }

  private void show(String line) {
    shown = System.nanoTime();
    // Wrapping is off meanwhile, since only one row of a narrow terminal would be wiped.
    err.print("\r\033[K\033[?7l" + line + "\033[?7h");
    err.flush();
  }
}
