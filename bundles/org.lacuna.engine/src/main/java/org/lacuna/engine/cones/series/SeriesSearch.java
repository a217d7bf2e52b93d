package org.lacuna.engine.cones.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.cones.hull.PlainHull;
import org.lacuna.engine.cones.simplex.SimplexPoints;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetImages;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The Hilbert series from half-open simplices. A point in general position decides which facets of
 * each cone are open: those that it lies beyond. So the simplices cover each point once.
 *
 * <p>As in the search for candidates, a generator in no relation and at height 1 splits off, here
 * as a factor. What is left is a core, whose series depends only on which of its facets are open.
 * Each core is placed once, up to symmetry, and its series are remembered by those facets.
 */
public final class SeriesSearch {
  private static final int HIGHEST_DEGREE = 10_000_000;
  private static final int FIRST_BITS = 40;
  private static final int PYRAMIDS_WORTH_SHARING = 200;

  private final int size;
  private final int[] degrees;
  private final Optional<SetImages> images;
  private final Run run;
  private final Map<BitSet, Core> cores = new ConcurrentHashMap<>();
  private final AtomicLong room;

  /**
   * A core with its generators in the order of its image under the group.
   *
   * @param facets by their values on those
   * @param parts its first simplex and its pyramids
   */
  private record Core(List<IntVector> facets, List<long[]> parts, Map<BitSet, Fractions> series) {}

  /** The point has turned out not to be in general position. */
  private static final class Tie extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private SeriesSearch(GradedCone graded, Run run) {
    if (graded.degrees().entries().stream()
        .anyMatch(degree -> degree.compareTo(BigInteger.valueOf(HIGHEST_DEGREE)) > 0)) {
      throw new LimitException(
          "an extreme ray has a degree over 10,000,000, which the series cannot be written with; 'volume' gives its leading term");
    }
    this.size = graded.cone().size();
    this.degrees =
        graded.degrees().entries().stream().mapToInt(BigInteger::intValueExact).toArray();
    this.images = graded.images(run);
    this.run = run;
    this.room = new AtomicLong(run.memory().budget() / 2);
  }

  public static HilbertSeries of(GradedCone given, Run run) {
    GradedCone graded = given.ordered(run);
    PointedCone cone = graded.cone();
    SeriesSearch search = new SeriesSearch(graded, run);
    run.progress().phase("Adding half-open simplices");
    Random random = new Random(1);
    for (int bits = Math.max(2, run.budget(FIRST_BITS)); ; bits *= 2) {
      int length = bits;
      IntVector inside =
          IntVector.of(cone.size(), g -> new BigInteger(length, random).add(BigInteger.ONE))
              .combination(cone.generators(), cone.dimension());
      List<IntVector> columns = new ArrayList<>(cone.generators());
      columns.add(inside);
      try {
        Fractions sum =
            search.series(
                Tableau.first(columns, cone.dimension()),
                IntStream.range(0, cone.size()).toArray(),
                Bits.range(cone.size(), 0, cone.size()),
                true);
        return HilbertSeries.sumOf(sum.terms(), run);
      } catch (Tie tie) {
        continue; // What has been remembered holds for any point.
      }
    }
  }

  /**
   * The cone on some of a tableau's first columns, whose generators have the given numbers. The
   * point is the next column, and those after it complete a set that generates the lattice.
   */
  private Fractions series(Tableau outer, int[] numbers, long[] members, boolean isTop) {
    run.poll();
    int point = numbers.length;
    Tableau whole = outer.inside(members);
    int[] later = Bits.elements(Bits.minus(members, Bits.of(point, whole.basis())));
    boolean[] isKept = new boolean[whole.dimension()];
    List<Integer> apexes = new ArrayList<>();
    int shift = 0;
    for (int r = 0; r < isKept.length; r++) {
      IntVector row = whole.row(r);
      isKept[r] = !row.isUnit(whole.basic(r));
      for (int k = 0; k < later.length && !isKept[r]; k++) {
        isKept[r] = row.signum(later[k]) != 0;
      }
      if (!isKept[r]) {
        apexes.add(degrees[numbers[whole.basic(r)]]);
        shift += isOpen(row.signum(point)) ? apexes.get(apexes.size() - 1) : 0;
      }
    }
    Tableau core = whole.onRows(r -> isKept[r]);
    Fractions own =
        core.dimension() == 0
            ? Fractions.ONE
            : later.length == 0 ? simplex(core, numbers) : ofCore(core, numbers, later, isTop);
    return own.times(shift, apexes);
  }

  private static boolean isOpen(int sign) {
    if (sign == 0) {
      throw new Tie();
    }
    return sign < 0;
  }

  private static int[] allBut(int point, Tableau tableau) {
    return IntStream.range(0, tableau.row(0).size()).filter(c -> c != point).toArray();
  }

