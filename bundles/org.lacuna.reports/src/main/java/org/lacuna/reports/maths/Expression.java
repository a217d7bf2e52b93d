package org.lacuna.reports.maths;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.arith.IntVector;

/** A polynomial, a rational function or an inequality. A {@link Notation} writes it. */
public sealed interface Expression {
  /** A number that is not negative. Signs belong to a {@link Sum}. */
  record Natural(BigInteger value) implements Expression {}

  /**
   * A letter or word with an index, which may be empty or any label of a user's.
   *
   * @param identifier its name for a computer algebra system, of ASCII letters and digits
   */
  record Variable(String name, String index, String identifier) implements Expression {
    private static final Pattern INDEXED = Pattern.compile("(\\p{L}\\w*+)[\\[(](.+)[\\])]");

    public static Variable of(String letter) {
      return new Variable(letter, "", letter);
    }

    /**
     * One for each index. They are numbered for algebra if their indices would not tell them apart
     * there.
     */
    public static List<Variable> indexed(String letter, List<String> indices) {
      return distinct(
          letter,
          indices.stream()
              .map(index -> new Variable(letter, index, letter + bare(index)))
              .toList());
    }

    /**
     * One for each name. In a name such as x12, x[1,2] or p(1,2), what follows the letters is the
     * index.
     */
    public static List<Variable> named(List<String> names) {
      List<Variable> variables = new ArrayList<>();
      for (String name : names) {
        Matcher parts = INDEXED.matcher(name);
        int end = name.matches("[A-Za-z][0-9]+") ? 1 : name.length();
        variables.add(
            parts.matches()
                ? new Variable(parts.group(1), parts.group(2), bare(name))
                : new Variable(name.substring(0, end), name.substring(end), bare(name)));
      }
      return distinct("x", variables);
    }

    private static String bare(String label) {
      return label.replaceAll("[^A-Za-z0-9]", "");
    }

    private static List<Variable> distinct(String letter, List<Variable> variables) {
      Set<String> seen = new HashSet<>();
      if (variables.stream()
          .allMatch(one -> one.identifier.matches("[A-Za-z].*") && seen.add(one.identifier))) {
        return variables;
      }
      List<Variable> numbered = new ArrayList<>();
      for (Variable one : variables) {
        numbered.add(new Variable(one.name, one.index, letter + (numbered.size() + 1)));
      }
      return numbered;
    }
  }

  /** With an exponent of at least 2. */
  record Power(Expression base, BigInteger exponent) implements Expression {}

  /** Of at least two factors. */
  record Product(List<Expression> factors) implements Expression {}

  /** A term of a sum. */
  record Signed(boolean isNegative, Expression size) {}

  /** Of at least two terms, or of one that is negative. */
  record Sum(List<Signed> terms) implements Expression {}

  /** A quotient. */
  record Fraction(Expression numerator, Expression denominator) implements Expression {}

  /** The left side is at most the right one, or at least. */
  record Inequality(Expression left, boolean isAtMost, Expression right) implements Expression {}

  Expression ONE = new Natural(BigInteger.ONE);

  static Expression power(Expression base, BigInteger exponent) {
    return exponent.signum() == 0
        ? ONE
        : exponent.equals(BigInteger.ONE) ? base : new Power(base, exponent);
  }

  static Expression product(List<Expression> factors) {
    List<Expression> kept = factors.stream().filter(factor -> !factor.equals(ONE)).toList();
    return kept.isEmpty() ? ONE : kept.size() == 1 ? kept.get(0) : new Product(kept);
  }

  static Expression quotient(Expression numerator, Expression denominator) {
    return denominator.equals(ONE) ? numerator : new Fraction(numerator, denominator);
  }

  /** The sum of each coefficient times the expression of its place. */
  static Expression combination(IntVector coefficients, IntFunction<Expression> basis) {
    List<Signed> terms = new ArrayList<>();
    for (int i = 0; i < coefficients.size(); i++) {
      if (coefficients.signum(i) != 0) {
        terms.add(
            new Signed(
                coefficients.signum(i) < 0,
                product(List.of(new Natural(coefficients.get(i).abs()), basis.apply(i)))));
      }
    }
    if (terms.isEmpty()) {
      return new Natural(BigInteger.ZERO);
    }
    return terms.size() == 1 && !terms.get(0).isNegative() ? terms.get(0).size() : new Sum(terms);
  }

  /** The constant comes first. */
  static Expression polynomial(IntVector coefficients, Variable variable) {
    return combination(coefficients, degree -> power(variable, BigInteger.valueOf(degree)));
  }

  /** The monomial of a move's positive part, less that of its negative part. */
  static Expression binomial(IntVector move, List<Variable> variables) {
    List<Expression> added = new ArrayList<>();
    List<Expression> taken = new ArrayList<>();
    for (int i = 0; i < move.size(); i++) {
      if (move.signum(i) != 0) {
        (move.signum(i) > 0 ? added : taken).add(power(variables.get(i), move.get(i).abs()));
      }
    }
    return new Sum(List.of(new Signed(false, product(added)), new Signed(true, product(taken))));
  }

  /**
   * That a form is not negative, with each term on the side where it is positive.
   *
   * @param variables for the form's first entries. If it has one more, that is its constant
   */
  static Expression inequality(IntVector form, List<Variable> variables) {
    IntFunction<Expression> basis = i -> i < variables.size() ? variables.get(i) : ONE;
    Expression larger =
        combination(IntVector.of(form.size(), i -> form.get(i).max(BigInteger.ZERO)), basis);
    Expression smaller =
        combination(
            IntVector.of(form.size(), i -> form.get(i).negate().max(BigInteger.ZERO)), basis);
    return smaller instanceof Natural
        ? new Inequality(larger, false, smaller)
        : new Inequality(smaller, true, larger);
  }
}
