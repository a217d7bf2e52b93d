package org.lacuna.engine.evidence.verify;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/**
 * The proof that a vector x is an irreducible lattice point of a cone.
 *
 * @param weights nonnegative coefficients of the generators that give x
 * @param integers integer coefficients of the lattice's generators that give x
 * @param grading a form that is integral on the lattice, and positive on the cone outside its lines
 * @param lines nonnegative coefficients that give minus the sum of the generators of grade 0
 * @param steps a case analysis, in preorder, showing that no lattice point y has y and x - y in the
 *     cone and a grade from 1 to half that of x
 */
public record Certificate(
    RationalVector weights,
    IntVector integers,
    RationalVector grading,
    RationalVector lines,
    List<Step> steps) {
  /** One node of the case analysis. */
  public sealed interface Step {}

  /** Two cases follow: form(y) is at most the bound, or is at least the bound plus 1. */
  public record Split(RationalVector form, BigInteger bound) implements Step {}

  /**
   * The case is impossible. Its inequalities a(y) ≥ b, with these multipliers, add up to some A(y)
   * ≥ B. The form is at least 0 and at least A on the cone, so B ≤ form(y) ≤ form(x): but form(x) <
   * B.
   */
  public record Refutation(IntVector multipliers, IntVector form) implements Step {}

  /** Reads what {@link #toString} writes. */
  public static Certificate valueOf(String text) {
    List<String> parts = List.of(text.split(";", -1));
    List<Step> steps =
        parts.stream()
            .skip(4)
            .<Step>map(
                part ->
                    part.contains(":")
                        ? new Split(
                            RationalVector.valueOf(part.substring(0, part.indexOf(':'))),
                            new BigInteger(part.substring(part.indexOf(':') + 1).strip()))
                        : new Refutation(
                            IntVector.valueOf(part.substring(0, part.indexOf('|'))),
                            IntVector.valueOf(part.substring(part.indexOf('|') + 1))))
            .toList();
    return new Certificate(
        RationalVector.valueOf(parts.get(0)),
        IntVector.valueOf(parts.get(1)),
        RationalVector.valueOf(parts.get(2)),
        RationalVector.valueOf(parts.get(3)),
        steps);
  }

  @Override
  public String toString() {
    return Stream.concat(
            Stream.of(weights, integers, grading, lines).map(Object::toString),
            steps.stream()
                .map(
                    step ->
                        step instanceof Split split
                            ? split.form() + " : " + split.bound()
                            : ((Refutation) step).multipliers()
                                + " | "
                                + ((Refutation) step).form()))
        .collect(Collectors.joining("; "));
  }
}
