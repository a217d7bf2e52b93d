package org.lacuna.engine.evidence.proof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/** The lines of a proof. */
record ProofText(Writer out) {
  /** Writes the items with spaces between them. */
  void line(Object... items) {
    try {
      for (int i = 0; i < items.length; i++) {
        out.write((i == 0 ? "" : " ") + items[i]);
      }
      out.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void lines(List<?> items) {
    for (Object item : items) {
      line(item);
    }
  }

  /** The denominator, then the number of weights, their generators and their numerators. */
  static String of(RationalVector weights) {
    int[] support = weights.support();
    return (weights.denominator()
            + " "
            + support.length
            + " "
            + IntVector.of(support)
            + " "
            + weights.numerators().select(support))
        .strip();
  }
}
