package org.lacuna.engine.cones.slices;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.cones.cone.Narrowing;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.DegreeBound;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.ReducedBasis;
import org.lacuna.engine.foundations.run.Run;

/**
 * The basis elements up to some degree, from the lattice points of each degree in turn: those that
 * are no sums of lower ones are irreducible.
 *
 * <p>Coordinates are chosen so that the first is the degree. A point is built one coordinate at a
 * time, always inside the projection of the cone. The projections' inequalities are not computed,
 * since they may be billions: a linear program tests the ends of each range, and each failure
 * leaves an inequality for later. The start of a known sum needs no test.
 */
public final class Slices {
  private static final int SAMPLED_CORNERS = 100;
  private static final int FRACTION_BITS = 20;

  private final int dimension;
  private final List<IntVector> basis;
  private final List<Projection> projections = new ArrayList<>();
  private final Run run;

  private Slices(PointedCone cone, IntVector grading, Run run) {
    this.dimension = cone.dimension();
    this.run = run;
    List<IntVector> forms = narrowForms(cone, grading, run);
    this.basis = DualBasis.of(forms, dimension).forms();
    List<IntVector> generators = cone.generators().stream().map(g -> g.valuesOf(forms)).toList();
    for (int length = 2; length <= dimension; length++) {
      projections.add(new Projection(generators, length, run));
    }
  }

  /**
   * A basis of the forms: the grading, and then forms that vary little on a slice, so that few
   * starts lead nowhere.
   */
  private static List<IntVector> narrowForms(PointedCone cone, IntVector grading, Run run) {
    int dimension = cone.dimension();
    List<IntVector> along =
        Lattice.spannedBy(IntVector.units(dimension), dimension).basisAlong(List.of(grading));
    List<IntVector> corners = new ArrayList<>();
    for (int g = 0; g < cone.size(); g += 1 + cone.size() / SAMPLED_CORNERS) {
      corners.add(cone.generators().get(g));
    }
    Arrays.stream(cone.tableau().basis()).forEach(g -> corners.add(cone.generators().get(g)));
    List<IntVector> rows = new ArrayList<>();
    for (IntVector form : DualBasis.of(along, dimension).forms().subList(1, dimension)) {
      IntVector values =
          IntVector.of(
              corners.size(),
              c ->
                  form.dot(corners.get(c))
                      .shiftLeft(FRACTION_BITS)
                      .divide(grading.dot(corners.get(c))));
      rows.add(
          IntVector.of(corners.size(), c -> values.get(c).subtract(values.get(0))).concat(form));
    }
    List<IntVector> forms = new ArrayList<>(List.of(grading));
    new ReducedBasis(rows, run::poll)
        .vectors()
        .forEach(row -> forms.add(row.slice(corners.size(), row.size())));
    return forms;
  }

  /** Every basis element within the bound. */
  public static Set<IntVector> hilbertBasis(PointedCone cone, DegreeBound bound, Run run) {
    if (cone.dimension() == 0) {
      return Set.of();
    }
    BigInteger top = bound.degree().divide(bound.grading().content());
    Narrowing narrow = Narrowing.of(cone, run);
    return new Slices(narrow.cone(), narrow.form(bound.grading().primitive()), run)
        .upTo(top.min(BigInteger.valueOf(Long.MAX_VALUE - 1)).longValue()).stream()
            .map(narrow::oldPoint)
            .collect(Collectors.toSet());
  }

  private Set<IntVector> upTo(long top) {
    Map<Long, List<IntVector>> points = new HashMap<>();
    List<IntVector> irreducible = new ArrayList<>();
    for (long degree = 1; degree <= top; degree++) {
      run.poll();
      Set<IntVector> sums = new HashSet<>();
      for (IntVector summand : irreducible) {
        if (2 * summand.word(0) <= degree) {
          run.poll();
          for (IntVector rest : points.getOrDefault(degree - summand.word(0), List.of())) {
            sums.add(rest.plus(summand));
          }
        }
      }
      List<IntVector> slice = new ArrayList<>(sums);
      Collections.sort(slice);
      List<IntVector> fresh = new ArrayList<>();
      lift(IntVector.of(degree), slice, fresh);
      irreducible.addAll(fresh);
      slice.addAll(fresh);
      if (!slice.isEmpty()) {
        points.put(degree, slice);
      }
      run.progress().advance(degree, top);
    }
    Set<IntVector> elements = new HashSet<>();
    for (IntVector element : irreducible) {
      elements.add(element.combination(basis, dimension));
    }
    return elements;
  }

  /**
   * Finds the points with this start, other than the known ones, which are sorted and have that
   * start too.
   */
  private void lift(IntVector start, List<IntVector> known, List<IntVector> fresh) {
    run.poll();
    int next = start.size();
    if (next == dimension) {
      if (known.isEmpty()) {
        fresh.add(start);
      }
      return;
    }
    Projection projection = projections.get(next - 1);
    BigInteger low = projection.end(start, -1, known.isEmpty() ? null : known.get(0).get(next));
    BigInteger high =
        low == null
            ? null
            : projection.end(
                start, 1, known.isEmpty() ? low : known.get(known.size() - 1).get(next));
    int from = 0;
    for (BigInteger value = low;
        value != null && high != null && value.compareTo(high) <= 0;
        value = value.add(BigInteger.ONE)) {
      int to = from;
      while (to < known.size() && known.get(to).get(next).equals(value)) {
        to++;
      }
      lift(start.concat(IntVector.of(List.of(value))), known.subList(from, to), fresh);
      from = to;
    }
  }
}
