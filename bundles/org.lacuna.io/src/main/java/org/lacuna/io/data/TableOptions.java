package org.lacuna.io.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacuna.model.terms.Words;

/**
 * What the user has said about a table's file. Whatever is left open, the reader decides, and says
 * so in a note.
 *
 * @param count the column with the counts
 * @param axes the columns to use, or none for all
 * @param mentioned the names in the margins to keep. One that is no heading runs across the columns
 */
public record TableOptions(
    Layout layout,
    Optional<String> count,
    List<String> axes,
    List<String> mentioned,
    Blanks blanks,
    Spelling spelling,
    Absent absent,
    Optional<String> weights) {

  /** For a file without a column of weights. */
  public TableOptions(
      Layout layout,
      Optional<String> count,
      List<String> axes,
      List<String> mentioned,
      Blanks blanks,
      Spelling spelling,
      Absent absent) {
    this(layout, count, axes, mentioned, blanks, spelling, absent, Optional.empty());
  }

  /** How a file is laid out. AUTO asks where the file is unclear. */
  public enum Layout {
    AUTO,
    CASES,
    GRID,
    WIDE
  }

  /** What a blank label means: the label above it, or a missing value. */
  public enum Blanks {
    AUTO,
    REPEAT,
    MISSING
  }

  /** Whether labels that differ only in letter case, width or spacing are one level. */
  public enum Spelling {
    AUTO,
    MERGE,
    KEEP
  }

  /**
   * What a cell with no row, or with the count NA, is. AUTO takes the first as 0, and asks about
   * NA.
   */
  public enum Absent {
    AUTO,
    ZERO,
    IMPOSSIBLE
  }

  /** The same choices, with the names that some margins mention. */
  public TableOptions mentioning(List<String> names) {
    return new TableOptions(layout, count, axes, names, blanks, spelling, absent, weights);
  }

  /** The names that the user has used for axes. */
  List<String> names() {
    return Stream.concat(axes.stream(), mentioned.stream())
        .filter(name -> !Words.isNumber(name))
        .toList();
  }
}
