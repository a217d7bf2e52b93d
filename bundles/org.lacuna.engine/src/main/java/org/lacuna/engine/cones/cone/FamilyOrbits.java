package org.lacuna.engine.cones.cone;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.OrbitTree;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.Run;

/** The group's action on a point together with a set of generators. */
public final class FamilyOrbits {
  private final LatticeCoordinates coordinates;
  private final CoordinateAction forms;
  private final StabilizerChain chain;
  private final Run run;

  /** A point and a face, with the size of the pair's orbit. */
  public record Family(IntVector root, List<Integer> face, BigInteger size) {}

  public FamilyOrbits(LatticeCoordinates coordinates, Run run) {
    this.coordinates = coordinates;
    this.run = run;
    this.forms = new CoordinateAction(coordinates, run);
    int count = forms.chain().degree();
    int degree = count + coordinates.cone().size();
    List<Permutation> both = new ArrayList<>();
    for (Permutation symmetry : coordinates.cone().symmetries()) {
      Permutation onForms = forms.actionOf(symmetry);
      Permutation back = symmetry.inverse();
      both.add(
          Permutation.of(
              degree, i -> i < count ? onForms.apply(i) : count + back.apply(i - count)));
    }
    this.chain =
        new StabilizerChain(
            both,
            degree,
            IntStream.concat(
                    IntStream.range(0, forms.chain().length()), IntStream.range(count, degree))
                .toArray(),
            run);
  }

  private OrbitTree tree(IntVector root, List<Integer> face) {
    return new OrbitTree(
        chain,
        forms
            .profile(root)
            .concat(
                IntVector.of(
                    coordinates.cone().size(),
                    g -> face.contains(g) ? BigInteger.ZERO : BigInteger.ONE)),
        run);
  }

  private Family decode(IntVector leaf, BigInteger size) {
    int count = forms.chain().degree();
    return new Family(
        coordinates.fromUser(forms.userVector(leaf)),
        IntStream.range(0, coordinates.cone().size())
            .filter(g -> leaf.signum(count + g) == 0)
            .boxed()
            .toList(),
        size);
  }

  /** The pair of the orbit whose point is least, and then its face. */
  public Family least(IntVector root, List<Integer> face) {
    OrbitTree.Least least = tree(root, face).least();
    return decode(least.vector(), chain.order().divide(least.stabilizerOrder()));
  }

  public List<Family> images(Family family) {
    List<Family> images = new ArrayList<>();
    tree(family.root(), family.face())
        .search((point, entry, elements) -> true, leaf -> !images.add(decode(leaf, family.size())));
    return images;
  }
}
