package org.lacuna.engine.foundations.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.BruteForce;

class ArithmeticTest {
  private final Random random = new Random(1);

  private BigInteger number(int bits) {
    return new BigInteger(bits, random).multiply(BigInteger.valueOf(random.nextInt(3) - 1));
  }

  @Test
  void vectorsAgreeWithBigIntegersAroundTheWordBoundary() {
    for (int i = 0; i < 20_000; i++) {
      int bits = random.nextInt(67);
      int otherBits =
          random.nextBoolean() ? random.nextInt(67) : Math.max(0, 60 + random.nextInt(5) - bits);
      IntVector a = IntVector.of(4, c -> number(bits));
      IntVector b = IntVector.of(4, c -> number(otherBits));
      BigInteger x = number(otherBits);
      BigInteger y = number(bits);
      assertEquals(
          IntVector.of(4, c -> x.multiply(a.get(c)).add(y.multiply(b.get(c)))), a.combine(x, b, y));
      assertEquals(a.combine(x, b, y), IntVector.of(List.of(x, y)).combination(List.of(a, b), 4));
      assertEquals(
          IntStream.range(0, 4)
              .mapToObj(c -> a.get(c).multiply(b.get(c)))
              .reduce(BigInteger.ZERO, BigInteger::add),
          a.dot(b));
      assertEquals(a, IntVector.valueOf(a.toString()));
      if (b.signum(0) > 0) {
        assertEquals(a.combine(b.get(0), b, a.get(0).negate()).primitive(), a.eliminate(b, 0));
      }
    }
    assertEquals(BigInteger.ONE.shiftLeft(63), IntVector.of(Long.MIN_VALUE).negate().get(0));
  }

  @Test
  void theIndexOfALatticeIsTheGcdOfItsMinors() {
    for (int i = 0; i < 500; i++) {
      long[][] rows =
          Stream.generate(() -> random.longs(3, -6, 7).toArray())
              .limit(3 + random.nextInt(3))
              .toArray(long[][]::new);
      List<IntVector> vectors = Arrays.stream(rows).map(IntVector::of).toList();
      Lattice lattice = Lattice.spannedBy(vectors, 3);
      assertEquals(
          BruteForce.index(rows),
          lattice.rank() < 3
              ? 0
              : IntStream.range(0, 3)
                  .mapToLong(r -> lattice.basis().get(r).word(r))
                  .reduce(1, (p, q) -> p * q));
      vectors.forEach(v -> assertEquals(v, lattice.vector(lattice.coordinates(v))));
      Lattice kernel = Lattice.kernel(vectors.subList(0, 1), 3);
      IntVector probe = IntVector.of(random.longs(3, -3, 4).toArray());
      assertEquals(probe.dot(vectors.get(0)).signum() == 0, kernel.contains(probe));
    }
  }
}
