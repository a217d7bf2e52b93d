package org.lacuna.engine.cones.pyramid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.cones.hull.PlainHull;
import org.lacuna.engine.cones.hull.SuffixCover;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.cones.simplex.SimplexPoints;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The search of a pyramid for candidates, by placing its own generators.
 *
 * <p>A generator that is in no relation with the others, and has height 1 over them, has a whole
 * weight in every lattice point. So no new irreducible point uses it, and it is dropped. What is
 * left is the pyramid's <em>core</em>. Cores are small, and the same ones turn up again and again:
 * each is searched once, up to symmetry.
 *
 * <p>At each depth the tableau has only the core's rows, and its columns are the core's generators
 * and a few others that generate the lattice with them.
 *
 * @param cover the step's covering test, if nested pyramids are to be put to it
 * @param skipsUnitHeight whether nested pyramids of height 1 are left out
 * @param searched the cores so far, or null to take each pyramid whole
 */
record Pyramid(
    PointedCone cone,
    @Nullable SuffixCover cover,
    boolean skipsUnitHeight,
    @Nullable Searched searched,
    Candidates candidates,
    Run run) {
  /** If there is an apex, it is the last generator. */
  void search(long[] generators, boolean hasApex) {
    int[] members = Bits.elements(generators);
    if (members.length == 0) {
      candidates.countSimplices(1);
      return;
    }
    int[] columns = Arrays.copyOf(members, members.length + cone.dimension());
    for (int i = 0; i < cone.dimension(); i++) {
      columns[members.length + i] = cone.size() + i;
    }
    place(
        cone.tableau().onColumns(columns),
        members,
        Bits.range(members.length, 0, members.length),
        hasApex ? Bits.of(cone.size(), members[members.length - 1]) : Bits.empty(cone.size()));
  }

  /**
   * Searches the cone on some of a tableau's first columns, whose generators have the given
   * numbers.
   */
  private void place(Tableau outer, int[] numbers, long[] members, long[] apexes) {
    run.poll();
    int[] given = Bits.elements(members);
    if (!isOpen(given, numbers)) {
      return;
    }
    Tableau whole = outer.inside(members);
    if (whole.rank() != whole.dimension()) {
      throw new IllegalStateException("a pyramid is not of full dimension");
    }
    int[] later = Bits.elements(Bits.minus(members, Bits.of(numbers.length, whole.basis())));
    Tableau simplex = searched == null ? whole : whole.onRows(r -> !isIdle(whole, r, later));
    int[] core = joined(simplex.basis(), later);
    if (core.length == 0 || (core.length < given.length && !isOpen(core, numbers))) {
      return;
    }
    int[] outside =
        Bits.elements(
            Bits.minus(
                Bits.range(whole.row(0).size(), 0, whole.row(0).size()),
                Bits.of(whole.row(0).size(), joined(whole.basis(), later))));
    SimplexPoints points = new SimplexPoints(simplex, joined(later, outside));
    candidates.countSimplices(1);
    int[] tall = points.tallColumns();
    if (tall.length > 0
        && (searched == null || tall.length == core.length || isOpen(tall, numbers))) {
      collect(points, numbered(tall, numbers), apexes);
    }
    if (later.length > 0) {
      int[] lattice =
          Arrays.stream(points.latticeColumns())
              .filter(column -> column >= numbers.length || !Bits.has(members, column))
              .toArray();
      placeLater(simplex.onColumns(joined(core, lattice)), numbered(core, numbers), apexes);
    }
  }

  private static int[] numbered(int[] columns, int[] numbers) {
    int[] generators = new int[columns.length];
    for (int i = 0; i < columns.length; i++) {
      generators[i] = numbers[columns[i]];
    }
    return generators;
  }

  /**
   * A point with no weight on some apex lies in a base, so in a cone placed before. But a core is
   * searched for any apexes.
   */
  private void collect(SimplexPoints points, int[] tall, long[] apexes) {
    int[] used =
        searched != null
            ? new int[0]
            : IntStream.range(0, tall.length).filter(i -> Bits.has(apexes, tall[i])).toArray();
    if (searched == null && used.length < Bits.size(apexes)) {
      return;
    }
    List<IntVector> corners = new ArrayList<>(tall.length);
    for (int generator : tall) {
      corners.add(cone.generators().get(generator));
    }
    List<IntVector> low = searched == null ? List.of() : points.bottomPoints(corners, run);
    if (low.isEmpty()) {
      points.collect(corners, used, candidates, run);
      return;
    }
    low.forEach(candidates::add);
    corners.addAll(low);
    LatticeCoordinates span =
        new LatticeCoordinates(Cone.inIntegerLattice(cone.dimension(), corners, List.of()), run);
    List<long[]> cells = Bottom.cells(span.cone(), run.local());

    Pyramid inner =
        new Pyramid(span.cone(), null, true, null, candidates.through(span::toUser), run);
    run.forEach(cells.size(), i -> inner.search(cells.get(i), false));
  }

  /** Places the generators that follow the simplex's own. */
  private void placeLater(Tableau simplex, int[] numbers, long[] apexes) {
    int size = numbers.length;
    int first = simplex.dimension();
    PlainHull hull = new PlainHull(simplex, Bits.elements(Bits.range(size, first, size)), size);
    for (int apex = first; apex < size; apex++) {
      long[] placed = Bits.range(size, 0, apex + 1);
      long[] more = Bits.with(apexes, numbers[apex]);
      List<long[]> nested = new ArrayList<>();
      for (int f = 0; f < hull.size(); f++) {
        IntVector values = hull.values(f);
        if (values.signum(apex) < 0 && !(skipsUnitHeight && values.isUnit(apex))) {
          nested.add(Bits.minus(placed, hull.off(f)));
        }
      }
      run.forEach(
          nested.size(),
          apex - first >= 6 && nested.size() >= 16,
          n -> place(simplex, numbers, nested.get(n), more));
      if (apex + 1 < size) {
        hull.place(apex, run);
      }
    }
  }

  private static boolean isIdle(Tableau simplex, int r, int[] later) {
    IntVector row = simplex.row(r);
    if (!row.isUnit(simplex.basic(r))) {
      return false;
    }
    for (int column : later) {
      if (row.signum(column) != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the cone on some columns is neither covered nor searched. If so, it is now the caller's
   * to search.
   */
  private boolean isOpen(int[] columns, int[] numbers) {
    int size = cone.size();
    long[] generators = Bits.empty(size);
    for (int column : columns) {
      Bits.add(generators, numbers[column]);
    }
    return (cover == null || !cover.covers(Bits.minus(Bits.range(size, 0, size), generators)))
        && (searched == null || searched.claim(generators, run));
  }

  private static int[] joined(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
