package org.lacuna.engine.evidence.certify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.Faces;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.evidence.verify.Certificate;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * The linear programs of one vector's proof. They run on its least face, which holds every summand.
 */
final class Summand {
  private final List<IntVector> generators;
  private final IntVector x;
  private final IntVector supporting;
  private final List<IntVector> face;
  private final List<RationalVector> forms;
  private final List<BitSet> supports;
  private final boolean areRanked;
  private final Run run;
  private String found = "";

  /** If the forms to split on {@code areRanked}, the first that serves is taken. */
  Summand(
      List<IntVector> generators,
      IntVector x,
      List<RationalVector> forms,
      boolean areRanked,
      Run run) {
    this.areRanked = areRanked;
    this.generators = generators;
    this.x = x;
    this.supporting = Faces.supporting(generators, x, run);
    this.face = generators.stream().filter(g -> supporting.dot(g).signum() == 0).toList();
    this.forms = forms;
    this.supports = forms.stream().map(form -> support(form.numerators())).toList();
    this.run = run;
  }

  private BitSet support(IntVector form) {
    BitSet support = new BitSet();
    for (int g = 0; g < face.size(); g++) {
      support.set(g, form.dot(face.get(g)).signum() != 0);
    }
    return support;
  }

  /**
   * Refutes or splits a case, by solving for weights of y, weights of x - y, and a surplus for each
   * inequality.
   *
   * @param known each inequality as its coefficients followed by its right side
   * @return null if the solution is a lattice point, which {@link #found} then gives
   */
  Certificate.@Nullable Step examine(List<IntVector> known) {
    int n = x.size();
    int m = known.size();
    List<IntVector> columns = new ArrayList<>();
    IntStream.range(0, m).forEach(i -> columns.add(IntVector.unit(n + m, n + i).negate()));
    face.forEach(g -> columns.add(g.concat(IntVector.zero(m))));
    face.forEach(g -> columns.add(g.concat(g.valuesOf(known))));
    IntVector target = x.concat(IntVector.of(m, i -> known.get(i).get(n)));
    Membership program = Membership.of(columns, n + m, run);
    IntVector cut = program.separate(target);
    if (cut != null) {
      return onWholeCone(cut.slice(n, n + m).negate(), cut.slice(0, n), known);
    }
    RationalVector weights = program.weights(target);
    return split(
        new RationalVector(
            weights.numerators().slice(m + face.size(), columns.size()).combination(face, n),
            weights.denominator()),
        known);
  }

  /**
   * Enough of the supporting form makes a refutation valid off the face too, and costs nothing at
   * x.
   */
  private Certificate.Refutation onWholeCone(
      IntVector multipliers, IntVector form, List<IntVector> known) {
    IntVector sum = multipliers.combination(known, x.size() + 1);
    BigInteger shortfall =
        generators.stream()
            .map(g -> form.dot(g).min(form.dot(g).subtract(sum.dot(g))).negate())
            .reduce(BigInteger.ZERO, BigInteger::max);
    return new Certificate.Refutation(
        multipliers, form.combine(BigInteger.ONE, supporting, shortfall));
  }

  /** Splitting near earlier splits lets their consequences meet, which keeps the tree small. */
  private Certificate.@Nullable Split split(RationalVector y, List<IntVector> known) {
    int[] touched = new int[face.size()];
    known.stream()
        .skip(2)
        .forEach(inequality -> support(inequality).stream().forEach(g -> touched[g]++));
    Certificate.Split best = null;
    double bestScore = -1;
    for (int f = 0; f < forms.size() && (best == null || !areRanked); f++) {
      BigInteger value = forms.get(f).numerators().dot(y.numerators());
      BigInteger denominator = forms.get(f).denominator().multiply(y.denominator());
      if (value.mod(denominator).signum() == 0) {
        continue;
      }
      double score =
          (1.0 + supports.get(f).stream().filter(g -> touched[g] > 0).count())
              / Math.pow(supports.get(f).cardinality(), 2);
      if (score > bestScore) {
        bestScore = score;
        best =
            new Certificate.Split(
                forms.get(f), value.subtract(value.mod(denominator)).divide(denominator));
      }
    }
    if (best == null) {
      found = y.numerators().join(", ");
    }
    return best;
  }

  /** The entries of the summand that was found. */
  String found() {
    return found;
  }
}
