package org.lacuna.engine.moves.groebner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/** Vectors as moves, for which a vector and its negative are the same. */
public final class Moves {
  private Moves() {}

  public static IntVector positivePart(IntVector move) {
    if (!move.fitsWords()) {
      return IntVector.of(move.size(), i -> move.get(i).max(BigInteger.ZERO));
    }
    long[] entries = move.words();
    for (int i = 0; i < entries.length; i++) {
      entries[i] = Math.max(0, entries[i]);
    }
    return IntVector.of(entries);
  }

  /** The number of units that a move adds, or takes away if that is more. */
  public static BigInteger degree(IntVector move) {
    IntVector ones = IntVector.of(move.size(), i -> BigInteger.ONE);
    return positivePart(move).dot(ones).max(positivePart(move.negate()).dot(ones));
  }

  /** The one of the two whose first entry other than zero is positive. */
  public static IntVector signed(IntVector move) {
    int first = move.leadingIndex();
    return first < move.size() && move.signum(first) < 0 ? move.negate() : move;
  }

  /** The images of a move under a group, signed and in lexicographic order. */
  public static List<IntVector> orbit(IntVector move, List<Permutation> symmetries, Run run) {
    List<IntVector> orbit = orbit(move, symmetries, Integer.MAX_VALUE, run);
    Collections.sort(orbit);
    return orbit;
  }

  /** About so many signed images, or all if there are fewer, in no particular order. */
  public static List<IntVector> orbit(
      IntVector move, List<Permutation> symmetries, int most, Run run) {
    List<IntVector> orbit = new ArrayList<>(List.of(signed(move)));
    Set<IntVector> seen = new HashSet<>(orbit);
    for (int i = 0; i < orbit.size() && orbit.size() < most; i++) {
      run.poll();
      for (Permutation symmetry : symmetries) {
        IntVector image = signed(symmetry.pull(orbit.get(i)));
        if (seen.add(image)) {
          orbit.add(image);
        }
      }
    }
    return orbit;
  }
}
