package org.lacuna.ui.pictures;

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
}
