package org.lacuna.ui.pictures;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;

/** A graphics context with the colours that suit its background, light or dark. */
public final class Pen {
  private final GC gc;
  private final Color paper;
  private final boolean dark;
  private final Map<String, Integer> widths = new HashMap<>();

  Pen(GC gc, Color paper) {
    this.gc = gc;
    this.paper = paper;
    this.dark = paper.getRed() + paper.getGreen() + paper.getBlue() < 384;
    gc.setAntialias(SWT.ON);
  }

  GC gc() {
    return gc;
  }

  Color paper() {
    return paper;
  }

  Color ink() {
    return dark ? new Color(226, 229, 234) : new Color(28, 32, 38);
  }

  Color muted() {
    return blend(ink(), 0.62);
  }

  Color rule() {
    return blend(ink(), 0.18);
  }

  /** For positive entries and generators. With {@link #warm}, it is safe for the colour-blind. */
  Color cool() {
    return dark ? new Color(104, 168, 245) : new Color(31, 104, 196);
  }

  /** For negative entries and holes. */
  Color warm() {
    return dark ? new Color(245, 158, 84) : new Color(200, 88, 12);
  }

  Color blend(Color colour, double share) {
    return new Color(
        mix(colour.getRed(), paper.getRed(), share),
        mix(colour.getGreen(), paper.getGreen(), share),
        mix(colour.getBlue(), paper.getBlue(), share));
  }

  private static int mix(int a, int b, double share) {
    return (int) Math.round(a * share + b * (1 - share));
  }

  int line() {
    return gc.getFontMetrics().getHeight();
  }

  int width(String text) {
    return widths.computeIfAbsent(text, t -> gc.stringExtent(t).x);
  }

  int widest(Collection<String> texts) {
    return texts.stream().mapToInt(this::width).max().orElse(0);
  }

  void text(String text, int x, int y, Color colour) {
    gc.setForeground(colour);
    gc.drawString(text, x, y, true);
  }

  void centred(String text, int x, int y, Color colour) {
    text(text, x - width(text) / 2, y - line() / 2, colour);
  }

  /** Wraps text at spaces, or before the signs of a sum, and returns its height. */
  int paragraph(String text, int x, int y, int width, Color colour) {
    int height = 0;
    String line = "";
    for (String word : text.split(text.contains(" + ") ? " (?=[-+] )" : " ", -1)) {
      if (!line.isEmpty() && gc.stringExtent(line + " " + word).x > width) {
        text(line, x, y + height, colour);
        height += line() + 2;
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    text(line, x, y + height, colour);
    return height + line() + 2;
  }

  int heading(String text, int width) {
    Font plain = gc.getFont();
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    int height = paragraph(text, 0, 0, width, ink());
    gc.setFont(plain);
    return height + 4;
  }

  void fill(int x, int y, int width, int height, Color colour) {
    gc.setBackground(colour);
    gc.fillRectangle(x, y, width, height);
  }

  void stroke(int x1, int y1, int x2, int y2, int width, Color colour) {
    gc.setForeground(colour);
    gc.setLineWidth(width);
    gc.drawLine(x1, y1, x2, y2);
  }

  void disc(int x, int y, int radius, Color inside, Color edge) {
    gc.setBackground(inside);
    gc.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    gc.setForeground(edge);
    gc.setLineWidth(1);
    gc.drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  <T> T shifted(int x, int y, Supplier<T> drawing) {
    return transformed(transform -> transform.translate(x, y), drawing);
  }

  <T> T transformed(Consumer<Transform> change, Supplier<T> drawing) {
    Transform before = new Transform(gc.getDevice());
    Transform after = new Transform(gc.getDevice());
    try {
      gc.getTransform(before);
      gc.getTransform(after);
      change.accept(after);
      gc.setTransform(after);
      return drawing.get();
    } finally {
      gc.setTransform(before);
      before.dispose();
      after.dispose();
    }
  }
}
