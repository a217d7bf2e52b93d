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
  private final String text;

  Positions(String text) {
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
    this.text = text;
  }

  int offset(Position position) {
    return position.getLine() >= lineStarts.length
        ? text.length()
        : (int)
            Math.min(
                lineEnd(position.getLine()),
                (long) lineStarts[position.getLine()] + position.getCharacter());
  }

  /** Where a line ends, before its line break. */
  int lineEnd(int line) {
    if (line + 1 == lineStarts.length) {
      return text.length();
    }
    return lineStarts[line + 1] - (text.startsWith("\r\n", lineStarts[line + 1] - 2) ? 2 : 1);
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, Math.min(offset, lineEnd(line)) - lineStarts[line]);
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
