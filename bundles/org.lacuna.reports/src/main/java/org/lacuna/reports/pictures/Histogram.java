package org.lacuna.reports.pictures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.lacuna.reports.drawing.Axis;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Plot;
import org.lacuna.reports.drawing.Point;

/**
 * A distribution with one value marked.
 *
 * @param shares the probabilities of bins of one width from 0 on; the last has no upper end
 */
public record Histogram(List<Double> shares, double binWidth, double observed, String statistic)
    implements Picture {
  private static final String BARS = " ▁▂▃▄▅▆▇█";
  private static final int ROWS = 3;

  private double end() {
    return binWidth * shares.size();
  }

  /** A bin's share of the tallest bar. */
  private double height(int bin) {
    return shares.get(bin) / Math.max(Double.MIN_NORMAL, Collections.max(shares));
  }

  @Override
  public String spoken() {
    return "observed "
        + String.format(Locale.ROOT, "%.2f", observed)
        + (observed > end() ? ", beyond the picture" : "");
  }

  /** The picture in characters, one for each bin. */
  @Override
  public List<String> lines() {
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
            + String.format(Locale.ROOT, "%.2f", end()));
    lines.add(" ".repeat(at + 2) + spoken());
    return lines;
  }

  /** Bars, with the tail beyond the observed value in the warm colour. */
  @Override
  public Point draw(Pen pen, Point space) {
    Plot plot =
        Plot.draw(
            pen,
            new Axis(statistic, 0, end(), false),
            new Axis("probability", 0, Math.max(1e-9, 1.05 * Collections.max(shares)), false),
            pen.line(),
            new Point(Math.min(space.x(), 560), 13 * pen.line()));
    for (int bin = 0; bin < shares.size(); bin++) {
      int left = plot.x(bin * binWidth);
      int top = plot.y(shares.get(bin));
      pen.fill(
          left,
          top,
          plot.x((bin + 1) * binWidth) - left - 1,
          plot.y(0) - top,
          pen.blend((bin + 0.5) * binWidth >= observed ? pen.warm() : pen.cool(), 0.6));
    }
    int mark = plot.x(Math.min(end(), observed));
    int half = pen.width(spoken()) / 2;
    pen.stroke(mark, pen.line() + 2, mark, plot.y(0), 2, pen.ink());
    pen.centred(
        spoken(), Math.max(half, Math.min(mark, plot.x(end()) - half)), pen.line() / 2, pen.ink());
    return plot.extent(pen);
  }
}
