package org.lacuna.reports.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;

/** Draws a picture as PNG, without a screen. */
public final class PngPen extends Pen {
  private static final int MARGIN = 8;
  private static final double MOST_PIXELS = 8000;
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private final Graphics2D graphics;

  private PngPen(BufferedImage image, double scale) {
    super(Colour.WHITE);
    this.graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(scale, scale);
  }

  /** With three pixels to a point, where the picture is small enough. */
  public static void write(Picture picture, OutputStream out) throws IOException {
    Point size =
        picture.draw(
            new PngPen(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), 1), Picture.SHEET);
    double scale = Math.min(3, MOST_PIXELS / Math.max(size.x(), size.y()));
    BufferedImage image =
        new BufferedImage(
            1 + (int) (scale * (size.x() + 2 * MARGIN)),
            1 + (int) (scale * (size.y() + 2 * MARGIN)),
            BufferedImage.TYPE_INT_RGB);
    PngPen pen = new PngPen(image, scale);
    pen.shifted(MARGIN, MARGIN, () -> picture.draw(pen, Picture.SHEET));
    ImageIO.write(image, "png", out);
  }

  private Graphics2D in(Colour colour) {
    graphics.setColor(new Color(colour.red(), colour.green(), colour.blue()));
    return graphics;
  }

  private static Font font(Face face) {
    return face == Face.BOLD ? FONT.deriveFont(Font.BOLD) : FONT;
  }

  @Override
  public int line() {
    return 17;
  }

  @Override
  public int width(String text, Face face) {
    return graphics.getFontMetrics(font(face)).stringWidth(text);
  }

  @Override
  protected void write(String text, Point at, Face face, Colour colour) {
    double turn = face == Face.UPRIGHT ? Math.PI / 2 : 0;
    graphics.setFont(font(face));
    graphics.rotate(-turn, at.x(), at.y());
    in(colour).drawString(text, at.x(), at.y() + 13);
    graphics.rotate(turn, at.x(), at.y());
  }

  @Override
  protected void fillPolygon(List<Point> corners, Colour colour) {
    in(colour)
        .fillPolygon(
            corners.stream().mapToInt(Point::x).toArray(),
            corners.stream().mapToInt(Point::y).toArray(),
            corners.size());
  }

  @Override
  protected void drawLine(Point from, Point to, int width, Colour colour) {
    graphics.setStroke(new BasicStroke(width));
    in(colour).drawLine(from.x(), from.y(), to.x(), to.y());
  }

  @Override
  protected void fillDisc(Point centre, int radius, Colour colour) {
    in(colour).fillOval(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
  }
}
