package org.lacuna.engine.simplex;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.lacuna.engine.arith.IntVector;

/** What the threads of a search have found so far. */
public final class Candidates {
  private final Set<IntVector> candidates = ConcurrentHashMap.newKeySet();
  private final LongAdder simplices = new LongAdder();
  private final Consumer<IntVector> listener;

  /** The listener hears of each new candidate, on the thread that found it. */
  public Candidates(Consumer<IntVector> listener) {
    this.listener = listener;
  }

  public void add(IntVector candidate) {
    if (candidates.add(candidate)) {
      listener.accept(candidate);
    }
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
