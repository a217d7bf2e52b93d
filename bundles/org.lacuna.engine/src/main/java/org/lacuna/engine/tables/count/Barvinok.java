package org.lacuna.engine.tables.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.cones.slices.Polytope;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.ReducedBasis;
import org.lacuna.engine.foundations.run.Run;

/**
 * Counts the lattice points of a polytope in a time that grows with the digits of its numbers.
 *
 * <p>By Brion's theorem the points are the sum of those of the cones at the vertices, up to cones
 * with lines. A short lattice vector splits the cone of a vertex's normals into signed cones of
 * smaller index, until all are unimodular. {@link LikeCones} are split once.
 */
final class Barvinok {
  /** A cone costs about its dimension squared, times this, in steps of a budget. */
  private static final int STEPS_FOR_AN_ENTRY = 2;

  private static final int LEAST_BITS = 62;

  private final int dimension;
  private final AtomicLong left;
  private final Run run;

  private Barvinok(int dimension, long cones, Run run) {
    this.dimension = dimension;
    this.left = new AtomicLong(cones);
    this.run = run;
  }

  /** Nothing, if that takes more steps. */
  static Optional<BigInteger> count(Polytope polytope, long steps, Run run) {
    int dimension = polytope.basis().size() - 1;
    List<IntVector> forms = new ArrayList<>();
    for (IntVector inequality : polytope.inequalities()) {
      IntVector form = inequality.valuesOf(polytope.basis());
      BigInteger content = form.slice(1, dimension + 1).content();
      if (content.signum() > 0) {
        forms.add(IntVector.of(dimension + 1, i -> floor(form.get(i), content)));
      } else if (form.signum(0) < 0) {
        return Optional.of(BigInteger.ZERO);
      }
    }
    long cones = steps / STEPS_FOR_AN_ENTRY / dimension / dimension;
    return new VertexCones(forms.stream().distinct().toList(), dimension)
        .all(cones / 2, run)
        .flatMap(corners -> sum(corners, dimension, cones, run));
  }

  private static BigInteger floor(BigInteger number, BigInteger divisor) {
    return number.subtract(number.mod(divisor)).divide(divisor);
  }

  private static Optional<BigInteger> sum(
      List<VertexCones.Corner> corners, int dimension, long cones, Run run) {
    if (corners.isEmpty()) {
      return Optional.of(BigInteger.ZERO);
    }
    BigInteger box = BigInteger.ONE.shiftLeft(LEAST_BITS);
    for (int i = 0; i < dimension; i++) {
      int coordinate = i;
      List<BigInteger> values =
          corners.stream()
              .map(corner -> floor(corner.numerators().get(coordinate), corner.scale()))
              .toList();
      box =
          box.multiply(
              Collections.max(values).subtract(Collections.min(values)).add(BigInteger.ONE));
    }
    BigInteger modulus = box.nextProbablePrime();
    List<LikeCones> kinds = LikeCones.of(corners, run);
    for (Random random = new Random(1); ; ) {
      ConstantTerms terms = new ConstantTerms(dimension, modulus, random);
      Barvinok search = new Barvinok(dimension, cones, run);
      try {
        List<BigInteger> parts = run.map(kinds.size(), k -> search.sum(kinds.get(k), terms));
        return Optional.of(parts.stream().reduce(BigInteger.ZERO, BigInteger::add).mod(modulus))
            .filter(any -> search.left.get() >= 0);
      } catch (ConstantTerms.Orthogonal again) {
        run.poll();
      }
    }
  }

  /** A unimodular cone of a decomposition. */
  private record Part(int sign, List<IntVector> normals, List<IntVector> edges) {}

  private BigInteger sum(LikeCones cones, ConstantTerms terms) {
    ConstantTerms.Total total = terms.new Total();
    List<LikeCones.Member> members = cones.members();
    List<IntVector> directions =
        members.stream().map(member -> terms.direction().valuesOf(member.basis())).toList();
    split(
        cones.normals(),
        1,
        part -> {
          left.addAndGet(1L - members.size());
          for (int m = 0; m < members.size(); m++) {
            BigInteger scale = members.get(m).scale();
            IntVector heights = members.get(m).numerators().valuesOf(part.normals());
            total.add(
                part.sign(),
                directions.get(m).valuesOf(part.edges()),
                IntVector.of(dimension, j -> floor(heights.get(j).negate(), scale).negate()));
          }
        });
    return total.value();
  }

  private void split(List<IntVector> normals, int sign, Consumer<Part> parts) {
    run.poll();
    if (left.decrementAndGet() < 0) {
      return;
    }
    DualBasis dual = DualBasis.of(normals, dimension);
    Optional<IntVector> weights = shortWeights(dual);
    if (weights.isEmpty()) {
      parts.accept(
          new Part(
              sign,
              normals,
              dual.forms().stream().map(edge -> edge.divide(dual.scale())).toList()));
      return;
    }
    IntVector inside = weights.get().combination(normals, dimension).primitive();
    for (int j = 0; j < dimension; j++) {
      if (weights.get().signum(j) != 0) {
        List<IntVector> smaller = new ArrayList<>(normals);
        smaller.set(j, inside);
        split(smaller, sign * weights.get().signum(j), parts);
      }
    }
  }

  /**
   * The weights of a lattice vector on the normals, times the scale. None is over a half, and one
   * is positive. Nothing, if the normals are a basis of the lattice.
   */
  private Optional<IntVector> shortWeights(DualBasis dual) {
    BigInteger scale = dual.scale();
    if (dual.forms().stream().allMatch(edge -> edge.content().mod(scale).signum() == 0)) {
      return Optional.empty();
    }
    BigInteger half = scale.shiftRight(1);
    return new ReducedBasis(IntVector.transpose(dual.forms(), dimension), run::poll)
        .vectors().stream()
            .map(
                vector ->
                    IntVector.of(dimension, j -> vector.get(j).add(half).mod(scale).subtract(half)))
            .filter(vector -> !vector.isZero())
            .min(
                Comparator.comparing(
                    vector ->
                        vector.entries().stream()
                            .map(BigInteger::abs)
                            .reduce(BigInteger.ZERO, BigInteger::add)))
            .map(vector -> vector.negate().isNonnegative() ? vector.negate() : vector);
  }
}