  private Fractions simplex(Tableau tall, int[] numbers) {
    int[] own = Arrays.stream(tall.basis()).map(column -> degrees[numbers[column]]).toArray();
    boolean[] open = new boolean[own.length];
    for (int r = 0; r < open.length; r++) {
      open[r] = isOpen(tall.row(r).signum(numbers.length));
    }
    return Fractions.of(
        new SimplexPoints(tall, allBut(numbers.length, tall)).byDegree(own, open, run), own);
  }

  private Fractions ofCore(Tableau simplex, int[] numbers, int[] later, boolean isTop) {
    int point = numbers.length;
    int[] columns =
        IntStream.concat(Arrays.stream(simplex.basis()), Arrays.stream(later)).toArray();
    long[] set = Bits.empty(size);
    Arrays.stream(columns).forEach(column -> Bits.add(set, numbers[column]));
    Permutation symmetry =
        images.isPresent() && !isTop ? images.get().toImage(set) : Permutation.identity(size);
    long[] keyed = new long[columns.length];
    Arrays.setAll(
        keyed, c -> (long) symmetry.apply(numbers[columns[c]]) << Integer.SIZE | columns[c]);
    Arrays.sort(keyed);
    Arrays.setAll(columns, c -> (int) keyed[c]);
    BitSet key = BitSet.valueOf(symmetry.apply(set));
    Core core = cores.get(key);
    if (core == null) {
      core = place(simplex.onColumns(columns), isTop);
      if (room.addAndGet(
              -300 - core.facets.size() * (60 + 8L * columns.length) - 40L * core.parts.size())
          > 0) {
        core = Objects.requireNonNullElse(cores.putIfAbsent(key, core), core);
      }
    }
    BitSet open = openFacets(core, simplex, columns, point);
    Fractions known = core.series.get(open);
    if (known == null) {
      known = sum(core, simplex, numbers, columns, isTop);
      if (room.addAndGet(-200 - known.bytes()) > 0) {
        core.series.put(open, known);
      }
    }
    return known;
  }

  private static BitSet openFacets(Core core, Tableau simplex, int[] columns, int point) {
    IntVector byRow =
        simplex.perHeight(r -> simplex.row(r).get(point)).numerators().concat(IntVector.zero(1));
    int[] rowOf = new int[point];
    Arrays.fill(rowOf, simplex.dimension());
    IntStream.range(0, simplex.dimension()).forEach(r -> rowOf[simplex.basic(r)] = r);
    IntVector weights = byRow.select(Arrays.stream(columns).map(column -> rowOf[column]).toArray());
    BitSet open = new BitSet();
    for (int f = 0; f < core.facets.size(); f++) {
      open.set(f, isOpen(core.facets.get(f).dot(weights).signum()));
    }
    return open;
  }

  private Fractions sum(Core core, Tableau simplex, int[] numbers, int[] columns, boolean isTop) {
    int point = numbers.length;
    int[] others =
        IntStream.concat(Arrays.stream(columns), Arrays.stream(allBut(point, simplex))).toArray();
    IntStream lattice = Arrays.stream(new SimplexPoints(simplex, others).latticeColumns());
    Tableau narrow =
        simplex.onColumns(
            IntStream.concat(IntStream.concat(Arrays.stream(columns), IntStream.of(point)), lattice)
                .distinct()
                .toArray());
    int[] own = Arrays.stream(columns).map(column -> numbers[column]).toArray();
    Fractions.Sum sum = new Fractions.Sum();
    AtomicInteger done = new AtomicInteger();
    run.forEach(
        core.parts.size(),
        isTop || core.parts.size() >= PYRAMIDS_WORTH_SHARING,
        p -> {
          sum.add(series(narrow, own, core.parts.get(p), false));
          if (isTop) {
            run.progress().advance(done.incrementAndGet(), core.parts.size());
          }
        });
    return sum.total();
  }

  /** The whole cone has no open facet, so the last step of its hull is not needed. */
  private Core place(Tableau given, boolean isTop) {
    int count = given.row(0).size();
    Tableau simplex = given.inside(Bits.empty(count)).inside(Bits.range(count, 0, count));
    long[] placed = Bits.of(count, simplex.basis());
    int[] later = Bits.elements(Bits.minus(Bits.range(count, 0, count), placed));
    List<long[]> parts = new ArrayList<>(List.<long[]>of(placed.clone()));
    List<IntVector> facets = new ArrayList<>();
    for (int r = 0; r < simplex.dimension(); r++) {
      if (simplex.row(r).select(later).isZero()) {
        facets.add(simplex.row(r));
      }
    }
    PlainHull hull = new PlainHull(simplex, later, count);
    for (int apex : later) {
      Bits.add(placed, apex);
      for (int f = 0; f < hull.size(); f++) {
        if (hull.values(f).signum(apex) < 0) {
          parts.add(Bits.minus(placed, hull.off(f)));
        }
      }
      if (!isTop || apex != later[later.length - 1]) {
        hull.place(apex, run);
      }
    }
    IntStream.range(0, hull.size()).forEach(f -> facets.add(hull.values(f)));
    return new Core(isTop ? List.of() : facets, parts, new ConcurrentHashMap<>());
  }
}
