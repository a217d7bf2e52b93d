package org.lacuna.io.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;

/**
 * A row of trimmed cells, not all empty.
 *
 * @param cells each as a label
 * @param numbers each as a count. In a workbook that is the number that it shows, written plainly
 * @param stored the numbers that a workbook holds in the cells whose labels show something else
 * @param merged the cells that a merged range covers, apart from its first, each with that one's
 *     label
 * @param line where it starts, from 1
 */
public record Row(
    List<String> cells,
    List<String> numbers,
    Map<Integer, String> stored,
    Map<Integer, String> merged,
    long line,
    char separator) {
  /** A text whose characters all come before this one has nothing to compose. */
  private static final char FIRST_ACCENT = 0x300;

  /** A row of a text. */
  public Row(List<String> cells, long line, char separator) {
    this(cells, cells, Map.of(), Map.of(), line, separator);
  }

  /** A cell's text without the spaces around it, and with its accents composed. */
  public static String cleaned(String cell) {
    String stripped = cell.strip();
    for (int i = 0; i < stripped.length(); i++) {
      if (stripped.charAt(i) >= FIRST_ACCENT) {
        return Normalizer.normalize(stripped, Normalizer.Form.NFC);
      }
    }
    return stripped;
  }

  /** The number of cells up to the last that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty() && numbers.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The row without the cells beyond so many. */
  public Row cutTo(int width) {
    return width >= cells.size()
        ? this
        : new Row(
            cells.subList(0, width), numbers.subList(0, width), stored, merged, line, separator);
  }
}
