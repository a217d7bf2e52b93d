package org.lacuna.model.families;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.lacuna.model.CutsModel;
import org.lacuna.model.Model;
import org.lacuna.model.text.Words;

/** What each {@link Builtin} computes. */
final class Functions {
  /** The name of the coordinates that 'at' makes. */
  static final String IMPLICIT = "x";

  private final Arithmetic arithmetic;
  private final Enumerations enumerations;
  private final Function<Value.Instance, Model> expansion;

  Functions(Allowance allowance, Function<Value.Instance, Model> expansion) {
    this.arithmetic = new Arithmetic(allowance);
    this.enumerations = new Enumerations(allowance);
    this.expansion = expansion;
  }

  Value apply(Builtin function, List<Value> given) {
    return switch (function) {
      case SUBSETS ->
          Allowance.list(
              given.size() == 1
                  ? enumerations.subsets(range(given.get(0)))
                  : select(Enumerations.Selection.SUBSETS, given));
      case MULTISETS -> Allowance.list(select(Enumerations.Selection.MULTISETS, given));
      case TUPLES -> Allowance.list(select(Enumerations.Selection.TUPLES, given));
      case PERMUTATIONS -> Allowance.list(select(Enumerations.Selection.ARRANGEMENTS, given));
      case COMPLETE ->
          Allowance.list(
              select(Enumerations.Selection.SUBSETS, List.of(given.get(0), Value.of(2))));
      case CYCLE, PATH ->
          Allowance.list(Enumerations.path(range(given.get(0)), function == Builtin.CYCLE));
      case EDGES -> Allowance.list(edges(given.get(0)));
      case VERTICES -> set(joined(edges(given.get(0))));
      case NEIGHBOURS ->
          set(
              joined(
                      edges(given.get(0)).stream()
                          .filter(edge -> Arithmetic.items(edge).contains(given.get(1)))
                          .toList())
                  .stream()
                  .filter(end -> !end.equals(given.get(1)))
                  .toList());
      case GRAPHS -> Allowance.list(enumerations.graphs(Arithmetic.whole(given.get(0))));
      case COMPLEXES -> Allowance.list(enumerations.complexes(Arithmetic.whole(given.get(0))));
      case SIZE -> Value.of(Arithmetic.items(given.get(0)).size());
      case POSITION -> position(given.get(0), given.get(1));
      case SORTED ->
          Allowance.list(Arithmetic.items(given.get(0)).stream().sorted(Value.ORDER).toList());
      case SET -> set(Arithmetic.items(given.get(0)));
      case DIFFERENCE -> Allowance.list(kept(Arithmetic.items(given.get(0)), given.get(1), false));
      case ABS -> new Value.Whole(Arithmetic.whole(given.get(0)).abs());
      case AT -> Value.Linear.of(new Value.Coordinate(IMPLICIT, given));
      case SUM -> arithmetic.sum(given);
      case PRODUCT ->
          given.stream()
              .reduce(
                  Value.of(1),
                  (product, next) -> arithmetic.scaled(product, Arithmetic.whole(next)));
      case GCD ->
          new Value.Whole(
              given.stream().map(Arithmetic::whole).reduce(BigInteger.ZERO, BigInteger::gcd));
      case MIN -> Collections.min(some(function, given), Value.ORDER);
      case MAX -> Collections.max(some(function, given), Value.ORDER);
      case ALL -> new Value.Truth(given.stream().allMatch(Arithmetic::holds));
      case ANY -> new Value.Truth(given.stream().anyMatch(Arithmetic::holds));
      case COUNT -> Value.of(given.stream().filter(Arithmetic::holds).count());
      case JOIN -> Allowance.list(joined(given));
      case UNION -> set(joined(given));
      case INTERSECTION -> intersection(some(function, given));
    };
  }

  /** A list's items, or the numbers from 1 to a number. */
  private List<Value> range(Value value) {
    return value instanceof Value.Whole last
        ? arithmetic.range(BigInteger.ONE, last.number()).items()
        : Arithmetic.items(value);
  }

  private List<Value> select(Enumerations.Selection selection, List<Value> given) {
    List<Value> from = range(given.get(0));
    return enumerations.select(
        selection,
        from,
        given.size() > 1 ? Arithmetic.whole(given.get(1)) : BigInteger.valueOf(from.size()));
  }

  private List<Value> edges(Value graph) {
    if (!(graph instanceof Value.Instance instance)) {
      return Arithmetic.items(graph);
    }
    if (!(expansion.apply(instance) instanceof CutsModel cuts)) {
      throw RuleException.of(
          instance.text() + " is no graph; give a cuts model, or a list of pairs");
    }
    if (cuts.getComplete() != null) {
      return Arithmetic.items(
          apply(Builtin.COMPLETE, List.of(new Value.Whole(cuts.getComplete()))));
    }
    return cuts.getEdges().stream()
        .<Value>map(edge -> new Value.Sequence(List.of(label(edge.getFrom()), label(edge.getTo()))))
        .toList();
  }

  private static Value label(String word) {
    return Words.isNumber(word) ? new Value.Whole(new BigInteger(word)) : new Value.Word(word);
  }

  private static Value position(Value item, Value list) {
    int found = Arithmetic.items(list).indexOf(item);
    if (found < 0) {
      throw RuleException.of(
          Words.shortened(item.text())
              + " is not in "
              + Words.shortened(list.text())
              + "; ask first with 'in'");
    }
    return Value.of(found + 1L);
  }

  private static List<Value> some(Builtin function, List<Value> given) {
    if (given.isEmpty()) {
      throw RuleException.of(
          "'" + function.word() + "' is taken of nothing; give it at least one value");
    }
    return given;
  }

  private static List<Value> joined(List<Value> lists) {
    return lists.stream().flatMap(list -> Arithmetic.items(list).stream()).toList();
  }

  private static Value set(List<Value> items) {
    return Allowance.list(items.stream().distinct().sorted(Value.ORDER).toList());
  }

  private static List<Value> kept(List<Value> items, Value other, boolean ifInside) {
    Set<Value> members = new HashSet<>(Arithmetic.items(other));
    return items.stream().filter(item -> members.contains(item) == ifInside).toList();
  }

  private static Value intersection(List<Value> lists) {
    List<Value> common = Arithmetic.items(lists.get(0));
    for (Value other : lists) {
      common = kept(common, other, true);
    }
    return set(common);
  }
}
