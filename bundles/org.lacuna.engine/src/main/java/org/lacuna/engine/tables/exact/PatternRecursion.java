package org.lacuna.engine.tables.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Contrasts;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.design.RowSpan;
import org.lacuna.engine.tables.fit.Factorials;

/**
 * A fibre as the paths through layers of partial sums, after Hirji, Mehta and Patel. It suits
 * fibres with scores, whose few tables lie far apart.
 *
 * <p>The largest margin splits the cells into <em>patterns</em> with fixed totals. A layer holds
 * the values that the other sums can have after some patterns. Layers grow from both ends until
 * they meet, and then all values go that lie on no whole path. So each path that is left is a
 * table.
 */
final class PatternRecursion {
  private static final int MOST_PARAMETERS = 64;
  private static final int MOST_SPLITS = 100_000;
  private static final int MOST_IN_A_LAYER = 8_000_000;

  private final LogLinearModel model;
  private final long[] counts;
  private final Run run;
  private final List<Pattern> patterns = new ArrayList<>();

  /**
   * The sums are shifted to start at 0, and are packed into one number as digits to these bases.
   */
  private long[] bases = {};

  private long[] target = {};
  private long[][] layers = {};
  private long stepsLeft;

  /** One way to share a pattern's total among its cells, and what that adds to the sums. */
  private record Split(long[] counts, long[] sums) {}

  /** Its cells, its splits, and the most that one of them adds to each sum. */
  private record Pattern(int[] cells, List<Split> splits, long[] range) {}

  private PatternRecursion(LogLinearModel model, long[] counts, long budget, Run run) {
    this.model = model;
    this.counts = counts;
    this.stepsLeft = budget;
    this.run = run;
  }

