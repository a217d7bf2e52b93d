package org.lacuna.reports.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The text of a picture in reading order, with the place of each piece. With it, a picture can be
 * searched and selected.
 */
public final class TextLayer {
  private final StringBuilder text = new StringBuilder();
  private final List<Piece> pieces = new ArrayList<>();
  private final Point size;

  /** One with a fixed size is part of a formula, and is selected whole. */
  private record Piece(int start, int end, Point at, Pen.Face face, Optional<Point> fixed) {}

  /** Nothing is drawn: the pen only measures. */
  public TextLayer(Picture picture, Pen measuring, Point space) {
    this.size = picture.draw(new Recorder(measuring), space);
  }

  public Point size() {
    return size;
  }

  public String text() {
    return text.toString();
  }

  private int width(Piece piece, int until, Pen pen) {
    return piece
        .fixed()
        .map(whole -> until > piece.start() ? whole.x() : 0)
        .orElseGet(() -> pen.width(text.substring(piece.start(), until), piece.face()));
  }

  private static int height(Piece piece, Pen pen) {
    return piece.fixed().map(Point::y).orElse(pen.line());
  }

  /** The place between two characters that is nearest to a point. Height counts before width. */
  public int offsetAt(Point point, Pen pen) {
    int offset = 0;
    long least = Long.MAX_VALUE;
    for (Piece piece : pieces) {
      int top = piece.at().y();
      long down =
          Math.max(0, Math.max(top - point.y(), point.y() - top - height(piece, pen))) * 100_000L;
      if (down < least && (down == 0 || least >= 100_000)) {
        int right = piece.at().x() + width(piece, piece.end(), pen);
        long distance = down + Math.max(0, Math.max(piece.at().x() - point.x(), point.x() - right));
        if (distance < least) {
          least = distance;
          offset =
              point.y() > top + height(piece, pen)
                  ? piece.end()
                  : within(piece, point.x() - piece.at().x(), pen);
        }
      }
    }
    return offset;
  }

  private int within(Piece piece, int x, Pen pen) {
    int offset = piece.start();
    while (offset < piece.end()) {
      int next = piece.fixed().isPresent() ? piece.end() : text.offsetByCodePoints(offset, 1);
      if (width(piece, offset, pen) + width(piece, next, pen) > 2 * x) {
        break;
      }
      offset = next;
    }
    return offset;
  }

  /** The boxes of a stretch of the text whose tops lie between two heights. */
  public List<Box> boxes(int from, int to, int top, int bottom, Pen pen) {
    int first =
        Collections.binarySearch(
            pieces,
            new Piece(from, from, size, Pen.Face.PLAIN, Optional.empty()),
            Comparator.comparingInt(Piece::start));
    List<Box> boxes = new ArrayList<>();
    for (int p = first >= 0 ? first : Math.max(0, -first - 2);
        p < pieces.size() && pieces.get(p).start() < to;
        p++) {
      Piece piece = pieces.get(p);
      if (piece.end() > from && piece.at().y() >= top && piece.at().y() <= bottom) {
        int left = piece.fixed().isPresent() ? 0 : width(piece, Math.max(from, piece.start()), pen);
        int right = width(piece, Math.min(to, piece.end()), pen);
        boxes.add(new Box(piece.at().x() + left, piece.at().y(), right - left, height(piece, pen)));
      }
    }
    return boxes;
  }

  /** Where some words start, in any letter case. */
  public List<Integer> find(String words) {
    return words.isEmpty()
        ? List.of()
        : Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
            .matcher(text)
            .results()
            .map(MatchResult::start)
            .toList();
  }

  private final class Recorder extends Pen {
    private final Pen measuring;
    private final StringBuilder glue = new StringBuilder();

    Recorder(Pen measuring) {
      super(measuring.paper());
      this.measuring = measuring;
    }

    @Override
    public Object metrics() {
      return measuring.metrics();
    }

    @Override
    public boolean isScreen() {
      return measuring.isScreen();
    }

    @Override
    public int line() {
      return measuring.line();
    }

    @Override
    public int width(String words, Face face) {
      return measuring.width(words, face);
    }

    @Override
    public Typeset.Extent extent(Typeset piece) {
      return measuring.extent(piece);
    }

    @Override
    public void glue(String between) {
      glue.append(between);
    }

    private void add(String words, Point at, Face face, Optional<Point> fixed) {
      if (!pieces.isEmpty()) {
        Piece last = pieces.get(pieces.size() - 1);
        boolean continues = fixed.isPresent() && last.fixed().isPresent();
        text.append(!glue.isEmpty() || continues ? glue : last.at().y() == at.y() ? "\t" : "\n");
      }
      glue.setLength(0);
      pieces.add(new Piece(text.length(), text.length() + words.length(), at, face, fixed));
      text.append(words);
    }

    @Override
    protected void write(String words, Point at, Face face, Colour colour) {
      if (face != Face.UPRIGHT) {
        add(words, at, face, Optional.empty());
      }
    }

    @Override
    protected void write(Typeset piece, Point at, Colour colour) {
      Typeset.Extent extent = extent(piece);
      add(
          piece.text(),
          at,
          Face.PLAIN,
          Optional.of(new Point(extent.width(), extent.ascent() + extent.descent())));
    }

    @Override
    protected void fillPolygon(List<Point> corners, Colour colour) {}

    @Override
    protected void drawLine(Point from, Point to, int width, Colour colour) {}

    @Override
    protected void fillDisc(Point centre, int radius, Colour colour) {}
  }
}
