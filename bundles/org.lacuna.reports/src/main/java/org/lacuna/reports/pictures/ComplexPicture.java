package org.lacuna.reports.pictures;

import java.util.List;
import java.util.stream.Collectors;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;

/**
 * A simplicial complex or a graph on a circle. Faces with three or more vertices are shaded.
 *
 * @param faces each with its vertices, from 1
 */
public record ComplexPicture(List<String> vertices, List<IntVector> faces) implements Picture {
  @Override
  public Point draw(Pen pen, Point space) {
    int n = vertices.size();
    int node = Math.max(pen.line(), pen.widest(vertices)) / 2 + 5;
    int radius = Math.max(14 * n, Math.min(space.x() / 2 - node, 90));
    List<Point> at = GraphPicture.circle(n, radius, node);
    List<List<Point>> corners =
        faces.stream()
            .map(
                face ->
                    face.entries().stream().map(vertex -> at.get(vertex.intValue() - 1)).toList())
            .toList();
    for (int f = 0; f < corners.size(); f++) {
      if (corners.get(f).size() > 2) {
        pen.polygon(
            inset(corners.get(f)),
            pen.blend(f % 2 == 0 ? pen.cool() : pen.warm(), 0.16 + 0.1 * (f / 2 % 3)));
      }
    }
    for (List<Point> face : corners) {
      for (int a = 0; a < face.size(); a++) {
        for (Point b : face.subList(0, a)) {
          pen.stroke(face.get(a).x(), face.get(a).y(), b.x(), b.y(), 2, pen.blend(pen.ink(), 0.6));
        }
      }
    }
    for (int v = 0; v < n; v++) {
      pen.disc(at.get(v).x(), at.get(v).y(), node, pen.paper(), pen.ink());
      pen.centred(vertices.get(v), at.get(v).x(), at.get(v).y(), pen.ink());
    }
    return new Point(2 * (radius + node), 2 * (radius + node));
  }

  /** A little smaller, so that faces which overlap can be told apart. */
  private static List<Point> inset(List<Point> corners) {
    int x = corners.stream().mapToInt(Point::x).sum() / corners.size();
    int y = corners.stream().mapToInt(Point::y).sum() / corners.size();
    return corners.stream()
        .map(corner -> new Point((3 * corner.x() + x) / 4, (3 * corner.y() + y) / 4))
        .toList();
  }

  @Override
  public String spoken() {
    return "The faces "
        + faces.stream().map(face -> "[" + face + "]").collect(Collectors.joining(" "));
  }
}
