package org.lacuna.reports.layout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.terms.ConeNames;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.text.Words;

/** Vectors of a cone whose coordinates have names. Those with two indices make a grid. */
public record NamedVectors(List<ConeNames.Coordinate> coordinates) {
  private static final int MOST_CELLS = 2500;

  public static Optional<NamedVectors> of(CompiledModel compiled) {
    return compiled.terms() instanceof ConeTerms cone && !cone.names().coordinates().isEmpty()
        ? Optional.of(new NamedVectors(cone.names().coordinates()))
        : Optional.empty();
  }

  /** A cone's vector on one line: a sum of coordinates if they have names, and else its entries. */
  public static String line(CompiledModel compiled, IntVector vector) {
    return of(compiled)
        .map(named -> named.sum(vector, any -> true))
        .orElseGet(() -> "(" + vector.join(", ") + ")");
  }

  private String sum(IntVector vector, Predicate<ConeNames.Coordinate> isWanted) {
    IntVector part =
        IntVector.of(
            coordinates.size(),
            i -> isWanted.test(coordinates.get(i)) ? vector.get(i) : BigInteger.ZERO);
    return Elements.sum(
        coordinates.stream().map(ConeNames.Coordinate::label).toList(),
        part,
        i -> part.get(i).abs().toString());
  }

  public Report.Section section(String heading, IntVector vector) {
    Map<String, List<Integer>> twoWay = new LinkedHashMap<>();
    for (int i = 0; i < coordinates.size(); i++) {
      if (coordinates.get(i).indices().size() == 2) {
        twoWay.computeIfAbsent(coordinates.get(i).name(), key -> new ArrayList<>()).add(i);
      }
    }
    twoWay
        .values()
        .removeIf(places -> (long) side(places, 0).size() * side(places, 1).size() > MOST_CELLS);
    List<Grid> grids = new ArrayList<>();
    twoWay.forEach((name, places) -> grids.add(grid(name, places, vector)));
    Predicate<ConeNames.Coordinate> isLeft =
        coordinate -> coordinate.indices().size() != 2 || !twoWay.containsKey(coordinate.name());
    return new Report.Section(
        heading,
        coordinates.stream().anyMatch(isLeft)
            ? List.of((grids.isEmpty() ? "" : "The other coordinates: ") + sum(vector, isLeft))
            : List.of(),
        grids);
  }

  /** Numbers in ascending order, and other indices as they come. */
  private List<String> side(List<Integer> places, int index) {
    List<String> labels =
        places.stream().map(i -> coordinates.get(i).indices().get(index)).distinct().toList();
    return labels.stream().allMatch(Words::isNumber)
        ? labels.stream().sorted(Comparator.comparing(BigInteger::new)).toList()
        : labels;
  }

  private Grid grid(String name, List<Integer> places, IntVector vector) {
    List<String> rows = side(places, 0);
    List<String> columns = side(places, 1);
    List<List<String>> cells = new ArrayList<>();
    rows.forEach(row -> cells.add(new ArrayList<>(Collections.nCopies(columns.size(), "·"))));
    for (int i : places) {
      List<String> indices = coordinates.get(i).indices();
      cells
          .get(rows.indexOf(indices.get(0)))
          .set(columns.indexOf(indices.get(1)), vector.get(i).toString());
    }
    return new Grid(name + "[row, column]", columns, rows, cells);
  }
}
