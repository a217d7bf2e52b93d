package org.lacuna.ui.pictures;

import org.eclipse.swt.graphics.Point;
import org.lacuna.io.report.Decimals;
import org.lacuna.io.report.Histogram;

/**
 * A distribution as bars, with the observed value marked and the tail beyond it in the warm colour.
 */
record HistogramPicture(Histogram histogram) implements Picture {
  private static final int WIDEST_BAR = 12;

  @Override
  public Point draw(Pen pen, Point space) {
    int bins = Math.max(1, histogram.shares().size());
    int bar = Math.max(3, Math.min(WIDEST_BAR, space.x / bins));
    int base = 6 * pen.line();
    for (int bin = 0; bin < histogram.shares().size(); bin++) {
      int height = (int) Math.round(histogram.height(bin) * (base - pen.line() - 4));
      boolean beyond = (bin + 0.5) * histogram.binWidth() >= histogram.observed();
      pen.fill(
          bin * bar,
          base - height,
          bar - 1,
          height,
          pen.blend(beyond ? pen.warm() : pen.cool(), 0.6));
    }
    int width = bins * bar;
    int mark = (int) (width * Math.min(1, histogram.observed() / histogram.end()));
    pen.stroke(0, base, width, base, 1, pen.muted());
    pen.stroke(mark, pen.line(), mark, base, 2, pen.ink());
    pen.text(
        histogram.mark(),
        Math.max(
            0,
            Math.min(mark - pen.width(histogram.mark()) / 2, width - pen.width(histogram.mark()))),
        0,
        pen.ink());
    String end = Decimals.of(histogram.end());
    pen.text("0", 0, base + 2, pen.muted());
    pen.text(end, width - pen.width(end), base + 2, pen.muted());
    return new Point(width, base + pen.line() + 4);
  }
}
