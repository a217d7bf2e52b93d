package org.lacuna.model.families;

import java.math.BigInteger;
import java.util.List;
import org.lacuna.model.text.Words;

/**
 * The work that one expansion may still do. It counts steps and never time, so that a model is
 * refused on every machine or on none.
 */
public final class Allowance {
  public static final int STEPS = 40_000_000;
  public static final int LONGEST_LIST = 1_000_000;
  static final int MOST_BITS = 10_000;

  private long left = STEPS;

  Allowance() {}

  void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw RuleException.limit(
          "the model is too large: writing it out takes more than the limit of "
              + Words.count(STEPS)
              + " steps; choose smaller arguments");
    }
  }

  /** Pays for a list before it is made. */
  void reserve(BigInteger length, long stepsEach) {
    if (length.compareTo(BigInteger.valueOf(LONGEST_LIST)) > 0) {
      throw RuleException.limit(
          "the model is too large: this list would be longer than the limit of "
              + Words.count(LONGEST_LIST)
              + "; choose smaller arguments");
    }
    spend(length.longValue() * stepsEach);
  }

  /** A list may hold the same long list many times, so its whole weight is limited too. */
  static Value.Sequence list(List<Value> items) {
    Value.Sequence list = new Value.Sequence(items);
    if (items.size() > LONGEST_LIST || list.weight() > STEPS) {
      throw RuleException.limit(
          "the model is too large: this list has more than the limit of "
              + Words.count(LONGEST_LIST)
              + " items or "
              + Words.count(STEPS)
              + " entries in all; choose smaller arguments");
    }
    return list;
  }

  static Value.Whole number(BigInteger number) {
    if (number.bitLength() > MOST_BITS) {
      throw tooManyDigits();
    }
    return new Value.Whole(number);
  }

  static RuleException tooManyDigits() {
    return RuleException.limit(
        "this number would pass the limit of "
            + Words.count(MOST_BITS)
            + " binary digits; choose smaller arguments");
  }
}
