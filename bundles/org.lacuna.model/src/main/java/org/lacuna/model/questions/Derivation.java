package org.lacuna.model.questions;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.lacuna.model.terms.Independence;
import org.lacuna.model.terms.SemigraphoidTerms;

/**
 * Closes statements under the semi-graphoid axioms, and remembers how.
 *
 * <p>On elementary statements the axioms come to one rule (Matúš): i ⊥ j | K and i ⊥ k | jK
 * together are i ⊥ jk | K, and so give i ⊥ k | K and i ⊥ j | kK.
 */
final class Derivation {
  private final SemigraphoidTerms terms;
  private final Map<SemigraphoidTerms.Elementary, Reason> reasons = new LinkedHashMap<>();
  private final Deque<SemigraphoidTerms.Elementary> open = new ArrayDeque<>();

  /**
   * A statement with sets that the elementary one is part of, and for one that is not given, its
   * premises.
   */
  private record Reason(Independence whole, List<SemigraphoidTerms.Elementary> premises) {}

  Derivation(SemigraphoidTerms terms) {
    this.terms = terms;
    terms.given().forEach(statement -> conclude(statement, List.of()));
    while (!open.isEmpty()) {
      SemigraphoidTerms.Elementary known = open.poll();
      int low = Integer.lowestOneBit(known.pair());
      for (int i : List.of(low, known.pair() ^ low)) {
        for (int k = 1; k < 1 << terms.variables().size(); k <<= 1) {
          int j = known.pair() ^ i;
          SemigraphoidTerms.Elementary other =
              new SemigraphoidTerms.Elementary(
                  i | k, (known.given() & k) == 0 ? known.given() | j : known.given() ^ k);
          if ((known.pair() & k) == 0 && reasons.containsKey(other)) {
            conclude(new Independence(i, j | k, known.given() & ~k), List.of(known, other));
          }
        }
      }
    }
  }

  private void conclude(Independence whole, List<SemigraphoidTerms.Elementary> premises) {
    whole.parts().stream()
        .filter(part -> reasons.putIfAbsent(part, new Reason(whole, premises)) == null)
        .forEach(open::add);
  }

  boolean implies(Independence conclusion) {
    return reasons.keySet().containsAll(conclusion.parts());
  }

  /** Numbered lines that end in a conclusion which does follow. */
  List<String> lines(Independence conclusion) {
    Map<String, String> lines = new LinkedHashMap<>();
    if (terms.given().contains(conclusion)) {
      line(terms.label(conclusion), "given", lines);
    } else {
      List<Integer> parts = conclusion.parts().stream().map(part -> derive(part, lines)).toList();
      if (parts.size() > 1) {
        line(
            terms.label(conclusion),
            "by contraction from "
                + parts.stream().map(Object::toString).collect(Collectors.joining(", ")),
            lines);
      }
    }
    return List.copyOf(lines.values());
  }

  private int derive(SemigraphoidTerms.Elementary statement, Map<String, String> lines) {
    if (lines.containsKey(terms.label(statement))) {
      return line(terms.label(statement), "", lines);
    }
    Reason reason = Objects.requireNonNull(reasons.get(statement));
    List<Integer> premises =
        reason.premises().stream().map(premise -> derive(premise, lines)).toList();
    Independence whole = reason.whole();
    boolean elementary = whole.parts().size() == 1;
    int from =
        line(
            elementary ? terms.label(statement) : terms.label(whole),
            premises.isEmpty()
                ? "given"
                : "by contraction from " + premises.get(0) + " and " + premises.get(1),
            lines);
    boolean drops =
        (statement.pair() | statement.given()) != (whole.left() | whole.right() | whole.given());
    boolean moves = statement.given() != whole.given();
    return elementary
        ? from
        : line(
            terms.label(statement),
            "by "
                + (drops && moves
                    ? "decomposition and weak union"
                    : drops ? "decomposition" : "weak union")
                + " from "
                + from,
            lines);
  }

  private static int line(String statement, String why, Map<String, String> lines) {
    lines.putIfAbsent(statement, (lines.size() + 1) + ". " + statement + "   " + why);
    return List.copyOf(lines.keySet()).indexOf(statement) + 1;
  }
}
