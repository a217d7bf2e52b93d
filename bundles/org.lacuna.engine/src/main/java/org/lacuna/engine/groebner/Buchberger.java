package org.lacuna.engine.groebner;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.run.Batch;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.sets.Dominance;

/**
 * Buchberger's algorithm on machine words, with pairs taken in ascending degree. It throws an
 * {@link ArithmeticException} if a number outgrows a word.
 *
 * <p>Pairs are reduced in parallel against a basis that stands still, and what is left of them is
 * added in a fixed order. So the basis does not depend on the threads.
 */
public final class Buchberger implements Groebner {
  private static final int FIRST_ROUND = 64;
  private static final int LARGEST_ROUND = 1 << 13;

  private final long top;
  private final Effort effort;
  private final Run run;
  private final NavigableMap<Long, List<CriticalPairs.Group>> pairs = new TreeMap<>();
  private LeadingTerms basis;
  private Dominance leads;

  /** How many elements have had their pairs sought. */
  private int paired;

  /** No pair above the top degree is kept. */
  public Buchberger(MoveOrder order, long top, Effort effort, Run run) {
    this.top = top;
    this.effort = effort;
    this.run = run;
    this.basis = new LeadingTerms(order);
    this.leads = new Dominance(order.exponents());
  }

  public int size() {
    return basis.size();
  }

  @Override
  public boolean add(IntVector move) {
    long[] rest = normalForm(move.words());
    if (rest != null) {
      insert(rest);
    }
    return rest != null;
  }

  @Override
  public boolean holds(IntVector move) {
    return normalForm(move.words()) == null;
  }

  private long @Nullable [] normalForm(long[] move) {
    run.poll();
    effort.spend(1);
    Binomial binomial = new Binomial(basis, move.length);
    binomial.set(move);
    if (!binomial.reduce(false)) {
      return null;
    }
    binomial.reduceTail();
    return binomial.oriented();
  }

  /** Adds an element as it stands, with its leading term positive. */
  public void insert(long[] move) {
    basis.add(move);
    long[] lead = new long[basis.order.exponents()];
    for (int i = 0; i < lead.length; i++) {
      lead[i] = Math.max(0, move[i]);
    }
    leads.add(lead);
  }

  /**
   * In a graded basis: adds what is left of a move if that keeps the given degree, and otherwise
   * hands it over as missing.
   */
  public boolean addOfDegree(long[] move, long degree, Collection<IntVector> missing) {
    long[] rest = normalForm(move);
    if (rest != null && basis.degree(rest) == degree) {
      insert(rest);
    } else if (rest != null) {
      missing.add(IntVector.of(rest));
    }
    return rest != null;
  }

  /**
   * In a graded basis: resolves the pairs of one degree, or stops at the round in which a missing
   * move turns up.
   */
  public void resolve(long degree, Collection<IntVector> missing) {
    findPairs(degree);
    reduce(
        pairs.getOrDefault(degree, List.of()),
        rest -> addOfDegree(rest, degree, missing),
        missing::isEmpty);
  }

  /** The next degree in which there are pairs, or null. */
  public @Nullable Long degreeAfter(long degree) {
    findPairs(Long.MAX_VALUE);
    return pairs.higherKey(degree);
  }

  /** In a graded basis: forgets the elements from a degree on. */
  public void dropFrom(long degree) {
    LeadingTerms old = basis;
    basis = new LeadingTerms(old.order);
    leads = new Dominance(old.order.exponents());
    for (int i = 0; i < old.size() && old.get(i).degree() < degree; i++) {
      insert(old.get(i).entries());
    }
    paired = Math.min(paired, size());
    pairs.values().forEach(groups -> groups.removeIf(group -> group.element() >= paired));
  }

  @Override
  public void completeUpTo(@Nullable BigInteger degree) {
    long limit = degree == null ? Long.MAX_VALUE : degree.longValueExact();
    for (findPairs(limit);
        !pairs.isEmpty() && pairs.firstKey() <= limit && !effort.isSpent();
        findPairs(limit)) {
      reduce(pairs.pollFirstEntry().getValue(), rest -> add(IntVector.of(rest)), () -> true);
    }
  }

  /** Seeks the pairs of the next elements, as far as those lie below a degree. */
  private void findPairs(long degree) {
    int end = paired;
    while (end < size() && basis.get(end).degree() < degree) {
      end++;
    }
    while (paired < end && !effort.isSpent()) {
      int to = Math.min(end, paired + (run.isLocal() ? FIRST_ROUND * 8 : Integer.MAX_VALUE / 2));
      for (CriticalPairs.Group[] found :
          inParallel(new CriticalPairs(basis, leads, paired, to, top))) {
        for (CriticalPairs.Group group : found) {
          pairs.computeIfAbsent(group.degree(), key -> new ArrayList<>()).add(group);
        }
      }
      effort.spend(
          (long) (to - paired) * (20 + basis.order.exponents() / 2)
              + ((long) to * to - (long) paired * paired) / 1000);
      paired = to;
    }
  }

  private void reduce(
      List<CriticalPairs.Group> groups, Consumer<long[]> left, BooleanSupplier goesOn) {
    int round = FIRST_ROUND;
    for (int from = 0;
        from < groups.size() && goesOn.getAsBoolean() && !effort.isSpent();
        from += round, round = Math.min(LARGEST_ROUND, 2 * round)) {
      List<CriticalPairs.Group> part =
          new ArrayList<>(groups.subList(from, Math.min(groups.size(), from + round)));
      for (long[][] remainders : inParallel(new Remainders(basis, part))) {
        for (long[] rest : remainders) {
          left.accept(rest);
        }
      }
      part.forEach(group -> effort.spend(group.partners().length));
    }
  }

  /** A few units cost less than handing them out would. */
  private <R extends Serializable> List<R> inParallel(Batch<R> batch) {
    if (batch.size() > FIRST_ROUND) {
      return run.distribute(batch);
    }
    List<R> results = new ArrayList<>();
    for (int i = 0; i < batch.size(); i++) {
      run.poll();
      results.add(batch.compute(i, run));
    }
    return results;
  }

  /** All elements, in the order in which they came. */
  public List<IntVector> elements() {
    return IntStream.range(0, size()).mapToObj(i -> IntVector.of(basis.get(i).entries())).toList();
  }

  @Override
  public List<IntVector> minimalElements() {
    return run.filter(
        elements(), i -> basis.divisor(basis.get(i).entries(), 1, basis.get(i).leadSet()) == null);
  }
}
