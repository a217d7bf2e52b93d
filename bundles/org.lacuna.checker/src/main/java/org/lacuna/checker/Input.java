package org.lacuna.checker;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The words of a proof. No count in the file is trusted to allocate anything. */
final class Input {
  private static final int LONGEST_WORD = 100_000;
  private static final int LONGEST_LIST = 50_000_000;

  private final InputStream stream;
  private final Runnable pulse;
  private final byte[] buffer = new byte[1 << 16];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int filled;
  private long nextLine = 1;
  long line = 1;

  Input(InputStream stream, Runnable pulse) {
    this.stream = stream;
    this.pulse = pulse;
  }

  private int read() {
    if (position >= filled) {
      pulse.run();
      position = 0;
      try {
        filled = stream.read(buffer);
      } catch (IOException e) {
        throw new Rejection("the file is damaged or cut short");
      }
    }
    int next = filled < 0 ? -1 : buffer[position++] & 255;
    nextLine += next == '\n' ? 1 : 0;
    return next;
  }

  /** The next word, which is empty at the end of the file. */
  String word() {
    word.setLength(0);
    for (int next = read(); next > ' ' || (next >= 0 && word.isEmpty()); next = read()) {
      if (next > ' ') {
        Rejection.unless(word.length() < LONGEST_WORD, "a word is too long");
        word.append((char) next);
        line = nextLine;
      }
    }
    return word.toString();
  }

  void expect(String keyword) {
    Rejection.unless(word().equals(keyword), "'" + keyword + "' is expected");
  }

  BigInteger integer() {
    String text = word();
    try {
      return text.length() < 18 ? BigInteger.valueOf(Long.parseLong(text)) : new BigInteger(text);
    } catch (NumberFormatException e) {
      throw new Rejection(text.isEmpty() ? "the file is cut short" : "an integer is expected");
    }
  }

  BigInteger atLeast(int least) {
    BigInteger number = integer();
    Rejection.unless(number.compareTo(BigInteger.valueOf(least)) >= 0, "a number is too small");
    return number;
  }

  /** A number from 0 to {@code bound - 1}. */
  int index(int bound) {
    BigInteger number = atLeast(0);
    Rejection.unless(number.compareTo(BigInteger.valueOf(bound)) < 0, "a number is too large");
    return number.intValueExact();
  }

  int count() {
    return index(LONGEST_LIST);
  }

  <T> List<T> list(int count, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(item.get());
    }
    return items;
  }

  Vector vector(int length) {
    return new Vector(list(length, this::integer));
  }

  List<Vector> vectors(int count, int length) {
    Rejection.unless(
        length > 0 ? (long) count * length < 20L * LONGEST_LIST : count <= 100_000,
        "a matrix is too large");
    return list(count, () -> vector(length));
  }
}
