package org.lacuna.engine.cones.hilbert;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/**
 * A Hilbert basis in orbits, sorted by degree, then size, then representative.
 *
 * @param lineality a basis of the lattice points on the cone's lines; elements count modulo these
 * @param missingUnit a lattice point on those lines that is no sum of generators
 */
public record HilbertBasis(
    int dimension,
    int extremeRays,
    BigInteger groupOrder,
    List<Orbit> orbits,
    List<IntVector> lineality,
    Optional<IntVector> missingUnit,
    Effort effort) {
  /**
   * One orbit of basis elements.
   *
   * @param representative its lexicographically least element
   * @param degree empty where the generators lie on no common hyperplane
   * @param weights for a hole, a nonnegative combination of the generators that gives it
   */
  public record Orbit(
      IntVector representative,
      Optional<BigInteger> degree,
      BigInteger size,
      Optional<RationalVector> weights) {
    public boolean isHole() {
      return weights.isPresent();
    }
  }

  /** How the basis was found, which structure shortened the work, and which other method agreed. */
  public record Effort(
      String method,
      long simplices,
      long candidates,
      long peakFacets,
      Optional<String> structure,
      Optional<String> confirmedBy) {
    public Effort(String method, long simplices, long candidates, long peakFacets) {
      this(method, simplices, candidates, peakFacets, Optional.empty(), Optional.empty());
    }
  }

  public boolean isNormal() {
    return missingUnit.isEmpty() && orbits.stream().noneMatch(Orbit::isHole);
  }

  public BigInteger size() {
    return orbits.stream().map(Orbit::size).reduce(BigInteger.ZERO, BigInteger::add);
  }
}
