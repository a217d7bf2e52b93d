package org.lacuna.checker;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/**
 * What a proof has shown.
 *
 * @param lattice "generated", "integers" or "given"
 * @param holes how many elements are not columns
 * @param representatives one element of each orbit, in the matrix's coordinates
 */
public record Theorem(
    int rows,
    int columns,
    String lattice,
    int size,
    int holes,
    List<Integer> orbitSizes,
    List<List<BigInteger>> representatives) {
  public String statement() {
    return String.format(
        Locale.ROOT,
        "Take the cone on the columns of the proof's %d x %d matrix, in %s.\nIts Hilbert basis is exactly the listed orbits."
            + " Orbits: %,d. Elements: %,d. Of those, not columns: %,d.\nSo the columns' monoid is %s in that lattice.",
        rows,
        columns,
        switch (lattice) {
          case "generated" -> "the lattice that they generate";
          case "integers" -> "the lattice Z^" + rows;
          default -> "the lattice whose basis follows the matrix";
        },
        orbitSizes.size(),
        size,
        holes,
        holes == 0 ? "normal" : "not normal");
  }
}
