package org.lacuna.reports.drawing;

/** A rectangle in a picture. */
public record Box(int x, int y, int width, int height) {
  public boolean contains(Point point) {
    return point.x() >= x && point.x() < x + width && point.y() >= y && point.y() < y + height;
  }
}
