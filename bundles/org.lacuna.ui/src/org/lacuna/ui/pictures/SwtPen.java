package org.lacuna.ui.pictures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.lacuna.reports.drawing.Colour;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Point;

/** Draws on the screen. What cannot be seen is left out. */
final class SwtPen extends Pen {
  private final GC gc;
  private final Rectangle seen;
  private final Font plain;
  private final int line;
  private final Map<String, Integer> widths = new HashMap<>();

  SwtPen(GC gc, Color paper) {
    super(new Colour(paper.getRed(), paper.getGreen(), paper.getBlue()));
    this.gc = gc;
    this.seen = gc.getClipping();
    this.plain = gc.getFont();
    this.line = gc.getFontMetrics().getHeight();
    gc.setAntialias(SWT.ON);
  }

  private static Color of(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  private void set(Face face) {
    gc.setFont(
        face == Face.BOLD
            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
            : plain);
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public int width(String text, Face face) {
    return widths.computeIfAbsent(
        face.ordinal() + text,
        key -> {
          set(face);
          return gc.stringExtent(text).x;
        });
  }

  @Override
  protected boolean isSeen(Point corner, int width, int height) {
    return seen.intersects(corner.x() - line, corner.y(), width + line, height);
  }

  @Override
  protected void write(String text, Point at, Face face, Colour colour) {
    if (face != Face.UPRIGHT && !isSeen(at, Short.MAX_VALUE, line)) {
      return;
    }
    set(face);
    gc.setForeground(of(colour));
    if (face != Face.UPRIGHT) {
      gc.drawString(text, at.x(), at.y(), true);
      return;
    }
    Transform turned = new Transform(gc.getDevice());
    gc.getTransform(turned);
    turned.rotate(-90);
    gc.setTransform(turned);
    gc.drawString(text, -at.y(), at.x(), true);
    turned.rotate(90);
    gc.setTransform(turned);
    turned.dispose();
  }

  @Override
  protected void fillPolygon(List<Point> corners, Colour colour) {
    gc.setBackground(of(colour));
    gc.fillPolygon(corners.stream().flatMapToInt(at -> IntStream.of(at.x(), at.y())).toArray());
  }

  @Override
  protected void drawLine(Point from, Point to, int width, Colour colour) {
    gc.setForeground(of(colour));
    gc.setLineWidth(width);
    gc.drawLine(from.x(), from.y(), to.x(), to.y());
  }

  @Override
  protected void fillDisc(Point centre, int radius, Colour colour) {
    gc.setBackground(of(colour));
    gc.fillOval(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
  }
}
