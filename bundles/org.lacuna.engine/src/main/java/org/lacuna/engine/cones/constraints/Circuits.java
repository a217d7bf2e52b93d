package org.lacuna.engine.cones.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;

/**
 * The vectors of least support in the solutions of a linear system, modulo its lines. They are the
 * extreme rays, once each entry of either sign has become a difference of two nonnegative ones.
 *
 * @param vectors sorted. One whose negative is a solution stands with that
 */
public record Circuits(List<IntVector> vectors, List<IntVector> lines) {
  /**
   * @param relations for each row, whether it is at least 0 (1), at most 0 (-1) or equal to it
   * @param signs for each entry 1, -1, 0 if it is free, or 2 if it counts with either sign
   */
  public static Circuits of(List<IntVector> rows, IntVector relations, IntVector signs, Run run) {
    int width = signs.size();
    int[] split = IntStream.range(0, width).filter(e -> signs.word(e) == 2).toArray();
    int length = width + split.length;
    UnaryOperator<IntVector> lifted = form -> form.concat(form.select(split).negate());
    List<IntVector> binding = new ArrayList<>(rows);
    List<IntVector> inequalities = new ArrayList<>();
    List<IntVector> equations = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      (relations.signum(r) == 0 ? equations : inequalities)
          .add(lifted.apply(relations.signum(r) < 0 ? rows.get(r).negate() : rows.get(r)));
    }
    for (int e = 0; e < length; e++) {
      if (e >= width || signs.signum(e) != 0) {
        inequalities.add(
            e < width && signs.signum(e) < 0
                ? IntVector.unit(length, e).negate()
                : IntVector.unit(length, e));
      }
      if (e < width && signs.signum(e) != 0) {
        binding.add(IntVector.unit(width, e));
      }
    }
    List<IntVector> lines = Lattice.kernel(binding, width).basis();
    // As in 4ti2, the lines are used to make the last free entries zero.
    int[] backwards = IntStream.range(0, width).map(e -> width - 1 - e).toArray();
    for (IntVector line :
        Lattice.spannedBy(lines.stream().map(own -> own.select(backwards)).toList(), width)
            .basis()) {
      equations.add(IntVector.unit(length, backwards[line.leadingIndex()]));
    }
    Cone cone =
        new Intersection(
                length,
                Optional.empty(),
                IntVector.units(length),
                inequalities,
                equations,
                List.of())
            .toCone(run);
    List<IntVector> differences = IntVector.units(width).stream().map(lifted).toList();
    return new Circuits(
        cone.generators().stream()
            .map(ray -> ray.valuesOf(differences))
            .filter(ray -> !ray.isZero())
            .sorted()
            .toList(),
        lines);
  }
}
