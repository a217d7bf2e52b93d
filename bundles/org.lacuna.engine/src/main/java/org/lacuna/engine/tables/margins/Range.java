package org.lacuna.engine.tables.margins;

/** The least and the greatest value of a variable over all integer solutions. */
public record Range(End lower, End upper) {
  /**
   * One end. It always holds, and an upper one may be {@link SumSystem#UNBOUNDED}.
   *
   * @param sharp whether an integer solution is known to attain it
   * @param looser whether a real solution has been found beyond it
   */
  public record End(long value, boolean sharp, boolean looser) {}

  public long width() {
    return upper.value - lower.value;
  }
}
