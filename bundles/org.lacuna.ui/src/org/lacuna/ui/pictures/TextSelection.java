package org.lacuna.ui.pictures;

import java.text.BreakIterator;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.lacuna.model.text.Words;
import org.lacuna.reports.drawing.Colour;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.drawing.TextLayer;

/**
 * What is selected and what has been found in the text of a canvas. A drag selects, a double click
 * takes a word, and Shift extends.
 */
public final class TextSelection {
  private static final Colour SELECTED = new Colour(53, 132, 228);
  private static final Colour FOUND = new Colour(255, 214, 0);
  private static final Colour CURRENT = new Colour(255, 110, 0);
  private static final int LEAST_DRAG = 4;

  private final PictureCanvas canvas;
  private Optional<TextLayer> layer = Optional.empty();
  private Point laidOutIn = new Point(0, 0);
  private Optional<Point> pressed = Optional.empty();
  private int anchor;
  private int caret;
  private String sought = "";
  private List<Integer> found = List.of();

  TextSelection(PictureCanvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::drag);
  }

  /** It is made when it is first needed, since that measures the whole picture. */
  private TextLayer layer() {
    if (layer.isEmpty() || !laidOutIn.equals(canvas.space())) {
      laidOutIn = canvas.space();
      layer = Optional.of(canvas.measured(pen -> new TextLayer(canvas.picture(), pen, laidOutIn)));
      int length = layer.get().text().length();
      anchor = Math.min(anchor, length);
      caret = Math.min(caret, length);
      found = layer.get().find(sought);
    }
    return layer.get();
  }

  void forget() {
    layer = Optional.empty();
    anchor = 0;
    caret = 0;
  }

  private Point at(Event event) {
    return new Point(canvas.widthAt(event.x), canvas.heightAt(event.y));
  }

  private int offsetAt(Point point) {
    TextLayer text = layer();
    return canvas.measured(pen -> text.offsetAt(point, pen));
  }

  private void select(int from, int to) {
    anchor = from;
    caret = to;
    canvas.redraw();
  }

  private void press(Event event) {
    if (event.button != 1) {
      return;
    }
    if ((event.stateMask & SWT.SHIFT) != 0) {
      select(pressed.map(this::offsetAt).orElse(anchor), offsetAt(at(event)));
    } else if (event.count == 2) {
      BreakIterator words = BreakIterator.getWordInstance(Locale.ROOT);
      String text = layer().text();
      words.setText(text);
      if (!text.isEmpty()) {
        int end = words.following(Math.min(offsetAt(at(event)), text.length() - 1));
        int start = words.previous();
        boolean isNegative =
            start > 0
                && Character.isDigit(text.charAt(start))
                && "-−".indexOf(text.charAt(start - 1)) >= 0
                && (start == 1 || !Character.isLetterOrDigit(text.charAt(start - 2)));
        select(isNegative ? start - 1 : start, end);
      }
    } else {
      pressed = Optional.of(at(event));
      select(0, 0);
    }
  }

  private void drag(Event event) {
    Point now = at(event);
    for (Point start :
        (event.stateMask & SWT.BUTTON1) == 0 ? List.<Point>of() : pressed.stream().toList()) {
      if (Math.abs(now.x() - start.x()) + Math.abs(now.y() - start.y()) >= LEAST_DRAG) {
        select(offsetAt(start), offsetAt(now));
        int beyond = Math.min(0, event.y) + Math.max(0, event.y - canvas.getClientArea().height);
        canvas.getVerticalBar().setSelection(canvas.getVerticalBar().getSelection() + beyond);
      }
    }
  }

  public void selectAll() {
    select(0, layer().text().length());
  }

  public boolean isEmpty() {
    return anchor == caret;
  }

  /** With tabs between the cells of a table. */
  public String text() {
    return isEmpty()
        ? ""
        : layer().text().substring(Math.min(anchor, caret), Math.max(anchor, caret));
  }

  /**
   * Marks some words everywhere, and selects one of those places.
   *
   * @param step 1 for the one after the selection, -1 for the one before, and 0 to stay if that is
   *     possible
   * @return as in "2 of 5"
   */
  public String find(String words, int step) {
    sought = words;
    TextLayer text = layer();
    found = text.find(words);
    int from = Math.min(anchor, caret);
    if (found.isEmpty()) {
      select(from, from);
      return words.isEmpty() ? "" : "not found";
    }
    int place = Collections.binarySearch(found, from);
    int next =
        Math.floorMod(place >= 0 ? place + step : -place - 1 + Math.min(0, step), found.size());
    select(found.get(next), found.get(next) + words.length());
    canvas
        .measured(pen -> text.boxes(anchor, caret, Integer.MIN_VALUE, Integer.MAX_VALUE, pen))
        .stream()
        .findFirst()
        .ifPresent(canvas::reveal);
    return Words.count(next + 1) + " of " + Words.count(found.size());
  }

  /** The marks go, and the selection stays. */
  public void endSearch() {
    sought = "";
    found = List.of();
    canvas.redraw();
  }

  void paint(SwtPen pen) {
    if (isEmpty() && sought.isEmpty()) {
      return;
    }
    TextLayer text = layer();
    int top = canvas.view().y() - 2 * pen.line();
    int bottom = canvas.view().y() + canvas.view().height();
    int from = Math.min(anchor, caret);
    for (int start : found) {
      if (start != from || isEmpty()) {
        pen.tint(text.boxes(start, start + sought.length(), top, bottom, pen), FOUND);
      }
    }
    if (!isEmpty()) {
      pen.tint(
          text.boxes(from, Math.max(anchor, caret), top, bottom, pen),
          Collections.binarySearch(found, from) >= 0 ? CURRENT : SELECTED);
    }
  }
}
