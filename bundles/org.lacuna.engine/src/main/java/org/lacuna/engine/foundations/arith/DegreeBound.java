package org.lacuna.engine.foundations.arith;

import java.io.Serializable;
import java.math.BigInteger;

/** The points of at most some degree, under a grading that is nonnegative on the cone. */
public record DegreeBound(IntVector grading, BigInteger degree) implements Serializable {
  public boolean admits(IntVector point) {
    return grading.dot(point).compareTo(degree) <= 0;
  }
}
