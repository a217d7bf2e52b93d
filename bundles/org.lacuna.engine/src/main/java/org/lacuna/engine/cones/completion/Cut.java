package org.lacuna.engine.cones.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.Checked;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Rounds;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Dominance;
import org.lacuna.engine.foundations.sets.Sieve;

/**
 * Cuts a monoid with one half-space, after Pottier.
 *
 * <p>The irreducible elements of both halves arise from the old ones by adding a positive to a
 * negative, again and again. Sums are formed in ascending degree in the old forms, so whatever
 * could reduce a sum is known before it, and nothing that is kept is ever dropped again.
 *
 * <p>Few sums are formed at all. Once r reduces one sum p + n, it reduces every p + n' with n'
 * above r - p, and the index of the partners strikes those out together.
 */
final class Cut {
  private static final int WORTH_SHARING = 2000;

  private final int form;
  private final int[] old;
  private final int[] oldPlaces;
  private final int[] allPlaces;
  private final Predicate<long[]> isWanted;
  private final Run run;
  private final List<long[]> arrivals = new ArrayList<>();
  private final NavigableMap<Long, Layer> zeros = new TreeMap<>();
  private final NavigableMap<Long, Layer> positives = new TreeMap<>();
  private final NavigableMap<Long, Layer> negatives = new TreeMap<>();
  private final NavigableSet<Long> degrees = new TreeSet<>();

  /**
   * The keys of the elements that may reduce a negative sum, a sum on the hyperplane, and a
   * positive sum.
   */
  private final Dominance[] reducers = new Dominance[3];

  /** The degree up to which elements are among the reducers. */
  private long admitted = -1;

  /**
   * The elements of one sign and degree, with their keys: the values on the old forms, and the size
   * of the new.
   */
  private record Layer(List<long[]> elements, Dominance keys) {}

  /** Elements are their values on all forms; {@code old} are those that have cut already. */
  Cut(int form, int[] old, Predicate<long[]> isWanted, Run run) {
    this.form = form;
    this.old = old;
    this.oldPlaces = IntStream.range(0, old.length).toArray();
    this.allPlaces = IntStream.rangeClosed(0, old.length).toArray();
    this.isWanted = isWanted;
    this.run = run;
    Arrays.setAll(reducers, side -> new Dominance(old.length + 1));
  }

  private long[] key(long[] element) {
    long[] key = new long[old.length + 1];
    for (int i = 0; i < old.length; i++) {
      key[i] = element[old[i]];
    }
    key[old.length] = Checked.abs(element[form]);
    return key;
  }

  void add(long[] element) {
    arrivals.add(element);
    long[] key = key(element);
    int sign = Long.signum(element[form]);

    long degree = 0;
    for (int position : old) {
      degree = Checked.sum(degree, element[position]);
    }
    Map<Long, Layer> half = sign > 0 ? positives : sign < 0 ? negatives : zeros;
    Layer layer = half.get(degree);
    if (layer == null) {
      layer = new Layer(new ArrayList<>(), new Dominance(key.length));
      half.put(degree, layer);
      for (long other : sign == 0 ? Set.<Long>of() : (sign > 0 ? negatives : positives).keySet()) {
        degrees.add(Checked.sum(degree, other));
      }
    }
    layer.elements().add(element);
    layer.keys().add(key);
  }

  /**
   * How far a cut has come: up to a degree, of which some units are done and have found some sums.
   */
  record Position(long degree, BitSet added, List<IntVector> sums) {
    static Position before(long degree) {
      return new Position(degree, new BitSet(), List.of());
    }
  }

  /** All elements so far. The list only grows. */
  List<long[]> arrivals() {
    return arrivals;
  }

