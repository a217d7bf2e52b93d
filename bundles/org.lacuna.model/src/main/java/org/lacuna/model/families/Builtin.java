package org.lacuna.model.families;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lacuna.model.CallExpr;

/** The functions that are always there. */
enum Builtin {
  SUBSETS(
      "S",
      "k",
      Sort.LIST,
      "the subsets of S, or those with k elements",
      List.of(Sort.RANGE, Set.of(Sort.NUMBER))),
  MULTISETS(
      "S, k",
      "",
      Sort.LIST,
      "the choices of k elements of S, with repetition and without order",
      List.of(Sort.RANGE, Set.of(Sort.NUMBER))),
  TUPLES(
      "S, k",
      "",
      Sort.LIST,
      "the tuples of k elements of S",
      List.of(Sort.RANGE, Set.of(Sort.NUMBER))),
  PERMUTATIONS(
      "S",
      "k",
      Sort.LIST,
      "the orders of S, or of any k of its elements",
      List.of(Sort.RANGE, Set.of(Sort.NUMBER))),
  COMPLETE("S", "", Sort.LIST, "the edges of the complete graph on S", List.of(Sort.RANGE)),
  CYCLE("S", "", Sort.LIST, "the edges of the cycle through S", List.of(Sort.RANGE)),
  PATH("S", "", Sort.LIST, "the edges of the path through S", List.of(Sort.RANGE)),
  EDGES(
      "G",
      "",
      Sort.LIST,
      "the edges of a graph, which is a list of pairs or a cuts model",
      List.of(Sort.GRAPH)),
  VERTICES("G", "", Sort.LIST, "the vertices of a graph or a complex", List.of(Sort.GRAPH)),
  NEIGHBOURS(
      "G, v", "", Sort.LIST, "the vertices that an edge joins to v", List.of(Sort.GRAPH, Sort.ANY)),
  GRAPHS(
      "n",
      "",
      Sort.LIST,
      "the connected graphs on 1..n, up to renaming",
      List.of(Set.of(Sort.NUMBER))),
  COMPLEXES(
      "n",
      "",
      Sort.LIST,
      "the simplicial complexes that use all of 1..n, up to renaming, each as its facets",
      List.of(Set.of(Sort.NUMBER))),
  SIZE("L", "", Sort.NUMBER, "the number of items of a list", List.of(Set.of(Sort.LIST))),
  POSITION(
      "x, L",
      "",
      Sort.NUMBER,
      "where x first stands in a list, from 1",
      List.of(Sort.ANY, Set.of(Sort.LIST))),
  SORTED("L", "", Sort.LIST, "a list in ascending order", List.of(Set.of(Sort.LIST))),
  SET("L", "", Sort.LIST, "a list in ascending order, without repeats", List.of(Set.of(Sort.LIST))),
  DIFFERENCE(
      "A, B",
      "",
      Sort.LIST,
      "the items of A that are not in B",
      List.of(Set.of(Sort.LIST), Set.of(Sort.LIST))),
  ABS("n", "", Sort.NUMBER, "the absolute value", List.of(Set.of(Sort.NUMBER))),
  AT(Set.of(Sort.SUM), "the coordinate x with these indices, which needs no declaration", Sort.ANY),
  SUM(Sort.ADDABLE, "the sum of numbers, tuples or coordinates", Sort.ADDABLE),
  PRODUCT(Set.of(Sort.NUMBER), "the product of numbers", Set.of(Sort.NUMBER)),
  GCD(Set.of(Sort.NUMBER), "the greatest common divisor", Set.of(Sort.NUMBER)),
  MIN(Sort.ANY, "the least", Sort.ANY),
  MAX(Sort.ANY, "the greatest", Sort.ANY),
  ALL(Set.of(Sort.TRUTH), "whether every condition holds", Set.of(Sort.TRUTH)),
  ANY(Set.of(Sort.TRUTH), "whether some condition holds", Set.of(Sort.TRUTH)),
  COUNT(Set.of(Sort.NUMBER), "how many conditions hold", Set.of(Sort.TRUTH)),
  JOIN(Set.of(Sort.LIST), "lists, end to end", Set.of(Sort.LIST)),
  UNION(Set.of(Sort.LIST), "the union of lists, as a set", Set.of(Sort.LIST)),
  INTERSECTION(Set.of(Sort.LIST), "the intersection of lists, as a set", Set.of(Sort.LIST));

  private static final Map<String, Builtin> NAMED =
      Arrays.stream(values()).collect(Collectors.toMap(Builtin::word, any -> any));

  private final String parameters;
  private final boolean endsOptionally;
  private final boolean takesAnyNumber;
  private final String help;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<Sort> result;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Set<Sort>> arguments;

  Builtin(String required, String optional, Sort result, String help, List<Set<Sort>> arguments) {
    this.parameters = optional.isEmpty() ? required : required + "[, " + optional + "]";
    this.endsOptionally = !optional.isEmpty();
    this.takesAnyNumber = false;
    this.help = help;
    this.result = Set.of(result);
    this.arguments = arguments;
  }

  /** One that takes any number of arguments, or a comprehension. */
  Builtin(Set<Sort> result, String help, Set<Sort> each) {
    this.parameters = "…";
    this.endsOptionally = false;
    this.takesAnyNumber = true;
    this.help = help;
    this.result = result;
    this.arguments = List.of(each);
  }

  static Optional<Builtin> named(String word) {
    return Optional.ofNullable(NAMED.get(word));
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String signature() {
    return word() + "(" + parameters + ")";
  }

  String help() {
    return help;
  }

  Set<Sort> result() {
    return result;
  }

  boolean takesAnyNumber() {
    return takesAnyNumber;
  }

  boolean takes(int count) {
    return takesAnyNumber
        || count == arguments.size()
        || (endsOptionally && count == arguments.size() - 1);
  }

  Set<Sort> argument(int position) {
    return arguments.get(takesAnyNumber ? 0 : position);
  }

  /** Whether a call has one plain argument, a list, whose items are meant. */
  boolean spreads(CallExpr call) {
    return takesAnyNumber
        && this != AT
        && call.getItems().size() == 1
        && call.getItems().get(0).getBinders().isEmpty();
  }
}
