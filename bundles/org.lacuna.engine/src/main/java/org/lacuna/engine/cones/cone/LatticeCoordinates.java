package org.lacuna.engine.cones.cone;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/**
 * A user's cone as a {@link PointedCone}, and the way back to the user's coordinates.
 *
 * <p>Points get coordinates in a basis of the lattice; lines are divided out; repeated and zero
 * generators are dropped. A cone with lines is treated without symmetry, because its basis elements
 * are classes, and a class has no least vector.
 */
public final class LatticeCoordinates {
  private final Cone source;
  private final Lattice lattice;
  private final List<IntVector> projection;
  private final List<IntVector> lifts;
  private final Lattice lines;
  private final int[] generatorOfColumn;
  private final int[] columnOfGenerator;
  private final PointedCone cone;
  private final IntVector weight;
  private final Optional<IntVector> grading;

  public LatticeCoordinates(Cone source, Run run) {
    this.source = source;
    this.lattice = latticeOf(source);
    List<IntVector> columns =
        run.map(source.generators().size(), c -> lattice.coordinates(source.generators().get(c)));
    LinealitySplit pointing = LinealitySplit.of(columns, lattice.rank(), run);
    this.projection = pointing.projection();
    int rank = projection.size();
    List<IntVector> graph = lattice.basisAlong(projection);
    this.lifts = graph.subList(0, rank);
    this.lines = Lattice.spannedBy(graph.subList(rank, graph.size()), source.ambient());

    Map<IntVector, Integer> distinct = new LinkedHashMap<>();
    this.generatorOfColumn = new int[columns.size()];
    int[] firstColumns = new int[columns.size()];
    for (int c = 0; c < columns.size(); c++) {
      IntVector image = lines.rank() == 0 ? columns.get(c) : columns.get(c).valuesOf(projection);
      if (!image.isZero() && distinct.putIfAbsent(image, distinct.size()) == null) {
        firstColumns[distinct.size() - 1] = c;
      }
      generatorOfColumn[c] = distinct.getOrDefault(image, -1);
    }
    this.columnOfGenerator = Arrays.copyOf(firstColumns, distinct.size());
    List<Permutation> symmetries =
        lines.rank() > 0
            ? List.of()
            : source.symmetries().stream()
                .map(
                    p ->
                        Permutation.of(
                            distinct.size(), g -> generatorOfColumn[p.apply(columnOfGenerator[g])]))
                .toList();
    this.cone = new PointedCone(rank, List.copyOf(distinct.keySet()), symmetries);
    for (Permutation symmetry : cone.symmetries()) {
      run.poll();
      if (!cone.isSymmetry(symmetry)) {
        throw new IllegalArgumentException("(" + symmetry + ") is no symmetry of the cone");
      }
    }
    Optional<IntVector> own = cone.grading();
    this.weight = own.orElseGet(() -> averaged(cone, pointing.positive()));
    this.grading =
        Optional.ofNullable(source.grading())
            .map(this::formOnPoints)
            .or(() -> own.filter(form -> lines.rank() == 0));
  }

  private static Lattice latticeOf(Cone source) {
    Lattice given = Lattice.spannedBy(source.lattice(), source.ambient());
    if (source.lattice().equals(source.generators())) {
      return given;
    }
    Lattice inside =
        Lattice.spannedBy(
                source.generators().stream().map(given::coordinates).toList(), given.rank())
            .saturation();
    return Lattice.spannedBy(inside.basis().stream().map(given::vector).toList(), source.ambient());
  }

  /**
   * The group's average of a form takes, on each generator, the mean over that generator's orbit.
   */
  private static IntVector averaged(PointedCone cone, IntVector form) {
    IntVector means = Permutation.averaged(form.valuesOf(cone.generators()), cone.symmetries());
    return cone.formWithValues(means).numerators().primitive();
  }

  public Cone source() {
    return source;
  }

  public PointedCone cone() {
    return cone;
  }

  /** The lattice whose points count, in the user's coordinates. */
  public Lattice lattice() {
    return lattice;
  }

  /** The lattice points on the cone's lines, in the user's coordinates. */
  public Lattice lines() {
    return lines;
  }

  /** A form that every symmetry keeps, positive on the cone: the grading, if there is one. */
  public IntVector weight() {
    return weight;
  }

  /** The form that gives degrees, if there is one. */
  public Optional<IntVector> grading() {
    return grading;
  }

  /** A point's degree, where the cone has a grading. */
  public Optional<BigInteger> degree(IntVector point) {
    return grading.map(point::dot);
  }

  /** A form of the user's that vanishes on the lines, as a form on points. */
  public IntVector formOnPoints(IntVector form) {
    return form.valuesOf(lifts);
  }

  /** The generator that a column of the user's became, or -1 if it became zero. */
  public int generatorOf(int column) {
    return generatorOfColumn[column];
  }

  /** The first of the user's columns that became this generator. */
  public int columnOf(int generator) {
    return columnOfGenerator[generator];
  }

  public IntVector toUser(IntVector point) {
    return lines.remainder(point.combination(lifts, source.ambient()));
  }

  public IntVector fromUser(IntVector vector) {
    IntVector coordinates = lattice.coordinates(vector);
    return lines.rank() == 0 ? coordinates : coordinates.valuesOf(projection);
  }

  /** A lattice point on the cone's lines that is no sum of generators, if there is one. */
  public Optional<IntVector> missingUnit() {
    List<IntVector> onLines =
        IntStream.range(0, generatorOfColumn.length)
            .filter(c -> generatorOfColumn[c] < 0)
            .mapToObj(source.generators()::get)
            .toList();
    Lattice units = Lattice.spannedBy(onLines, source.ambient());
    return lines.basis().stream().filter(v -> !units.contains(v)).findFirst();
  }

  /**
   * The user's inequalities as distinct primitive forms on points, or none if they are not known.
   */
  public List<IntVector> inequalities() {
    return source.inequalities().stream()
        .map(form -> formOnPoints(form).primitive())
        .filter(form -> !form.isZero())
        .distinct()
        .toList();
  }
}
