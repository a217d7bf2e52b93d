package org.lacuna.io.text;

import java.util.Optional;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;

/**
 * The file that some rows come from, for messages about them.
 *
 * @param firstColumn in a workbook, the sheet's column of a row's first cell, from 0; otherwise -1
 */
public record Origin(String name, int firstColumn) {
  public static Origin of(SourceText source) {
    return new Origin(source.name(), -1);
  }

  public String place(long line) {
    return name + ":" + line + ":1";
  }

  public InputException error(long line, String message) {
    return new InputException(message).at(place(line));
  }

  /** An error that names one cell of a row, as a spreadsheet would if the row is from one. */
  public InputException error(long line, int column, String message) {
    return firstColumn < 0
        ? error(line, "column " + (column + 1) + " " + message)
        : new InputException("cell " + letters(firstColumn + column) + line + " " + message)
            .at(name + ":" + line + ":" + (firstColumn + column + 1));
  }

  /** The name of a sheet's column. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  public Optional<String> stem() {
    return new SourceText(name, "").stem();
  }
}
