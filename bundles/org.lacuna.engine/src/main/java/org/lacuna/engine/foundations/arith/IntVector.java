package org.lacuna.engine.foundations.arith;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable vector of integers of any size.
 *
 * <p>This is the one place where machine words meet big integers. A vector is held in words exactly
 * when every entry is below 2^62 in magnitude, and it knows the bit length of its largest entry, so
 * an operation decides before its loop whether words are enough.
 */
public final class IntVector implements Comparable<IntVector>, Serializable {
  private static final long serialVersionUID = 1L;

  private static final int WORD_BITS = 62;
  private static final long[] NO_WORDS = {};
  private static final BigInteger[] NO_BIGS = {};

  private final long[] words;
  private final BigInteger[] bigs;
  private final int bits;

  private IntVector(long[] words, BigInteger[] bigs, int bits) {
    this.words = words;
    this.bigs = bigs;
    this.bits = bits;
  }

  public static IntVector of(long... entries) {
    return own(entries.clone());
  }

  public static IntVector of(int[] entries) {
    return own(Arrays.stream(entries).asLongStream().toArray());
  }

  public static IntVector of(List<BigInteger> entries) {
    return own(entries.toArray(NO_BIGS));
  }

  public static IntVector of(int size, IntFunction<BigInteger> entry) {
    BigInteger[] entries = new BigInteger[size];
    Arrays.setAll(entries, entry);
    return own(entries);
  }

  public static IntVector zero(int size) {
    return new IntVector(new long[size], NO_BIGS, 0);
  }

  public static IntVector unit(int size, int index) {
    long[] entries = new long[size];
    entries[index] = 1;
    return new IntVector(entries, NO_BIGS, 1);
  }

  public static List<IntVector> units(int size) {
    return IntStream.range(0, size).mapToObj(i -> unit(size, i)).toList();
  }

  /** Reads what {@link #toString} writes. */
  public static IntVector valueOf(String text) {
    return text.isBlank()
        ? zero(0)
        : of(Arrays.stream(text.strip().split("\\s+", -1)).map(BigInteger::new).toList());
  }

  private static IntVector own(long[] entries) {
    long all = WordLoops.magnitudes(entries);
    if (bitLength(all) <= WORD_BITS) {
      return new IntVector(entries, NO_BIGS, bitLength(all));
    }
    return of(entries.length, i -> BigInteger.valueOf(entries[i]));
  }

  private static IntVector own(BigInteger[] entries) {
    int bits = 0;
    for (BigInteger entry : entries) {
      bits = Math.max(bits, entry.abs().bitLength());
    }
    if (bits > WORD_BITS) {
      return new IntVector(NO_WORDS, entries, bits);
    }
    long[] words = new long[entries.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = entries[i].longValue();
    }
    return new IntVector(words, NO_BIGS, bits);
  }

  private static int bitLength(long magnitude) {
    return Long.SIZE - Long.numberOfLeadingZeros(magnitude);
  }

