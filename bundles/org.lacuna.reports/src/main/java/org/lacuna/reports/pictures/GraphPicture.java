package org.lacuna.reports.pictures;

import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.terms.CutTerms;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;

/** A graph on a circle, with a weight on each edge. */
public record GraphPicture(CutTerms graph, IntVector weights) implements Picture {
  @Override
  public Point draw(Pen pen, Point space) {
    int n = graph.vertices().size();
    int node = Math.max(pen.line(), pen.widest(graph.vertices())) / 2 + 5;
    int radius = Math.max(20 * n, Math.min(space.x() / 2 - node, 130));
    List<Point> at = circle(n, radius, node);
    double most =
        Math.max(
            1,
            IntStream.range(0, graph.edges().size())
                .mapToDouble(e -> weights.get(e).abs().doubleValue())
                .max()
                .orElse(1));
    for (int e = 0; e < graph.edges().size(); e++) {
      Point a = at.get(graph.edges().get(e).from());
      Point b = at.get(graph.edges().get(e).to());
      int sign = weights.signum(e);
      pen.stroke(
          a.x(),
          a.y(),
          b.x(),
          b.y(),
          1 + (int) (2 * weights.get(e).abs().doubleValue() / most),
          sign == 0 ? pen.rule() : pen.blend(sign > 0 ? pen.cool() : pen.warm(), 0.7));
    }
    for (int e = 0; e < graph.edges().size(); e++) {
      Point a = at.get(graph.edges().get(e).from());
      Point b = at.get(graph.edges().get(e).to());
      // Off the middle, where the diagonals of an even polygon all cross.
      int share = n % 2 == 0 ? 41 : 50;
      int x = a.x() + (b.x() - a.x()) * share / 100;
      int y = a.y() + (b.y() - a.y()) * share / 100;
      pen.disc(x, y, pen.line() / 2, pen.paper(), pen.paper());
      pen.centred(
          weights.get(e).toString(), x, y, weights.signum(e) == 0 ? pen.muted() : pen.ink());
    }
    for (int v = 0; v < n; v++) {
      pen.disc(at.get(v).x(), at.get(v).y(), node, pen.blend(pen.ink(), 0.1), pen.muted());
      pen.centred(graph.vertices().get(v), at.get(v).x(), at.get(v).y(), pen.ink());
    }
    int side = 2 * (radius + node);
    pen.text("Last coordinate: " + weights.get(weights.size() - 1), 0, side + 4, pen.muted());
    return new Point(side, side + 4 + pen.line());
  }

  /** Places clockwise from the top, with a margin around them. */
  static List<Point> circle(int count, int radius, int margin) {
    return IntStream.range(0, count)
        .mapToObj(
            v ->
                new Point(
                    margin + (int) (radius * (1 + Math.sin(2 * Math.PI * v / count))),
                    margin + (int) (radius * (1 - Math.cos(2 * Math.PI * v / count)))))
        .toList();
  }
}
