package org.lacuna.model.families;

import java.util.Set;
import java.util.stream.Collectors;

/** The type of a value, as far as it can be told without computing it. */
enum Sort {
  NUMBER("a whole number"),
  TRUTH("a condition"),
  TEXT("a name in quotes"),
  LIST("a list"),
  SUM("a sum of coordinates"),
  CONSTRAINT("a constraint"),
  MODEL("a model");

  static final Set<Sort> ANY = Set.of(values());

  /** A number n stands for the list 1..n. */
  static final Set<Sort> RANGE = Set.of(NUMBER, LIST);

  static final Set<Sort> ADDABLE = Set.of(NUMBER, LIST, SUM);
  static final Set<Sort> GRAPH = Set.of(LIST, MODEL);

  private final String noun;

  Sort(String noun) {
    this.noun = noun;
  }

  static String words(Set<Sort> sorts) {
    return sorts.stream().sorted().map(sort -> sort.noun).collect(Collectors.joining(" or "));
  }

  /** What is said where a value has the wrong type. */
  static String mismatch(Set<Sort> found, Set<Sort> wanted) {
    return "this is " + words(found) + "; write " + words(wanted) + " here";
  }
}