  /**
   * Nothing if the model has no scores or such terms, or if the layers take more than so many
   * steps.
   */
  static Optional<PatternRecursion> of(LogLinearModel model, long[] counts, long budget, Run run) {
    if (model.covariates().isEmpty()
        || model.margins().isEmpty()
        || Contrasts.count(model, true) > MOST_PARAMETERS) {
      return Optional.empty();
    }
    PatternRecursion recursion = new PatternRecursion(model, counts, budget, run);
    try {
      return Optional.of(recursion).filter(own -> own.findPatterns() && own.growLayers());
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  private boolean findPatterns() {
    Contrasts design = Contrasts.absorbing(model);
    BitSet dependent = RowSpan.of(design, run).dependent();
    int[] kept =
        IntStream.range(0, design.parameters().size()).filter(p -> !dependent.get(p)).toArray();
    target = new long[kept.length];
    bases = new long[kept.length];
    Arrays.fill(bases, 1);
    for (int[] cells : design.groups()) {
      long[] observed = Arrays.stream(cells).mapToLong(c -> counts[c]).toArray();
      long total = Arrays.stream(observed).sum();
      if (total == 0) {
        continue;
      }
      double ways = 1;
      for (int k = 1; k < cells.length; k++) {
        ways *= (double) (total + k) / k;
      }
      stepsLeft -= (long) Math.min(ways * (cells.length + kept.length), 1e15);
      if (ways > MOST_SPLITS || stepsLeft < 0) {
        return false;
      }
      long[][] values = values(design, cells, kept);
      List<Split> splits = new ArrayList<>();
      split(
          new long[cells.length],
          0,
          total,
          own -> splits.add(new Split(own.clone(), sums(values, own))));
      long[] range = new long[kept.length];
      long[] own = sums(values, observed);
      for (int j = 0; j < kept.length; j++) {
        range[j] = Math.multiplyExact(total, Arrays.stream(values[j]).max().orElseThrow());
        bases[j] = Math.addExact(bases[j], range[j]);
        target[j] += own[j];
      }
      patterns.add(new Pattern(cells, splits, range));
    }
    return Arrays.stream(bases).reduce(2, Math::multiplyExact) > 0;
  }

  /** For each sum, its values on some cells, less the least of them. */
  private static long[][] values(Contrasts design, int[] cells, int[] kept) {
    long[][] values = new long[kept.length][cells.length];
    for (int c = 0; c < cells.length; c++) {
      Contrasts.Row row = design.rows().get(cells[c]);
      for (int i = 0; i < row.parameters().length; i++) {
        int j = Arrays.binarySearch(kept, row.parameters()[i]);
        if (j >= 0) {
          values[j][c] = row.values()[i];
        }
      }
    }
    for (long[] own : values) {
      long least = Arrays.stream(own).min().orElseThrow();
      Arrays.setAll(own, c -> own[c] - least);
    }
    return values;
  }

  private static long[] sums(long[][] values, long[] counts) {
    long[] sums = new long[values.length];
    for (int j = 0; j < sums.length; j++) {
      for (int c = 0; c < counts.length; c++) {
        sums[j] = Math.addExact(sums[j], Math.multiplyExact(values[j][c], counts[c]));
      }
    }
    return sums;
  }

  private static void split(long[] counts, int cell, long rest, Consumer<long[]> visitor) {
    if (cell == counts.length - 1) {
      counts[cell] = rest;
      visitor.accept(counts);
      return;
    }
    for (long count = 0; count <= rest; count++) {
      counts[cell] = count;
      split(counts, cell + 1, rest - count, visitor);
    }
  }

  private long packed(long[] sums) {
    long packed = 0;
    for (int j = sums.length - 1; j >= 0; j--) {
      packed = packed * bases[j] + sums[j];
    }
    return packed;
  }

  private boolean growLayers() {
    int low = 0;
    int high = patterns.size();
    layers = new long[high + 1][];
    layers[high] = new long[] {packed(target)};
    layers[low] = new long[] {0};
    long[][] before = new long[high + 1][bases.length];
    for (int p = 0; p < high; p++) {
      for (int j = 0; j < bases.length; j++) {
        before[p + 1][j] = before[p][j] + patterns.get(p).range[j];
      }
    }
    while (high - low > 1) {
      boolean isForward = layers[low].length <= layers[high].length;
      long[] from = isForward ? layers[low++] : layers[high--];
      int at = isForward ? low : high;
      List<Split> splits = patterns.get(isForward ? at - 1 : at).splits;
      long steps = (long) from.length * splits.size();
      stepsLeft -= steps;
      if (stepsLeft < 0 || steps > Math.min(MOST_IN_A_LAYER, run.memory().budget() / 256)) {
        return false;
      }
      layers[at] = reached(from, splits, isForward ? 1 : -1, before[at]);
    }
    for (int p = low; p >= 0 && !patterns.isEmpty(); p--) {
      long[] later = layers[p + 1];
      long[] moves = moves(p);
      stepsLeft -= p < low ? 0 : (long) layers[p].length * moves.length;
      if (stepsLeft < 0) {
        return false;
      }
      run.poll();
      layers[p] =
          Arrays.stream(layers[p])
              .filter(
                  state ->
                      Arrays.stream(moves)
                          .anyMatch(move -> Arrays.binarySearch(later, state + move) >= 0))
              .toArray();
    }
    return true;
  }

  private long[] moves(int pattern) {
    return patterns.get(pattern).splits.stream().mapToLong(split -> packed(split.sums)).toArray();
  }

  /**
   * The values one pattern further on that the earlier patterns can reach and the later ones
   * complete, by each sum alone.
   */
  private long[] reached(long[] from, List<Split> splits, int sign, long[] before) {
    long[] found = new long[from.length * splits.size()];
    int count = 0;
    long[] sums = new long[bases.length];
    long[] next = new long[bases.length];
    for (long state : from) {
      long rest = state;
      for (int j = 0; j < sums.length; rest /= bases[j++]) {
        sums[j] = rest % bases[j];
      }
      for (Split split : splits) {
        boolean fits = true;
        for (int j = 0; j < sums.length && fits; j++) {
          next[j] = sums[j] + sign * split.sums[j];
          fits =
              next[j] >= Math.max(0, target[j] - (bases[j] - 1 - before[j]))
                  && next[j] <= Math.min(target[j], before[j]);
        }
        if (fits) {
          found[count++] = packed(next);
        }
      }
    }
    run.poll();
    Arrays.sort(found, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || found[i] != found[distinct - 1]) {
        found[distinct++] = found[i];
      }
    }
    return Arrays.copyOf(found, distinct);
  }

  /**
   * The law of a statistic with a value for each cell, unless that takes more than the steps that
   * are left.
   */
  Optional<ConditionalLaw> law(long[] statistic) {
    double[] offsets = model.offsets();
    Map<Long, Map<Double, Double>> laws = Map.of(0L, Map.of(0.0, 0.0));
    for (int p = 0; p < patterns.size(); p++) {
      Pattern pattern = patterns.get(p);
      Map<Long, Map<Double, Double>> later = new HashMap<>();
      long held = 0;
      for (Split split : pattern.splits) {
        long value = 0;
        double log = 0;
        for (int i = 0; i < pattern.cells.length; i++) {
          int c = pattern.cells[i];
          value += statistic[c] * (split.counts[i] - counts[c]);
          log +=
              offsets[c] * (split.counts[i] - counts[c])
                  - Factorials.logRatio(counts[c], split.counts[i] - counts[c]);
        }
        run.poll();
        long move = packed(split.sums);
        stepsLeft -= laws.size();
        for (Map.Entry<Long, Map<Double, Double>> state : laws.entrySet()) {
          if (Arrays.binarySearch(layers[p + 1], state.getKey() + move) >= 0) {
            Map<Double, Double> law =
                later.computeIfAbsent(state.getKey() + move, key -> new HashMap<>());
            held -= law.size();
            for (Map.Entry<Double, Double> one : state.getValue().entrySet()) {
              law.merge(one.getKey() + value, one.getValue() + log, ConditionalLaw::plus);
            }
            held += law.size();
            stepsLeft -= state.getValue().size();
          }
        }
        if (stepsLeft < 0
            || Math.abs(value) > 1e15 / patterns.size()
            || held > run.memory().budget() / 1024) {
          return Optional.empty();
        }
      }
      laws = later;
    }
    return Optional.of(ConditionalLaw.of(laws.values().iterator().next()));
  }

  /** The number of tables. */
  double size() {
    double[] ways = {1};
    for (int p = 0; p < patterns.size(); p++) {
      run.poll();
      double[] later = new double[layers[p + 1].length];
      for (long move : moves(p)) {
        for (int s = 0; s < ways.length; s++) {
          int next = ways[s] == 0 ? -1 : Arrays.binarySearch(layers[p + 1], layers[p][s] + move);
          if (next >= 0) {
            later[next] += ways[s];
          }
        }
      }
      ways = later;
    }
    return ways[0];
  }

  /** Hands on each table. The array is used again. */
  void forEach(Consumer<long[]> visitor) {
    long[][] moves =
        IntStream.range(0, patterns.size()).mapToObj(this::moves).toArray(long[][]::new);
    long[] table = counts.clone();
    long[] states = new long[patterns.size() + 1];
    int[] tried = new int[patterns.size() + 1];
    for (int p = 0; p >= 0; ) {
      if (p == patterns.size()) {
        run.poll();
        visitor.accept(table);
        p--;
      } else if (tried[p] == moves[p].length) {
        tried[p--] = 0;
      } else {
        states[p + 1] = states[p] + moves[p][tried[p]];
        Pattern pattern = patterns.get(p);
        long[] split = pattern.splits.get(tried[p]++).counts;
        if (Arrays.binarySearch(layers[p + 1], states[p + 1]) >= 0) {
          for (int i = 0; i < split.length; i++) {
            table[pattern.cells[i]] = split[i];
          }
          p++;
        }
      }
    }
  }
}
