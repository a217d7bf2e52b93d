package org.lacuna.reports.layout;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.drawing.Typeset;
import org.lacuna.reports.maths.Notation;

/** A formula after its caption. A long one is broken between its terms. */
final class EquationPicture implements Picture {
  private final Report.Equation equation;
  private final List<Typeset> pieces = new ArrayList<>();

  EquationPicture(Report.Equation equation) {
    this.equation = equation;
    List<String> texts = Notation.TEXT.pieces(equation.expression());
    for (String latex : Notation.LATEX.pieces(equation.expression())) {
      // After an empty box, a sign is spaced as one between two terms.
      pieces.add(
          new Typeset((pieces.isEmpty() ? "" : "\\mbox{}") + latex, texts.get(pieces.size())));
    }
  }

  @Override
  public Point draw(Pen pen, Point space) {
    int left = equation.caption().isEmpty() ? 0 : pen.width(equation.caption() + ":  ");
    int y = 2;
    int widest = 0;
    for (int first = 0; first < pieces.size(); ) {
      int end = first;
      int ascent = pen.line() * 3 / 4;
      int descent = pen.line() / 4;
      for (int x = left; end < pieces.size(); end++) {
        Typeset.Extent extent = pen.extent(pieces.get(end));
        x += extent.width();
        if (end > first && x > space.x()) {
          break;
        }
        ascent = Math.max(ascent, extent.ascent());
        descent = Math.max(descent, extent.descent());
      }
      if (first == 0 && left > 0) {
        pen.text(equation.caption() + ":", 0, y + ascent - pen.line() * 3 / 4, pen.muted());
        pen.glue(" ");
      }
      int x = left;
      for (Typeset piece : pieces.subList(first, end)) {
        pen.typeset(piece, x, y + ascent - pen.extent(piece).ascent(), pen.ink());
        x += pen.extent(piece).width();
      }
      widest = Math.max(widest, x);
      y += ascent + descent + 4;
      first = end;
    }
    pen.spot(0, 0, widest, y, equation);
    return new Point(widest, y);
  }

  @Override
  public String spoken() {
    return equation.text();
  }
}
