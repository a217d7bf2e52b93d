package org.lacuna.engine.tables.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.tables.margins.SumSystem;

/** The cells of a bounded system in their order. A state has what each open sum has so far. */
final class SumStages implements Stages {
  /** For each cell, the sums that it counts in. */
  final List<List<Term>> terms = new ArrayList<>();

  private final SumSystem system;
  private final int[] slots;
  private final int width;

  /** A cell's weight in a sum, and the range that the sum must have reached with it. */
  record Term(int sum, long weight, long least, long most, boolean isLast) {}

  SumStages(SumSystem system) {
    this.system = system;
    IntStream.range(0, system.cells()).forEach(c -> terms.add(new ArrayList<>()));
    try {
      IntStream.range(0, system.sums().size()).forEach(this::addTerms);
    } catch (ArithmeticException e) {
      throw new LimitException(
          "the counts times the scores pass the limit of 10^18; round the scores, or shift them towards 0");
    }
    slots = new int[system.sums().size()];
    Arrays.fill(slots, -1);
    BitSet taken = new BitSet();
    int most = 0;
    for (List<Term> own : terms) {
      for (Term term : own) {
        slots[term.sum] = slots[term.sum] < 0 ? taken.nextClearBit(0) : slots[term.sum];
        taken.set(slots[term.sum]);
      }
      most = Math.max(most, taken.length());
      own.stream().filter(Term::isLast).forEach(term -> taken.clear(slots[term.sum]));
    }
    width = most;
  }

  /** A sum's cells ascend. */
  private void addTerms(int s) {
    SumSystem.Sum sum = system.sums().get(s);
    long least = system.lower()[system.cells() + s];
    long most = system.upper()[system.cells() + s];
    for (int i = sum.cells().length - 1; i >= 0; i--) {
      int cell = sum.cells()[i];
      long weight = sum.weights()[i];
      terms.get(cell).add(new Term(s, weight, least, most, i == sum.cells().length - 1));
      least =
          Math.subtractExact(
              least,
              Math.multiplyExact(weight, (weight > 0 ? system.upper() : system.lower())[cell]));
      most =
          Math.subtractExact(
              most,
              Math.multiplyExact(weight, (weight > 0 ? system.lower() : system.upper())[cell]));
    }
  }

  /** The least and the greatest value of a cell, given what each sum has so far. */
  long[] range(int cell, IntToLongFunction reached) {
    long[] range = {system.lower()[cell], system.upper()[cell]};
    for (Term term : terms.get(cell)) {
      long known = reached.applyAsLong(term.sum);
      range[0] =
          Math.max(
              range[0],
              -Math.floorDiv(known - (term.weight > 0 ? term.least : term.most), term.weight));
      range[1] =
          Math.min(
              range[1],
              Math.floorDiv((term.weight > 0 ? term.most : term.least) - known, term.weight));
    }
    return range;
  }

  @Override
  public int size() {
    return terms.size();
  }

  @Override
  public IntVector start() {
    return IntVector.zero(width);
  }

  @Override
  public Choices choices(int stage, IntVector state) {
    long[] range = range(stage, sum -> state.word(slots[sum]));
    return new Choices(
        BigInteger.valueOf(range[0]), BigInteger.valueOf(Math.max(0, range[1] - range[0] + 1)));
  }

  @Override
  public IntVector after(int stage, IntVector state, BigInteger value) {
    long[] next = state.words();
    for (Term term : terms.get(stage)) {
      next[slots[term.sum]] =
          term.isLast ? 0 : next[slots[term.sum]] + term.weight * value.longValue();
    }
    return IntVector.of(next);
  }
}