  /** The greatest common divisor of two nonnegative words. */
  public static long gcd(long first, long second) {
    long a = first;
    long b = second;
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  /** Whether every entry fits a machine word, so that {@link #word} may be called. */
  public boolean fitsWords() {
    return bits <= WORD_BITS;
  }

  /** The number of bits in the largest magnitude. */
  public int bitLength() {
    return bits;
  }

  public int size() {
    return words.length + bigs.length;
  }

  public BigInteger get(int index) {
    return fitsWords() ? BigInteger.valueOf(words[index]) : bigs[index];
  }

  /** The entry as a word; an {@link OverflowException} if it is none. */
  public long word(int index) {
    return fitsWords() ? words[index] : Checked.word(bigs[index]);
  }

  /** A copy of the entries; an {@link OverflowException} if one is no word. */
  public long[] words() {
    return fitsWords() ? words.clone() : Arrays.stream(bigs).mapToLong(Checked::word).toArray();
  }

  public int signum(int index) {
    return fitsWords() ? Long.signum(words[index]) : bigs[index].signum();
  }

  /** Whether the entry is 1 or -1. */
  public boolean isUnit(int index) {
    return fitsWords() ? Math.abs(words[index]) == 1 : bigs[index].abs().equals(BigInteger.ONE);
  }

  /** The least nonnegative residue of an entry. */
  public long mod(int index, long modulus) {
    return fitsWords()
        ? ((modulus & (modulus - 1)) == 0
            ? words[index] & (modulus - 1)
            : Math.floorMod(words[index], modulus))
        : bigs[index].mod(BigInteger.valueOf(modulus)).longValue();
  }

  /** Compares an entry with an entry of another vector. */
  public int compareAt(int index, IntVector other, int otherIndex) {
    return fitsWords() && other.fitsWords()
        ? Long.compare(words[index], other.words[otherIndex])
        : get(index).compareTo(other.get(otherIndex));
  }

  public boolean isZero() {
    return bits == 0;
  }

  /** The index of the first entry other than zero, or the size if there is none. */
  public int leadingIndex() {
    int index = 0;
    while (index < size() && signum(index) == 0) {
      index++;
    }
    return index;
  }

  public boolean isNonnegative() {
    for (int i = 0; i < size(); i++) {
      if (signum(i) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether no entry exceeds the other vector's. */
  public boolean isBelow(IntVector other) {
    for (int i = 0; i < size(); i++) {
      if (compareAt(i, other, i) > 0) {
        return false;
      }
    }
    return true;
  }

  public List<BigInteger> entries() {
    return IntStream.range(0, size()).mapToObj(this::get).toList();
  }

  /** {@code x * this + y * other}. */
  public IntVector combine(BigInteger x, IntVector other, BigInteger y) {
    if (Math.max(x.bitLength() + bits, y.bitLength() + other.bits) < WORD_BITS) {
      return own(WordLoops.sum(x.longValue(), words, y.longValue(), other.words));
    }
    return of(size(), i -> x.multiply(get(i)).add(y.multiply(other.get(i))));
  }

  public IntVector plus(IntVector other) {
    return combine(BigInteger.ONE, other, BigInteger.ONE);
  }

  public IntVector minus(IntVector other) {
    return combine(BigInteger.ONE, other, BigInteger.ONE.negate());
  }

  public IntVector times(BigInteger factor) {
    return combine(factor, this, BigInteger.ZERO);
  }

  public IntVector negate() {
    return times(BigInteger.ONE.negate());
  }

  /** Divides by a common divisor of the entries. */
  public IntVector divide(BigInteger divisor) {
    if (divisor.equals(BigInteger.ONE)) {
      return this;
    }
    if (fitsWords() && divisor.bitLength() <= WORD_BITS) {
      return own(WordLoops.divideInPlace(words.clone(), divisor.longValue()));
    }
    return of(size(), i -> get(i).divide(divisor));
  }

  /**
   * The primitive vector that vanishes at {@code index} and is a positive multiple of this one plus
   * a multiple of {@code pivot}: one step of Gauss's or of Fourier and Motzkin's elimination.
   */
  public IntVector eliminate(IntVector pivot, int index) {
    if (bits + pivot.bits < WORD_BITS) {
      long p = pivot.words[index];
      long[] sum = WordLoops.sum(Math.abs(p), words, -Long.signum(p) * words[index], pivot.words);
      long all = WordLoops.magnitudes(sum);
      long content = WordLoops.content(sum, all);
      return content > 1
          ? own(WordLoops.divideInPlace(sum, content))
          : new IntVector(sum, NO_BIGS, bitLength(all));
    }
    BigInteger x = pivot.get(index).abs();
    BigInteger y = pivot.signum(index) < 0 ? get(index) : get(index).negate();
    BigInteger common = x.gcd(y);
    return combine(x.divide(common), pivot, y.divide(common)).primitive();
  }

  /** The greatest common divisor of the entries. */
  public BigInteger content() {
    return fitsWords()
        ? BigInteger.valueOf(WordLoops.content(words, WordLoops.magnitudes(words)))
        : Arrays.stream(bigs).reduce(BigInteger.ZERO, BigInteger::gcd);
  }

  public IntVector primitive() {
    return isZero() ? this : divide(content());
  }

  public BigInteger dot(IntVector other) {
    return dot(0, other);
  }

  /** The scalar product of {@code other} with as many of these entries, from {@code offset} on. */
  public BigInteger dot(int offset, IntVector other) {
    int size = other.size();
    if (bits + other.bits + bitLength(size) <= WORD_BITS) {
      long sum = 0;
      for (int i = 0; i < size; i++) {
        sum += words[offset + i] * other.words[i];
      }
      return BigInteger.valueOf(sum);
    }
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < size; i++) {
      sum = sum.add(get(offset + i).multiply(other.get(i)));
    }
    return sum;
  }

  /** The combination of vectors of the given size that has these entries as coefficients. */
  public IntVector combination(List<IntVector> vectors, int size) {
    int widest = 0;
    for (IntVector vector : vectors) {
      widest = Math.max(widest, vector.bits);
    }
    if (bits + widest + bitLength(size()) > WORD_BITS) {
      IntVector sum = zero(size);
      for (int i = 0; i < size(); i++) {
        if (signum(i) != 0) {
          sum = sum.combine(BigInteger.ONE, vectors.get(i), get(i));
        }
      }
      return sum;
    }
    long[] sum = new long[size];
    for (int i = 0; i < words.length; i++) {
      long factor = words[i];
      if (factor != 0) {
        long[] term = vectors.get(i).words;
        for (int c = 0; c < size; c++) {
          sum[c] += factor * term[c];
        }
      }
    }
    return own(sum);
  }

  /** The scalar products with each of the forms. */
  public IntVector valuesOf(List<IntVector> forms) {
    int room = WORD_BITS - bits - bitLength(size());
    long[] values = new long[forms.size()];
    int done = 0;
    for (; done < values.length && forms.get(done).bits < room; done++) {
      values[done] = WordLoops.dot(forms.get(done).words, words);
    }
    return done == values.length ? own(values) : of(forms.size(), i -> forms.get(i).dot(this));
  }

  /** The vector whose entry i is the entry {@code indices[i]} of this one. */
  public IntVector select(int[] indices) {
    if (!fitsWords()) {
      return of(indices.length, i -> bigs[indices[i]]);
    }
    long[] chosen = new long[indices.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = words[indices[i]];
    }
    return own(chosen);
  }

  public IntVector slice(int from, int to) {
    return fitsWords()
        ? own(Arrays.copyOfRange(words, from, to))
        : own(Arrays.copyOfRange(bigs, from, to));
  }

  public IntVector concat(IntVector tail) {
    if (!fitsWords() || !tail.fitsWords()) {
      return of(size() + tail.size(), i -> i < size() ? get(i) : tail.get(i - size()));
    }
    long[] both = Arrays.copyOf(words, size() + tail.size());
    System.arraycopy(tail.words, 0, both, size(), tail.size());
    return new IntVector(both, NO_BIGS, Math.max(bits, tail.bits));
  }

  /** The columns of a matrix that is given by its rows. */
  public static List<IntVector> transpose(List<IntVector> rows, int columns) {
    boolean small = rows.stream().allMatch(IntVector::fitsWords);
    List<IntVector> result = new ArrayList<>(columns);
    for (int c = 0; c < columns; c++) {
      int column = c;
      if (small) {
        long[] entries = new long[rows.size()];
        for (int r = 0; r < entries.length; r++) {
          entries[r] = rows.get(r).words[c];
        }
        result.add(own(entries));
      } else {
        result.add(of(rows.size(), r -> rows.get(r).get(column)));
      }
    }
    return result;
  }

  /** Lexicographic order. */
  @Override
  public int compareTo(IntVector other) {
    return fitsWords() && other.fitsWords()
        ? Arrays.compare(words, other.words)
        : Arrays.compare(entries().toArray(NO_BIGS), other.entries().toArray(NO_BIGS));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntVector that
        && Arrays.equals(words, that.words)
        && Arrays.equals(bigs, that.bigs);
  }

  @Override
  public int hashCode() {
    long hash = Arrays.hashCode(bigs);
    for (long word : words) {
      hash = (hash + word) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  /** The entries in decimal, with a separator between them. */
  public String join(String separator) {
    StringBuilder text = new StringBuilder(4 * size());
    for (int i = 0; i < size(); i++) {
      text.append(i == 0 ? "" : separator);
      if (fitsWords()) {
        text.append(words[i]);
      } else {
        text.append(bigs[i]);
      }
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return join(" ");
  }
}
