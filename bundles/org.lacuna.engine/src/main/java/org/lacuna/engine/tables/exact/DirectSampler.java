package org.lacuna.engine.tables.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.tables.design.LogLinearModel;

/**
 * Independent tables of a decomposable model. The margins are joined on one at a time. Given the
 * axes that a margin shares with those before it, its new axes are independent of the old ones: a
 * two-way table with fixed sums. That is dealt out case by case if it has few, and else drawn cell
 * by cell.
 */
final class DirectSampler implements Sampler {
  private static final int CASES_PER_CELL = 12;

  private final Joins joins;
  private final long[] whole;
  private final long[] table;
  private final long[] pair = new long[2];
  private final SplittableRandom random;
  private char[] urn = new char[0];

  /** One margin, with the places of its shared axes, of the other old axes, and of its new ones. */
  private record Join(long[] margin, int[] strata, int[] rows, int[] columns) {}

  /**
   * What all streams share. The last places are those of the axes in some margin, and of the
   * others.
   */
  record Joins(
      List<Join> margins,
      int[] covered,
      int[] uncovered,
      int[] face,
      long total,
      Hypergeometric draws) {
    static Joins of(LogLinearModel model, long[] counts, int[] face) {
      List<Join> joins = new ArrayList<>();
      Set<Integer> done = new HashSet<>();
      for (Set<Integer> axes : model.decomposition().orElseThrow()) {
        long[] margin = new long[counts.length];
        int[] projected = model.projected(axes);
        for (int c = 0; c < counts.length; c++) {
          margin[projected[c]] += counts[c];
        }
        joins.add(
            new Join(
                margin,
                model.places(without(axes, without(axes, done))),
                model.places(without(done, axes)),
                model.places(without(axes, done))));
        done.addAll(axes);
      }
      Set<Integer> all =
          IntStream.range(0, model.sizes().size()).boxed().collect(Collectors.toSet());
      long total = Arrays.stream(counts).sum();
      return new Joins(
          joins,
          model.places(done),
          model.places(without(all, done)),
          face,
          total,
          new Hypergeometric(total));
    }
  }

  DirectSampler(Joins joins, SplittableRandom random) {
    this.joins = joins;
    this.whole = new long[joins.covered().length * joins.uncovered().length];
    this.table = joins.face().length == whole.length ? whole : new long[joins.face().length];
    this.random = random;
  }

  private static Set<Integer> without(Set<Integer> axes, Set<Integer> others) {
    Set<Integer> rest = new HashSet<>(axes);
    rest.removeAll(others);
    return rest;
  }

  @Override
  public long[] next() {
    whole[0] = joins.total();
    for (Join join : joins.margins()) {
      for (int stratum : join.strata()) {
        fill(join, stratum);
      }
    }
    // An axis that is in no margin has all levels equally likely.
    int[] uncovered = joins.uncovered();
    for (int level = 1; level < uncovered.length; level++) {
      LineSampler binomial =
          new LineSampler(
              new int[] {0, 1}, new long[] {-1, 1}, -Math.log(uncovered.length - (double) level));
      for (int place : joins.covered()) {
        pair[0] = whole[place];
        pair[1] = 0;
        binomial.draw(pair, random);
        whole[place] = pair[0];
        whole[place + uncovered[level]] = pair[1];
      }
    }
    for (int c = 0; c < table.length && table.length < whole.length; c++) {
      table[c] = whole[joins.face()[c]];
    }
    return table;
  }

  private void fill(Join join, int stratum) {
    int[] columns = join.columns();
    long[] left = new long[columns.length];
    long cases = 0;
    for (int c = 0; c < left.length; c++) {
      left[c] = join.margin()[stratum + columns[c]];
      cases += left[c];
    }
    if (columns.length <= Character.MAX_VALUE
        && join.rows().length > 1
        && cases <= (long) CASES_PER_CELL * (join.rows().length - 1) * (columns.length - 1)) {
      deal(join, stratum, left, (int) cases);
      return;
    }
    for (int row : join.rows()) {
      long wanted = whole[stratum + row];
      long pool = cases;
      cases -= wanted;
      for (int c = 0; c < left.length; c++) {
        long drawn = joins.draws().draw(wanted, left[c], pool, random);
        whole[stratum + row + columns[c]] = drawn;
        pool -= left[c];
        wanted -= drawn;
        left[c] -= drawn;
      }
    }
  }

  /** Each row draws its cases from an urn that holds their columns. */
  private void deal(Join join, int stratum, long[] totals, int cases) {
    urn = urn.length < cases ? new char[cases] : urn;
    for (int c = 0, at = 0; c < totals.length; at += (int) totals[c++]) {
      Arrays.fill(urn, at, at + (int) totals[c], (char) c);
    }
    int[] drawn = new int[totals.length];
    int left = cases;
    for (int row : join.rows()) {
      int end = left - (int) whole[stratum + row];
      draw(urn, left, end, drawn, random);
      left = end;
      for (int c = 0; c < drawn.length; c++) {
        whole[stratum + row + join.columns()[c]] = drawn[c];
        drawn[c] = 0;
      }
    }
  }

  /**
   * Draws until so many balls are left. One random word gives two fair choices as the leading
   * digits of its products (Lemire); the few words that would bias them are drawn again.
   */
  private static void draw(char[] balls, int start, int end, int[] drawn, SplittableRandom random) {
    int left = start;
    while (left - end >= 2) {
      long word = random.nextLong() >>> 1;
      long second = word * left & Long.MAX_VALUE;
      long rest = second * (left - 1) & Long.MAX_VALUE;
      long choices = (long) left * (left - 1);
      if (rest >= choices || rest >= Long.remainderUnsigned(Long.MIN_VALUE, choices)) {
        int pick = (int) Math.multiplyHigh(word, 2L * left);
        drawn[balls[pick]]++;
        balls[pick] = balls[--left];
        pick = (int) Math.multiplyHigh(second, 2L * left);
        drawn[balls[pick]]++;
        balls[pick] = balls[--left];
      }
    }
    if (left > end) {
      int pick = random.nextInt(left);
      drawn[balls[pick]]++;
      balls[pick] = balls[left - 1];
    }
  }
}
