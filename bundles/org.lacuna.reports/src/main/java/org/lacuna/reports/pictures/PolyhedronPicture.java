package org.lacuna.reports.pictures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lacuna.engine.cones.cone.Faces;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.text.Words;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;

/**
 * A polyhedron in the plane or in space: its edges, its minimal lattice points, and one marked
 * point or direction.
 *
 * @param edges each as the two coordinates of one end and then of the other, after projection
 */
public record PolyhedronPicture(List<double[]> edges, List<double[]> points, double[] marked)
    implements Picture {
  private static final int MOST_CORNERS = 60;
  private static final int MOST_POINTS = 5000;
  private static final int MARGIN = 12;

  /**
   * The drawing, if the polyhedron is small enough for one. It has {@code count} coordinates of its
   * own.
   */
  public static Optional<Picture> of(
      CompiledModel compiled, HilbertResult result, int count, IntVector vector) {
    List<IntVector> corners = compiled.columns();
    if (count != vector.size() - 1
        || count < 2
        || count > 3
        || corners.size() > MOST_CORNERS
        || result.getPoints().isEmpty()
        || !result.getLineality().isEmpty()) {
      return Optional.empty();
    }
    List<double[]> points =
        result.getPoints().stream()
            .limit(MOST_POINTS)
            .map(point -> flat(point.getRepresentative()))
            .toList();
    double reach =
        3
            + corners.stream()
                .filter(corner -> corner.signum(count) > 0)
                .map(PolyhedronPicture::flat)
                .mapToDouble(at -> Math.hypot(at[0] - points.get(0)[0], at[1] - points.get(0)[1]))
                .max()
                .orElse(0);
    List<double[]> edges = new ArrayList<>();
    for (IntVector from : corners) {
      for (IntVector to : corners) {
        if (from.signum(count) > 0 && !from.equals(to) && isEdge(corners, from, to)) {
          edges.add(edge(flat(from), flat(to), to.signum(count) > 0 ? 0 : reach));
        }
      }
    }
    IntVector start = result.getPoints().get(0).getRepresentative();
    return Optional.of(
        new PolyhedronPicture(
            edges, points, flat(vector.signum(count) > 0 ? vector : vector.plus(start))));
  }

  private static boolean isEdge(List<IntVector> corners, IntVector from, IntVector to) {
    IntVector form = Faces.supporting(corners, from.plus(to), Run.quiet());
    return Lattice.spannedBy(
                corners.stream().filter(corner -> form.dot(corner).signum() == 0).toList(),
                from.size())
            .rank()
        == 2;
  }

  /** An edge to a corner, or of some length in a direction. */
  private static double[] edge(double[] from, double[] to, double length) {
    double scale = length / Math.max(1e-9, Math.hypot(to[0], to[1]));
    return length == 0
        ? new double[] {from[0], from[1], to[0], to[1]}
        : new double[] {from[0], from[1], from[0] + scale * to[0], from[1] + scale * to[1]};
  }

  /** The third axis runs obliquely into the page. */
  private static double[] flat(IntVector vector) {
    double level = Math.max(1, vector.get(vector.size() - 1).doubleValue());
    double depth = vector.size() > 3 ? vector.get(2).doubleValue() : 0;
    return new double[] {
      (vector.get(0).doubleValue() + 0.43 * depth) / level,
      (vector.get(1).doubleValue() + 0.29 * depth) / level
    };
  }

  @Override
  public Point draw(Pen pen, Point space) {
    List<double[]> all = Stream.of(edges, points, List.of(marked)).flatMap(List::stream).toList();
    DoubleSummaryStatistics across =
        all.stream()
            .flatMapToDouble(at -> DoubleStream.of(at[0], at[at.length - 2]))
            .summaryStatistics();
    DoubleSummaryStatistics up =
        all.stream()
            .flatMapToDouble(at -> DoubleStream.of(at[1], at[at.length - 1]))
            .summaryStatistics();
    int side = Math.max(160, Math.min(space.x(), 320) - 2 * MARGIN);
    double scale =
        side / Math.max(1, Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin()));
    DoubleToIntFunction x = value -> MARGIN + (int) (scale * (value - across.getMin()));
    DoubleToIntFunction y = value -> MARGIN + (int) (scale * (up.getMax() - value));
    edges.forEach(
        edge ->
            pen.stroke(
                x.applyAsInt(edge[0]),
                y.applyAsInt(edge[1]),
                x.applyAsInt(edge[2]),
                y.applyAsInt(edge[3]),
                2,
                pen.muted()));
    int radius = (int) Math.max(1, Math.min(4, scale / 5));
    points.forEach(
        at -> pen.disc(x.applyAsInt(at[0]), y.applyAsInt(at[1]), radius, pen.cool(), pen.cool()));
    pen.disc(x.applyAsInt(marked[0]), y.applyAsInt(marked[1]), radius + 2, pen.warm(), pen.ink());
    return new Point(x.applyAsInt(across.getMax()) + MARGIN, y.applyAsInt(up.getMin()) + MARGIN);
  }

  @Override
  public String spoken() {
    return "A polyhedron with " + Words.count(points.size(), "marked lattice point");
  }
}
