package org.lacuna.engine.cones.simplex;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.lacuna.engine.foundations.arith.IntVector;

/** What the threads of a search have found so far. */
public final class Candidates {
  private final Set<IntVector> candidates;
  private final LongAdder simplices;
  private final Consumer<IntVector> sink;

  /** The listener hears of each new candidate, on the thread that found it. */
  public Candidates(Consumer<IntVector> listener) {
    this(listener, candidate -> true);
  }

  /** The same, keeping only the points that pass a test, which that thread makes too. */
  public Candidates(Consumer<IntVector> listener, Predicate<IntVector> isWanted) {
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
    this.candidates = whole.candidates;
    this.simplices = whole.simplices;
    this.sink = candidate -> whole.add(embedding.apply(candidate));
  }

  /** The same collection, for the search of a part that has coordinates of its own. */
  public Candidates through(UnaryOperator<IntVector> embedding) {
    return new Candidates(this, embedding);
  }

  public void add(IntVector candidate) {
    sink.accept(candidate);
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
