package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacuna.io.text.Origin;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputLimitException;
import org.lacuna.model.terms.MatrixSize;
import org.lacuna.model.text.Words;

/** Counts rows that are one case each. It holds their different cells, and none of the rows. */
final class Cases {
  /** Spellings may still be merged, so there is room for more cells than a table can have. */
  private static final int MOST_CELLS = 2 * MatrixSize.MAX_SIDE;

  private final Origin source;
  private final Map<List<String>, Tally> cells = new LinkedHashMap<>();

  private static final class Tally {
    final long line;
    long rows;

    Tally(long line) {
      this.line = line;
    }
  }

  Cases(Origin source) {
    this.source = source;
  }

  /** Tells whether the cell is new. */
  boolean add(List<String> labels, long line) {
    Tally tally = cells.computeIfAbsent(labels, key -> new Tally(line));
    if (cells.size() > MOST_CELLS) {
      throw new InputLimitException(
          Failure.of(
                  "the cases fall into more cells than the limit of "
                      + Words.count(MatrixSize.MAX_SIDE))
              .at(source.place(line))
              .remedy(TableModels.FEWER_AXES));
    }
    return ++tally.rows == 1;
  }

  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    cells.forEach(
        (labels, tally) ->
            entries.add(
                new Entry(
                    new ArrayList<>(labels),
                    Optional.of(BigInteger.valueOf(tally.rows)),
                    tally.line,
                    tally.rows)));
    return entries;
  }
}
