package org.lacuna.reports.listings;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.FacetClass;
import org.lacuna.model.FacetsResult;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.CutTerms;
import org.lacuna.model.terms.SemigraphoidTerms;
import org.lacuna.reports.layout.Elements;
import org.lacuna.reports.layout.PolyhedronReport;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.maths.Expression;
import org.lacuna.reports.maths.Notation;

/**
 * Facets: inequalities on a table's margins, on the weights of a graph's edges or on coordinates,
 * or supermodular functions.
 */
public final class FacetListing extends VectorListing {
  private static final BigInteger MOST_LISTED = BigInteger.valueOf(200_000);
  private final List<IntVector> generators;
  private final List<String> rows;

  /** Without the last coordinate of a cut or of a polyhedron's point, which is 1. */
  private final List<Expression.Variable> variables;

  public FacetListing(CompiledModel compiled, FacetsResult result) {
    super(compiled);
    this.generators = compiled.columns();
    this.rows = compiled.rowLabels();
    this.variables =
        compiled.terms() instanceof CutTerms cuts
            ? Expression.Variable.indexed(
                "x",
                cuts.edges().stream()
                    .map(
                        edge ->
                            cuts.vertices().get(edge.from()) + "," + cuts.vertices().get(edge.to()))
                    .toList())
            : compiled.terms() instanceof ConeTerms
                ? Expression.Variable.named(rows.subList(0, PolyhedronReport.coordinates(compiled)))
                : Expression.Variable.indexed("m", rows);
    for (FacetClass orbit : result.getOrbits()) {
      add("facet", BigInteger.valueOf(orbit.getSize()), null, orbit.getRepresentative(), null);
    }
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.ORBIT,
        Column.SIZE,
        Column.count(
            "generators on it",
            entry ->
                BigInteger.valueOf(
                    generators.stream()
                        .filter(g -> entry.representative().dot(g).signum() == 0)
                        .count())));
  }

  @Override
  public List<Column> details() {
    return List.of(
        support("terms", entry -> standard(entry.representative())),
        Column.count(
            "largest",
            entry ->
                standard(entry.representative()).entries().stream()
                    .map(BigInteger::abs)
                    .reduce(BigInteger.ZERO, BigInteger::max)));
  }

  private boolean hasShortNames() {
    return compiled.terms() instanceof CutTerms || compiled.terms() instanceof ConeTerms;
  }

  /** For a line of a terminal. */
  public String brief(IntVector form) {
    return hasShortNames()
        ? Notation.TEXT.of(Expression.inequality(form, variables))
        : form.toString();
  }

  /**
   * A supermodular function counts modulo the modular ones. It is shown as the one that is 0 on
   * sets of fewer than two variables.
   */
  private IntVector standard(IntVector form) {
    if (!(compiled.terms() instanceof SemigraphoidTerms terms)) {
      return form;
    }
    List<Integer> subsets = terms.subsets();
    return IntVector.of(
            form.size(),
            row -> {
              BigInteger value = form.get(row).subtract(form.get(0));
              for (int v = 0; v < terms.variables().size(); v++) {
                if ((subsets.get(row) >> v & 1) != 0) {
                  value = value.subtract(form.get(1 + v)).add(form.get(0));
                }
              }
              return value;
            })
        .primitive();
  }

  @Override
  public Optional<Expression> formula(IntVector member) {
    return compiled.terms() instanceof SemigraphoidTerms
        ? Optional.empty()
        : Optional.of(Expression.inequality(member, variables));
  }

  @Override
  public String line(Entry orbit, IntVector member) {
    if (hasShortNames()) {
      return brief(member);
    }
    IntVector form = standard(member);
    return Elements.sum(rows, form, row -> form.get(row).abs().toString()) + " ≥ 0";
  }

  @Override
  public List<Report.Section> sections(Entry orbit, String heading, IntVector member) {
    Report.Section drawn = Elements.vector(compiled, heading, standard(member));
    if (compiled.terms() instanceof SemigraphoidTerms) {
      return List.of(
          drawn.withHeading(heading + ". The supermodular function that is 0 on single variables"));
    }
    return List.of(
        (compiled.terms() instanceof ConeTerms ? Report.Section.of(heading) : drawn)
            .with(Expression.inequality(member, variables)));
  }

  @Override
  public boolean opens(Entry orbit) {
    return super.opens(orbit) && orbit.size().compareTo(MOST_LISTED) <= 0;
  }

  /** A symmetry permutes a form's values on the generators, and those on a basis fix the form. */
  @Override
  public List<IntVector> members(Entry orbit, BigInteger from, int count, Progress progress) {
    int[] basis =
        Arrays.stream(Tableau.first(generators, rows.size()).basis()).filter(g -> g >= 0).toArray();
    List<IntVector> dual =
        DualBasis.of(Arrays.stream(basis).mapToObj(generators::get).toList(), rows.size()).forms();
    UnaryOperator<IntVector> formOf =
        values -> values.select(basis).combination(dual, rows.size()).primitive();
    Deque<IntVector> open =
        new ArrayDeque<>(List.of(formOf.apply(orbit.representative().valuesOf(generators))));
    Set<IntVector> forms = new TreeSet<>(open);
    try (Run run = new Run(1, progress)) {
      while (!open.isEmpty()) {
        run.poll();
        IntVector values = open.pop().valuesOf(generators);
        for (Permutation symmetry : compiled.matrix().getSymmetries()) {
          IntVector image = formOf.apply(symmetry.pull(values));
          if (forms.add(image)) {
            open.add(image);
          }
        }
      }
    }
    return forms.stream().skip(from.longValueExact()).limit(count).toList();
  }
}
