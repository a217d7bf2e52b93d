package org.lacuna.reports.drawing;

import java.math.BigDecimal;
import java.util.List;
import org.lacuna.model.text.Words;

/** Two axes, and the box between them that values are drawn in. */
public record Plot(Axis across, Axis up, Point corner, Point size) {
  /** Draws the axes with their ticks and labels into a space, from a height on. */
  public static Plot draw(Pen pen, Axis across, Axis up, int top, Point space) {
    int height = Math.max(3 * pen.line(), space.y() - top - 3 * pen.line());
    List<BigDecimal> levels = up.ticks(Math.max(2, height / (2 * pen.line())));
    int left = pen.line() + 12 + pen.widest(levels.stream().map(Plot::text).toList());
    Plot plot =
        new Plot(
            across,
            up,
            new Point(left, top + pen.line() / 2),
            new Point(Math.max(120, space.x() - left - pen.line()), height));
    int base = plot.y(up.from());
    for (BigDecimal level : levels) {
      int y = plot.y(level.doubleValue());
      pen.stroke(left - 4, y, left + plot.size.x(), y, 1, pen.rule());
      pen.text(text(level), left - 7 - pen.width(text(level)), y - pen.line() / 2, pen.muted());
    }
    for (BigDecimal tick :
        across.ticks(
            (int)
                Math.max(
                    2, Math.min(plot.size.x() / 70.0, Math.max(4, across.to() - across.from()))))) {
      int x = plot.x(tick.doubleValue());
      pen.stroke(x, base, x, base + 4, 1, pen.muted());
      pen.centred(text(tick), x, base + 5 + pen.line() / 2, pen.muted());
    }
    pen.stroke(left, base, left + plot.size.x(), base, 1, pen.muted());
    pen.stroke(left, base, left, plot.corner.y(), 1, pen.muted());
    pen.centred(across.label(), left + plot.size.x() / 2, base + 6 + 3 * pen.line() / 2, pen.ink());
    pen.text(
        up.label(), 0, base - (height - pen.width(up.label())) / 2, Pen.Face.UPRIGHT, pen.ink());
    return plot;
  }

  private static String text(BigDecimal value) {
    return value.stripTrailingZeros().scale() <= 0
        ? Words.count(value.toBigInteger())
        : value.stripTrailingZeros().toPlainString();
  }

  public int x(double value) {
    return corner.x() + (int) Math.round(size.x() * across.share(value));
  }

  public int y(double value) {
    return corner.y() + size.y() - (int) Math.round(size.y() * up.share(value));
  }

  /** The size of all that was drawn. */
  public Point extent(Pen pen) {
    return new Point(
        corner.x() + size.x() + pen.line(), corner.y() + size.y() + 2 * pen.line() + 6);
  }
}
