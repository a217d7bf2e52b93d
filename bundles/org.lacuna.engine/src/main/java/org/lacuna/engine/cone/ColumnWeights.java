package org.lacuna.engine.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.RationalVector;
import org.lacuna.engine.run.Run;

/** Writes points of the cone as combinations of the user's generators, always in the same way. */
public final class ColumnWeights {
  private static final int MANY_GENERATORS = 400;

  private final LatticeCoordinates coordinates;
  private final Run run;
  private final Tableau start;
  private final List<BitSet> off = new ArrayList<>();

  public ColumnWeights(LatticeCoordinates coordinates, Run run) {
    this.coordinates = coordinates;
    this.run = run;
    List<IntVector> generators = coordinates.source().generators();
    for (IntVector form :
        generators.size() > MANY_GENERATORS
            ? coordinates.source().inequalities()
            : List.<IntVector>of()) {
      BitSet positive = new BitSet();
      for (int g = 0; g < generators.size(); g++) {
        positive.set(g, form.dot(generators.get(g)).signum() > 0);
      }
      off.add(positive);
    }
    this.start =
        Tableau.first(
            coordinates.source().generators().stream()
                .map(coordinates.lattice()::coordinates)
                .toList(),
            coordinates.lattice().rank());
  }

  public RationalVector of(IntVector vector) {
    return warm().apply(vector);
  }

  /** A solver for one thread, which starts each vector from where the last one ended. */
  public Function<IntVector, RationalVector> warm() {
    Membership membership = new Membership(start, coordinates.source().generators().size(), run);
    return off.isEmpty()
        ? vector -> membership.weights(coordinates.lattice().coordinates(vector))
        : this::onItsFace;
  }

  /** Where the inequalities are known, they leave a point only the generators of its least face. */
  private RationalVector onItsFace(IntVector vector) {
    int count = coordinates.source().generators().size();
    BitSet unusable = new BitSet();
    for (int f = 0; f < off.size(); f++) {
      if (coordinates.source().inequalities().get(f).dot(vector).signum() == 0) {
        unusable.or(off.get(f));
      }
    }
    int[] face = IntStream.range(0, count).filter(g -> !unusable.get(g)).toArray();
    RationalVector weights =
        Membership.of(
                Arrays.stream(face).mapToObj(coordinates.source().generators()::get).toList(),
                vector.size(),
                run)
            .weights(vector);
    int[] place = new int[count];
    Arrays.fill(place, face.length);
    for (int i = 0; i < face.length; i++) {
      place[face[i]] = i;
    }
    return new RationalVector(
        weights.numerators().concat(IntVector.zero(1)).select(place), weights.denominator());
  }
}
