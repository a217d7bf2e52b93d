package org.lacuna.ui.pictures;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Point;

/** Pictures one below the other. Once drawn, it knows where each begins. */
public final class PictureStack implements Picture {
  private final List<Picture> parts;
  private final int[] tops;

  public PictureStack(List<Picture> parts) {
    this.parts = List.copyOf(parts);
    this.tops = new int[parts.size()];
  }

  @Override
  public Point draw(Pen pen, Point space) {
    Point size = new Point(0, 0);
    for (int p = 0; p < tops.length; p++) {
      Picture part = parts.get(p);
      tops[p] = size.y;
      Point taken = pen.shifted(0, size.y, () -> part.draw(pen, space));
      size = new Point(Math.max(size.x, taken.x), size.y + taken.y + pen.line() * 2 / 3);
    }
    return size;
  }

  public int top(int part) {
    return tops[part];
  }

  @Override
  public String spoken() {
    return parts.stream().map(Picture::spoken).collect(Collectors.joining(" "));
  }
}
