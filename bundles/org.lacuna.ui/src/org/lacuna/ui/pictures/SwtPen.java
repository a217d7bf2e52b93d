package org.lacuna.ui.pictures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.lacuna.reports.drawing.Box;
import org.lacuna.reports.drawing.Colour;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.drawing.Spot;
import org.lacuna.reports.drawing.Typeset;

/** Draws on the screen. What cannot be seen is left out. */
final class SwtPen extends Pen {
  private final GC gc;
  private final Optional<Box> view;
  private final Map<Box, List<Spot>> spots = new LinkedHashMap<>();
  private final List<Box> covers = new ArrayList<>();
  private final Font plain;
  private final int line;
  private final Map<String, Integer> widths;

  /**
   * @param view the part of the picture that the window shows, or nothing for a file
   * @param widths those of texts in this font, which this adds to
   */
  SwtPen(GC gc, Color paper, Optional<Box> view, Map<String, Integer> widths) {
    super(new Colour(paper.getRed(), paper.getGreen(), paper.getBlue()));
    this.gc = gc;
    this.view = view;
    this.widths = widths;
    this.plain = gc.getFont();
    this.line = gc.getFontMetrics().getHeight();
    gc.setAntialias(SWT.ON);
  }

  private static Color of(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  /** What the drawn parts that have a point stand for. */
  List<Spot> spotsAt(Point point) {
    return spots.entrySet().stream()
        .filter(entry -> entry.getKey().contains(point))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }

  @Override
  protected void keep(Box box, Spot spot) {
    if (spot instanceof Spot.Cover) {
      covers.add(box);
    }
    spots.computeIfAbsent(box, any -> new ArrayList<>()).add(spot);
  }

  @Override
  public Object metrics() {
    return List.of(line, isScreen());
  }

  @Override
  public boolean isScreen() {
    return view.isPresent();
  }

  @Override
  protected int viewTop() {
    return view.map(Box::y).orElseGet(super::viewTop);
  }

  @Override
  public Typeset.Extent extent(Typeset piece) {
    return Typesetter.extent(piece.latex(), line + 1).orElseGet(() -> super.extent(piece));
  }

  @Override
  protected void write(Typeset piece, Point at, Colour colour) {
    Optional<Typeset.Extent> extent = Typesetter.extent(piece.latex(), line + 1);
    if (extent.isEmpty()) {
      super.write(piece, at, colour);
      return;
    }
    int height = extent.get().ascent() + extent.get().descent();
    if (isSeen(at, extent.get().width(), height)) {
      ImageData data = Typesetter.pixels(piece.latex(), line + 1, colour, 3);
      Image image = new Image(gc.getDevice(), data);
      gc.setInterpolation(SWT.HIGH);
      gc.drawImage(
          image, 0, 0, data.width, data.height, at.x(), at.y(), extent.get().width(), height);
      image.dispose();
    }
  }

  /** Tints some boxes, and leaves their text readable. */
  void tint(List<Box> boxes, Colour colour) {
    gc.setAlpha(90);
    for (Box box : boxes) {
      if (covers.stream()
          .noneMatch(cover -> cover.contains(new Point(box.x(), box.y() + box.height() / 2)))) {
        fill(box.x(), box.y(), box.width(), box.height(), colour);
      }
    }
    gc.setAlpha(255);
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
    // All digits are equally wide.
    char[] shape = text.toCharArray();
    for (int i = 0; i < shape.length; i++) {
      shape[i] = shape[i] >= '0' && shape[i] <= '9' ? '0' : shape[i];
    }
    return widths.computeIfAbsent(
        face.ordinal() + new String(shape),
        key -> {
          set(face);
          return gc.stringExtent(text).x;
        });
  }

  @Override
  protected boolean isSeen(Point corner, int width, int height) {
    return view.map(
            seen ->
                new Rectangle(seen.x(), seen.y(), seen.width(), seen.height())
                    .intersects(corner.x() - line, corner.y(), width + line, height))
        .orElse(true);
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
