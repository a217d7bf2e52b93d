package org.lacuna.reports.pictures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.reports.drawing.Axis;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;

/** A cone in the plane with its lattice points, its generators and its holes. */
public record PlanePicture(
    List<IntVector> generators, Lattice lattice, List<IntVector> holes, IntVector chosen)
    implements Picture {
  private static final int MAX_DOTS = 60;

  @Override
  public Point draw(Pen pen, Point space) {
    List<IntVector> shown =
        Stream.of(generators, holes, List.of(chosen, IntVector.zero(2)))
            .flatMap(List::stream)
            .toList();
    DoubleSummaryStatistics xs =
        shown.stream().mapToDouble(v -> v.get(0).doubleValue()).summaryStatistics();
    DoubleSummaryStatistics ys =
        shown.stream().mapToDouble(v -> v.get(1).doubleValue()).summaryStatistics();
    double reach = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) + 2;
    int side = Math.max(200, Math.min(space.x() - 40, 340));
    double unit = side / reach;
    Point origin =
        new Point((int) ((0.7 - xs.getMin()) * unit), side - (int) ((0.7 - ys.getMin()) * unit));
    Function<IntVector, Point> place =
        v ->
            new Point(
                origin.x() + (int) Math.round(v.get(0).doubleValue() * unit),
                origin.y() - (int) Math.round(v.get(1).doubleValue() * unit));
    shade(pen, origin, side);
    Point mark = place.apply(chosen);
    pen.disc(mark.x(), mark.y(), 11, pen.paper(), pen.ink());
    pen.stroke(0, origin.y(), side, origin.y(), 1, pen.rule());
    pen.stroke(origin.x(), 0, origin.x(), side, 1, pen.rule());
    for (BigDecimal tick :
        new Axis("", xs.getMin(), xs.getMin() + reach - 1, false)
            .ticks((int) Math.min(5, reach - 1))) {
      pen.centred(
          tick.toBigInteger().toString(),
          origin.x() + (int) (tick.doubleValue() * unit),
          side + pen.line() / 2,
          pen.muted());
    }
    for (BigDecimal tick :
        new Axis("", ys.getMin(), ys.getMin() + reach - 1, false)
            .ticks((int) Math.min(5, reach - 1))) {
      pen.text(
          tick.toBigInteger().toString(),
          side + 4,
          origin.y() - (int) (tick.doubleValue() * unit) - pen.line() / 2,
          pen.muted());
    }
    for (int i = 0;
        reach <= MAX_DOTS
            && xs.getMin() + ys.getMin() > -2 * MAX_DOTS
            && i < (int) reach * (int) reach;
        i++) {
      IntVector point =
          IntVector.of((long) xs.getMin() + i / (int) reach, (long) ys.getMin() + i % (int) reach);
      if (lattice.contains(point)) {
        pen.disc(
            place.apply(point).x(),
            place.apply(point).y(),
            unit > 14 ? 2 : 1,
            pen.muted(),
            pen.muted());
      }
    }
    generators.stream()
        .map(place)
        .forEach(
            p -> {
              pen.stroke(origin.x(), origin.y(), p.x(), p.y(), 1, pen.cool());
              pen.disc(p.x(), p.y(), 5, pen.cool(), pen.cool());
            });
    holes.stream()
        .map(place)
        .forEach(
            p -> {
              pen.disc(p.x(), p.y(), 6, pen.warm(), pen.warm());
              pen.disc(p.x(), p.y(), 3, pen.paper(), pen.warm());
            });

    pen.text("● generator", 0, side + pen.line() + 6, pen.cool());
    pen.text("○ hole", pen.width("● generator") + 16, side + pen.line() + 6, pen.warm());
    return new Point(side + 4 + pen.width("-" + (long) reach), side + pen.line() + 6 + pen.line());
  }

  /**
   * Fills the sector between each two neighbouring generators that are less than a half turn apart.
   */
  private void shade(Pen pen, Point origin, int side) {
    double[] angles =
        generators.stream()
            .filter(g -> !g.isZero())
            .mapToDouble(g -> Math.atan2(g.get(1).doubleValue(), g.get(0).doubleValue()))
            .sorted()
            .toArray();
    for (int i = 0; i < angles.length; i++) {
      double turn = (i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI) - angles[i];
      List<Point> fan = new ArrayList<>(List.of(origin));
      int steps = 1 + (int) (turn * 200);
      for (int k = 0; k <= steps && turn < Math.PI - 1e-9; k++) {
        fan.add(edgeOfSheet(origin, angles[i] + turn * k / steps, side));
      }
      pen.polygon(fan, pen.blend(pen.cool(), 0.13));
    }
  }

  private static Point edgeOfSheet(Point origin, double angle, int side) {
    double across = Math.cos(angle);
    double down = -Math.sin(angle);
    double reach =
        Math.min(
            (across > 0 ? side - origin.x() : origin.x()) / Math.max(1e-9, Math.abs(across)),
            (down > 0 ? side - origin.y() : origin.y()) / Math.max(1e-9, Math.abs(down)));
    return new Point(
        origin.x() + (int) Math.round(reach * across), origin.y() + (int) Math.round(reach * down));
  }
}
