package org.lacuna.engine.tables.design;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;

/**
 * The linear span of some cells' rows, known exactly by the forms that vanish on it.
 *
 * <p>The forms are proposed by elimination modulo a prime, on the sum of the rows' outer squares.
 * That rank cannot be too high. And it is not too low if the proposed forms vanish on every row,
 * which is checked in whole numbers. If they do not, the elimination is done over the integers.
 */
public final class RowSpan {
  private static final long PRIME = Integer.MAX_VALUE;
  private static final int LARGEST_GUESS = 1 << 15;

  private final Contrasts design;
  private final int size;

  /**
   * For each group its first cell here, or -1. The other rows count by their difference from it.
   */
  private final int[] anchors;

  /** For each parameter, its entry in each form. */
  private List<IntVector> entries = List.of();

  private int forms;

  private RowSpan(Contrasts design, int[] cells, Run run) {
    this.design = design;
    this.size = design.parameters().size();
    this.anchors = new int[design.groups().size()];
    Arrays.fill(anchors, -1);
    for (int c = cells.length - 1; c >= 0 && anchors.length > 0; c--) {
      anchors[design.groupOf(cells[c])] = cells[c];
    }
    take(proposed(cells, run));
    if (forms > 0 && !Arrays.stream(cells).allMatch(cell -> outside(cell).isZero())) {
      List<IntVector> rows = Arrays.stream(cells).mapToObj(this::dense).distinct().toList();
      take(Lattice.kernel(Lattice.spannedBy(rows, size, run::poll).basis(), size).basis());
    }
  }

  /** Of some cells, given by their positions. */
  public static RowSpan of(Contrasts design, int[] cells, Run run) {
    return new RowSpan(design, cells, run);
  }

  public static RowSpan of(Contrasts design, Run run) {
    return of(design, IntStream.range(0, design.rows().size()).toArray(), run);
  }

  private void take(List<IntVector> kernel) {
    forms = kernel.size();
    entries = IntVector.transpose(kernel, size);
  }

  public int rank() {
    return (int) Arrays.stream(anchors).filter(cell -> cell >= 0).count() + size - forms;
  }

  /**
   * The forms that vanish on the span. Each is a change of the parameters that no cell here feels.
   */
  public List<IntVector> forms() {
    return IntVector.transpose(entries, forms);
  }

  /** The values of those forms on a cell, whose group must have a cell here. */
  public IntVector outside(int cell) {
    Contrasts.Row row = row(cell);
    return IntVector.of(row.values())
        .combination(Arrays.stream(row.parameters()).mapToObj(entries::get).toList(), forms);
  }

  /** A parameter may be listed twice. */
  private Contrasts.Row row(int cell) {
    Contrasts.Row own = design.rows().get(cell);
    if (anchors.length == 0) {
      return own;
    }
    Contrasts.Row anchor = design.rows().get(anchors[design.groupOf(cell)]);
    int length = own.values().length;
    int[] parameters = Arrays.copyOf(own.parameters(), length + anchor.values().length);
    long[] values = Arrays.copyOf(own.values(), parameters.length);
    for (int i = length; i < values.length; i++) {
      parameters[i] = anchor.parameters()[i - length];
      values[i] = -anchor.values()[i - length];
    }
    return new Contrasts.Row(parameters, values);
  }

  private IntVector dense(int cell) {
    Contrasts.Row row = row(cell);
    long[] all = new long[size];
    for (int i = 0; i < row.values().length; i++) {
      all[row.parameters()[i]] += row.values()[i];
    }
    return IntVector.of(all);
  }

  /** A number below 2^32 with the same remainder as one below 2^63. */
  private static long folded(long value) {
    long once = (value & PRIME) + (value >>> 31);
    return (once & PRIME) + (once >>> 31);
  }

  private List<IntVector> proposed(int[] cells, Run run) {
    long[][] square = new long[size][size];
    for (int cell : cells) {
      run.poll();
      Contrasts.Row row = row(cell);
      long[] values = new long[row.values().length];
      Arrays.setAll(values, i -> Math.floorMod(row.values()[i], PRIME));
      for (int i = 0; i < values.length; i++) {
        long[] line = square[row.parameters()[i]];
        for (int j = 0; j < values.length; j++) {
          line[row.parameters()[j]] = folded(line[row.parameters()[j]] + values[i] * values[j]);
        }
      }
    }
    // The matrix is symmetric and semidefinite, so its upper half serves and the pivots lie on the
    // diagonal.
    List<Integer> free = new ArrayList<>();
    for (int p = 0; p < size; p++) {
      run.poll();
      long[] pivot = square[p];
      if (pivot[p] % PRIME == 0) {
        free.add(p);
        Arrays.fill(pivot, 0);
        continue;
      }
      long inverse = BigInteger.valueOf(pivot[p]).modInverse(BigInteger.valueOf(PRIME)).longValue();
      for (int r = size - 1; r > p; r--) {
        long factor = PRIME - pivot[r] % PRIME;
        pivot[r] = pivot[r] * inverse % PRIME;
        long[] line = square[r];
        for (int c = r; c < size && factor < PRIME; c++) {
          line[c] = folded(line[c] + factor * pivot[c]);
        }
      }
    }
    return run.map(free.size(), f -> form(square, free.get(f)));
  }

  /** The form that is positive at a free parameter and zero at the other free ones. */
  private IntVector form(long[][] triangle, int free) {
    long[] form = new long[size];
    form[free] = 1;
    List<Integer> support = new ArrayList<>(List.of(free));
    for (int r = free - 1; r >= 0; r--) {
      long sum = 0;
      for (int c : support) {
        sum = folded(sum + triangle[r][c] * form[c]);
      }
      form[r] = (PRIME - sum % PRIME) % PRIME;
      if (form[r] != 0) {
        support.add(r);
      }
    }
    long common = 1;
    for (int c : support) {
      common *= common < LARGEST_GUESS ? denominator(form[c] * common % PRIME) : 1;
    }
    for (int c : support) {
      form[c] = (form[c] * common + PRIME / 2) % PRIME - PRIME / 2;
    }
    return IntVector.of(form);
  }

  /** That of a small fraction with a given remainder, by Euclid's algorithm. */
  private static long denominator(long remainder) {
    long[] before = {PRIME, 0};
    long[] now = {remainder, 1};
    while (now[0] >= LARGEST_GUESS) {
      long times = before[0] / now[0];
      long[] next = {before[0] - times * now[0], before[1] - times * now[1]};
      before = now;
      now = next;
    }
    return Math.abs(now[1]);
  }

  /** The parameters that depend on earlier ones. */
  public BitSet dependent() {
    int[] reversed = IntStream.range(0, size).map(p -> size - 1 - p).toArray();
    BitSet dependent = new BitSet();
    Lattice.spannedBy(forms().stream().map(form -> form.select(reversed)).toList(), size)
        .basis()
        .forEach(form -> dependent.set(size - 1 - form.leadingIndex()));
    return dependent;
  }
}
