package org.lacuna.engine.foundations.arith;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A sublattice of Z^n, held as its basis in Hermite normal form. */
public final class Lattice {
  private final int ambient;
  private final List<IntVector> basis;
  private final int[] pivots;
  private final boolean unitPivots;

  private Lattice(int ambient, List<IntVector> basis) {
    this.ambient = ambient;
    this.basis = List.copyOf(basis);
    this.pivots = basis.stream().mapToInt(IntVector::leadingIndex).toArray();
    this.unitPivots = hasUnitPivots();
  }

  /** The integer combinations of the vectors. */
  public static Lattice spannedBy(List<IntVector> vectors, int ambient) {
    return spannedBy(vectors, ambient, () -> {});
  }

  /** The same, with something to call between the vectors. */
  public static Lattice spannedBy(List<IntVector> vectors, int ambient, Runnable poll) {
    NavigableMap<Integer, IntVector> rows = new TreeMap<>();
    for (int i = 0; i < vectors.size() && !isEverything(rows, ambient); i++) {
      poll.run();
      insert(rows, vectors.get(i));
    }
    for (int pivot : List.copyOf(rows.descendingKeySet())) {
      rows.compute(pivot, (p, row) -> reduceAfter(rows, Objects.requireNonNull(row), p));
    }
    return new Lattice(ambient, new ArrayList<>(rows.values()));
  }

  private static boolean isEverything(Map<Integer, IntVector> rows, int ambient) {
    return rows.size() == ambient
        && rows.entrySet().stream().allMatch(row -> row.getValue().isUnit(row.getKey()));
  }

  private static void insert(NavigableMap<Integer, IntVector> rows, IntVector vector) {
    IntVector rest = vector;
    while (!rest.isZero()) {
      int pivot = rest.leadingIndex();
      IntVector known = rows.get(pivot);
      IntVector row = known == null ? IntVector.zero(rest.size()) : known;
      if (known != null) {
        rest = reduce(rest, row, pivot);
      }
      if (rest.signum(pivot) == 0) {
        continue;
      }
      while (rest.signum(pivot) != 0) {
        IntVector remainder = reduce(row, rest, pivot);
        row = rest;
        rest = remainder;
      }
      // Reducing each new row at once keeps the entries from growing exponentially.
      rows.put(pivot, reduceAfter(rows, row.signum(pivot) < 0 ? row.negate() : row, pivot));
    }
  }

  private static IntVector reduceAfter(
      NavigableMap<Integer, IntVector> rows, IntVector row, int pivot) {
    IntVector rest = row;
    for (Map.Entry<Integer, IntVector> later : rows.tailMap(pivot, false).entrySet()) {
      rest = reduce(rest, later.getValue(), later.getKey());
    }
    return rest;
  }

  private static IntVector reduce(IntVector vector, IntVector row, int pivot) {
    if (vector.signum(pivot) == 0) {
      return vector;
    }
    BigInteger entry = vector.get(pivot);
    BigInteger quotient = entry.subtract(entry.mod(row.get(pivot).abs())).divide(row.get(pivot));
    return vector.combine(BigInteger.ONE, row, quotient.negate());
  }

  /** The integer vectors on which all the forms vanish. */
  public static Lattice kernel(List<IntVector> forms, int ambient) {
    List<IntVector> kernel =
        graph(forms, ambient).basis.stream()
            .filter(row -> row.leadingIndex() >= forms.size())
            .map(row -> row.slice(forms.size(), row.size()))
            .toList();
    return new Lattice(ambient, kernel);
  }

  /** The vectors (values of the forms at x, x) for all integer x. */
  public static Lattice graph(List<IntVector> forms, int ambient) {
    List<IntVector> columns = IntVector.transpose(forms, ambient);
    List<IntVector> rows =
        IntStream.range(0, ambient)
            .mapToObj(i -> columns.get(i).concat(IntVector.unit(ambient, i)))
            .toList();
    return spannedBy(rows, forms.size() + ambient);
  }

  /**
   * A basis of this lattice that suits some forms on its coordinates, which must map it onto Z^k:
   * first a vector for each unit vector of Z^k, and then a basis of the forms' kernel.
   */
  public List<IntVector> basisAlong(List<IntVector> forms) {
    return graph(forms, rank()).basis.stream()
        .map(row -> vector(row.slice(forms.size(), row.size())))
        .toList();
  }

  /** All integer vectors in the linear span of this lattice. */
  public Lattice saturation() {
    return hasUnitPivots() ? this : kernel(kernel(basis, ambient).basis, ambient);
  }

  private boolean hasUnitPivots() {
    return IntStream.range(0, rank()).allMatch(r -> basis.get(r).isUnit(pivots[r]));
  }

  /** Whether this is all of Z^n. */
  public boolean isEverything() {
    return rank() == ambient && unitPivots;
  }

  public int rank() {
    return basis.size();
  }

  public List<IntVector> basis() {
    return basis;
  }

  /** The one vector of the coset whose entries at the pivots are least and nonnegative. */
  public IntVector remainder(IntVector vector) {
    IntVector rest = vector;
    for (int r = 0; r < pivots.length; r++) {
      rest = reduce(rest, basis.get(r), pivots[r]);
    }
    return rest;
  }

  public boolean contains(IntVector vector) {
    return remainder(vector).isZero();
  }

  /** The coefficients in the basis of a vector of this lattice. */
  public IntVector coordinates(IntVector vector) {
    if (isEverything()) {
      return vector;
    }
    if (unitPivots) {
      IntVector atPivots = vector.select(pivots);
      if (vector(atPivots).equals(vector)) {
        return atPivots;
      }
    }
    List<BigInteger> coordinates = new ArrayList<>(rank());
    IntVector rest = vector;
    for (int r = 0; r < pivots.length; r++) {
      coordinates.add(rest.get(pivots[r]).divide(basis.get(r).get(pivots[r])));
      rest = reduce(rest, basis.get(r), pivots[r]);
    }
    if (!rest.isZero()) {
      throw new IllegalArgumentException("(" + vector + ") is not in the lattice");
    }
    return IntVector.of(coordinates);
  }

  public IntVector vector(IntVector coordinates) {
    return coordinates.combination(basis, ambient);
  }

  /** Integer vectors on which some rows give the unit vectors. They must exist. */
  public static List<IntVector> rightInverse(List<IntVector> rows, int length) {
    return graph(rows, length).basis().stream()
        .limit(rows.size())
        .map(row -> row.slice(rows.size(), row.size()))
        .toList();
  }
}
