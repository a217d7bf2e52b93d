package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * One count of a file with its labels, which the reader's steps rewrite in place.
 *
 * @param count empty for a blank cell
 * @param offset where its row starts
 */
record Entry(List<String> labels, Optional<BigInteger> count, int offset) {
  BigInteger value() {
    return count.orElse(BigInteger.ZERO);
  }
}
