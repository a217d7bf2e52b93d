package org.lacuna.engine.evidence.proof;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;

/**
 * Some generators, with coordinates in the lattice points of their span.
 *
 * @param numbers the generators' numbers in the whole cone
 * @param axes integer forms on the whole lattice that give those coordinates
 * @param ambient the dimension of the whole lattice
 */
record GeneratorSpan(int[] numbers, List<IntVector> points, List<IntVector> axes, int ambient) {
  static GeneratorSpan of(PointedCone cone) {
    return new GeneratorSpan(
        IntStream.range(0, cone.size()).toArray(),
        cone.generators(),
        IntVector.units(cone.dimension()),
        cone.dimension());
  }

  int rank() {
    return axes.size();
  }

  /** Some of the generators, by their places here, in the same coordinates. */
  GeneratorSpan select(int[] places) {
    return new GeneratorSpan(
        Arrays.stream(places).map(place -> numbers[place]).toArray(),
        Arrays.stream(places).mapToObj(points::get).toList(),
        axes,
        ambient);
  }

  /** The same generators in the coordinates of their own span. */
  GeneratorSpan narrowed() {
    Lattice lattice = Lattice.spannedBy(points, rank()).saturation();
    List<IntVector> duals =
        Lattice.rightInverse(lattice.basis(), rank()).stream().map(this::lift).toList();
    return new GeneratorSpan(
        numbers, points.stream().map(lattice::coordinates).toList(), duals, ambient);
  }

  /** A form in these coordinates, as one on the whole lattice. */
  IntVector lift(IntVector form) {
    return form.combination(axes, ambient);
  }

  /** The form of a tableau's row, whose last entries are its coordinates. */
  IntVector formOf(IntVector row) {
    return lift(row.slice(row.size() - rank(), row.size()));
  }
}
