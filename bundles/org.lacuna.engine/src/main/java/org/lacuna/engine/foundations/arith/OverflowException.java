package org.lacuna.engine.foundations.arith;

/**
 * A number has outgrown a machine word, so the work has to be done again with big integers. No
 * other fault of arithmetic may be taken for that.
 */
public final class OverflowException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  public OverflowException() {
    super("a number outgrows a machine word");
  }
}
