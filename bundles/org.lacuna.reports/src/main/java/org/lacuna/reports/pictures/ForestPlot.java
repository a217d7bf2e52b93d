package org.lacuna.reports.pictures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import org.lacuna.model.text.Words;
import org.lacuna.reports.drawing.Axis;
import org.lacuna.reports.drawing.Box;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;

/** Ratios with their intervals, one under the other on a logarithmic scale. */
public record ForestPlot(String measure, List<Ratio> ratios) implements Picture {
  /** The scale ends here, and an interval that goes further ends in an arrow. */
  private static final double FURTHEST = Math.log(1e6);

  /**
   * One line of the plot. Its three numbers are logarithms, which may be infinite.
   *
   * @param isSettled if not, its interval has no known error, and is not drawn
   */
  public record Ratio(
      String label, double estimate, double lower, double upper, boolean isSettled, String text) {}

  /**
   * From a little below the least finite figure to a little above the greatest. It always has the
   * ratio 1.
   */
  private Axis scale() {
    DoubleSummaryStatistics finite =
        DoubleStream.concat(
                DoubleStream.of(0),
                ratios.stream()
                    .filter(Ratio::isSettled)
                    .flatMapToDouble(
                        ratio -> DoubleStream.of(ratio.estimate(), ratio.lower(), ratio.upper())))
            .filter(Double::isFinite)
            .summaryStatistics();
    double from = Math.max(-FURTHEST, finite.getMin());
    double to = Math.min(FURTHEST, finite.getMax());
    double room = to == from ? 1 : (to - from) / 8;
    return new Axis(measure, Math.exp(from - room), Math.exp(to + room), true);
  }

  /** Round ratios, the roundest first. */
  private static List<BigDecimal> ticks(Axis scale) {
    List<BigDecimal> ticks = new ArrayList<>(List.of(BigDecimal.ONE));
    for (int digit : new int[] {1, 2, 5}) {
      for (int step = 0; step < 16; step++) {
        ticks.add(
            BigDecimal.valueOf(digit)
                .scaleByPowerOfTen(step % 2 == 0 ? step / 2 : -(step + 1) / 2));
      }
    }
    if (scale.to() / scale.from() < 5) {

      ticks.addAll(new Axis("", scale.from(), scale.to(), false).ticks(6));
    }
    ticks.removeIf(tick -> tick.doubleValue() < scale.from() || tick.doubleValue() > scale.to());
    return ticks;
  }

  @Override
  public Point draw(Pen pen, Point space) {
    Axis scale = scale();
    int high = pen.line() + 8;
    int left = pen.widest(ratios.stream().map(Ratio::label).toList()) + 16;
    int right = pen.widest(ratios.stream().map(Ratio::text).toList()) + 16;
    int width = Math.max(160, Math.min(space.x(), 760) - left - right);
    DoubleToIntFunction x =
        log -> left + (int) Math.round(width * Math.min(1, scale.share(Math.exp(log))));
    int base = ratios.size() * high + 2;
    pen.stroke(x.applyAsInt(0), 0, x.applyAsInt(0), base, 1, pen.muted());
    for (int r = 0; r < ratios.size(); r++) {
      Ratio ratio = ratios.get(r);
      int y = r * high + high / 2;
      pen.text(ratio.label(), 0, y - pen.line() / 2, pen.ink());
      pen.text(ratio.text(), left + width + 16, y - pen.line() / 2, pen.ink());
      if (ratio.isSettled() && !Double.isNaN(ratio.estimate())) {
        pen.stroke(x.applyAsInt(ratio.lower()), y, x.applyAsInt(ratio.upper()), y, 2, pen.cool());
        end(
            pen,
            new Point(x.applyAsInt(ratio.lower()), y),
            Math.exp(ratio.lower()) < scale.from() ? 7 : 0);
        end(
            pen,
            new Point(x.applyAsInt(ratio.upper()), y),
            Math.exp(ratio.upper()) > scale.to() ? -7 : 0);
        if (Math.abs(ratio.estimate()) <= FURTHEST) {
          pen.fill(x.applyAsInt(ratio.estimate()) - 4, y - 4, 9, 9, pen.cool());
        }
      }
    }
    pen.stroke(left, base, left + width, base, 1, pen.muted());
    List<Box> taken = new ArrayList<>();
    for (BigDecimal tick : ticks(scale)) {
      String text = tick.stripTrailingZeros().toPlainString();
      int at = x.applyAsInt(Math.log(tick.doubleValue()));
      Box own = new Box(at - pen.width(text) / 2 - 6, base, pen.width(text) + 12, 1);
      if (taken.stream()
          .allMatch(
              other ->
                  other.x() + other.width() <= own.x() || own.x() + own.width() <= other.x())) {
        taken.add(own);
        pen.stroke(at, base, at, base + 4, 1, pen.muted());
        pen.centred(text, at, base + 5 + pen.line() / 2, pen.muted());
      }
    }
    pen.centred(
        measure + ", on a log scale", left + width / 2, base + 6 + 3 * pen.line() / 2, pen.ink());
    return new Point(left + width + right, base + 2 * pen.line() + 8);
  }

  /** A bar, or an arrowhead whose barbs lie so far to the right. */
  private static void end(Pen pen, Point tip, int barbs) {
    pen.stroke(tip.x(), tip.y(), tip.x() + barbs, tip.y() - 4, 2, pen.cool());
    pen.stroke(tip.x(), tip.y(), tip.x() + barbs, tip.y() + 4, 2, pen.cool());
  }

  @Override
  public String spoken() {
    return "Forest plot of " + Words.count(ratios.size(), measure);
  }
}
