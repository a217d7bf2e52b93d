package org.lacuna.reports.listings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.reports.layout.Listing;

/** The vectors of one model, in orbits. */
abstract class VectorListing extends Listing {
  final CompiledModel compiled;

  VectorListing(CompiledModel compiled) {
    this.compiled = compiled;
  }

  @Override
  public List<String> labels() {
    return compiled.rowLabels();
  }

  /** That of the weights of each orbit's own representative. */
  Column denominator() {
    return Column.count(
        "denominator",
        entry ->
            entries()
                .get(entry.number() - 1)
                .weights()
                .map(RationalVector::denominator)
                .orElse(BigInteger.ONE));
  }

  /** How many entries of a vector are not zero. */
  static Column support(String header, Function<Entry, IntVector> vector) {
    return Column.count(
        header,
        entry -> {
          IntVector entries = vector.apply(entry);
          return BigInteger.valueOf(
              IntStream.range(0, entries.size()).filter(i -> entries.signum(i) != 0).count());
        });
  }

  /**
   * For a table, how many levels of each axis occur where a vector is not zero: over its cells, or
   * else over its margins.
   */
  List<Column> levelsUsed(boolean overCells) {
    if (!(compiled.terms() instanceof TableTerms table)) {
      return List.of();
    }
    List<List<Integer>> axes = new ArrayList<>();
    List<List<Integer>> levels = new ArrayList<>();
    for (List<Integer> margin :
        overCells ? List.of(table.shape().allAxes()) : table.hypothesis().margins()) {
      levels.addAll(overCells ? table.freeCells() : table.shape().cellsOf(margin));
      axes.addAll(Collections.nCopies(levels.size() - axes.size(), margin));
    }
    return List.of(
        Column.words(
            "levels",
            entry -> {
              List<BitSet> used =
                  table.shape().allAxes().stream().map(axis -> new BitSet()).toList();
              for (int i = 0; i < levels.size(); i++) {
                for (int k = 0;
                    k < axes.get(i).size() && entry.representative().signum(i) != 0;
                    k++) {
                  used.get(axes.get(i).get(k)).set(levels.get(i).get(k));
                }
              }
              return used.stream()
                  .map(set -> Integer.toString(set.cardinality()))
                  .collect(Collectors.joining("×"));
            }));
  }
}
