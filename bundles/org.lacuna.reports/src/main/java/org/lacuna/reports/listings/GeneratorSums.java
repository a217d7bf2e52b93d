package org.lacuna.reports.listings;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.TableMatrix;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.reports.layout.Elements;
import org.lacuna.reports.layout.NamedVectors;

/** Sums of a model's generators, each on one line. */
final class GeneratorSums {
  private static final int MOST_TERMS = 60;
  private static final int LARGE = 2000;
  private final CompiledModel compiled;
  private @Nullable List<String> names;
  private final Map<IntVector, Integer> columns = new HashMap<>();

  GeneratorSums(CompiledModel compiled) {
    this.compiled = compiled;
  }

  /** Its matrix may be past the limit, so its generators are told by their entries. */
  private boolean isLargeTable() {
    return compiled.terms() instanceof TableTerms table
        && table.shape().allAxes().stream()
                .mapToLong(table.shape()::size)
                .reduce(1, Math::multiplyExact)
            > LARGE;
  }

  /** Each generator as it stands in a sum. */
  synchronized List<String> names() {
    if (names == null) {
      names = Elements.generatorNames(compiled);
      List<IntVector> all = isUnnamedCone() || isLargeTable() ? List.of() : compiled.columns();
      for (int c = all.size() - 1; c >= 0; c--) {
        columns.put(all.get(c), c);
      }
    }
    return names;
  }

  /**
   * A plain cone's vector by its entries, a generator by its name, and anything else as a sum, with
   * a weight that all its terms have in front.
   */
  String point(IntVector vector, Supplier<RationalVector> weights) {
    if (isUnnamedCone()) {
      return NamedVectors.line(compiled, vector);
    }
    List<String> all = names();
    Integer column = columns.get(vector);
    if (column != null) {
      return all.get(column);
    }
    if (NamedVectors.of(compiled).isPresent()) {
      return NamedVectors.line(compiled, vector);
    }
    Optional<List<Integer>> cell =
        isLargeTable() ? TableMatrix.cellOf(compiled.terms().table(), vector) : Optional.empty();
    if (cell.isPresent()) {
      return "cell " + TableMatrix.label(compiled.terms().table(), cell.get());
    }
    RationalVector sum = weights.get();
    int[] support = sum.support();
    boolean isEven =
        support.length > 1 && Arrays.stream(support).mapToObj(sum::text).distinct().count() == 1;
    StringJoiner terms = new StringJoiner(" + ");
    for (int c : Arrays.copyOf(support, Math.min(support.length, MOST_TERMS))) {
      terms.add(
          (isEven ? "" : factor(sum.text(c)))
              + (compiled.terms() instanceof TableTerms
                  ? all.get(c).replaceFirst("^cell ", "")
                  : all.get(c)));
    }
    if (support.length > MOST_TERMS) {
      terms.add("… (" + support.length + " terms)");
    }
    return isEven && !sum.text(support[0]).equals("1")
        ? factor(sum.text(support[0])) + "[" + terms + "]"
        : terms.toString();
  }

  private static String factor(String weight) {
    return weight.equals("1") ? "" : weight.replaceFirst("^1/2$", "½") + "·";
  }

  private boolean isUnnamedCone() {
    return compiled.terms() instanceof ConeTerms cone && cone.names().generators().isEmpty();
  }
}
