package org.lacuna.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The list that is claimed to be the Hilbert basis. */
final class ClaimedBasis {
  final Set<Vector> elements = new HashSet<>();
  final List<Vector> representatives = new ArrayList<>();
  final List<Integer> sizes = new ArrayList<>();
  private final ClaimedCone cone;

  ClaimedBasis(Input in, ClaimedCone cone, Group group) {
    this.cone = cone;
    in.expect("orbits");
    for (int left = in.count(); left > 0; left--) {
      int size = in.index(Group.LARGEST_ORBIT + 1);
      Vector column = in.vector(cone.rows);
      Vector point = in.vector(cone.dimension);
      Rejection.unless(cone.column(point).equals(column), "the coordinates are not the element's");
      cone.readWeights(in, point);
      int found = Group.orbit(point, group.matrices, Vector::under, elements, size).size();
      Rejection.unless(!point.isZero() && found > 0, "the element is 0 or listed twice");
      Rejection.unless(found == size, "the orbit is smaller than stated");
      representatives.add(point);
      sizes.add(size);
    }
  }

  /** Lemma 1: no element of at most half its degree can be taken from a representative. */
  void readIrreducible(Input in) {
    in.expect("irreducible");
    List<Vector> ascending = new ArrayList<>(elements);
    ascending.sort(Comparator.comparing(cone.grading::dot));
    for (Vector point : representatives) {
      List<Vector> forms = in.vectors(in.count(), cone.dimension);
      for (Vector form : forms) {
        Rejection.unless(
            form.under(cone.generators).isNonnegative(), "a form is negative on the cone");
      }
      Vector values = point.under(forms);
      BigInteger half = cone.grading.dot(point).shiftRight(1);
      for (int h = 0; cone.grading.dot(ascending.get(h)).compareTo(half) <= 0; h++) {
        int f = 0;
        while (f < forms.size()
            && forms.get(f).dot(ascending.get(h)).compareTo(values.get(f)) <= 0) {
          f++;
        }
        Rejection.unless(f < forms.size(), "a listed element may be reducible");
      }
    }
  }

  /** Reads an element that can be taken from a lattice point, which so is listed or reducible. */
  void readSummand(Input in, Vector point) {
    Vector summand = in.vector(cone.dimension);
    Rejection.unless(elements.contains(summand), "a summand is not in the list");
    cone.readWeights(in, point.minus(summand));
  }
}
