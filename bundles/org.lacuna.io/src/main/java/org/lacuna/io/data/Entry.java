package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * One count of a file with its labels, which the reader's steps rewrite in place.
 *
 * @param count empty for a cell that is blank or NA
 * @param line where its first row starts
 * @param rows how many rows it stands for, which is more than one only for cases
 * @param mark what stands in place of a hidden count
 */
record Entry(
    List<String> labels, Optional<BigInteger> count, long line, long rows, Optional<String> mark) {
  Entry(List<String> labels, Optional<BigInteger> count, long line, long rows) {
    this(labels, count, line, rows, Optional.empty());
  }

  BigInteger value() {
    return count.orElse(BigInteger.ZERO);
  }
}
