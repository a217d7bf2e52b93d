package org.lacuna.engine.cones.simplex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * The simplex of a tableau, which hands out its candidates, after subdividing itself if it is
 * large.
 */
public final class SimplexPoints {
  private static final long LARGE_VOLUME = 20_000;

  /**
   * A bottom is worth its hull if the simplex is this large, and stays so large in all when it is
   * subdivided.
   */
  private static final int HUGE_VOLUME = 1_000_000_000;

  private static final int SLOW_TO_LIST = 30_000_000;

  /** The lowest few points take nearly all the volume away, and each further one adds facets. */
  private static final int BOTTOM_POINTS_PER_CORNER = 10;

  private final Tableau tableau;

  /** The rows of height above 1. No other can have a fractional coefficient. */
  private final int[] rows;

  private final BigInteger denominator;
  private final int[] latticeColumns;
  private final @Nullable Parallelepiped box;

  /** The columns, together with the basic ones, must generate the lattice. */
  public SimplexPoints(Tableau tableau, int[] columns) {
    this.tableau = tableau;
    int[] tall = new int[tableau.dimension()];
    int count = 0;
    BigInteger common = BigInteger.ONE;
    for (int r = 0; r < tall.length; r++) {
      if (!tableau.row(r).isUnit(tableau.basic(r))) {
        tall[count++] = r;
        common = RationalVector.lcm(common, tableau.height(r));
      }
    }
    this.rows = Arrays.copyOf(tall, count);
    this.denominator = common;
    boolean fits = common.compareTo(BigInteger.valueOf(Parallelepiped.MAX_DENOMINATOR)) <= 0;
    this.box = fits ? new Parallelepiped(count, common.longValue()) : null;
    this.latticeColumns = box == null ? columns : enlarging(box, columns);
  }

  private int[] enlarging(Parallelepiped group, int[] columns) {
    long[][] parts = new long[columns.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      IntVector row = tableau.row(rows[i]);
      long height = row.word(tableau.basic(rows[i]));
      long scale = group.denominator() / height;
      for (int c = 0; c < columns.length; c++) {
        parts[c][i] = row.mod(columns[c], height) * scale;
      }
    }
    int[] needed = new int[columns.length];
    int count = 0;
    for (int c = 0; c < columns.length; c++) {
      if (group.enlarge(parts[c])) {
        needed[count++] = columns[c];
      }
    }
    return Arrays.copyOf(needed, count);
  }

  /**
   * Columns that are enough to generate the lattice together with the basic ones; early ones are
   * preferred.
   */
  public int[] latticeColumns() {
    return latticeColumns;
  }

  /**
   * Hands out, on any thread, parts that share no point: the degrees of their corners, and for each
   * degree how many points their parallelepipeds have. Where a row is open, the points with no
   * weight on it are left out. Every row must be tall.
   */
  public void byDegree(int[] degrees, boolean[] open, BiConsumer<int[], IntVector> parts, Run run) {
    new HalfOpenParts(degrees, open, parts, run).count(this, box);
  }

  BigInteger denominator() {
    return denominator;
  }

  /** The basic columns that candidates have a weight on. */
  public int[] tallColumns() {
    int[] columns = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      columns[i] = tableau.basic(rows[i]);
    }
    return columns;
  }

  /**
   * Adds the candidates, given the generators of the tall columns. It may leave out those that have
   * no weight on one of the used corners.
   */
  public void collect(List<IntVector> corners, int[] used, Candidates candidates, Run run) {
    if (box != null && box.volume() <= LARGE_VOLUME) {
      list(box, corners, used, candidates, run);
    } else {
      Subdivision.of(
          simplex(corners),
          LARGE_VOLUME,
          candidates::add,
          part -> list(part.parallelepiped(), part.corners(), new int[0], candidates, run),
          run);
    }
  }

  /**
   * Low lattice points, if the simplex is so large that its bottom should be found from them.
   * Otherwise none.
   */
  public List<IntVector> bottomPoints(List<IntVector> corners, Run run) {
    if (box != null && box.volume() < run.budget(HUGE_VOLUME)) {
      return List.of();
    }
    Set<IntVector> points = ConcurrentHashMap.newKeySet();
    LongAdder volume = new LongAdder();
    Subdivision.of(
        simplex(corners),
        LARGE_VOLUME,
        points::add,
        part -> volume.add(part.volume().longValue()),
        run);
    if (volume.sum() < run.budget(SLOW_TO_LIST)) {
      return List.of();
    }
    IntVector roof =
        IntVector.of(corners.size(), i -> BigInteger.ONE)
            .combination(
                DualBasis.of(corners, corners.get(0).size()).forms(), corners.get(0).size());
    return points.stream()
        .sorted(
            Comparator.<IntVector, BigInteger>comparing(roof::dot)
                .thenComparing(Comparator.naturalOrder()))
        .limit((long) BOTTOM_POINTS_PER_CORNER * corners.size())
        .toList();
  }

  Simplex simplex(List<IntVector> corners) {
    return Simplex.of(corners, box != null ? box.basis() : wideBasis(), denominator);
  }

  private List<IntVector> wideBasis() {
    List<IntVector> spanning = new ArrayList<>();
    for (IntVector unit : IntVector.units(rows.length)) {
      spanning.add(unit.times(denominator));
    }
    for (int column : latticeColumns) {
      spanning.add(
          IntVector.of(
              rows.length,
              i ->
                  tableau
                      .row(rows[i])
                      .get(column)
                      .multiply(denominator)
                      .divide(tableau.height(rows[i]))
                      .mod(denominator)));
    }
    return Lattice.spannedBy(spanning, rows.length).basis();
  }

  private static void list(
      Parallelepiped box, List<IntVector> corners, int[] used, Candidates candidates, Run run) {
    BigInteger denominator = BigInteger.valueOf(box.denominator());
    box.forEachCandidate(
        candidates.withinBound(corners, denominator),
        numerators -> {
          for (int corner : used) {
            if (numerators[corner] == 0) {
              return;
            }
          }
          candidates.add(
              IntVector.of(numerators)
                  .combination(corners, corners.get(0).size())
                  .divide(denominator));
        },
        run);
  }
}
