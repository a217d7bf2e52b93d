package org.lacuna.engine.evidence.verify;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.CheckFailedException;

/**
 * Checks that a vector is in a cone, is in a lattice, and is not the sum of two other such vectors.
 *
 * <p>This is all that a reader has to trust. It multiplies and compares integers: it solves
 * nothing, and assumes nothing of the other basis elements. It cannot show that a basis is
 * complete.
 */
public final class Checker {
  private final List<IntVector> generators;
  private final List<IntVector> lattice;
  private final IntVector x;

  /** The inequality form(y) ≥ bound. */
  private record Inequality(IntVector form, BigInteger bound) {}

  private Checker(List<IntVector> generators, List<IntVector> lattice, IntVector x) {
    this.generators = generators;
    this.lattice = lattice;
    this.x = x;
  }

  /** Throws a {@link CheckFailedException} unless the certificate proves all three. */
  public static void check(
      List<IntVector> generators, List<IntVector> lattice, IntVector x, Certificate certificate) {
    new Checker(generators, lattice, x).check(certificate);
  }

  private void check(Certificate certificate) {
    require(isInCone(x, certificate.weights()), "is not shown to be in the cone");
    require(
        certificate.integers().size() == lattice.size()
            && certificate.integers().combination(lattice, x.size()).equals(x),
        "is not shown to be in the lattice");

    // Grade 0 must mean "on a line of the cone". Then, of two summands outside the lines, the
    // smaller has a grade from 1 to half that of x.
    RationalVector grading = certificate.grading();
    require(isIntegral(grading) && isValid(grading.numerators()), "has no sound grading");
    IntVector flat =
        generators.stream()
            .filter(g -> grading.numerators().dot(g).signum() == 0)
            .reduce(IntVector.zero(x.size()), IntVector::plus);
    require(
        isInCone(flat.negate(), certificate.lines()),
        "has a grading that vanishes outside the lines");
    BigInteger grade = grading.numerators().dot(x).divide(grading.denominator());
    require(grade.signum() > 0, "has grade 0");

    // The open cases, each as its list of inequalities. The steps must close them all.
    Deque<List<Inequality>> cases = new ArrayDeque<>();
    cases.push(List.of(atLeast(grading, BigInteger.ONE), atMost(grading, grade.shiftRight(1))));
    for (Certificate.Step step : certificate.steps()) {
      require(!cases.isEmpty(), "has a proof with steps to spare");
      List<Inequality> known = cases.pop();
      if (step instanceof Certificate.Split split) {
        require(isIntegral(split.form()), "has a proof that splits on a form that is not integral");
        cases.push(with(known, atLeast(split.form(), split.bound().add(BigInteger.ONE))));
        cases.push(with(known, atMost(split.form(), split.bound())));
      } else {
        require(refutes((Certificate.Refutation) step, known), "is not shown to be irreducible");
      }
    }
    require(cases.isEmpty(), "is not shown to be irreducible");
  }

  private boolean refutes(Certificate.Refutation refutation, List<Inequality> known) {
    IntVector multipliers = refutation.multipliers();
    IntVector form = refutation.form();
    if (multipliers.size() != known.size()
        || !multipliers.isNonnegative()
        || form.size() != x.size()) {
      return false;
    }
    IntVector sum =
        multipliers.combination(known.stream().map(Inequality::form).toList(), x.size());
    BigInteger bound =
        multipliers.dot(IntVector.of(known.stream().map(Inequality::bound).toList()));
    return isValid(form) && isValid(form.minus(sum)) && form.dot(x).compareTo(bound) < 0;
  }

  private boolean isInCone(IntVector point, RationalVector weights) {
    return weights.size() == generators.size()
        && weights.numerators().isNonnegative()
        && weights
            .numerators()
            .combination(generators, x.size())
            .equals(point.times(weights.denominator()));
  }

  /** Whether the form is nonnegative on the cone. */
  private boolean isValid(IntVector form) {
    return generators.stream().allMatch(g -> form.dot(g).signum() >= 0);
  }

  private boolean isIntegral(RationalVector form) {
    return form.size() == x.size()
        && lattice.stream()
            .allMatch(v -> form.numerators().dot(v).mod(form.denominator()).signum() == 0);
  }

  private static Inequality atLeast(RationalVector form, BigInteger bound) {
    return new Inequality(form.numerators(), bound.multiply(form.denominator()));
  }

  private static Inequality atMost(RationalVector form, BigInteger bound) {
    return new Inequality(form.numerators().negate(), bound.multiply(form.denominator()).negate());
  }

  private static List<Inequality> with(List<Inequality> known, Inequality more) {
    return Stream.concat(known.stream(), Stream.of(more)).toList();
  }

  private void require(boolean holds, String failure) {
    if (!holds) {
      throw new CheckFailedException("the check failed: (" + x.join(", ") + ") " + failure);
    }
  }
}
