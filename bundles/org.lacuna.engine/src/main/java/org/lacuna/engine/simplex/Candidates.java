package org.lacuna.engine.simplex;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.arith.DegreeBound;
import org.lacuna.engine.arith.IntVector;

/** What the threads of a search have found so far. */
public final class Candidates {
  private final Set<IntVector> candidates;
  private final LongAdder simplices;
  private final Consumer<IntVector> sink;

  /** The listener hears of each new candidate, on the thread that found it. */
  public Candidates(Consumer<IntVector> listener) {
    this(listener, null);
  }

  /** The same, keeping only the points within a bound. */
  public Candidates(Consumer<IntVector> listener, @Nullable DegreeBound bound) {
    Set<IntVector> kept = ConcurrentHashMap.newKeySet();
    this.candidates = kept;
    this.simplices = new LongAdder();
    this.sink =
        candidate -> {
          if ((bound == null || bound.admits(candidate)) && kept.add(candidate)) {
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
