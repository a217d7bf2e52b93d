package org.lacuna.io.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.ConeModel;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.ConeTerms;

/**
 * A polyhedron as cdd and LattE write it. A row (b, a) is the inequality b + a·x ≥ 0. As a
 * generator, a row (t, x) is a ray if t is 0, and otherwise the point x / t.
 *
 * @param linear the rows, from 1, that count in both directions
 * @param nonnegative the coordinates, from 1, that are at least 0
 */
record HomogeneousRows(
    List<IntVector> rows, int dimension, Set<Integer> linear, List<Integer> nonnegative) {
  /** A cone if every row starts with 0, and otherwise a {@link #polyhedron}. */
  ConeModel model(SourceText source, boolean generators) {
    return model(source, generators, true);
  }

  /** The first entry becomes a last coordinate, the level. */
  ConeModel polyhedron(SourceText source, boolean generators) {
    return model(source, generators, false);
  }

  private ConeModel model(SourceText source, boolean generators, boolean mayBeCone) {
    ConeModel model = Imported.named(source);
    List<IntVector> oneWay =
        new ArrayList<>(
            nonnegative.stream()
                .map(coordinate -> IntVector.unit(dimension + 1, coordinate - 1))
                .toList());
    List<IntVector> bothWays = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      (linear.contains(r + 1) ? bothWays : oneWay)
          .add(rows.get(r).slice(1, dimension + 1).concat(rows.get(r).slice(0, 1)));
    }
    IntVector level = IntVector.unit(dimension + 1, dimension);
    boolean isCone =
        mayBeCone
            && Stream.concat(
                    oneWay.stream().filter(row -> !row.primitive().equals(level)),
                    bothWays.stream())
                .allMatch(row -> row.signum(dimension) == 0);
    int length = isCone ? dimension : dimension + 1;
    oneWay.removeIf(row -> isCone && row.signum(dimension) != 0);
    Imported.add(
        generators ? model.getGenerators() : model.getInequalities(),
        oneWay.stream().map(row -> row.slice(0, length)).toList(),
        length);
    if (!bothWays.isEmpty()) {
      Imported.add(
          generators ? model.getSubspace() : model.getEquations(),
          bothWays.stream().map(row -> row.slice(0, length)).toList(),
          length);
    }
    model.setLevel(isCone ? null : ConeTerms.tuple(level));
    return model;
  }
}
