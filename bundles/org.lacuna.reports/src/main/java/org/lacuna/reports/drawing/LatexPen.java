package org.lacuna.reports.drawing;

import java.util.List;
import java.util.Locale;

/**
 * Draws a picture in LaTeX's own picture environment, which needs only the packages color and
 * graphicx. It fills only boxes.
 */
public final class LatexPen extends Pen {
  private static final double POINTS_PER_PIXEL = 0.65;
  private final StringBuilder body = new StringBuilder();

  private LatexPen() {
    super(Colour.WHITE);
  }

  public static String of(Picture picture) {
    LatexPen pen = new LatexPen();
    Point size = picture.draw(pen, Picture.SHEET);
    return "{\\setlength{\\unitlength}{"
        + POINTS_PER_PIXEL
        + "pt}\\footnotesize\\begin{picture}("
        + size.x()
        + ","
        + size.y()
        + ")(0,"
        + -size.y()
        + ")\n"
        + pen.body
        + "\\end{picture}}";
  }

  private void put(Point at, Colour colour, String what) {
    body.append(
        String.format(
            Locale.ROOT,
            "\\put(%d,%d){\\color[RGB]{%d,%d,%d}%s}\n",
            at.x(),
            -at.y(),
            colour.red(),
            colour.green(),
            colour.blue(),
            what));
  }

  @Override
  public int line() {
    return 17;
  }

  @Override
  public int width(String text, Face face) {
    return SvgPen.estimate(text, face);
  }

  @Override
  protected void write(String text, Point at, Face face, Colour colour) {
    int half = width(text, face) / 2;
    String set = face == Face.UPRIGHT ? "\\rotatebox{90}{" : face == Face.BOLD ? "\\textbf{" : "{";
    put(
        face == Face.UPRIGHT
            ? new Point(at.x() + line() / 2, at.y() - half)
            : new Point(at.x() + half, at.y() + line() / 2),
        colour,
        "\\makebox(0,0){" + set + LatexText.of(text) + "}}");
  }

  @Override
  protected void write(Typeset piece, Point at, Colour colour) {
    put(
        new Point(at.x(), at.y() + line() / 2),
        colour,
        "\\makebox(0,0)[l]{$" + piece.latex() + "$}");
  }

  @Override
  protected void fillPolygon(List<Point> corners, Colour colour) {
    if (corners.size() == 4
        && corners.get(0).y() == corners.get(1).y()
        && corners.get(1).x() == corners.get(2).x()) {
      put(
          corners.get(3),
          colour,
          "\\rule{"
              + (corners.get(1).x() - corners.get(0).x())
              + "\\unitlength}{"
              + (corners.get(2).y() - corners.get(1).y())
              + "\\unitlength}");
    }
  }

  @Override
  protected void drawLine(Point from, Point to, int width, Colour colour) {
    int across = to.x() - from.x();
    int up = from.y() - to.y();
    String line =
        across == 0 || up == 0
            ? "\\line("
                + Integer.signum(across)
                + ","
                + Integer.signum(up)
                + "){"
                + Math.abs(across + up)
                + "}"
            : "\\qbezier(0,0)(" + across / 2.0 + "," + up / 2.0 + ")(" + across + "," + up + ")";
    if (across != 0 || up != 0) {
      put(from, colour, "\\linethickness{" + width + "\\unitlength}" + line);
    }
  }

  @Override
  protected void fillDisc(Point centre, int radius, Colour colour) {
    put(centre, colour, "\\scalebox{" + radius / 10.0 + "}{\\circle*{20}}");
  }
}
