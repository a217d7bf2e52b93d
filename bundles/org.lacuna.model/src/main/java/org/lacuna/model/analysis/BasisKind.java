package org.lacuna.model.analysis;

import java.math.BigInteger;
import java.util.Optional;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.text.Words;

/**
 * What a {@link HilbertResult} is. The stored form tells the four apart by flags, which only {@link
 * #of} reads.
 */
public sealed interface BasisKind {
  static BasisKind of(HilbertResult result) {
    if (result.isPolyhedron()) {
      return new LatticePoints(result.getOrbits().isEmpty() && result.getLineality().isEmpty());
    }
    if (result.isOfMonoid()) {
      return new MinimalGenerators();
    }
    return result.getMaxDegree() == null
        ? new Whole(result.isNormal())
        : new UpToDegree(result.getMaxDegree(), !result.isNormal());
  }

  /** Whether the model is normal, unless the result leaves that open. */
  default Optional<Boolean> normality() {
    return Optional.empty();
  }

  /** The whole basis of a cone. */
  record Whole(boolean isNormal) implements BasisKind {
    @Override
    public Optional<Boolean> normality() {
      return Optional.of(isNormal);
    }
  }

  /** A part of it. */
  record UpToDegree(BigInteger degree, boolean hasHole) implements BasisKind {
    @Override
    public Optional<Boolean> normality() {
      return hasHole ? Optional.of(false) : Optional.empty();
    }
  }

  /** The minimal points of a polyhedron, and the basis of its recession monoid. */
  record LatticePoints(boolean isBounded) implements BasisKind {}

  /** Those of the monoid itself, which Normaliz calls its Hilbert basis. */
  record MinimalGenerators() implements BasisKind {}

  /** The verdict in a few words, as an editor shows it above the model. */
  static String brief(HilbertResult result) {
    BasisKind kind = of(result);
    if (kind instanceof LatticePoints points) {
      return Words.count(
          result.getPoints().size(), points.isBounded() ? "lattice point" : "minimal point");
    }
    return kind.normality().map(normal -> normal ? "normal, " : "not normal, ").orElse("")
        + (kind instanceof UpToDegree part ? "up to degree " + part.degree() + ", " : "")
        + Words.count(OrbitElements.size(result.getOrbits()), "element")
        + " in "
        + Words.count(result.getOrbits().size(), "orbit");
  }
}
