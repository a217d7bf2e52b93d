package org.lacuna.engine.tables.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.margins.SumSystem;

/**
 * The number of tables with given row and column sums. Rows are taken off one by one, and the count
 * for the rest depends only on the sorted column sums. The last four rows are split in two pairs,
 * since two rows have a closed form.
 */
final class TwoWayCount {
  private static final int MOST_COLUMNS_TO_EXCLUDE = 22;

  private final long[] rows;
  private final long[] columns;
  private final Run run;
  private final Map<IntVector, BigInteger> known = new HashMap<>();
  private long stepsLeft;

  private TwoWayCount(long[] one, long[] other, long steps, Run run) {
    boolean isOneRows =
        Math.min(one.length, other.length) <= 2
            ? one.length <= other.length
            : one.length >= other.length;
    this.rows = LongStream.of(isOneRows ? one : other).sorted().toArray();
    this.columns = LongStream.of(isOneRows ? other : one).sorted().toArray();
    this.stepsLeft = steps;
    this.run = run;
  }

  /** If the fixed sums of a connected system are the rows and columns of a whole grid. */
  static Optional<TwoWayCount> of(SumSystem system, long steps, Run run) {
    List<SumSystem.Sum> byCell = system.byCell();
    if (byCell.stream()
        .anyMatch(
            cell -> cell.cells().length != 2 || cell.weights()[0] != 1 || cell.weights()[1] != 1)) {
      return Optional.empty();
    }
    int[] rows = byCell.stream().mapToInt(cell -> cell.cells()[0]).distinct().toArray();
    int[] columns = byCell.stream().mapToInt(cell -> cell.cells()[1]).distinct().toArray();
    Function<int[], long[]> sides =
        sums -> Arrays.stream(sums).mapToLong(s -> system.lower()[system.cells() + s]).toArray();
    boolean isGrid =
        rows.length + columns.length == system.sums().size()
            && (long) rows.length * columns.length == system.cells()
            && byCell.stream().map(cell -> IntVector.of(cell.cells())).distinct().count()
                == system.cells();
    return isGrid
        ? Optional.of(new TwoWayCount(sides.apply(rows), sides.apply(columns), steps, run))
        : Optional.empty();
  }

  /** Nothing if that takes more steps. */
  Optional<BigInteger> count() {
    if (LongStream.of(rows).sum() != LongStream.of(columns).sum()) {
      return Optional.of(BigInteger.ZERO);
    }
    return isHopeless()
        ? Optional.empty()
        : Optional.of(count(0, columns)).filter(any -> stepsLeft >= 0);
  }

  /** About so many sorted column sums are left halfway. */
  private boolean isHopeless() {
    double states = 1;
    for (int c = 0; c + 1 < columns.length; c++) {
      states *= Math.min((double) columns[c], (double) rows[rows.length / 2]) / (c + 2) + 1.0 / 2;
    }
    return rows.length > 2 && (states > stepsLeft || rows.length > 2000);
  }

  private BigInteger count(int first, long[] sums) {
    if (rows.length - first <= 2) {
      return first == rows.length - 1 ? BigInteger.ONE : splits(rows[first], sums);
    }
    IntVector key = IntVector.of(sums).concat(IntVector.of(first));
    BigInteger count = known.get(key);
    if (count == null) {
      long taken = rows[first] + (rows.length - first == 4 ? rows[first + 1] : 0);
      count = over(first, sums, new long[sums.length], 0, taken, BigInteger.ONE, 0);
      known.put(key, count);
      stepsLeft -= Stages.STEPS_FOR_A_STATE;
    }
    return count;
  }

  /**
   * Sums over the ways to take so much from the columns from one on. Equal columns give up
   * descending amounts, which stand for all their orders.
   *
   * @param ties how many columns before this one are equal and have given the same
   */
  private BigInteger over(
      int first, long[] sums, long[] taken, int column, long left, BigInteger orders, int ties) {
    if (column == sums.length) {
      run.poll();
      stepsLeft -= 1 + sums.length / 4;
      long[] rest = new long[sums.length];
      Arrays.setAll(rest, c -> sums[c] - taken[c]);
      Arrays.sort(rest);
      return orders.multiply(
          rows.length - first == 4
              ? splits(rows[first], taken).multiply(splits(rows[first + 2], rest))
              : count(first + 1, rest));
    }
    int equal = 0;
    while (equal < column && sums[column - equal - 1] == sums[column]) {
      equal++;
    }
    long later = 0;
    for (int c = column + 1; c < sums.length; c++) {
      later += sums[c];
    }
    BigInteger total = BigInteger.ZERO;
    for (long own = Math.min(left, equal > 0 ? taken[column - 1] : sums[column]);
        own >= Math.max(0, left - later) && stepsLeft >= 0;
        own--) {
      taken[column] = own;
      int same = equal > 0 && own == taken[column - 1] ? ties + 1 : 1;
      BigInteger more =
          equal == 0
              ? orders
              : orders.multiply(BigInteger.valueOf(equal + 1L)).divide(BigInteger.valueOf(same));
      total = total.add(over(first, sums, taken, column + 1, left - own, more, same));
      stepsLeft -= equal > 0 ? 1 : 0;
    }
    return total;
  }

  /** The number of rows with a given sum whose entries are at most some bounds. */
  private BigInteger splits(long sum, long[] bounds) {
    double byAdding = (double) sum * bounds.length;
    if (bounds.length <= MOST_COLUMNS_TO_EXCLUDE && (1L << bounds.length) <= 4 * byAdding) {
      stepsLeft -= (1L << bounds.length) / 8;
      return excluding(sum, bounds, 0);
    }
    stepsLeft -= (long) Math.min(1e18, byAdding / 4);
    if (stepsLeft < 0 || sum >= Integer.MAX_VALUE / 2) {
      stepsLeft = -1;
      return BigInteger.ZERO;
    }
    BigInteger[] ways = new BigInteger[(int) sum + 1];
    Arrays.setAll(ways, n -> n == 0 ? BigInteger.ONE : BigInteger.ZERO);
    for (long bound : bounds) {
      run.poll();
      for (long n = sum; n > bound; n--) {
        ways[(int) n] = ways[(int) n].subtract(ways[(int) (n - bound - 1)]);
      }
      for (int n = 1; n <= sum; n++) {
        ways[n] = ways[n].add(ways[n - 1]);
      }
    }
    return ways[(int) sum];
  }

  /** By inclusion and exclusion of the entries, from one on, that pass their bounds. */
  private BigInteger excluding(long sum, long[] bounds, int from) {
    BigInteger count = compositions(sum, bounds.length);
    for (int c = from; c < bounds.length; c++) {
      if (bounds[c] < sum) {
        count = count.subtract(excluding(sum - bounds[c] - 1, bounds, c + 1));
      }
    }
    return count;
  }

  private static BigInteger compositions(long sum, int parts) {
    long small = 1;
    int k = 1;
    for (; k < parts && Math.multiplyHigh(small, 2 * (sum + k)) == 0; k++) {
      small = small * (sum + k) / k;
    }
    BigInteger count = BigInteger.valueOf(small);
    for (; k < parts; k++) {
      count = count.multiply(BigInteger.valueOf(sum + k)).divide(BigInteger.valueOf(k));
    }
    return count;
  }
}
