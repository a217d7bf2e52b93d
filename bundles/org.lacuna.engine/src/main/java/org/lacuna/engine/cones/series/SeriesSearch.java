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
import org.lacuna.engine.cones.simplex.SimplexPoints;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetImages;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Race;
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
  private static final int FIRST_BITS = 20;

  /** A point whose coefficients differ widely in size opens the same facets more often. */
  private static final int SKEW_BITS = 30;

  private static final int PYRAMIDS_WORTH_SHARING = 200;

  private final int size;
  private final int[] degrees;
  private final Optional<SetImages> images;
  private final int[] distinct;
  private final Fractions one;
  private final Permutation identity;
  private final Run run;
  private final Map<BitSet, Core> cores = new ConcurrentHashMap<>();
  private final AtomicLong room;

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
    this.distinct = Arrays.stream(degrees).distinct().sorted().toArray();
    this.one = new Fractions(List.of(IntVector.zero(distinct.length)), List.of(Polynomials.ONE));
    this.images = graded.images(run);
    this.identity = Permutation.identity(size);
    this.run = run;
    this.room = new AtomicLong(run.memory().budget() / 2);
  }

  /** Where {@link FaceSeries} may pay, it is the favourite in a race with the simplices. */
  public static HilbertSeries of(GradedCone given, Run run) {
    return !FaceSeries.mayPay(given)
        ? bySimplices(given, run)
        : Race.<HilbertSeries>first(
                List.of(
                    own -> FaceSeries.ifItPays(given, own),
                    own -> Optional.of(bySimplices(given, own))),
                run)
            .orElseThrow();
  }

  static HilbertSeries bySimplices(GradedCone given, Run run) {
    GradedCone graded = given.ordered(run);
    PointedCone cone = graded.cone();
    SeriesSearch search = new SeriesSearch(graded, run);
    run.progress().phase("Adding half-open simplices");
    Core whole = new Core(cone.tableau(), IntStream.range(0, cone.size()).toArray(), true, run);
    Random random = new Random(1);
    for (int bits = Math.max(2, run.budget(FIRST_BITS)); ; bits *= 2) {
      int length = bits;
      try {
        IntVector inside =
            IntVector.of(
                cone.dimension(),
                r ->
                    new BigInteger(length + SKEW_BITS * r / cone.dimension(), random)
                        .add(BigInteger.ONE));
        return HilbertSeries.sumOf(search.sum(whole, inside, true).terms(search.distinct), run);
      } catch (Tie tie) {
        continue; // What has been remembered holds for any point.
      }
    }
  }

  private static boolean isOpen(IntVector values, int form) {
    if (values.signum(form) == 0) {
      throw new Tie();
    }
    return values.signum(form) < 0;
  }

  private Fractions ofCore(Core core, IntVector point) {
    IntVector values = point.valuesOf(core.facets);
    BitSet open = new BitSet();
    for (int f = 0; f < values.size(); f++) {
      if (isOpen(values, f)) {
        open.set(f);
      }
    }
    Fractions known = core.series.get(open);
    if (known == null) {
      known = core.parts.isEmpty() ? ofSimplex(core, open) : sum(core, point, false);
      if (!core.parts.isEmpty() && room.addAndGet(-200 - known.bytes()) > 0) {
        core.series.put(open, known);
      }
    }
    return known;
  }

  private Fractions ofSimplex(Core tall, BitSet open) {
    int[] own =
        Arrays.stream(tall.simplex.basis()).map(column -> degrees[tall.numbers[column]]).toArray();
    boolean[] flags = new boolean[own.length];
    open.stream().forEach(r -> flags[r] = true);
    SimplexSeries series = new SimplexSeries(own);
    new SimplexPoints(
            tall.simplex, IntStream.range(own.length, tall.simplex.row(0).size()).toArray())
        .byDegree(own, flags, series::add, run);
    return new Fractions(List.of(denominator(own)), List.of(series.numerator()));
  }

  private IntVector denominator(int[] factors) {
    long[] counts = new long[distinct.length];
    Arrays.stream(factors).forEach(k -> counts[Arrays.binarySearch(distinct, k)]++);
    return IntVector.of(counts);
  }

  private Fractions sum(Core core, IntVector point, boolean isWhole) {
    Fractions.Sum sum = new Fractions.Sum();
    AtomicInteger done = new AtomicInteger();
    // A core that comes a second time is likely to come many times.
    boolean recurs = !core.series.isEmpty();
    run.forEach(
        core.parts.size(),
        isWhole || core.parts.size() >= PYRAMIDS_WORTH_SHARING,
        p -> {
          Core.Part part = core.known.get(p);
          if (part == null) {
            part = part(core, core.parts.get(p));
            if (recurs && room.addAndGet(-(long) point.size() * (60 + 8L * point.size())) > 0) {
              core.known.set(p, part);
            }
          }
          add(part, point, sum);
          if (isWhole) {
            run.progress().advance(done.incrementAndGet(), core.parts.size());
          }
        });
    return sum.total();
  }

  private void add(Core.Part part, IntVector point, Fractions.Sum sum) {
    IntVector weights = point.valuesOf(part.apexes());
    int shift = 0;
    for (int a = 0; a < weights.size(); a++) {
      shift += isOpen(weights, a) ? part.degrees()[a] : 0;
    }
    Core base = part.base();
    sum.add(
        base == null ? one : ofCore(base, reduced(point.valuesOf(part.coordinates()))),
        shift,
        part.factors());
  }

  private static IntVector reduced(IntVector point) {
    return point.bitLength() > FIRST_BITS + SKEW_BITS + 4 ? point.primitive() : point;
  }

  /** A part with few of many generators gets a tableau of its own. */
  private Core.Part part(Core outer, long[] members) {
    if (outer.frame.length == 0) {
      return part(outer.simplex, outer.numbers, members);
    }
    int[] own = Bits.elements(members);
    int[] columns =
        IntStream.concat(Arrays.stream(own), Arrays.stream(outer.frame)).distinct().toArray();
    int[] numbers = new int[columns.length];
    Arrays.setAll(numbers, c -> c < own.length ? outer.numbers[own[c]] : -1);
    return part(
        outer.simplex.onColumns(columns), numbers, Bits.range(columns.length, 0, own.length));
  }

  private Core.Part part(Tableau outer, int[] numbers, long[] members) {
    int[] basis = outer.basis();
    Tableau whole = outer.inside(members);
    int[] later = Bits.elements(Bits.minus(members, Bits.of(numbers.length, whole.basis())));
    boolean[] isKept = new boolean[whole.dimension()];
    List<IntVector> apexes = new ArrayList<>();
    IntStream.Builder split = IntStream.builder();
    for (int r = 0; r < isKept.length; r++) {
      IntVector row = whole.row(r);
      isKept[r] = !row.isUnit(whole.basic(r));
      for (int k = 0; k < later.length && !isKept[r]; k++) {
        isKept[r] = row.signum(later[k]) != 0;
      }
      if (!isKept[r]) {
        apexes.add(row.select(basis));
        split.add(degrees[numbers[whole.basic(r)]]);
      }
    }
    int[] own = split.build().toArray();
    Tableau rest = whole.onRows(r -> isKept[r]);
    if (rest.dimension() == 0) {
      return new Core.Part(apexes, own, denominator(own), null, List.of());
    }
    int[] columns = IntStream.concat(Arrays.stream(rest.basis()), Arrays.stream(later)).toArray();
    Core base = later.length == 0 ? core(rest, columns, numbers) : shared(rest, columns, numbers);
    return new Core.Part(
        apexes,
        own,
        denominator(own),
        base,
        coordinates(
            rest, Arrays.stream(base.simplex.basis()).map(c -> columns[c]).toArray(), basis));
  }

  /**
   * The core on some columns as it is first met in any image. The columns are put into its order.
   */
  private Core shared(Tableau simplex, int[] columns, int[] numbers) {
    long[] set = Bits.empty(size);
    Arrays.stream(columns).forEach(column -> Bits.add(set, numbers[column]));
    Permutation symmetry = images.map(group -> group.toImage(set)).orElse(identity);
    long[] keyed = new long[columns.length];
    Arrays.setAll(
        keyed, c -> (long) symmetry.apply(numbers[columns[c]]) << Integer.SIZE | columns[c]);
    Arrays.sort(keyed);
    Arrays.setAll(columns, c -> (int) keyed[c]);
    BitSet key = BitSet.valueOf(symmetry.apply(set));
    Core core = cores.get(key);
    if (core != null) {
      return core;
    }
    Core fresh = core(simplex, columns, numbers);
    return room.addAndGet(-fresh.bytes()) > 0
        ? Objects.requireNonNullElse(cores.putIfAbsent(key, fresh), fresh)
        : fresh;
  }

  private Core core(Tableau simplex, int[] columns, int[] numbers) {
    int[] all =
        IntStream.concat(Arrays.stream(columns), IntStream.range(0, simplex.row(0).size()))
            .distinct()
            .toArray();
    int[] lattice = new SimplexPoints(simplex, all).latticeColumns();
    Tableau narrow =
        simplex.onColumns(
            IntStream.concat(Arrays.stream(columns), Arrays.stream(lattice)).distinct().toArray());
    return new Core(
        narrow, Arrays.stream(columns).map(column -> numbers[column]).toArray(), false, run);
  }

  /**
   * The forms, by their values on the outer basis, that give the coefficients of some other
   * columns.
   */
  private static List<IntVector> coordinates(Tableau simplex, int[] wanted, int[] outer) {
    Tableau moved = simplex.inside(Bits.of(simplex.row(0).size(), wanted));
    int[] rowOf = new int[simplex.row(0).size()];
    BigInteger common = BigInteger.ONE;
    for (int r = 0; r < moved.dimension(); r++) {
      rowOf[moved.basic(r)] = r;
      common =
          moved.row(r).isUnit(moved.basic(r))
              ? common
              : RationalVector.lcm(common, moved.height(r));
    }
    List<IntVector> forms = new ArrayList<>();
    for (int column : wanted) {
      IntVector form = moved.row(rowOf[column]).select(outer);
      forms.add(
          common.equals(BigInteger.ONE)
              ? form
              : form.times(common.divide(moved.height(rowOf[column]))));
    }
    return forms;
  }
}
