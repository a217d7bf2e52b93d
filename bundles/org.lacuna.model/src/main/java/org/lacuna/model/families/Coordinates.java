package org.lacuna.model.families;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lacuna.model.IndexedName;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.terms.MatrixSize;
import org.lacuna.model.text.Words;

/**
 * The coordinates of a model with rules: those declared with their indices in that order, and of a
 * name alone those that are mentioned, in ascending order.
 */
final class Coordinates {
  /** For each name, its coordinates so far. */
  private final Map<String, Set<Value.Coordinate>> named = new LinkedHashMap<>();

  private final Set<String> closed = new HashSet<>();
  private final Set<Value.Coordinate> declared = new LinkedHashSet<>();
  private int count;

  void open(String name) {
    named.computeIfAbsent(name, key -> new HashSet<>());
  }

  void close(String name) {
    open(name);
    closed.add(name);
  }

  void declare(Value.Coordinate coordinate) {
    if (!declared.add(coordinate)) {
      throw RuleException.of(
          "the coordinate " + coordinate.text() + " is declared twice; remove one");
    }
    add(coordinate);
  }

  private void add(Value.Coordinate coordinate) {
    open(coordinate.name());
    if (Objects.requireNonNull(named.get(coordinate.name())).add(coordinate)
        && ++count > MatrixSize.MAX_SIDE) {
      throw RuleException.limit(
          "the model is too large: it has more coordinates than the limit of "
              + Words.count(MatrixSize.MAX_SIDE)
              + "; choose smaller arguments");
    }
  }

  void mention(Value.Coordinate coordinate) {
    if (!closed.contains(coordinate.name())) {
      add(coordinate);
    } else if (!declared.contains(coordinate)) {
      throw RuleException.of(
          "there is no coordinate "
              + coordinate.text()
              + "; declare it, or use one of "
              + Words.some(
                  declared.stream()
                      .filter(any -> any.name().equals(coordinate.name()))
                      .map(Value.Coordinate::text)
                      .toList()));
    }
  }

  int count() {
    return count;
  }

  /** A name without any indexed use is one coordinate. */
  List<Value.Coordinate> all() {
    List<Value.Coordinate> all = new ArrayList<>(declared);
    List<String> names = List.copyOf(named.keySet());
    named.forEach(
        (name, mentioned) -> {
          if (!closed.contains(name)) {
            List<Value.Coordinate> own =
                mentioned.isEmpty()
                    ? List.of(new Value.Coordinate(name, List.of()))
                    : mentioned.stream()
                        .sorted(
                            Comparator.comparing(
                                any -> new Value.Sequence(any.indices()), Value.ORDER))
                        .toList();
            int at = 0;
            while (at < all.size() && names.indexOf(all.get(at).name()) < names.indexOf(name)) {
              at++;
            }
            all.addAll(at, own);
          }
        });
    Set<String> texts = new HashSet<>();
    for (Value.Coordinate coordinate : all) {
      if (!texts.add(coordinate.text())) {
        throw RuleException.of(
            "two coordinates are both written " + coordinate.text() + "; give them other indices");
      }
    }
    return all;
  }

  static IndexedName stored(Value.Coordinate coordinate) {
    IndexedName name = LacunaFactory.eINSTANCE.createIndexedName();
    name.setName(coordinate.name());
    coordinate.indices().forEach(index -> name.getIndices().add(index.text()));
    return name;
  }
}
