package org.lacuna.engine.evidence.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.cones.hull.PlainHull;
import org.lacuna.engine.cones.hull.SuffixCover;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetImages;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The proofs for pyramids. Each is cut down to its core, which is covered, or an image of a core
 * that is done, or is placed in turn. A proof is read from first to last, so this runs on one
 * thread.
 */
final class PyramidProof {
  /** Beyond this, choosing an image of each core costs more than it saves. */
  private static final int MOST_GENERATORS = 1024;

  private final PointedCone cone;
  private final GroupWords words;
  private final BasisProof basis;
  private final ProofText text;
  private final Run run;
  private final @Nullable SetImages images;
  private final Map<BitSet, Done> done = new HashMap<>();

  /** A core's number in the proof, and a symmetry that takes it to its key. */
  private record Done(int number, Permutation toKey) {}

  PyramidProof(PointedCone cone, GroupWords words, BasisProof basis, ProofText text, Run run) {
    this.cone = cone;
    this.words = words;
    this.basis = basis;
    this.text = text;
    this.run = run;
    this.images =
        cone.symmetries().isEmpty() || cone.size() > MOST_GENERATORS
            ? null
            : new SetImages(cone.group(run));
  }

  /** Takes generators that span the space of their coordinates. */
  void write(GeneratorSpan pyramid, @Nullable SuffixCover cover) {
    run.poll();
    if (isCovered(pyramid, cover)) {
      text.line("covered");
      return;
    }
    GeneratorSpan core = withoutUnits(pyramid);
    long[] set = Bits.of(cone.size(), core.numbers());
    Permutation toKey = images == null ? Permutation.identity(cone.size()) : images.toImage(set);
    BitSet key = BitSet.valueOf(toKey.apply(set));
    Done known = done.get(key);
    if (known != null) {
      text.line("image", known.number(), words.wordFor(toKey.inverse().after(known.toKey())));
    } else if (isCovered(core, cover)) {
      text.line("covered");
    } else {
      writeCore(core.narrowed(), cover);
      done.put(key, new Done(done.size(), toKey));
    }
  }

  private boolean isCovered(GeneratorSpan span, @Nullable SuffixCover cover) {
    int size = cone.size();
    return cover != null
        && cover.covers(Bits.minus(Bits.range(size, 0, size), Bits.of(size, span.numbers())));
  }

  private GeneratorSpan withoutUnits(GeneratorSpan pyramid) {
    int size = pyramid.points().size();
    Tableau tableau = Tableau.first(pyramid.points(), pyramid.rank());
    long[] kept = Bits.range(size, 0, size);
    for (int r = 0; r < pyramid.rank(); r++) {
      int corner = tableau.basic(r);
      if (tableau.row(r).slice(0, size).equals(IntVector.unit(size, corner))) {
        text.line("unit", pyramid.numbers()[corner], pyramid.formOf(tableau.row(r)));
        kept = Bits.minus(kept, Bits.of(size, corner));
      }
    }
    return pyramid.select(Bits.elements(kept));
  }

  private void writeCore(GeneratorSpan given, @Nullable SuffixCover cover) {
    int size = given.points().size();
    if (size == given.rank()) {
      // A simplex's corners are read in the order of their numbers.
      text.line("simplex");
      new SimplexProof(given, basis, text, run)
          .write(Arrays.stream(given.numbers()).sorted().mapToObj(cone.generators()::get).toList());
      return;
    }
    GeneratorSpan core = given.select(Tableau.first(given.points(), given.rank()).basisFirst(size));
    text.line("place", IntVector.of(core.numbers()), "", core.rank());
    Tableau simplex = Tableau.first(core.points(), core.rank());
    List<IntVector> facets = writeFirstSimplex(core, simplex, cover);
    PlainHull hull = new PlainHull(simplex, IntStream.range(core.rank(), size).toArray(), size);
    for (int apex = core.rank(); apex < size; apex++) {
      for (IntVector values : facets) {
        if (values.signum(apex) < 0 && !values.isUnit(apex)) {
          write(core.select(pyramidOver(values, apex)), cover);
        }
      }
      if (apex + 1 < size) {
        List<IntVector> made = place(hull, facets, apex);
        text.line("hull 0 1", made.size());
        text.lines(made.stream().map(core::formOf).toList());
      }
    }
  }

  /** Opens a placing, and returns the first simplex's facets in the order of its corners. */
  List<IntVector> writeFirstSimplex(
      GeneratorSpan span, Tableau simplex, @Nullable SuffixCover cover) {
    IntVector[] facets = new IntVector[span.rank()];
    for (int r = 0; r < facets.length; r++) {
      facets[simplex.basic(r)] = simplex.row(r);
    }
    text.lines(Arrays.stream(facets).map(span::formOf).toList());
    write(span.select(IntStream.range(0, span.rank()).toArray()), cover);
    return new ArrayList<>(List.of(facets));
  }

  /** The generators on a facet, up to the apex, and the apex. */
  static int[] pyramidOver(IntVector values, int apex) {
    return IntStream.rangeClosed(0, apex).filter(g -> g == apex || values.signum(g) == 0).toArray();
  }

  /** Keeps the list of facets as the checker does, and returns the new ones. */
  private List<IntVector> place(PlainHull hull, List<IntVector> facets, int apex) {
    hull.place(apex, run);
    facets.removeIf(values -> values.signum(apex) < 0);
    Set<IntVector> old = new HashSet<>(facets);
    List<IntVector> made =
        IntStream.range(0, hull.size())
            .mapToObj(hull::values)
            .filter(values -> !old.contains(values))
            .toList();
    facets.addAll(made);
    return made;
  }
}
