package org.lacuna.reports.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lacuna.reports.drawing.Box;
import org.lacuna.reports.drawing.Colour;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.drawing.TextLayer;

/** A screen on which every letter is ten pixels wide. It keeps the boxes that are filled. */
final class Ruler extends Pen {
  final Map<Box, Colour> filled = new LinkedHashMap<>();

  Ruler() {
    super(Colour.WHITE);
  }

  TextLayer layer(Picture picture, int width) {
    return new TextLayer(picture, this, new Point(width, 600));
  }

  /** Where the first place of some words is. */
  Box boxOf(TextLayer layer, String words) {
    int start = layer.text().indexOf(words);
    return layer
        .boxes(start, start + words.length(), Integer.MIN_VALUE, Integer.MAX_VALUE, this)
        .get(0);
  }

  @Override
  public boolean isScreen() {
    return true;
  }

  @Override
  public int line() {
    return 16;
  }

  @Override
  public int width(String text, Face face) {
    return 10 * text.length();
  }

  @Override
  protected void write(String text, Point at, Face face, Colour colour) {}

  @Override
  protected void fillPolygon(List<Point> corners, Colour colour) {
    Point first = corners.get(0);
    filled.put(
        new Box(
            first.x(), first.y(), corners.get(2).x() - first.x(), corners.get(2).y() - first.y()),
        colour);
  }

  @Override
  protected void drawLine(Point from, Point to, int width, Colour colour) {}

  @Override
  protected void fillDisc(Point centre, int radius, Colour colour) {}
}
