package org.lacuna.reports.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/**
 * What pictures are drawn with, on a screen or into a file. Its colours suit its paper, light or
 * dark.
 */
public abstract class Pen {
  private final Colour paper;
  private final boolean dark;
  private Point origin = new Point(0, 0);

  /** How a text is set. Upright text runs up the page. */
  public enum Face {
    PLAIN,
    BOLD,
    UPRIGHT
  }

  protected Pen(Colour paper) {
    this.paper = paper;
    this.dark = paper.red() + paper.green() + paper.blue() < 384;
  }

  /** The height of a line of text. */
  public abstract int line();

  public abstract int width(String text, Face face);

  /**
   * These four take places on the whole sheet. A text's is its top left corner, before it is
   * turned.
   */
  protected abstract void write(String text, Point at, Face face, Colour colour);

  protected abstract void fillPolygon(List<Point> corners, Colour colour);

  protected abstract void drawLine(Point from, Point to, int width, Colour colour);

  protected abstract void fillDisc(Point centre, int radius, Colour colour);

  /** Whether any of a box on the whole sheet can be seen. */
  protected boolean isSeen(Point corner, int width, int height) {
    return true;
  }

  public boolean shows(int x, int y, int width, int height) {
    return isSeen(at(x, y), width, height);
  }

  /** Pens with equal metrics give every picture the same size. */
  public Object metrics() {
    return List.of(getClass(), line());
  }

  /** Whether the reader can scroll and click. */
  public boolean isScreen() {
    return false;
  }

  /** The height on the whole sheet at which the view starts. */
  protected int viewTop() {
    return Integer.MIN_VALUE / 2;
  }

  /** The same from the present origin. */
  public int visibleTop() {
    return viewTop() - origin.y();
  }

  /** Says what stands between the last text and the next when both are copied. */
  public void glue(String between) {}

  /** Notes what a box on the whole sheet stands for. */
  protected void keep(Box box, Spot spot) {}

  public void spot(int x, int y, int width, int height, Spot spot) {
    keep(new Box(origin.x() + x, origin.y() + y, width, height), spot);
  }

  public Typeset.Extent extent(Typeset piece) {
    return new Typeset.Extent(width(piece.text()), line() * 3 / 4, line() - line() * 3 / 4);
  }

  /** The place is the top left corner of its extent, on the whole sheet. */
  protected void write(Typeset piece, Point at, Colour colour) {
    write(piece.text(), at, Face.PLAIN, colour);
  }

  public void typeset(Typeset piece, int x, int y, Colour colour) {
    write(piece, at(x, y), colour);
  }

  /** The ground of what differs between two results. */
  public Colour marker() {
    return blend(new Colour(240, 200, 0), dark ? 0.28 : 0.38);
  }

  public Colour paper() {
    return paper;
  }

  public Colour ink() {
    return dark ? new Colour(226, 229, 234) : new Colour(28, 32, 38);
  }

  public Colour muted() {
    return blend(ink(), 0.62);
  }

  public Colour rule() {
    return blend(ink(), 0.18);
  }

  /** For positive entries and generators. With {@link #warm}, it is safe for the colour-blind. */
  public Colour cool() {
    return dark ? new Colour(104, 168, 245) : new Colour(31, 104, 196);
  }

  /** For negative entries and holes. */
  public Colour warm() {
    return dark ? new Colour(245, 158, 84) : new Colour(200, 88, 12);
  }

  public Colour blend(Colour colour, double share) {
    return colour.over(paper, share);
  }

  private Point at(int x, int y) {
    return new Point(origin.x() + x, origin.y() + y);
  }

  public int width(String text) {
    return width(text, Face.PLAIN);
  }

  public int widest(Collection<String> texts) {
    return texts.stream().mapToInt(this::width).max().orElse(0);
  }

  public void text(String text, int x, int y, Colour colour) {
    text(text, x, y, Face.PLAIN, colour);
  }

  public void text(String text, int x, int y, Face face, Colour colour) {
    if (!text.isEmpty()) {
      write(text, at(x, y), face, colour);
    }
  }

  public void centred(String text, int x, int y, Colour colour) {
    text(text, x - width(text) / 2, y - line() / 2, colour);
  }

  /** Breaks a text into lines at spaces, or before the signs of a sum. */
  public List<String> wrapped(String text, int width, Face face) {
    List<String> words = new ArrayList<>();
    for (String term : text.split(text.contains(" + ") ? " (?=[-+] )" : " ", -1)) {
      words.addAll(
          term.contains(" ") && width(term, face) > width / 2
              ? List.of(term.split(" ", -1))
              : List.of(term));
    }
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : words) {
      if (!line.isEmpty() && width(line + " " + word, face) > width) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(line);
    return lines;
  }

  /** Writes a text in such lines, and returns its height. */
  public int paragraph(String text, int y, int width, Face face, Colour colour) {
    int height = 0;
    for (String line : wrapped(text, width, face)) {
      glue(height == 0 ? "" : " ");
      text(line, 0, y + height, face, colour);
      height += line() + 2;
    }
    return height;
  }

  public void fill(int x, int y, int width, int height, Colour colour) {
    fillPolygon(
        List.of(at(x, y), at(x + width, y), at(x + width, y + height), at(x, y + height)), colour);
  }

  public void polygon(List<Point> corners, Colour colour) {
    fillPolygon(corners.stream().map(corner -> at(corner.x(), corner.y())).toList(), colour);
  }

  public void stroke(int x1, int y1, int x2, int y2, int width, Colour colour) {
    drawLine(at(x1, y1), at(x2, y2), width, colour);
  }

  public void disc(int x, int y, int radius, Colour inside, Colour edge) {
    fillDisc(at(x, y), radius, edge);
    if (!inside.equals(edge)) {
      fillDisc(at(x, y), radius - 1, inside);
    }
  }

  public <T> T shifted(int x, int y, Supplier<T> drawing) {
    Point before = origin;
    origin = at(x, y);
    try {
      return drawing.get();
    } finally {
      origin = before;
    }
  }
}
