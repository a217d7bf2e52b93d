package org.lacuna.model.families;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.survey.Complex;
import org.lacuna.model.survey.SmallGraph;

/** Subsets, tuples, permutations, graphs and complexes. Each list is paid for before it is made. */
final class Enumerations {
  private static final int MOST_GRAPH_VERTICES = 8;

  private final Allowance allowance;

  Enumerations(Allowance allowance) {
    this.allowance = allowance;
  }

  /** Which positions may follow which. */
  enum Selection {
    SUBSETS,
    MULTISETS,
    TUPLES,
    ARRANGEMENTS
  }

  /** Exact, or some number past the limit on lists. */
  private static BigInteger count(Selection selection, int n, int k) {
    boolean isOrdered = selection == Selection.TUPLES || selection == Selection.ARRANGEMENTS;
    int top = selection == Selection.MULTISETS && k > 0 ? n + k - 1 : n;
    if (k > top && selection != Selection.TUPLES) {
      return BigInteger.ZERO;
    }
    long count = 1;
    for (int i = 0;
        i < (isOrdered ? k : Math.min(k, top - k)) && count <= Allowance.LONGEST_LIST;
        i++) {
      count = count * (selection == Selection.TUPLES ? n : top - i) / (isOrdered ? 1 : i + 1);
    }
    return BigInteger.valueOf(count);
  }

  /** In lexicographic order of positions. */
  List<Value> select(Selection selection, List<Value> from, BigInteger length) {
    if (length.signum() < 0) {
      throw RuleException.of("the length is " + length + "; give one from 0");
    }
    allowance.reserve(length, 1);
    int k = length.intValueExact();
    BigInteger count = count(selection, from.size(), k);
    allowance.reserve(count, k + 1L);
    List<Value> all = new ArrayList<>();
    int[] chosen = new int[k + 1];
    boolean[] taken = new boolean[from.size()];
    chosen[0] = -1;
    for (int depth = 0; all.size() < count.intValueExact(); ) {
      if (depth == k) {
        all.add(Allowance.list(Arrays.stream(chosen, 0, k).mapToObj(from::get).toList()));
        depth--;
        continue;
      }
      if (selection == Selection.ARRANGEMENTS && chosen[depth] >= 0) {
        taken[chosen[depth]] = false;
      }
      int next = chosen[depth] + 1;
      while (next < from.size() && taken[next]) {
        next++;
      }
      if (next >= from.size() - (selection == Selection.SUBSETS ? k - depth - 1 : 0)) {
        depth--;
      } else {
        taken[next] = selection == Selection.ARRANGEMENTS;
        chosen[depth++] = next;
        chosen[depth] =
            selection == Selection.SUBSETS
                ? next
                : selection == Selection.MULTISETS ? next - 1 : -1;
      }
    }
    return all;
  }

  /** The smaller ones first. */
  List<Value> subsets(List<Value> from) {
    BigInteger count = BigInteger.ONE.shiftLeft(Math.min(from.size(), Integer.SIZE));
    allowance.reserve(count, 0);
    List<Value> all = new ArrayList<>();
    for (int k = 0; k <= from.size(); k++) {
      all.addAll(select(Selection.SUBSETS, from, BigInteger.valueOf(k)));
    }
    return all;
  }

  static List<Value> path(List<Value> through, boolean closes) {
    List<Value> edges = new ArrayList<>();
    for (int i = 1; i < through.size(); i++) {
      edges.add(new Value.Sequence(List.of(through.get(i - 1), through.get(i))));
    }
    if (closes && through.size() > 2) {
      edges.add(new Value.Sequence(List.of(through.get(0), through.get(through.size() - 1))));
    }
    return edges;
  }

  List<Value> graphs(BigInteger order) {
    List<Value> graphs = new ArrayList<>();
    for (SmallGraph graph :
        SmallGraph.connected(vertexCount(order, MOST_GRAPH_VERTICES, "graphs"), Run.quiet())) {
      graphs.add(
          new Value.Sequence(
              graph.edges().stream()
                  .map(edge -> numbers(List.of(edge.from(), edge.to())))
                  .toList()));
    }
    return paidFor(graphs);
  }

  List<Value> complexes(BigInteger order) {
    List<Value> complexes = new ArrayList<>();
    for (Complex complex :
        Complex.binary(vertexCount(order, Complex.MOST_ENUMERATED, "complexes"), Run.quiet())) {
      complexes.add(
          new Value.Sequence(complex.faces().stream().map(Enumerations::numbers).toList()));
    }
    return paidFor(complexes);
  }

  /** Each is found by many comparisons. */
  private List<Value> paidFor(List<Value> found) {
    allowance.spend(500L * found.size());
    return found;
  }

  private static Value numbers(List<Integer> fromZero) {
    return new Value.Sequence(
        fromZero.stream().<Value>map(vertex -> Value.of(vertex + 1L)).toList());
  }

  private static int vertexCount(BigInteger order, int most, String things) {
    if (order.signum() <= 0) {
      throw RuleException.of(
          "there are no " + things + " on " + order + " vertices; give a number from 1");
    }
    if (order.compareTo(BigInteger.valueOf(most)) > 0) {
      throw RuleException.limit(
          things + " are listed up to the limit of " + most + " vertices; choose fewer");
    }
    return order.intValueExact();
  }
}
