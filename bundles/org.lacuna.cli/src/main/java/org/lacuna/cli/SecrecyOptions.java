package org.lacuna.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.io.data.Secrecy;
import org.lacuna.model.files.InputException;
import picocli.CommandLine.Option;

/** The options that say what was done to a table before it was published. */
final class SecrecyOptions {
  @Option(
      names = "--hidden",
      paramLabel = "MARK",
      split = ",",
      description =
          "Read the files as they were published, where this mark stands for a hidden figure.")
  private List<String> marks = new ArrayList<>();

  @Option(
      names = "--hidden-range",
      paramLabel = "A..B",
      description = "What readers know of each hidden cell, as in 1..4.")
  private String range = "";

  @Option(
      names = "--rounded",
      paramLabel = "BASE",
      description = "Every published figure was rounded to the nearest multiple of this.")
  private @Nullable BigInteger rounded;

  @Option(
      names = "--subtotal",
      paramLabel = "SUM",
      description = "A label that sums others, as in 'North = A + B'.")
  private List<String> subtotals = new ArrayList<>();

  Secrecy secrecy() {
    if (!range.isEmpty() && marks.isEmpty()) {
      throw new InputException(
          "--hidden-range is about hidden cells; say what marks them, as in --hidden x");
    }
    if (rounded != null && rounded.signum() <= 0) {
      throw new InputException("--rounded is not positive; give the base, such as 5");
    }
    return new Secrecy(marks, range, Optional.ofNullable(rounded), subtotals);
  }
}
