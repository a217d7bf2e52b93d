package org.lacuna.model.terms;

import static org.lacuna.model.LacunaPackage.Literals.CONE_MODEL__COUNTS;
import static org.lacuna.model.LacunaPackage.Literals.CONE_MODEL__WEIGHTS;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.markov.MoveLattice;
import org.lacuna.engine.tables.design.Covariate;
import org.lacuna.model.ConeModel;
import org.lacuna.model.options.InputException;

/**
 * A monoid with a count for each generator: a toric model, whose sufficient statistics are the
 * coordinates.
 */
record MonoidData(
    List<IntVector> generators, IntVector counts, List<Double> weights, ConeNames names) {

  static void check(ConeModel cone, List<Problem> problems) {
    if (cone.getCounts().isEmpty() && cone.getWeights().isEmpty()) {
      return;
    }
    int count = cone.getGenerators().size();
    if (!cone.isMonoid()
        || cone.getCounts().isEmpty()
        || count == 0
        || ConeTerms.tuples(cone).size() > count + (cone.getGrading() == null ? 0 : 1)) {
      problems.add(
          Problem.at(
              cone,
              cone.getCounts().isEmpty() ? CONE_MODEL__WEIGHTS : CONE_MODEL__COUNTS,
              0,
              "counts and weights belong to a monoid's generators; write 'monoid', with 'generators', 'counts' and no constraints"));
      return;
    }
    DataChecks.counts(
        cone,
        CONE_MODEL__COUNTS,
        cone.getCounts(),
        BigInteger.valueOf(count),
        "generator",
        problems);
    DataChecks.weights(
        cone,
        CONE_MODEL__WEIGHTS,
        cone.getWeights(),
        BigInteger.valueOf(count),
        "generator",
        problems);
  }

  /** As a table with one axis, whose levels are the generators. */
  TableTerms table() {
    List<IntVector> rows = IntVector.transpose(generators, generators.get(0).size());
    List<Statistic> statistics = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      statistics.add(
          statistic(
              names.coordinates().isEmpty() ? "x" + (r + 1) : names.coordinates().get(r).label(),
              rows.get(r),
              false));
    }
    List<IntVector> bounding = rows.stream().filter(IntVector::isNonnegative).toList();
    if (IntStream.range(0, generators.size())
        .anyMatch(g -> bounding.stream().allMatch(row -> row.signum(g) == 0))) {
      try (Run run = Run.quiet()) {
        IntVector degrees =
            MoveLattice.of(generators, List.of())
                .grading(run)
                .orElseThrow(
                    () ->
                        new InputException(
                            "infinitely many lists of counts have the same sum, since a nonnegative combination of the generators is zero; add a coordinate that is 1 in each"));
        statistics.add(statistic("degree", degrees, true));
      }
    }
    return new TableTerms(
        new TableShape(
            List.of(
                new TableShape.Factor(
                    "generator",
                    !names.generators().isEmpty()
                        ? names.columns(generators, generators)
                        : generators.stream()
                            .map(generator -> "(" + generator.join(", ") + ")")
                            .toList()))),
        new TableHypothesis(List.of(), Set.of(), statistics, weights, Optional.empty(), List.of()),
        new TableData(Optional.of(counts), Optional.empty(), Optional.empty()));
  }

  /** One that follows from the others gets no coefficient. */
  private static Statistic statistic(String name, IntVector values, boolean follows) {
    if (!values.entries().stream()
        .allMatch(value -> value.abs().doubleValue() <= Covariate.LARGEST)) {
      throw new LimitException(
          "the generators of a monoid with counts pass the limit of 10^12; scale their coordinates down");
    }
    Covariate covariate = Covariate.of(values.words());
    covariate.references().set(0, follows);
    return new Statistic(Term.of(Term.Kind.SCORE, name), List.of(name), 1, covariate);
  }
}
