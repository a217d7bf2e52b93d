package org.lacuna.engine.simplex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.Tableau;
import org.lacuna.engine.run.LimitException;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.sets.Bits;

/**
 * The lattice points in the half-open parallelepiped of a simplex.
 *
 * <p>Written by their coefficients, they are the group that the fractional parts of the tableau's
 * columns generate. Only rows of height above 1 can have a fractional coefficient. The group is
 * brought to triangular form modulo the common denominator, and then counted off like an odometer.
 */
public final class Parallelepiped {
  /** The largest volume of a simplex whose points are listed. */
  static final long MAX_VOLUME = 1_000_000_000;

  private static final int BLOCK = 1 << 15;

  private final int[] rows;
  private final long denominator;
  private final long[] pivots;
  private final long[][] steps;
  private final List<Integer> latticeColumns = new ArrayList<>();

  /** A point by its numerators on {@link #rows}. */
  record Point(int[] numerators, long sum) {
    boolean isBelow(Point other) {
      for (int i = 0; i < numerators.length; i++) {
        if (numerators[i] > other.numerators[i]) {
          return false;
        }
      }
      return true;
    }
  }

  /** The columns from {@code firstColumn} on must generate the lattice together with the basis. */
  public Parallelepiped(Tableau simplex, int firstColumn) {
    int[] tall = new int[simplex.dimension()];
    int count = 0;
    long common = 1;
    for (int r = 0; r < tall.length; r++) {
      if (!simplex.row(r).isUnit(simplex.basic(r))) {
        tall[count++] = r;
        long height = simplex.height(r).min(BigInteger.valueOf(MAX_VOLUME + 1)).longValue();
        common = withinLimit(common / IntVector.gcd(common, height) * height);
      }
    }
    this.rows = Arrays.copyOf(tall, count);
    this.denominator = common;
    this.pivots = new long[count];
    this.steps = new long[count][];
    Arrays.fill(pivots, common);
    if (count > 0) {
      addColumns(simplex, firstColumn);
    }
  }

  private static long withinLimit(long volume) {
    if (volume > MAX_VOLUME) {
      throw new LimitException(
          "the cone has a simplex whose volume passes the limit of 1,000,000,000 lattice points; add generators inside the cone to cut it into smaller ones, or use a coarser lattice");
    }
    return volume;
  }

  private void addColumns(Tableau simplex, int firstColumn) {
    int width = simplex.row(0).size();
    long[] basic = Bits.of(width, simplex.basis());
    long[] heights = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      heights[i] = simplex.row(rows[i]).word(simplex.basic(rows[i]));
    }
    for (int column = firstColumn; column < width; column++) {
      if (Bits.has(basic, column)) {
        continue;
      }
      long[] part = new long[rows.length];
      for (int i = 0; i < rows.length; i++) {
        IntVector row = simplex.row(rows[i]);
        if (row.signum(column) != 0) {
          part[i] = row.mod(column, heights[i]) * (denominator / heights[i]);
        }
      }
      if (enlarge(part)) {
        latticeColumns.add(column);
      }
    }
  }

  /** Euclid's algorithm between the element and each triangular row in turn. */
  private boolean enlarge(long[] element) {
    boolean grew = false;
    long[] rest = element;
    for (int i = 0; i < rows.length; i++) {
      if (rest[i] == 0) {
        continue;
      }
      long[] row = steps[i] == null ? new long[rows.length] : steps[i];
      row[i] = pivots[i];
      for (subtract(rest, row, i); rest[i] != 0; subtract(rest, row, i)) {
        long[] swap = row;
        row = rest;
        rest = swap;
        grew = true;
      }
      steps[i] = row;
      pivots[i] = row[i];
    }
    return grew;
  }

  private void subtract(long[] from, long[] row, int pivot) {
    long times = from[pivot] / row[pivot];
    from[pivot] -= times * row[pivot];
    for (int i = pivot + 1; i < from.length && times != 0; i++) {
      if (row[i] != 0) {
        from[i] = Math.floorMod(from[i] - times * row[i], denominator);
      }
    }
  }

  /** The rows of the tableau that points have coefficients in. */
  int[] rows() {
    return rows;
  }

  long denominator() {
    return denominator;
  }

  /** A few columns that generate the lattice together with the basis. */
  public List<Integer> latticeColumns() {
    return latticeColumns;
  }

  /** The triangular basis of the lattice, in numerators. */
  long[][] basis() {
    long[][] basis = new long[rows.length][];
    for (int i = 0; i < basis.length; i++) {
      basis[i] = steps[i] == null ? new long[rows.length] : steps[i].clone();
      basis[i][i] = pivots[i];
    }
    return basis;
  }

  long volume() {
    long volume = 1;
    for (long pivot : pivots) {
      volume = withinLimit(volume * (denominator / pivot));
    }
    return volume;
  }

  /** Points other than zero, among them all that are irreducible in the simplex. */
  List<Point> candidates(Run run) {
    List<Point> kept = new ArrayList<>();
    int[] wheels = IntStream.range(0, rows.length).filter(i -> pivots[i] < denominator).toArray();
    long[] turns = new long[rows.length];
    int[] point = new int[rows.length];
    int limit = BLOCK;
    for (long n = volume() - 1; n > 0; n--) {

      for (int wheel : wheels) {
        if (++turns[wheel] < denominator / pivots[wheel]) {
          add(point, steps[wheel], 1);
          break;
        }
        add(point, steps[wheel], 1 - turns[wheel]);
        turns[wheel] = 0;
      }
      long sum = 0;
      for (int numerator : point) {
        sum += numerator;
      }
      kept.add(new Point(point.clone(), sum));
      if (kept.size() >= limit) {
        kept = reduced(kept, run);
        limit = Math.max(BLOCK, 4 * kept.size());
      }
    }
    return reduced(kept, run);
  }

  private void add(int[] point, long[] step, long times) {
    for (int i = 0; i < point.length; i++) {
      long sum = point[i] + times * step[i];
      point[i] =
          (int)
              (times != 1
                  ? Math.floorMod(sum, denominator)
                  : sum >= denominator ? sum - denominator : sum);
    }
  }

  /** A reducible point has a summand of at most half its size. */
  private static List<Point> reduced(List<Point> points, Run run) {
    points.sort(Comparator.comparingLong(Point::sum));
    List<Point> reducers = new ArrayList<>();
    int light = 0;
    List<Point> kept = new ArrayList<>();
    for (Point point : points) {
      run.poll();
      while (light < kept.size() && 2 * kept.get(light).sum() <= point.sum()) {
        reducers.add(kept.get(light++));
      }
      int found = 0;
      while (found < reducers.size() && !reducers.get(found).isBelow(point)) {
        found++;
      }
      if (found < reducers.size()) {
        Collections.swap(reducers, found, found / 4); // What has reduced once will again.
      } else {
        kept.add(point);
      }
    }
    return kept;
  }
}
