package org.lacuna.engine.moves.groebner;

import org.lacuna.engine.foundations.arith.Checked;
import org.lacuna.engine.foundations.arith.OverflowException;

/**
 * A move that is being reduced. Common factors cancel by themselves, since it is a vector. It
 * serves one thread.
 */
final class Binomial {
  private static final int SAFE_BITS = 60;

  private final LeadingTerms basis;
  private final int exponents;
  private final long[] entries;
  private final long[] positive;
  private final long[] negative;

  Binomial(LeadingTerms basis, int length) {
    this.basis = basis;
    this.exponents = basis.order.exponents();
    this.entries = new long[length];
    this.positive = new long[basis.words];
    this.negative = new long[basis.words];
  }

  void set(long[] move) {
    for (int i = 0; i < entries.length; i++) {
      put(i, move[i]);
    }
  }

  void setPair(LeadingTerms.Move first, LeadingTerms.Move second) {
    System.arraycopy(first.entries(), 0, entries, 0, entries.length);
    for (int w = 0; w < positive.length; w++) {
      positive[w] = first.leadSet()[w];
      negative[w] = first.tailSet()[w];
    }
    subtract(second, 1);
  }

  private void put(int place, long value) {
    if (Math.abs(value) >>> SAFE_BITS != 0) {
      throw new OverflowException();
    }
    entries[place] = value;
    if (place < exponents) {
      int w = place >>> 6;
      positive[w] = positive[w] & ~(1L << place) | -value >>> 63 << place;
      negative[w] = negative[w] & ~(1L << place) | value >>> 63 << place;
    }
  }

  private void subtract(LeadingTerms.Move move, long times) {
    int[] places = move.places();
    long[] values = move.values();
    for (int i = 0; i < places.length; i++) {
      put(places[i], Checked.plusProduct(entries[places[i]], -times, values[i]));
    }
  }

  /** The sign of the leading side, by {@link MoveOrder}, or 0 for the zero vector. */
  private int leadingSign() {
    if (basis.order.lifted() && entries[exponents] != 0) {
      return -Long.signum(entries[exponents]);
    }
    long excess = 0;
    for (int i = 0; !basis.order.graded() && i < exponents; i++) {
      excess = Checked.plusProduct(excess, basis.weight(i), entries[i]);
    }
    if (excess != 0) {
      return Long.signum(excess);
    }
    for (int w = positive.length - 1; w >= 0; w--) {
      if (positive[w] != negative[w]) {
        return Long.compareUnsigned(positive[w], negative[w]) > 0 ? -1 : 1;
      }
    }
    return 0;
  }

  /**
   * Reduces the leading term as far as it goes, and tells whether anything is left.
   *
   * @param isPair whether this is a pair, which a common factor may show to be needless
   */
  boolean reduce(boolean isPair) {
    for (int sign = leadingSign(); sign != 0; sign = leadingSign()) {
      LeadingTerms.Move divisor = basis.divisor(entries, sign, sign > 0 ? positive : negative);
      if (divisor == null) {
        return true;
      }
      if (isPair
          && meet(divisor.tailSet(), sign > 0 ? negative : positive, basis.order.cancelling())) {
        return false;
      }
      subtract(divisor, sign * times(divisor, sign));
    }
    return false;
  }

  /** Reduces the trailing term too. */
  void reduceTail() {
    int sign = -leadingSign();
    for (LeadingTerms.Move divisor = basis.divisor(entries, sign, sign > 0 ? positive : negative);
        divisor != null;
        divisor = basis.divisor(entries, sign, sign > 0 ? positive : negative)) {
      subtract(divisor, sign * times(divisor, sign));
    }
  }

  private long times(LeadingTerms.Move divisor, int sign) {
    long times = Long.MAX_VALUE;
    for (int i = 0; i < divisor.lead().length; i++) {
      long have = sign * entries[divisor.leadPlaces()[i]];
      if (have < 2 * divisor.lead()[i]) {
        return 1;
      }
      times = Math.min(times, have / divisor.lead()[i]);
    }
    return times;
  }

  static boolean meet(long[] first, long[] second, long[] within) {
    long common = 0;
    for (int w = 0; w < first.length; w++) {
      common |= first[w] & second[w] & within[w];
    }
    return common != 0;
  }

  /** A copy with the leading term positive. */
  long[] oriented() {
    long[] move = entries.clone();
    int sign = leadingSign();
    for (int i = 0; i < move.length; i++) {
      move[i] *= sign;
    }
    return move;
  }
}
