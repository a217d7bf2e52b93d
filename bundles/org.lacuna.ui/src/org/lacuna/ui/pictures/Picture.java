package org.lacuna.ui.pictures;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Point;

/** Something that draws itself from the origin. */
public interface Picture {
  /** Draws into a space of the given size, and returns the size that it really took. */
  Point draw(Pen pen, Point space);

  /** What a screen reader says for it. */
  default String spoken() {
    return "";
  }

  /** A sentence alone, for a view with nothing to show. */
  static Picture note(String text) {
    return new Picture() {
      @Override
      public Point draw(Pen pen, Point space) {
        return new Point(space.x, pen.paragraph(text, 0, 0, space.x, pen.muted()));
      }

      @Override
      public String spoken() {
        return text;
      }
    };
  }

  /** Pictures one below the other. */
  static Picture stack(List<Picture> parts) {
    return new Picture() {
      @Override
      public Point draw(Pen pen, Point space) {
        Point size = new Point(0, 0);
        for (Picture part : parts) {
          Point taken = pen.shifted(0, size.y, () -> part.draw(pen, space));
          size = new Point(Math.max(size.x, taken.x), size.y + taken.y + pen.line() * 2 / 3);
        }
        return size;
      }

      @Override
      public String spoken() {
        return parts.stream().map(Picture::spoken).collect(Collectors.joining(" "));
      }
    };
  }
}