  /**
   * The irreducible elements on which the form is nonnegative. The listener hears of each pause.
   */
  List<long[]> complete(Position start, Consumer<Position> pauses) {
    degrees.headSet(start.degree()).clear();
    for (Long degree = degrees.pollFirst(); degree != null; degree = degrees.pollFirst()) {
      admitUpTo(degree / 2);
      Position position = degree == start.degree() ? start : Position.before(degree);
      pauses.accept(position);
      for (long[] sum : sumsOfDegree(position, pauses)) {
        add(sum);
      }
    }
    List<long[]> kept = new ArrayList<>();
    zeros.values().forEach(layer -> kept.addAll(layer.elements()));
    positives.values().forEach(layer -> kept.addAll(layer.elements()));
    return kept;
  }

  /** A reducible sum has a summand of at most half its degree. */
  private void admitUpTo(long degree) {
    for (int sign : new int[] {0, 1, -1}) {
      for (Layer layer :
          (sign > 0 ? positives : sign < 0 ? negatives : zeros)
              .subMap(admitted, false, degree, true)
              .values()) {
        for (int i = 0; i < layer.keys().size(); i++) {
          for (int side = sign == 0 ? -1 : sign; side <= (sign == 0 ? 1 : sign); side++) {
            reducers[1 + side].add(layer.keys().get(i));
          }
        }
      }
    }
    admitted = degree;
  }

  /** The irreducible sums of one degree, each once. */
  private List<long[]> sumsOfDegree(Position start, Consumer<Position> pauses) {
    long degree = start.degree();
    List<long[]> singles = new ArrayList<>();
    List<Layer> partners = new ArrayList<>();
    long pairs = 0;
    for (Map.Entry<Long, Layer> part : positives.headMap(degree).entrySet()) {
      Layer other = negatives.get(degree - part.getKey());
      if (other != null) {
        boolean fewer = part.getValue().elements().size() <= other.elements().size();
        List<long[]> few = (fewer ? part.getValue() : other).elements();
        Layer many = fewer ? other : part.getValue();
        singles.addAll(few);
        partners.addAll(Collections.nCopies(few.size(), many));
        pairs += (long) few.size() * many.elements().size();
      }
    }
    Set<IntVector> found = ConcurrentHashMap.newKeySet();
    found.addAll(start.sums());
    IntConsumer unit = i -> addSums(singles.get(i), partners.get(i), found);
    if (pairs > run.budget(WORTH_SHARING)) {
      BitSet added = (BitSet) start.added().clone();
      Rounds.forEach(
          singles.size(),
          added,
          unit,
          () -> pauses.accept(new Position(degree, (BitSet) added.clone(), List.copyOf(found))),
          run);
    } else {
      run.forEach(singles.size(), false, unit);
    }
    List<IntVector> sorted = new ArrayList<>(found);
    Collections.sort(sorted);
    List<long[]> sums = new ArrayList<>();
    for (IntVector sum : sorted) {
      sums.add(sum.words());
    }
    return sums;
  }

  private void addSums(long[] single, Layer partners, Set<IntVector> sums) {
    long[] own = key(single);
    int last = old.length;
    int sign = Long.signum(single[form]);
    long[] bounds = new long[own.length];
    Sieve open = partners.keys().sieve(partners.elements().size());
    for (int n = open.next(); n >= 0; n = open.next()) {
      long[] other = partners.keys().get(n);
      for (int i = 0; i < last; i++) {
        bounds[i] = own[i] + other[i]; // At most the degree, which fits.
      }
      long excess = own[last] - other[last];
      bounds[last] = Math.abs(excess);
      Dominance side = reducers[1 + sign * Long.signum(excess)];
      int found = side.below(bounds);
      if (found < 0) {
        long[] sum = Completion.combine(single, 1, partners.elements().get(n));
        if (isWanted.test(sum)) {
          sums.add(IntVector.of(sum));
        }
        continue;
      }
      long[] reducer = side.get(found);
      for (int i = 0; i < last; i++) {
        bounds[i] = reducer[i] - own[i];
      }
      if (reducer[last] == 0 || excess < 0) {
        bounds[last] = reducer[last] == 0 ? 0 : Checked.sum(own[last], reducer[last]);
        open.strikeAbove(bounds, allPlaces);
      } else {
        open.strikeAbove(bounds, oldPlaces, last, own[last] - reducer[last]);
      }
    }
  }
}
