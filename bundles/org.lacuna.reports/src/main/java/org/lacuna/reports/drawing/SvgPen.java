package org.lacuna.reports.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lacuna.model.text.Words;

/**
 * Draws a picture as SVG. The reader's font is unknown, so widths are estimated, and each text is
 * fitted to its estimate.
 */
public final class SvgPen extends Pen {
  private static final int MARGIN = 8;
  private final StringBuilder body = new StringBuilder();

  private SvgPen() {
    super(Colour.WHITE);
  }

  public static String of(Picture picture) {
    SvgPen pen = new SvgPen();
    Point size = pen.shifted(MARGIN, MARGIN, () -> picture.draw(pen, Picture.SHEET));
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\">\n<title>%3$s</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n%4$s</svg>\n",
        size.x() + 2 * MARGIN,
        size.y() + 2 * MARGIN,
        escaped(Words.shortened(picture.spoken())),
        pen.body);
  }

  /** Text that stays text in XML and HTML. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cntrl}&&[^\\n]]", " ");
  }

  /** In a common sans-serif font of 13 pixels. */
  static int estimate(String text, Face face) {
    double sum = 0;
    for (char c : text.toCharArray()) {
      sum +=
          " ,.:;!|'()[]{}·-/fijlrtI".indexOf(c) >= 0
              ? 3.9
              : c >= 0x2000 || "mwMW½%".indexOf(c) >= 0
                  ? 11.5
                  : Character.isUpperCase(c) ? 9.1 : 7.3;
    }
    return (int) Math.ceil(face == Face.BOLD ? 1.07 * sum : sum);
  }

  private void add(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  @Override
  public int line() {
    return 17;
  }

  @Override
  public int width(String text, Face face) {
    return estimate(text, face);
  }

  @Override
  protected void write(String text, Point at, Face face, Colour colour) {
    String style =
        switch (face) {
          case PLAIN -> "";
          case BOLD -> " font-weight=\"bold\"";
          case UPRIGHT -> " transform=\"rotate(-90 " + at.x() + " " + at.y() + ")\"";
        };
    add(
        "<text x=\"%d\" y=\"%d\" textLength=\"%d\" fill=\"%s\"%s>%s</text>",
        at.x(), at.y() + 13, width(text, face), colour, style, escaped(text));
  }

  @Override
  protected void fillPolygon(List<Point> corners, Colour colour) {
    add(
        "<polygon points=\"%s\" fill=\"%s\"/>",
        corners.stream().map(at -> at.x() + "," + at.y()).collect(Collectors.joining(" ")), colour);
  }

  @Override
  protected void drawLine(Point from, Point to, int width, Colour colour) {
    add(
        "<path d=\"M%d %dL%d %d\" stroke-width=\"%d\" stroke=\"%s\"/>",
        from.x(), from.y(), to.x(), to.y(), width, colour);
  }

  @Override
  protected void fillDisc(Point centre, int radius, Colour colour) {
    add(
        "<circle cx=\"%d\" cy=\"%d\" r=\"%d\" fill=\"%s\"/>",
        centre.x(), centre.y(), radius, colour);
  }
}
