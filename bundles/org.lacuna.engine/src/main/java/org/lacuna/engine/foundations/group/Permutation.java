package org.lacuna.engine.foundations.group;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.sets.Bits;

/** An immutable permutation of 0, …, n-1. */
public final class Permutation implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int[] images;

  private Permutation(int[] images) {
    this.images = images;
  }

  public static Permutation of(int... images) {
    boolean[] hit = new boolean[images.length];
    for (int image : images) {
      if (image < 0 || image >= hit.length || hit[image]) {
        throw new IllegalArgumentException("not a permutation: " + Arrays.toString(images));
      }
      hit[image] = true;
    }
    return new Permutation(images.clone());
  }

  public static Permutation of(int degree, IntUnaryOperator map) {
    return of(IntStream.range(0, degree).map(map).toArray());
  }

  public static Permutation identity(int degree) {
    return new Permutation(IntStream.range(0, degree).toArray());
  }

  /** At most two permutations that generate the symmetric group. */
  public static List<Permutation> symmetric(int degree) {
    if (degree < 2) {
      return List.of();
    }
    Permutation cycle = of(degree, i -> (i + 1) % degree);
    return degree == 2 ? List.of(cycle) : List.of(cycle, of(degree, i -> i < 2 ? 1 - i : i));
  }

  /** Reads what {@link #toString} writes. */
  public static Permutation valueOf(String text) {
    IntVector images = IntVector.valueOf(text);
    return of(images.size(), i -> images.get(i).intValueExact());
  }

  /** For each point, the least point of its orbit under the generators. */
  public static int[] orbitRepresentatives(List<Permutation> generators, int degree) {
    int[] representative = new int[degree];
    Arrays.fill(representative, -1);
    int[] queue = new int[degree];
    for (int start = 0; start < degree; start++) {
      if (representative[start] >= 0) {
        continue;
      }
      representative[start] = start;
      queue[0] = start;
      int size = 1;
      for (int i = 0; i < size; i++) {
        for (Permutation generator : generators) {
          int image = generator.images[queue[i]];
          if (representative[image] < 0) {
            representative[image] = start;
            queue[size++] = image;
          }
        }
      }
    }
    return representative;
  }

  /** A positive multiple of the mean of a vector's images under a group. */
  public static IntVector averaged(IntVector vector, List<Permutation> generators) {
    int[] representative = orbitRepresentatives(generators, vector.size());
    BigInteger[] sums = new BigInteger[vector.size()];
    Arrays.fill(sums, BigInteger.ZERO);
    int[] sizes = new int[vector.size()];
    for (int i = 0; i < sizes.length; i++) {
      sums[representative[i]] = sums[representative[i]].add(vector.get(i));
      sizes[representative[i]]++;
    }
    BigInteger scale =
        Arrays.stream(sizes)
            .filter(n -> n > 0)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, RationalVector::lcm);
    return IntVector.of(
        sizes.length,
        i ->
            sums[representative[i]]
                .multiply(scale)
                .divide(BigInteger.valueOf(sizes[representative[i]])));
  }

  public int degree() {
    return images.length;
  }

  public int apply(int point) {
    return images[point];
  }

  public long[] apply(long[] set) {
    return Bits.image(set, images, images.length);
  }

  /** The vector whose entry i is the given one's entry {@code apply(i)}. */
  public IntVector pull(IntVector vector) {
    return vector.select(images);
  }

  public int[] pull(int[] entries) {
    int[] pulled = new int[images.length];
    for (int i = 0; i < pulled.length; i++) {
      pulled[i] = entries[images[i]];
    }
    return pulled;
  }

  /** First {@code inner}, then this. */
  public Permutation after(Permutation inner) {
    return new Permutation(inner.pull(images));
  }

  public Permutation inverse() {
    int[] inverse = new int[images.length];
    for (int i = 0; i < inverse.length; i++) {
      inverse[images[i]] = i;
    }
    return new Permutation(inverse);
  }

  public boolean isIdentity() {
    for (int i = 0; i < images.length; i++) {
      if (images[i] != i) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permutation that && Arrays.equals(images, that.images);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(images);
  }

  @Override
  public String toString() {
    return IntVector.of(images).toString();
  }
}
