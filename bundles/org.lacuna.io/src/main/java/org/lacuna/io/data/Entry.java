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
 */
record Entry(List<String> labels, Optional<BigInteger> count, long line, long rows) {
  BigInteger value() {
    return count.orElse(BigInteger.ZERO);
  }
}
