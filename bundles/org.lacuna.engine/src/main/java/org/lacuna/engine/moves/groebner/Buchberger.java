package org.lacuna.engine.moves.groebner;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.Checked;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.OverflowException;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Dominance;

/**
 * Buchberger's algorithm on machine words, with pairs taken in ascending degree. It throws an
 * {@link OverflowException} if a number outgrows a word.
 *
 * <p>Pairs are reduced in parallel against a basis that stands still, and what is left of them is
 * added in a fixed order. So the basis does not depend on the threads.
 */
public final class Buchberger implements Groebner {
  private static final int PROBES = 64;
  private static final int FIRST_ROUND = 64;
  private static final int LARGEST_ROUND = 1 << 13;
  private static final int UNITS_BETWEEN_STATES = 512;

  private final long top;
  private final Effort effort;
  private final Run run;
  private final NavigableMap<Long, List<PairGroup>> pairs = new TreeMap<>();
  private LeadingTerms basis;
  private Dominance leads;

  /** How many elements have had their pairs sought. */
  private int paired;

  /** How many groups of the degree in hand are done. */
  private int reduced;

  private int thinAt = FIRST_ROUND;
  private int unitsSinceState;
  private Consumer<Supplier<GroebnerState>> listener = state -> {};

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
    if (rest == null) {
      return false;
    }
    insert(rest);
    Optional<IntVector> leap = Optional.empty();
    for (int i = size() - 2;
        !basis.order.graded() && leap.isEmpty() && i >= Math.max(0, size() - MoveOrder.RECENT);
        i--) {
      leap = basis.order.leap(IntVector.of(basis.get(i).entries()), IntVector.of(rest));
    }
    leap.ifPresent(this::add);
    return true;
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
  private void insert(long[] move) {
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
        degree,
        rest -> addOfDegree(rest, degree, missing),
        missing::isEmpty);
  }

  /**
   * In a graded basis that is complete up to a degree: tries all pairs of a few of the newest
   * elements, for moves that are missing up to that degree. Finding one now saves seeking the pairs
   * of elements that are about to be dropped.
   */
  public void probe(long degree, Collection<IntVector> missing) {
    int step = 1 + (size() - paired) / PROBES;
    for (int element = size() - 1;
        element >= paired && step > 2 && missing.isEmpty();
        element -= step) {
      Remainders remainders =
          new Remainders(
              basis,
              List.of(new CriticalPairs(basis, leads, element, element + 1, top).compute(0, run)));
      for (int group = 0; group < remainders.size(); group++) {
        for (long[] rest : remainders.compute(group, run)) {
          if (basis.degree(rest) <= degree) {
            missing.add(IntVector.of(rest));
          }
        }
      }
    }
  }

  /** The next degree in which there are pairs, or null. */
  public @Nullable Long degreeAfter(long degree) {
    findPairs(GroebnerState.EVERY_DEGREE);
    return pairs.higherKey(degree);
  }

  /** Forgets the elements from the first one of at least some degree on. */
  public void dropFrom(long degree) {
    LeadingTerms old = basis;
    basis = new LeadingTerms(old.order);
    leads = new Dominance(old.order.exponents());
    for (int i = 0; i < old.size() && old.get(i).degree() < degree; i++) {
      insert(old.get(i).entries());
    }
    paired = Math.min(paired, size());
    pairs.replaceAll(
        (key, groups) -> {
          List<PairGroup> kept = new ArrayList<>(groups);
          kept.removeIf(group -> group.element() >= paired);
          return kept;
        });
  }

  @Override
  public void completeUpTo(@Nullable BigInteger degree) {
    long limit = degree == null ? GroebnerState.EVERY_DEGREE : Checked.word(degree);
    if (reduced == 0) {
      findPairs(limit);
    }
    while (!pairs.isEmpty() && pairs.firstKey() <= limit && !effort.isSpent()) {
      reduce(pairs.firstEntry().getValue(), limit, rest -> add(IntVector.of(rest)), () -> true);
      pairs.pollFirstEntry();
      if (!basis.order.graded() && size() > thinAt) {
        thin();
      }
      findPairs(limit);
    }
  }

  /**
   * Without a grading, later elements make earlier ones needless. Once most are, the work starts
   * again from the others.
   */
  private void thin() {
    List<IntVector> needed = minimalElements();
    if (2 * needed.size() < size()) {
      List<IntVector> all = snapshot().get();
      dropFrom(0);
      pairs.clear();
      needed.forEach(move -> insert(move.words()));
      all.forEach(this::add);
    }
    thinAt = 3 * size() + FIRST_ROUND;
  }

  /** Seeks the pairs of the next elements, as far as those lie below a degree. */
  private void findPairs(long degree) {
    int end = paired;
    while (end < size() && basis.get(end).degree() < degree) {
      end++;
    }
    while (paired < end && !effort.isSpent()) {
      int to = Math.min(end, paired + (run.isLocal() ? FIRST_ROUND * 8 : Integer.MAX_VALUE / 2));
      for (PairGroup[] found : inParallel(new CriticalPairs(basis, leads, paired, to, top))) {
        for (PairGroup group : found) {
          keep(group);
        }
      }
      effort.spend(
          (long) (to - paired) * (20 + basis.order.exponents() / 2)
              + ((long) to * to - (long) paired * paired) / 1000);
      int units = to - paired;
      paired = to;
      offer(degree, units);
    }
  }

  /** Each round is twice the last, up to the largest. */
  private void reduce(
      List<PairGroup> groups, long degree, Consumer<long[]> left, BooleanSupplier goesOn) {
    while (reduced < groups.size() && goesOn.getAsBoolean() && !effort.isSpent()) {
      int round = Math.min(LARGEST_ROUND, FIRST_ROUND + reduced);
      List<PairGroup> part =
          new ArrayList<>(groups.subList(reduced, Math.min(groups.size(), reduced + round)));
      for (long[][] remainders : inParallel(new Remainders(basis, part))) {
        for (long[] rest : remainders) {
          left.accept(rest);
        }
      }
      part.forEach(group -> effort.spend(group.partners().length));
      reduced += part.size();
      if (goesOn.getAsBoolean()) {
        offer(degree, part.size());
      }
    }
    reduced = 0;
  }

  @Override
  public void offerTo(Consumer<Supplier<GroebnerState>> listener) {
    this.listener = listener;
  }

  /** A state is put together only if it is asked for. Until then its lists only grow at the end. */
  private void offer(long degree, int units) {
    unitsSinceState += units;
    if (unitsSinceState < run.budget(UNITS_BETWEEN_STATES)) {
      return;
    }
    unitsSinceState = 0;
    IntVector weights = basis.order.weights();
    Supplier<List<IntVector>> elements = snapshot();
    List<List<PairGroup>> lists = List.copyOf(pairs.values());
    int[] sizes = lists.stream().mapToInt(List::size).toArray();
    int pairedNow = paired;
    int reducedNow = reduced;
    int thinAtNow = thinAt;
    listener.accept(
        () -> {
          List<PairGroup> groups = new ArrayList<>();
          for (int i = 0; i < sizes.length; i++) {
            groups.addAll(lists.get(i).subList(0, sizes[i]));
          }
          return new GroebnerState(
              weights, degree, elements.get(), groups, pairedNow, reducedNow, thinAtNow);
        });
  }

  @Override
  public boolean restore(GroebnerState state) {
    if (!state.weights().equals(basis.order.weights())) {
      return false;
    }
    state.elements().forEach(move -> insert(move.words()));
    state.pairs().forEach(this::keep);
    paired = state.paired();
    reduced = state.reduced();
    thinAt = state.thinAt();
    return true;
  }

  private void keep(PairGroup group) {
    pairs.computeIfAbsent(group.degree(), key -> new ArrayList<>()).add(group);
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

  /**
   * The present elements, in the order in which they came. They are put together only if they are
   * asked for.
   */
  private Supplier<List<IntVector>> snapshot() {
    LeadingTerms held = basis;
    int count = size();
    return () ->
        IntStream.range(0, count).mapToObj(i -> IntVector.of(held.get(i).entries())).toList();
  }

  @Override
  public List<IntVector> minimalElements() {

    return run.filter(
        snapshot().get(),
        i -> basis.divisor(basis.get(i).entries(), 1, basis.get(i).leadSet()) == null);
  }
}
