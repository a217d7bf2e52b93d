package org.lacuna.io.imports;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/**
 * Reads Normaliz's {@code constraints} and {@code hom_constraints}, as a table or in symbols, into
 * rows of its other types.
 */
record NormalizConstraints(Tokens tokens, NormalizCone cone, int dimension, boolean homogeneous) {
  private static final Set<String> RELATIONS = Set.of("<", "<=", ">", ">=", "=", "~");

  void read() {
    int count = tokens.count("the number of constraints");
    tokens.checkSize(count, dimension);
    boolean symbolic = tokens.skip("symbolic");
    for (int i = 0; i < count; i++) {
      int at = tokens.offset();
      RationalVector left = symbolic ? sum(1) : row(homogeneous ? dimension - 1 : dimension);
      String relation = tokens.peek();
      if (!RELATIONS.contains(relation)) {
        throw tokens.unexpected("one of < <= > >= = ~");
      }
      tokens.take();
      RationalVector right =
          symbolic
              ? sum(-1)
              : at(
                  tokens.rational("the right-hand side"),
                  homogeneous ? dimension - 1 : dimension,
                  -1);
      IntVector modulus = IntVector.zero(0);
      if (relation.equals("~")) {
        tokens.expect("(", "before the modulus");
        modulus = IntVector.of(List.of(tokens.integer("the modulus")));
        tokens.expect(")", "after the modulus");
      }
      if (symbolic) {
        tokens.expect(";", "after the constraint");
      }
      add(left.plus(right), relation, modulus, at);
    }
  }

  /** A number at one place of a form with its constant, times a sign. */
  private RationalVector at(RationalVector number, int place, int sign) {
    return new RationalVector(
        IntVector.unit(dimension + 1, place)
            .times(number.numerators().get(0).multiply(BigInteger.valueOf(sign))),
        number.denominator());
  }

  private RationalVector row(int length) {
    RationalVector entries = new NormalizMatrices(tokens).rows(1, length).get(0);
    return new RationalVector(
        entries.numerators().concat(IntVector.zero(dimension + 1 - length)), entries.denominator());
  }

  /** Terms such as -3/2x[1]. A number takes its sign with it, if that stands next to it. */
  private RationalVector sum(int side) {
    RationalVector sum = term(side);
    while (tokens.peek().startsWith("+") || tokens.peek().startsWith("-")) {
      sum = sum.plus(term(side));
    }
    return sum;
  }

  private RationalVector term(int side) {
    int sign = tokens.skip("-") ? -side : side;
    if (sign == side) {
      tokens.skip("+");
    }
    boolean hasNumber = tokens.atNumber();
    RationalVector number =
        hasNumber
            ? tokens.rational("a number")
            : new RationalVector(IntVector.of(1), BigInteger.ONE);
    int at = tokens.offset();
    if (!tokens.skip("x")) {
      if (!hasNumber) {
        throw tokens.unexpected("a term such as 2x[1]");
      }
      if (homogeneous && !number.numerators().isZero()) {
        throw tokens
            .source()
            .error(at, "hom_constraints have no constant term; write 'constraints'");
      }
      return at(number, dimension, sign);
    }
    tokens.expect("[", "after x");
    int place = new NormalizMatrices(tokens).position(dimension);
    tokens.expect("]", "after the number of the variable");
    return at(number, place, sign);
  }

  /**
   * As in Normaliz, a strict inequality moves the right-hand side by 1, before any denominator is
   * cleared.
   */
  private void add(RationalVector excess, String relation, IntVector modulus, int at) {
    boolean strict = relation.equals("<") || relation.equals(">");
    if (strict && homogeneous) {
      throw tokens.source().error(at, "hom_constraints cannot be strict; write 'constraints'");
    }
    IntVector form = relation.startsWith("<") ? excess.numerators().negate() : excess.numerators();
    boolean constant = strict || form.signum(dimension) != 0;
    IntVector row =
        strict
            ? form.minus(IntVector.unit(dimension + 1, dimension).times(excess.denominator()))
            : constant ? form : form.slice(0, dimension);
    String kind =
        relation.equals("=") ? "equations" : relation.equals("~") ? "congruences" : "inequalities";
    cone.add(
        NormalizType.of(constant ? "inhom_" + kind : kind).orElseThrow(),
        List.of(
            new RationalVector(row.concat(modulus.times(excess.denominator())), BigInteger.ONE)),
        at);
  }
}
