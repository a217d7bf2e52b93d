package org.lacuna.engine.evidence.certify;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.cones.cone.LinealitySplit;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.evidence.verify.Certificate;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Run;

/**
 * Finds certificates, by branch and bound over the lattice points y with y and x - y in the cone.
 * Nothing here has to be trusted: the checker has the last word.
 */
public final class Prover {
  private final Cone cone;
  private final Run run;
  private final Tableau start;
  private final Lattice withCoefficients;
  private final RationalVector grading;
  private final RationalVector lines;
  private final Lattice lattice;
  private final Function<IntVector, RationalVector> toUser;
  private final List<RationalVector> coordinates = new ArrayList<>();

  /** Given unless all entries are 0, 1 or -1. */
  private final Optional<ThinForms> thin;

  public Prover(Cone cone, Run run) {
    this.cone = cone;
    this.run = run;
    int n = cone.ambient();
    this.start = Tableau.first(cone.generators(), n);
    this.withCoefficients =
        Lattice.graph(IntVector.transpose(cone.lattice(), n), cone.lattice().size());
    this.lattice = Lattice.spannedBy(cone.lattice(), n);
    DualBasis dual = DualBasis.of(lattice.basis(), n);
    this.toUser = form -> new RationalVector(form.combination(dual.forms(), n), dual.scale());
    List<IntVector> points = cone.generators().stream().map(lattice::coordinates).toList();
    LinealitySplit pointing = LinealitySplit.of(points, lattice.rank(), run);
    boolean isShort = cone.generators().stream().allMatch(g -> g.bitLength() <= 1);
    this.thin =
        isShort
            ? Optional.empty()
            : Optional.of(new ThinForms(points, lattice.rank(), pointing, run));
    this.grading =
        toUser.apply(
            pointing.positive().combination(pointing.projection(), lattice.rank()).primitive());
    List<IntVector> flat =
        cone.generators().stream().filter(g -> grading.numerators().dot(g).signum() == 0).toList();
    this.lines = membership().weights(flat.stream().reduce(IntVector.zero(n), IntVector::minus));
    // With short entries, the user's own coordinates split best. The lattice's make sure that the
    // search ends.
    IntStream.range(0, n)
        .filter(c -> flat.stream().allMatch(g -> g.signum(c) == 0))
        .forEach(c -> coordinates.add(new RationalVector(IntVector.unit(n, c), BigInteger.ONE)));
    pointing.projection().stream().map(toUser).forEach(coordinates::add);
  }

  private Membership membership() {
    return new Membership(start, cone.generators().size(), run);
  }

  /** A certificate, or else why the vector is no basis element, or neither if the steps ran out. */
  public record Attempt(Optional<Certificate> certificate, Optional<String> flaw) {
    static Attempt refuted(String flaw) {
      return new Attempt(Optional.empty(), Optional.of(flaw));
    }
  }

  /**
   * The certificate of a vector that is claimed to be a basis element, or nothing if it takes more
   * than so many steps.
   *
   * @throws CheckFailedException if the claim is false
   */
  public Optional<Certificate> prove(IntVector x, int maxSteps) {
    Attempt attempt = attempt(x, maxSteps);
    if (attempt.flaw().isPresent()) {
      throw new CheckFailedException(
          "the check failed: (" + x.join(", ") + ") " + attempt.flaw().get());
    }
    return attempt.certificate();
  }

  /** Tries to prove that a vector is a basis element. */
  public Attempt attempt(IntVector x, int maxSteps) {
    IntVector rest = withCoefficients.remainder(x.concat(IntVector.zero(cone.lattice().size())));
    if (!rest.slice(0, x.size()).isZero()) {
      return Attempt.refuted("is not in the lattice");
    }
    if (!membership().contains(x)) {
      return Attempt.refuted("is not in the cone");
    }
    BigInteger half = grading.numerators().dot(x).divide(grading.denominator()).shiftRight(1);
    List<Certificate.Step> steps = new ArrayList<>();
    List<RationalVector> forms =
        thin.map(known -> known.at(lattice.coordinates(x)).stream().map(toUser).toList())
            .orElse(coordinates);
    Summand search = new Summand(cone.generators(), x, forms, thin.isPresent(), run);
    Deque<List<IntVector>> cases = new ArrayDeque<>();
    cases.push(List.of(inequality(grading, BigInteger.ONE), inequality(grading, half).negate()));
    while (!cases.isEmpty()) {
      if (steps.size() == maxSteps) {
        return new Attempt(Optional.empty(), Optional.empty());
      }
      List<IntVector> known = cases.pop();
      Certificate.Step step = search.examine(known);
      if (step == null) {
        return Attempt.refuted(
            "is reducible: it is (" + search.found() + ") plus another point of the cone");
      }
      steps.add(step);
      if (step instanceof Certificate.Split split) {
        cases.push(
            Stream.concat(
                    known.stream(),
                    Stream.of(inequality(split.form(), split.bound().add(BigInteger.ONE))))
                .toList());
        cases.push(
            Stream.concat(
                    known.stream(), Stream.of(inequality(split.form(), split.bound()).negate()))
                .toList());
      }
    }
    return new Attempt(
        Optional.of(
            new Certificate(
                membership().weights(x),
                rest.slice(x.size(), rest.size()).negate(),
                grading,
                lines,
                steps)),
        Optional.empty());
  }

  /** The inequality form(y) ≥ bound, as its coefficients followed by its right side. */
  private static IntVector inequality(RationalVector form, BigInteger bound) {
    return form.numerators().concat(IntVector.of(List.of(bound.multiply(form.denominator()))));
  }
}
