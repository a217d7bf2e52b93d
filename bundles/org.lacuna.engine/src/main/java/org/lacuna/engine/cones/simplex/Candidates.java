package org.lacuna.engine.cones.simplex;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.DegreeBound;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/** What the threads of a search have found so far. */
public final class Candidates {
  /** Such degrees times numerators add up within a word, for any dimension that fits the memory. */
  private static final int SMALL_BITS = 12;

  private final Set<IntVector> candidates;
  private final LongAdder simplices;
  private final Consumer<IntVector> sink;
  private final @Nullable DegreeBound bound;

  /** The listener hears of each new candidate, on the thread that found it. */
  public Candidates(Consumer<IntVector> listener) {
    this(listener, candidate -> true);
  }

  /** The same, keeping only the points that pass a test, which that thread makes too. */
  public Candidates(Consumer<IntVector> listener, Predicate<IntVector> isWanted) {
    this(listener, isWanted, null);
  }

  /** Keeps only the points within a bound. */
  public Candidates(DegreeBound bound) {
    this(candidate -> {}, bound::admits, bound);
  }

  private Candidates(
      Consumer<IntVector> listener, Predicate<IntVector> isWanted, @Nullable DegreeBound bound) {
    this.bound = bound;
    Set<IntVector> kept = ConcurrentHashMap.newKeySet();
    this.candidates = kept;
    this.simplices = new LongAdder();
    this.sink =
        candidate -> {
          if (isWanted.test(candidate) && kept.add(candidate)) {
            listener.accept(candidate);
          }
        };
  }

  private Candidates(Candidates whole, UnaryOperator<IntVector> embedding) {
    this.bound = null;
    this.candidates = whole.candidates;
    this.simplices = whole.simplices;
    this.sink = candidate -> whole.add(embedding.apply(candidate));
  }

  /** The same collection, for the search of a part that has coordinates of its own. */
  public Candidates through(UnaryOperator<IntVector> embedding) {
    return new Candidates(this, embedding);
  }

  /** A quick test on the numerators of a parallelepiped's points. No wanted point fails it. */
  Predicate<long[]> withinBound(List<IntVector> corners, BigInteger denominator) {
    if (bound == null) {
      return numerators -> true;
    }
    IntVector degrees = bound.grading().valuesOf(corners);
    BigInteger most = bound.degree().multiply(denominator);
    if (degrees.bitLength() > SMALL_BITS || most.bitLength() >= Long.SIZE) {
      return numerators -> true;
    }
    long[] weights = degrees.words();
    long limit = most.longValue();
    return numerators -> {
      long degree = 0;
      for (int i = 0; i < weights.length; i++) {
        degree += weights[i] * numerators[i];
      }
      return degree <= limit;
    };
  }

  public void add(IntVector candidate) {
    sink.accept(candidate);
  }

  /** Takes up what an earlier run has found, on several threads, since each point may be tested. */
  public void restore(List<IntVector> points, long simplicesSoFar, Run run) {
    run.forEach(points.size(), i -> add(points.get(i)));
    countSimplices(simplicesSoFar);
  }

  public void countSimplices(long count) {
    simplices.add(count);
  }

  public Set<IntVector> points() {
    return Collections.unmodifiableSet(candidates);
  }

  public long simplices() {
    return simplices.sum();
  }
}
