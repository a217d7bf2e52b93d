package org.lacuna.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Integer matrices that permute the generators, and products of them. */
final class Group {
  static final int LARGEST_ORBIT = 1 << 24;

  final List<List<Vector>> matrices = new ArrayList<>();
  final List<int[]> permutations = new ArrayList<>();

  /** Each element that words may use, followed by its inverse. */
  private final List<int[]> letters = new ArrayList<>();

  private final int generators;

  Group(Input in, ClaimedCone cone) {
    generators = cone.generators.size();
    in.expect("symmetries");
    for (int left = in.index(10_000); left > 0; left--) {
      int[] images =
          in.list(generators, () -> in.index(generators)).stream().mapToInt(g -> g).toArray();
      List<Vector> matrix = in.vectors(cone.dimension, cone.dimension);
      Rejection.unless(
          Arrays.stream(images).distinct().count() == generators, "this is no permutation");
      for (int g = 0; g < generators; g++) {
        Rejection.unless(
            cone.generators.get(g).under(matrix).equals(cone.generators.get(images[g])),
            "the matrix does not permute the generators so");
      }
      matrices.add(matrix);
      permutations.add(images);
      addLetter(images);
    }
    in.expect("products");
    for (int left = in.index(100_000); left > 0; left--) {
      addLetter(readWord(in));
    }
  }

  private void addLetter(int[] images) {
    int[] inverse = new int[generators];
    for (int g = 0; g < generators; g++) {
      inverse[images[g]] = g;
    }
    letters.add(images);
    letters.add(inverse);
  }

  /** The permutation that applies the letters from left to right. */
  int[] readWord(Input in) {
    int[] images = IntStream.range(0, generators).toArray();
    for (int left = in.count(); left > 0; left--) {
      int[] letter = letters.get(in.index(letters.size()));
      Arrays.setAll(images, g -> letter[images[g]]);
    }
    return images;
  }

  /** The images of a start that are not yet in a union of orbits. They are added to it. */
  static <T, M> List<T> orbit(
      T start, List<M> maps, BiFunction<T, M, T> apply, Set<T> union, int limit) {
    List<T> orbit = new ArrayList<>(union.add(start) ? List.of(start) : List.of());
    for (int i = 0; i < orbit.size(); i++) {
      Rejection.unless(orbit.size() <= limit, "an orbit is too large");
      for (M map : maps) {
        T image = apply.apply(orbit.get(i), map);
        if (union.add(image)) {
          orbit.add(image);
        }
      }
    }
    return orbit;
  }
}
