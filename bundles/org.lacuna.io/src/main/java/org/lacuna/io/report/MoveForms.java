package org.lacuna.io.report;

import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.moves.groebner.Moves;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.TableTerms;

/**
 * Moves in a model's terms: a table of + and -, or a trade of one sum of generators for another.
 */
public final class MoveForms {
  private static final int SHORT_TERMS = 4;

  private final Subject subject;
  private final List<String> names;

  public MoveForms(Subject subject) {
    this.subject = subject;
    this.names =
        subject.terms() instanceof TableTerms || subject.terms() instanceof ConeTerms
            ? subject.columnLabels()
            : Elements.generatorNames(subject);
  }

  public Report.Section section(String heading, IntVector move) {
    if (subject.terms() instanceof TableTerms table) {
      return Report.Section.of(
          heading,
          TableGrids.cells(
              table,
              c ->
                  move.signum(c) == 0
                      ? "·"
                      : (move.signum(c) > 0 ? "+" : "-")
                          + (move.isUnit(c) ? "" : move.get(c).abs())));
    }
    return Report.Section.of(heading, "adds  " + side(move), "takes " + side(move.negate()));
  }

  private String side(IntVector move) {
    return Elements.sum(names, Moves.positivePart(move), c -> move.get(c).toString());
  }

  /** For one line of a list. */
  public String brief(IntVector move) {
    return shortened(side(move)) + " ⇄ " + shortened(side(move.negate()));
  }

  private static String shortened(String sum) {
    List<String> terms = List.of(sum.split(" \\+ ", -1));
    return terms.size() <= SHORT_TERMS
        ? sum
        : String.join(" + ", terms.subList(0, SHORT_TERMS - 2)) + " + …";
  }
}
