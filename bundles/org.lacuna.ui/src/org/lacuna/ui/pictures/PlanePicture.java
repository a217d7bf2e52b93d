package org.lacuna.ui.pictures;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;

/** A cone in the plane with its lattice points, its generators and its holes. */
record PlanePicture(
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
    int side = Math.max(200, Math.min(space.x, 340));
    double unit = side / reach;
    Point origin =
        new Point((int) ((0.7 - xs.getMin()) * unit), side - (int) ((0.7 - ys.getMin()) * unit));
    Function<IntVector, Point> place =
        v ->
            new Point(
                origin.x + (int) Math.round(v.get(0).doubleValue() * unit),
                origin.y - (int) Math.round(v.get(1).doubleValue() * unit));
    shade(pen, origin, side);
    pen.stroke(0, origin.y, side, origin.y, 1, pen.rule());
    pen.stroke(origin.x, 0, origin.x, side, 1, pen.rule());
    for (int i = 0;
        reach <= MAX_DOTS
            && xs.getMin() + ys.getMin() > -2 * MAX_DOTS
            && i < (int) reach * (int) reach;
        i++) {
      IntVector point =
          IntVector.of((long) xs.getMin() + i / (int) reach, (long) ys.getMin() + i % (int) reach);
      if (lattice.contains(point)) {
        pen.disc(
            place.apply(point).x,
            place.apply(point).y,
            unit > 14 ? 2 : 1,
            pen.muted(),
            pen.muted());
      }
    }
    generators.stream()
        .map(place)
        .forEach(
            p -> {
              pen.stroke(origin.x, origin.y, p.x, p.y, 1, pen.cool());
              pen.disc(p.x, p.y, 5, pen.cool(), pen.cool());
            });
    holes.stream()
        .map(place)
        .forEach(
            p -> {
              pen.disc(p.x, p.y, 6, pen.warm(), pen.warm());
              pen.disc(p.x, p.y, 3, pen.paper(), pen.warm());
            });
    Point mark = place.apply(chosen);
    pen.gc().setForeground(pen.ink());
    pen.gc().drawOval(mark.x - 11, mark.y - 11, 22, 22);
    pen.text("● generator", 0, side + 6, pen.cool());
    pen.text("○ hole", pen.width("● generator") + 16, side + 6, pen.warm());
    return new Point(side, side + 6 + pen.line());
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
    Rectangle clip = pen.gc().getClipping();
    pen.gc().setClipping(clip.intersection(new Rectangle(0, 0, side, side)));
    pen.gc().setBackground(pen.blend(pen.cool(), 0.13));
    for (int i = 0; i < angles.length; i++) {
      double turn = (i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI) - angles[i];
      int[] fan = new int[12];
      for (int k = 0; k < 6; k++) {
        fan[2 * k] =
            origin.x + (k == 5 ? 0 : (int) (3 * side * Math.cos(angles[i] + turn * k / 4)));
        fan[2 * k + 1] =
            origin.y - (k == 5 ? 0 : (int) (3 * side * Math.sin(angles[i] + turn * k / 4)));
      }
      if (turn < Math.PI - 1e-9) {
        pen.gc().fillPolygon(fan);
      }
    }
    pen.gc().setClipping(clip);
  }
}
