package org.lacuna.model.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.ConeModel;
import org.lacuna.model.Model;
import org.lacuna.model.text.Words;

/**
 * What a cone calls its coordinates and its generators, where it has said so.
 *
 * @param generators for each one that is written, its name or nothing
 */
public record ConeNames(List<Coordinate> coordinates, List<Optional<String>> generators) {
  static final ConeNames NONE = new ConeNames(List.of(), List.of());

  /** A name with some indices. */
  public record Coordinate(String name, List<String> indices) {
    public String label() {
      return indices.isEmpty() ? name : name + "[" + String.join(",", indices) + "]";
    }

    /** As the language declares it. */
    String source() {
      return indices.isEmpty()
          ? name
          : indices.stream()
              .map(index -> index.matches("-?[1-9][0-9]*|0") ? index : Words.inQuotes(index))
              .collect(Collectors.joining(", ", name + "[", "]"));
    }
  }

  static ConeNames of(Model model) {
    return new ConeNames(
        model.getCoordinates().stream()
            .map(named -> new Coordinate(named.getName(), List.copyOf(named.getIndices())))
            .toList(),
        model instanceof ConeModel cone
                && cone.getGenerators().stream().anyMatch(any -> any.getLabel() != null)
            ? cone.getGenerators().stream().map(any -> Optional.ofNullable(any.getLabel())).toList()
            : List.of());
  }

  /** Whether answers can do better than to list entries. */
  public boolean isAny() {
    return !coordinates.isEmpty() || !generators.isEmpty();
  }

  /**
   * A name for each column. One that was computed keeps the name of the written generator that it
   * equals.
   */
  List<String> columns(List<IntVector> columns, List<IntVector> written) {
    Map<IntVector, Integer> first = new HashMap<>();
    IntStream.range(0, generators.size()).forEach(g -> first.putIfAbsent(written.get(g), g));
    Set<String> taken = generators.stream().flatMap(Optional::stream).collect(Collectors.toSet());
    boolean areWritten = columns.equals(written);
    List<String> names = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      int own = areWritten ? c : first.getOrDefault(columns.get(c), generators.size());
      String numbered = "g" + (c + 1);
      while (taken.contains(numbered)) {
        numbered += "'";
      }
      names.add(own < generators.size() ? generators.get(own).orElse(numbered) : numbered);
    }
    return names;
  }
}
