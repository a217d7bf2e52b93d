package org.lacuna.reports.drawing;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Pictures one below the other. Once drawn, it knows where each begins, and draws only those that
 * are seen.
 */
public final class PictureStack implements Picture {
  private final List<Picture> parts;
  private final Point[] sizes;
  private final int[] tops;
  private List<Object> measuredFor = List.of();

  public PictureStack(List<Picture> parts) {
    this.parts = List.copyOf(parts);
    this.sizes = new Point[parts.size()];
    this.tops = new int[parts.size() + 1];
  }

  @Override
  public Point draw(Pen pen, Point space) {
    List<Object> conditions = List.of(pen.metrics(), space);
    int width = 0;
    for (int p = 0; p < sizes.length; p++) {
      Picture part = parts.get(p);
      pen.glue(p == 0 ? "" : "\n\n");
      if (!conditions.equals(measuredFor) || pen.shows(0, tops[p], sizes[p].x(), sizes[p].y())) {
        sizes[p] = pen.shifted(0, tops[p], () -> part.draw(pen, space));
      }
      width = Math.max(width, sizes[p].x());
      tops[p + 1] = tops[p] + sizes[p].y() + pen.line() * 2 / 3;
    }
    measuredFor = conditions;
    return new Point(width, tops[sizes.length]);
  }

  public int top(int part) {
    return tops[part];
  }

  /** The part at a height, if there is one. */
  public OptionalInt partAt(int y) {
    return IntStream.range(0, sizes.length)
        .filter(p -> tops[p] <= y && y < tops[p + 1])
        .findFirst();
  }

  @Override
  public String spoken() {
    return parts.stream().map(Picture::spoken).collect(Collectors.joining(" "));
  }
}
