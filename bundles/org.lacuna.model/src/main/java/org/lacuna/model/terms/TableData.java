package org.lacuna.model.terms;

import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * What is known of a table's counts.
 *
 * @param counts an observed table, over all cells
 * @param published the margins' counts, over the matrix's rows
 * @param publication what was printed of it, in place of counts and margins
 */
public record TableData(
    Optional<IntVector> counts, Optional<IntVector> published, Optional<Publication> publication) {
  static final TableData NONE = new TableData(Optional.empty(), Optional.empty(), Optional.empty());

  public boolean hasAny() {
    return counts.isPresent() || published.isPresent() || publication.isPresent();
  }
}
