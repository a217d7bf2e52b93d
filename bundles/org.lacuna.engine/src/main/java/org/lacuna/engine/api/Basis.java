package org.lacuna.engine.api;

import java.math.BigInteger;
import java.util.List;

/**
 * A Hilbert basis.
 *
 * @param normal whether the generators reach every lattice point of the cone
 * @param lineality a basis of the lattice points on the cone's lines; elements count modulo these
 */
public record Basis(
    boolean normal,
    BigInteger size,
    BigInteger groupOrder,
    List<Part> orbits,
    List<List<BigInteger>> lineality) {
  /**
   * An orbit, by its lexicographically least element. A hole is an element that is no generator.
   */
  public record Part(List<BigInteger> representative, BigInteger size, boolean hole) {}
}
