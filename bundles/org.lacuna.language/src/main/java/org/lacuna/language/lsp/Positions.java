package org.lacuna.language.lsp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.lacuna.language.ide.Edit;
import org.lacuna.language.ide.Span;

/** Converts between offsets and the protocol's lines and columns. */
final class Positions {
  private final int[] lineStarts;
  private final int length;

  Positions(String text) {
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
    this.length = text.length();
  }

  int offset(Position position) {
    return position.getLine() >= lineStarts.length
        ? length
        : (int)
            Math.min(
                lineEnd(position.getLine()),
                (long) lineStarts[position.getLine()] + position.getCharacter());
  }

  int lineEnd(int line) {
    return line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : length;
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - lineStarts[line]);
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  Span span(Range range) {
    return new Span(offset(range.getStart()), offset(range.getEnd()) - offset(range.getStart()));
  }

  TextEdit edit(Edit edit) {
    return new TextEdit(range(edit.span()), edit.text());
  }
}
