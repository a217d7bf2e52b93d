package org.lacuna.model.families;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import org.lacuna.model.text.Words;

/** The operators on values. Tuples are added, scaled and reduced entry by entry. */
final class Arithmetic {
  private final Allowance allowance;

  Arithmetic(Allowance allowance) {
    this.allowance = allowance;
  }

  static RuleException mismatch(Value found, Set<Sort> wanted) {
    return RuleException.of(
        Sort.mismatch(Set.of(found.sort()), wanted)
            .replaceFirst("^this", Matcher.quoteReplacement(Words.shortened(found.text()))));
  }

  static BigInteger whole(Value value) {
    if (value instanceof Value.Whole whole) {
      return whole.number();
    }
    throw mismatch(value, Set.of(Sort.NUMBER));
  }

  static boolean holds(Value value) {
    if (value instanceof Value.Truth truth) {
      return truth.holds();
    }
    throw mismatch(value, Set.of(Sort.TRUTH));
  }

  static List<Value> items(Value value) {
    if (value instanceof Value.Sequence list) {
      return list.items();
    }
    throw mismatch(value, Set.of(Sort.LIST));
  }

  static Value.Linear linear(Value value) {
    if (value instanceof Value.Whole whole) {
      return new Value.Linear(Map.of(), whole.number());
    }
    if (value instanceof Value.Linear sum) {
      return sum;
    }
    throw mismatch(value, Set.of(Sort.NUMBER, Sort.SUM));
  }

  Value apply(Operator operator, Value left, Value right) {
    allowance.spend(left.weight() + right.weight() - 2);
    return switch (operator) {
      case PLUS -> sum(List.of(left, right));
      case MINUS ->
          left instanceof Value.Whole a && right instanceof Value.Whole b
              ? Allowance.number(a.number().subtract(b.number()))
              : sum(List.of(left, scaled(right, BigInteger.ONE.negate())));
      case TIMES -> product(left, right);
      case DIV, MOD -> divided(left, whole(right), operator);
      case POWER -> power(whole(left), whole(right));
      case RANGE -> range(whole(left), whole(right));
      case IN -> new Value.Truth(items(right).contains(left));
      default -> compared(operator, left, right);
    };
  }

  Value.Sequence range(BigInteger from, BigInteger to) {
    allowance.reserve(
        to.subtract(from).add(BigInteger.ONE).max(BigInteger.ZERO),
        1 + to.abs().max(from.abs()).bitLength() / Long.SIZE);
    List<Value> numbers = new ArrayList<>();
    for (BigInteger next = from; next.compareTo(to) <= 0; next = next.add(BigInteger.ONE)) {
      numbers.add(new Value.Whole(next));
    }
    return new Value.Sequence(numbers);
  }

  /** The number 0 is also the zero tuple, since it is the sum of none. */
  Value sum(List<Value> terms) {
    if (terms.stream().anyMatch(Value.Sequence.class::isInstance)) {
      return sumOfTuples(terms.stream().filter(term -> !term.equals(Value.of(0))).toList());
    }
    BigInteger constant = BigInteger.ZERO;
    Map<Value.Coordinate, BigInteger> multiples = new LinkedHashMap<>();
    for (Value term : terms) {
      Value.Linear part = linear(term);
      constant = constant.add(part.constant());
      part.terms()
          .forEach((coordinate, times) -> multiples.merge(coordinate, times, BigInteger::add));
    }
    return multiples.isEmpty() ? Allowance.number(constant) : new Value.Linear(multiples, constant);
  }

  private Value sumOfTuples(List<Value> terms) {
    int length = items(terms.get(0)).size();
    for (Value term : terms) {
      if (items(term).size() != length) {
        throw RuleException.of(
            "tuples of the lengths "
                + length
                + " and "
                + items(term).size()
                + " are added; give them the same length, or put them end to end with join");
      }
    }
    List<Value> entries = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      List<Value> column = new ArrayList<>();
      for (Value term : terms) {
        column.add(items(term).get(i));
      }
      entries.add(sum(column));
    }
    return new Value.Sequence(entries);
  }

  private Value product(Value left, Value right) {
    if (left instanceof Value.Whole factor) {
      return scaled(right, factor.number());
    }
    if (left instanceof Value.Linear && right instanceof Value.Linear) {
      throw RuleException.of(
          "two coordinates are multiplied; a generator lists the exponents of its monomial, so add them instead");
    }
    return scaled(left, whole(right));
  }

  Value scaled(Value value, BigInteger factor) {
    if (value instanceof Value.Whole whole) {
      return Allowance.number(whole.number().multiply(factor));
    }
    if (value instanceof Value.Sequence list) {
      return Allowance.list(list.items().stream().map(item -> scaled(item, factor)).toList());
    }
    Value.Linear sum = linear(value);
    Map<Value.Coordinate, BigInteger> multiples = new LinkedHashMap<>();
    sum.terms()
        .forEach(
            (coordinate, times) ->
                multiples.put(coordinate, Allowance.number(times.multiply(factor)).number()));
    return new Value.Linear(multiples, Allowance.number(sum.constant().multiply(factor)).number());
  }

  /** The remainder is never negative. */
  private Value divided(Value value, BigInteger divisor, Operator operator) {
    requireModulus(divisor);
    if (value instanceof Value.Sequence list) {
      return new Value.Sequence(
          list.items().stream().map(item -> divided(item, divisor, operator)).toList());
    }
    BigInteger remainder = whole(value).mod(divisor);
    return new Value.Whole(
        operator == Operator.MOD ? remainder : whole(value).subtract(remainder).divide(divisor));
  }

  private static void requireModulus(BigInteger divisor) {
    if (divisor.signum() <= 0) {
      throw RuleException.of("this divides by " + divisor + "; divide by a number from 1");
    }
  }

  private static Value power(BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw RuleException.of(
          "the exponent is " + exponent + "; numbers are whole, so give one from 0");
    }
    if (base.abs().compareTo(BigInteger.ONE) <= 0) {
      return new Value.Whole(base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2));
    }
    if (exponent
            .multiply(BigInteger.valueOf(base.abs().bitLength() - 1L))
            .compareTo(BigInteger.valueOf(Allowance.MOST_BITS))
        > 0) {
      throw Allowance.tooManyDigits();
    }
    return Allowance.number(base.pow(exponent.intValueExact()));
  }

  private Value compared(Operator comparison, Value left, Value right) {
    if (left instanceof Value.Linear || right instanceof Value.Linear) {
      return relation(comparison, linear(apply(Operator.MINUS, left, right)), Optional.empty());
    }
    if (left.sort() != right.sort()) {
      throw mismatch(right, Set.of(left.sort()));
    }
    return new Value.Truth(comparison.holds(Value.ORDER.compare(left, right)));
  }

  /** As in a = b mod m. */
  Value congruent(Operator comparison, Value left, Value right, BigInteger modulus) {
    requireModulus(modulus);
    Value excess = apply(Operator.MINUS, left, right);
    if (excess instanceof Value.Linear sum) {
      return relation(comparison, sum, Optional.of(modulus));
    }
    Value remainder = divided(excess, modulus, Operator.MOD);
    return new Value.Truth(
        comparison.holds(remainder.equals(scaled(remainder, BigInteger.ZERO)) ? 0 : 1));
  }

  private static Value relation(
      Operator comparison, Value.Linear excess, Optional<BigInteger> modulus) {
    if (comparison == Operator.UNEQUAL) {
      throw RuleException.of("coordinates cannot be required to differ; write <= or >=");
    }
    return new Value.Relation(excess, comparison, modulus);
  }
}
