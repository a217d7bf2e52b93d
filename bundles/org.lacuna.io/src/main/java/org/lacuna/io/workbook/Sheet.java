package org.lacuna.io.workbook;

import java.util.List;
import org.lacuna.io.text.Origin;
import org.lacuna.io.text.Row;
import org.lacuna.model.options.Assumption;

/**
 * The rows of one sheet that are not empty, all as wide as the block that has anything in it.
 *
 * @param misleading the cells whose formats hide something, which matters only if their columns are
 *     used
 */
public record Sheet(Origin origin, List<Row> rows, List<Misleading> misleading) {
  /**
   * A cell in a column of the rows. It is rounded, or else it shows two values alike or one in two
   * ways.
   */
  public record Misleading(int column, boolean isRounded, Assumption assumption) {}
}
