package org.lacuna.engine.cones.cone;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/**
 * The symmetry group as permutations of linear forms.
 *
 * <p>A symmetry need not permute the user's coordinates: switching a cut turns x into 1 - x. But it
 * permutes the finitely many images of the coordinate forms. The values of a point on all of them
 * are its <em>profile</em>, and the group acts on profiles by permuting entries. The coordinates
 * come first, so profiles are ordered as the user's vectors are.
 */
final class CoordinateAction {
  private static final long MAX_ENTRIES = 20_000_000;

  private final PointedCone cone;
  private final List<IntVector> forms = new ArrayList<>();
  private final Map<IntVector, Integer> numbers = new HashMap<>();
  private final int[] formOfCoordinate;
  private final List<IntVector> basisProfiles;
  private final boolean[] valid;
  private final StabilizerChain chain;

  CoordinateAction(LatticeCoordinates coordinates, Run run) {
    this.cone = coordinates.cone();
    List<IntVector> columns = cone.generators().stream().map(coordinates::toUser).toList();
    this.formOfCoordinate =
        IntVector.transpose(columns, coordinates.source().ambient()).stream()
            .mapToInt(this::number)
            .toArray();
    int[] base = IntStream.range(0, forms.size()).toArray();
    for (int f = 0; f < forms.size(); f++) {
      run.poll();
      for (Permutation symmetry : cone.symmetries()) {
        number(symmetry.pull(forms.get(f)));
      }
    }
    List<Permutation> action = cone.symmetries().stream().map(this::actionOf).toList();
    this.chain = new StabilizerChain(action, forms.size(), base, run);
    this.basisProfiles =
        IntVector.transpose(
            forms.stream().map(f -> f.select(cone.tableau().basis())).toList(), cone.dimension());
    this.valid = new boolean[forms.size()];
    for (int f = 0; f < valid.length; f++) {
      valid[f] = forms.get(f).isNonnegative();
    }
  }

  private int number(IntVector form) {
    Integer known = numbers.putIfAbsent(form, forms.size());
    if (known != null) {
      return known;
    }
    if ((long) forms.size() * form.size() > MAX_ENTRIES) {
      throw new LimitException(
          "the images of the coordinates under the group pass the limit of 20,000,000 entries",
          LimitException.Relief.NO_SYMMETRY);
    }
    forms.add(form);
    return forms.size() - 1;
  }

  /** How a symmetry permutes the forms. */
  Permutation actionOf(Permutation symmetry) {
    return Permutation.of(forms.size(), f -> number(symmetry.pull(forms.get(f))));
  }

  StabilizerChain chain() {
    return chain;
  }

  IntVector profile(IntVector point) {
    RationalVector weights = cone.inFirstSimplex(point);
    return weights
        .numerators()
        .combination(basisProfiles, forms.size())
        .divide(weights.denominator());
  }

  IntVector userVector(IntVector profile) {
    return profile.select(formOfCoordinate);
  }

  /** Whether the form is nonnegative on the cone. */
  boolean isValid(int form) {
    return valid[form];
  }
}
