package org.lacuna.io.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.ConeTerms;

/** Vectors in a model's terms, each in a few words, for one line of a list. */
public final class ShortForms {
  private static final int TERMS = 3;

  private final Subject subject;
  private final List<String> names;
  private final Map<IntVector, Integer> columns = new HashMap<>();

  public ShortForms(Subject subject) {
    this.subject = subject;
    this.names = Elements.generatorNames(subject);

    List<IntVector> all = subject.columns();
    for (int c = all.size() - 1; c >= 0; c--) {
      columns.put(all.get(c), c);
    }
  }

  /**
   * A generator by its name, a plain cone's vector by its entries, and anything else as the start
   * of a sum of generators.
   */
  public String of(IntVector vector, Supplier<RationalVector> weights) {
    if (subject.terms() instanceof ConeTerms) {
      return "(" + vector.join(", ") + ")";
    }
    Integer column = columns.get(vector);
    if (column != null) {
      return names.get(column);
    }
    RationalVector sum = weights.get();
    List<String> terms = new ArrayList<>();
    for (int c = 0; c < sum.size(); c++) {
      if (sum.numerators().signum(c) != 0) {
        terms.add(
            (sum.text(c).equals("1") ? "" : sum.text(c).replaceFirst("^1/2$", "½") + "·")
                + names.get(c));
      }
    }
    return terms.size() <= TERMS
        ? String.join(" + ", terms)
        : String.join(" + ", terms.subList(0, TERMS - 1)) + " + … (" + terms.size() + " terms)";
  }
}
