package org.lacuna.checker;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A set of generators, as one bit for each. */
record Subset(long[] words) {
  static Subset of(int generators, IntPredicate isMember) {
    long[] words = new long[generators / 64 + 1];
    for (int g = 0; g < generators; g++) {
      words[g / 64] |= isMember.test(g) ? 1L << g : 0;
    }
    return new Subset(words);
  }

  boolean has(int g) {
    return (words[g / 64] & 1L << g) != 0;
  }

  int size() {
    int size = 0;
    for (long word : words) {
      size += Long.bitCount(word);
    }
    return size;
  }

  boolean isIn(Subset other) {
    long outside = 0;
    for (int w = 0; w < words.length; w++) {
      outside |= words[w] & ~other.words[w];
    }
    return outside == 0;
  }

  Subset plus(Subset other) {
    long[] union = words.clone();
    for (int w = 0; w < union.length; w++) {
      union[w] |= other.words[w];
    }
    return new Subset(union);
  }

  Subset minus(Subset other) {
    long[] rest = words.clone();
    for (int w = 0; w < rest.length; w++) {
      rest[w] &= ~other.words[w];
    }
    return new Subset(rest);
  }

  Subset image(int[] permutation) {
    long[] image = new long[words.length];
    for (int w = 0; w < words.length; w++) {
      for (long bits = words[w]; bits != 0; bits &= bits - 1) {
        int g = permutation[64 * w + Long.numberOfTrailingZeros(bits)];
        image[g / 64] |= 1L << g;
      }
    }
    return new Subset(image);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Subset that && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long word : words) {
      hash = (hash ^ word ^ word >>> 29) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }
}
