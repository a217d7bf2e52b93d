package org.lacuna.model.families;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lacuna.model.Model;
import org.lacuna.model.text.Words;

/**
 * What an expression stands for. Its text is how it appears in the name of a member or a generator.
 */
sealed interface Value {
  /** Numbers by size, lists entry by entry, and all else by its text. */
  Comparator<Value> ORDER = Value::compare;

  Sort sort();

  String text();

  /** As an argument of a call would be written. */
  default String source() {
    return this instanceof Sequence list
        ? list.items().stream().map(Value::source).collect(Collectors.joining(",", "[", "]"))
        : this instanceof Word ? Words.inQuotes(text()) : text();
  }

  static Whole of(long number) {
    return new Whole(BigInteger.valueOf(number));
  }

  private static int compare(Value one, Value other) {
    if (one instanceof Whole a && other instanceof Whole b) {
      return a.number().compareTo(b.number());
    }
    if (one instanceof Sequence a && other instanceof Sequence b) {
      for (int i = 0; i < Math.min(a.items().size(), b.items().size()); i++) {
        int order = compare(a.items().get(i), b.items().get(i));
        if (order != 0) {
          return order;
        }
      }
      return Integer.compare(a.items().size(), b.items().size());
    }
    return one.sort() == other.sort()
        ? one.text().compareTo(other.text())
        : one.sort().compareTo(other.sort());
  }

  /** How many values it is made of, each counted as often as it occurs. */
  default long weight() {
    return 1;
  }

  static String joined(List<Value> values, String separator) {
    return values.stream().map(Value::text).collect(Collectors.joining(separator));
  }

  /** A whole number. */
  record Whole(BigInteger number) implements Value {
    @Override
    public Sort sort() {
      return Sort.NUMBER;
    }

    @Override
    public String text() {
      return number.toString();
    }

    @Override
    public long weight() {
      return 1 + number.bitLength() / Long.SIZE;
    }
  }

  /** Whether a condition holds. */
  record Truth(boolean holds) implements Value {
    @Override
    public Sort sort() {
      return Sort.TRUTH;
    }

    @Override
    public String text() {
      return Boolean.toString(holds);
    }
  }

  /** The name of an axis, a level or a vertex. */
  record Word(String text) implements Value {
    @Override
    public Sort sort() {
      return Sort.TEXT;
    }
  }

  /** A list, a tuple, or a set in ascending order. */
  record Sequence(List<Value> items, long weight) implements Value {
    Sequence(List<Value> items) {
      this(items, 1 + weightOf(items));
    }

    private static long weightOf(List<Value> items) {
      long sum = 0;
      for (Value item : items) {
        sum += item.weight();
      }
      return sum;
    }

    @Override
    public Sort sort() {
      return Sort.LIST;
    }

    @Override
    public String text() {
      return "(" + joined(items, ",") + ")";
    }
  }

  /** A name with some indices, as in x[1,2]. */
  record Coordinate(String name, List<Value> indices) {
    String text() {
      return indices.isEmpty() ? name : name + "[" + joined(indices, ",") + "]";
    }
  }

  /**
   * Whole multiples of coordinates, and a constant. A coordinate whose multiple is 0 still counts
   * as mentioned.
   */
  record Linear(Map<Coordinate, BigInteger> terms, BigInteger constant) implements Value {
    static Linear of(Coordinate coordinate) {
      return new Linear(Map.of(coordinate, BigInteger.ONE), BigInteger.ZERO);
    }

    @Override
    public Sort sort() {
      return Sort.SUM;
    }

    @Override
    public long weight() {
      return 1 + terms.size();
    }

    @Override
    public String text() {
      StringJoiner sum = new StringJoiner(" + ");
      terms.forEach(
          (coordinate, times) ->
              sum.add((times.equals(BigInteger.ONE) ? "" : times + "*") + coordinate.text()));
      return sum + (constant.signum() == 0 ? "" : " + " + constant);
    }
  }

  /** That a sum compares so with 0, perhaps modulo a number. */
  record Relation(Linear excess, Operator comparison, Optional<BigInteger> modulus)
      implements Value {
    @Override
    public Sort sort() {
      return Sort.CONSTRAINT;
    }

    @Override
    public String text() {
      return excess.text() + " " + comparison.sign() + " 0";
    }
  }

  /** A model with values for its parameters, not yet expanded. */
  record Instance(SourceUnit unit, Model definition, List<Value> arguments) implements Value {
    @Override
    public Sort sort() {
      return Sort.MODEL;
    }

    @Override
    public long weight() {
      return new Sequence(arguments).weight();
    }

    @Override
    public String text() {
      return Objects.toString(definition.getName(), "the model")
          + (arguments.isEmpty()
              ? ""
              : "("
                  + arguments.stream().map(Value::source).collect(Collectors.joining(", "))
                  + ")");
    }
  }
}
