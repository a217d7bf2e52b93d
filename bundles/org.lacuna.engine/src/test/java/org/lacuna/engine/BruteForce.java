package org.lacuna.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lacuna.engine.foundations.arith.IntVector;

/** The obvious twin of the engine, for small cones of full dimension. It shares no code with it. */
public final class BruteForce {
  private final long[][] generators;
  private final int dimension;
  private final Set<List<Long>> facets = new HashSet<>();

  public BruteForce(List<IntVector> vectors) {
    generators = vectors.stream().map(BruteForce::words).toArray(long[][]::new);
    dimension = generators[0].length;
    for (long[][] subset : subsets(generators, dimension - 1)) {
      long[] normal = new long[dimension];
      long[][] square = Arrays.copyOf(subset, dimension);
      for (int i = 0; i < dimension; i++) {
        square[dimension - 1] = words(IntVector.unit(dimension, i));
        normal[i] = determinant(square);
      }
      long content = Arrays.stream(normal).map(Math::abs).reduce(0, IntVector::gcd);
      for (long sign : content == 0 ? new long[0] : new long[] {content, -content}) {
        List<Long> form = Arrays.stream(normal).mapToObj(x -> x / sign).toList();
        if (Arrays.stream(generators).allMatch(g -> dot(form, g) >= 0)) {
          facets.add(form);
        }
      }
    }
  }

  public static long[] words(IntVector vector) {
    return IntStream.range(0, vector.size()).mapToLong(vector::word).toArray();
  }

  private static long dot(List<Long> form, long[] x) {
    long sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += form.get(i) * x[i];
    }
    return sum;
  }

  private static List<long[][]> subsets(long[][] rows, int size) {
    if (size == 0) {
      return Collections.singletonList(new long[0][]);
    }
    List<long[][]> all = new ArrayList<>();
    for (int last = size - 1; last < rows.length; last++) {
      for (long[][] smaller : subsets(Arrays.copyOf(rows, last), size - 1)) {
        long[][] subset = Arrays.copyOf(smaller, size);
        subset[size - 1] = rows[last];
        all.add(subset);
      }
    }
    return all;
  }

  private static long determinant(long[][] m) {
    return expand(m, 0, 0);
  }

  private static long expand(long[][] m, int row, int used) {
    long sum = row == m.length ? 1 : 0;
    int sign = 1;
    for (int c = 0; c < m.length; c++) {
      if ((used >> c & 1) == 0) {
        sum += m[row][c] == 0 ? 0 : sign * m[row][c] * expand(m, row + 1, used | 1 << c);
        sign = -sign;
      }
    }
    return sum;
  }

  /** The index in Z^d of the lattice of the rows, or 0 if they do not span. */
  public static long index(long[][] rows) {
    return subsets(rows, rows[0].length).stream()
        .mapToLong(m -> Math.abs(determinant(m)))
        .reduce(0, IntVector::gcd);
  }

  public Set<IntVector> facets() {
    return facets.stream()
        .map(f -> IntVector.of(f.stream().mapToLong(x -> x).toArray()))
        .collect(Collectors.toSet());
  }

  public boolean contains(long[] x) {
    return facets.stream().allMatch(form -> dot(form, x) >= 0);
  }

  /** Every basis element is a combination of d generators with weights up to 1: so search a box. */
  public Set<IntVector> hilbertBasis(boolean ownLattice) {
    List<long[]> box = Collections.singletonList(new long[dimension]);
    for (int c = 0; c < dimension; c++) {
      int at = c;
      long low =
          Arrays.stream(generators)
              .mapToLong(g -> Math.min(0, g[at]))
              .sorted()
              .limit(dimension)
              .sum();
      long high =
          -Arrays.stream(generators)
              .mapToLong(g -> Math.min(0, -g[at]))
              .sorted()
              .limit(dimension)
              .sum();
      box =
          box.stream()
              .flatMap(
                  x ->
                      LongStream.rangeClosed(low, high)
                          .mapToObj(
                              value -> {
                                long[] y = x.clone();
                                y[at] = value;
                                return y;
                              }))
              .toList();
    }
    long index = index(generators);
    List<long[]> basis = new ArrayList<>();
    for (long[] x :
        box.stream()
            .filter(this::contains)
            .sorted(Comparator.comparingLong(this::height))
            .skip(1)
            .toList()) {
      if (basis.stream()
          .anyMatch(
              h -> contains(IntStream.range(0, dimension).mapToLong(i -> x[i] - h[i]).toArray()))) {
        continue;
      }
      long[][] widened = Arrays.copyOf(generators, generators.length + 1);
      widened[generators.length] = x;
      if (!ownLattice || index == 1 || index(widened) == index) {
        basis.add(x);
      }
    }
    return basis.stream().map(IntVector::of).collect(Collectors.toSet());
  }

  private long height(long[] x) {
    return facets.stream().mapToLong(form -> dot(form, x)).sum();
  }
}
