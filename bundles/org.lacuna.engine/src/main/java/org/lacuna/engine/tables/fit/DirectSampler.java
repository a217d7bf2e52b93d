package org.lacuna.engine.tables.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Independent tables of a decomposable model. The margins are joined on one at a time. Given the
 * axes that a margin shares with those before it, its new axes are independent of the old ones: a
 * two-way table with fixed sums, which is drawn cell by cell.
 */
final class DirectSampler implements Sampler {
  private static final Line HYPERGEOMETRIC =
      new Line(new int[] {0, 1, 2, 3}, new long[] {1, -1, -1, 1}, 0);

  private final List<Join> joins = new ArrayList<>();
  private final int[] covered;
  private final int[] uncovered;
  private final int[] face;
  private final long[] whole;
  private final long[] table;
  private final long[] square = new long[4];
  private final long total;
  private final SplittableRandom random;

  /** One margin, with the places of its shared axes, of the other old axes, and of its new ones. */
  private record Join(long[] margin, int[] strata, int[] rows, int[] columns) {}

  DirectSampler(LogLinearModel model, long[] counts, int[] face, SplittableRandom random) {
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
    this.covered = model.places(done);
    this.uncovered =
        model.places(
            without(
                IntStream.range(0, model.sizes().size()).boxed().collect(Collectors.toSet()),
                done));
    this.face = face;
    this.whole = new long[counts.length];
    this.table = new long[face.length];
    this.total = Arrays.stream(counts).sum();
    this.random = random;
  }

  private static Set<Integer> without(Set<Integer> axes, Set<Integer> others) {
    Set<Integer> rest = new HashSet<>(axes);
    rest.removeAll(others);
    return rest;
  }

  @Override
  public long[] next() {
    whole[0] = total;
    for (Join join : joins) {
      for (int stratum : join.strata()) {
        fill(join, stratum);
      }
    }
    // An axis that is in no margin has all levels equally likely.
    for (int level = 1; level < uncovered.length; level++) {
      Line binomial =
          new Line(
              new int[] {0, 1}, new long[] {-1, 1}, -Math.log(uncovered.length - (double) level));
      for (int place : covered) {
        square[0] = whole[place];
        square[1] = 0;
        binomial.draw(square, random);
        whole[place] = square[0];
        whole[place + uncovered[level]] = square[1];
      }
    }
    Arrays.setAll(table, c -> whole[face[c]]);
    return table;
  }

  private void fill(Join join, int stratum) {
    long[] left = new long[join.columns().length];
    Arrays.setAll(left, c -> join.margin()[stratum + join.columns()[c]]);
    for (int row : join.rows()) {
      long wanted = whole[stratum + row];
      long pool = Arrays.stream(left).sum();
      for (int c = 0; c < left.length; c++) {
        square[0] = Math.min(wanted, left[c]);
        square[1] = wanted - square[0];
        square[2] = left[c] - square[0];
        square[3] = pool - wanted - square[2];
        HYPERGEOMETRIC.draw(square, random);
        whole[stratum + row + join.columns()[c]] = square[0];
        pool -= left[c];
        wanted -= square[0];
        left[c] -= square[0];
      }
    }
  }
}
