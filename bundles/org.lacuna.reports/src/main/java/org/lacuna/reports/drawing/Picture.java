package org.lacuna.reports.drawing;

import java.util.List;

/** Something that draws itself from the origin. */
public interface Picture {
  /** The space that a picture gets in a file. */
  Point SHEET = new Point(640, 360);

  /** Draws into a space of the given size, and returns the size that it really took. */
  Point draw(Pen pen, Point space);

  /** What a screen reader says for it. */
  default String spoken() {
    return "";
  }

  /** What a terminal shows for it. */
  default List<String> lines() {
    return List.of();
  }

  /** A sentence alone, for a view with nothing to show. */
  static Picture note(String text) {
    return new Picture() {
      @Override
      public Point draw(Pen pen, Point space) {
        return new Point(space.x(), pen.paragraph(text, 0, space.x(), Pen.Face.PLAIN, pen.muted()));
      }

      @Override
      public String spoken() {
        return text;
      }
    };
  }
}
