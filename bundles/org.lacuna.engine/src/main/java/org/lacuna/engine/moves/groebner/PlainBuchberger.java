package org.lacuna.engine.moves.groebner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * Buchberger's algorithm as in a textbook, on integers of any size. It takes over when a number
 * outgrows a word.
 */
public final class PlainBuchberger implements Groebner {
  private final MoveOrder order;
  private final Effort effort;
  private final Run run;
  private final List<IntVector> moves = new ArrayList<>();
  private final List<IntVector> leads = new ArrayList<>();
  private final NavigableMap<BigInteger, List<IntVector>> pairs = new TreeMap<>();

  public PlainBuchberger(MoveOrder order, Effort effort, Run run) {
    this.order = order;
    this.effort = effort;
    this.run = run;
  }

  private IntVector lead(IntVector move) {
    return Moves.positivePart(move.slice(0, order.exponents()));
  }

  private IntVector reduced(IntVector move) {
    IntVector rest = order.oriented(move);
    for (IntVector less = reducedOnce(rest); !less.equals(rest); less = reducedOnce(rest)) {
      rest = order.oriented(less);
    }
    return rest;
  }

  @Override
  public boolean holds(IntVector move) {
    return reduced(move).isZero();
  }

  @Override
  public boolean add(IntVector move) {
    IntVector rest = reduced(move);
    if (rest.isZero()) {
      return false;
    }
    for (IntVector less = reducedOnce(rest.negate());
        !less.equals(rest.negate());
        less = reducedOnce(rest.negate())) {
      rest = less.negate();
    }
    IntVector lead = lead(rest);
    for (int i = 0; i < moves.size(); i++) {
      if (lead.dot(leads.get(i)).signum() > 0) {
        pairs
            .computeIfAbsent(
                order.degree(lead).add(order.degree(leads.get(i).minus(lead))),
                degree -> new ArrayList<>())
            .add(rest.minus(moves.get(i)));
      }
    }
    moves.add(rest);
    leads.add(lead);
    Optional<IntVector> leap = Optional.empty();
    for (int i = moves.size() - 2;
        !order.graded() && leap.isEmpty() && i >= Math.max(0, moves.size() - MoveOrder.RECENT);
        i--) {
      leap = order.leap(moves.get(i), rest);
    }
    leap.ifPresent(this::add);
    return true;
  }

  /** The move less as much as its positive part allows of one element, if any fits. */
  private IntVector reducedOnce(IntVector move) {
    run.poll();
    effort.spend(1);
    IntVector term = lead(move);
    for (int i = 0; i < moves.size(); i++) {
      IntVector divisor = leads.get(i);
      if (divisor.isBelow(term)) {
        BigInteger times =
            IntStream.range(0, term.size())
                .filter(c -> divisor.signum(c) > 0)
                .mapToObj(c -> term.get(c).divide(divisor.get(c)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return move.combine(BigInteger.ONE, moves.get(i), times.negate());
      }
    }
    return move;
  }

  @Override
  public void completeUpTo(@Nullable BigInteger degree) {
    while (!pairs.isEmpty()
        && (degree == null || pairs.firstKey().compareTo(degree) <= 0)
        && !effort.isSpent()) {
      pairs.pollFirstEntry().getValue().forEach(this::add);
    }
  }

  @Override
  public List<IntVector> minimalElements() {
    return run.filter(
        moves,
        i ->
            leads.subList(i + 1, leads.size()).stream()
                .noneMatch(later -> later.isBelow(leads.get(i))));
  }
}
