package org.lacuna.io.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A distribution with one value marked.
 *
 * @param shares the probabilities of bins of one width from 0 on; the last has no upper end
 */
public record Histogram(List<Double> shares, double binWidth, double observed) {
  private static final String BARS = " ▁▂▃▄▅▆▇█";
  private static final int ROWS = 3;

  public double end() {
    return binWidth * shares.size();
  }

  /** A bin's share of the tallest bar. */
  public double height(int bin) {
    return shares.get(bin) / Math.max(Double.MIN_NORMAL, Collections.max(shares));
  }

  public String mark() {
    return "observed " + Decimals.of(observed) + (observed > end() ? ", beyond the picture" : "");
  }

  /** The picture in characters, one for each bin. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    int steps = BARS.length() - 1;
    for (int row = ROWS - 1; row >= 0; row--) {
      StringBuilder line = new StringBuilder("  ");
      for (int bin = 0; bin < shares.size(); bin++) {
        line.append(
            BARS.charAt(
                (int)
                    Math.max(0, Math.min(steps, Math.round((height(bin) * ROWS - row) * steps)))));
      }
      lines.add(line.toString().stripTrailing());
    }
    int at = (int) Math.max(0, Math.min(shares.size() - 1, observed / binWidth));
    lines.add(
        "0 "
            + "─".repeat(at)
            + "┬"
            + "─".repeat(Math.max(0, shares.size() - 1 - at))
            + " "
            + Decimals.of(end()));
    lines.add(" ".repeat(at + 2) + mark());
    return lines;
  }
}
