package org.lacuna.model.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.markov.CellLists;
import org.lacuna.engine.moves.markov.GluedBasis;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.MoveOrbit;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.options.Option;
import org.lacuna.model.terms.Piece;
import org.lacuna.model.terms.TableSymmetry;
import org.lacuna.model.terms.TableTerms;

/** The Markov basis of a table that falls into pieces, from theirs, without its matrix. */
record GluedMoves(Reducible reducible, RunContext context) {
  /** An orbit with at most this many entries is listed, to show its least move. */
  private static final BigInteger FEW_ENTRIES = BigInteger.valueOf(100_000);

  /**
   * Nothing unless every renaming of levels is a symmetry, and no two cells have the same margins.
   */
  static Optional<GluedMoves> of(CompiledModel compiled, RunContext context) {
    return compiled.terms() instanceof TableTerms table
            && context.settings().symmetry()
            && table.hypothesis().zeros().isEmpty()
            && Piece.covered(table).size()
                == table.shape().allAxes().stream().filter(a -> table.shape().size(a) > 1).count()
            && context
                .choices()
                .get(Option.MAX_DEGREE)
                .filter(top -> top.compareTo(BigInteger.TWO) < 0)
                .isEmpty()
        ? Reducible.of(compiled, context).map(reducible -> new GluedMoves(reducible, context))
        : Optional.empty();
  }

  private static CellLists lists(TableTerms table, Run run) {
    return new CellLists(
        table.shape().allAxes().stream().map(table.shape()::size).toList(),
        table.hypothesis().largestMargins(),
        TableSymmetry.onAxes(table, run));
  }

  MarkovResult basis() {
    MarkovResult result = LacunaFactory.eINSTANCE.createMarkovResult();
    return reducible
        .compiled()
        .compute(context.settings(), context.progress(), result, run -> fill(result, run));
  }

  private void fill(MarkovResult result, Run run) {
    TableTerms table = reducible.compiled().terms().table();
    CellLists whole = lists(table, run);
    for (GluedBasis.Part part :
        GluedBasis.of(whole, context.inParts(() -> pieces(result, run)), run)) {
      MoveOrbit orbit = LacunaFactory.eINSTANCE.createMoveOrbit();
      orbit.setDegree(BigInteger.valueOf(part.degree()));
      orbit.setSize(part.size());
      orbit.setOrbitSize(part.orbitSize());
      orbit.setIndispensable(part.indispensable());
      orbit.setRepresentative(whole.vector(part.seeds().get(0)));
      part.seeds().forEach(seed -> Arrays.stream(seed).forEach(orbit.getSeeds()::add));
      if (part.size()
              .multiply(BigInteger.valueOf(orbit.getRepresentative().size()))
              .compareTo(FEW_ENTRIES)
          <= 0) {
        orbit.setRepresentative(members(table, orbit, run).get(0));
      }
      result.getOrbits().add(orbit);
    }
    ECollections.sort(
        result.getOrbits(),
        Comparator.comparing(MoveOrbit::getDegree)
            .thenComparing(MoveOrbit::getSize)
            .thenComparing(MoveOrbit::getRepresentative));
    result.setGroupOrder(TableSymmetry.order(table, run));
    result.getStatistics().setStructure(reducible.structure());
  }

  /** Marks the result as partial if a piece's basis is. */
  private List<GluedBasis.Piece> pieces(MarkovResult result, Run run) {
    List<GluedBasis.Piece> pieces = new ArrayList<>();
    Map<String, List<IntVector>> known = new HashMap<>();
    for (Piece piece : reducible.pieces()) {
      CompiledModel own =
          CompiledModel.of(
              piece.model(), false, context.settings().resources(), context.progress());
      if (!piece.isFree() && !known.containsKey(own.source())) {
        MarkovResult basis =
            MarkovAnalysis.whole(own, context.forPart("piece-" + (pieces.size() + 1)));
        known.put(
            own.source(), basis.getOrbits().stream().map(MoveOrbit::getRepresentative).toList());
        if (basis.getMaxDegree() != null) {
          result.setMaxDegree(basis.getMaxDegree());
        }
      }

      pieces.add(
          new GluedBasis.Piece(
              piece.axes(),
              lists(own.terms().table(), run),
              known.getOrDefault(own.source(), List.of()),
              piece.isFree() ? List.of() : own.columns()));
    }
    return pieces;
  }

  /** The moves that an orbit's seeds stand for, in lexicographic order. */
  static List<IntVector> members(TableTerms table, MoveOrbit orbit, Run run) {
    CellLists whole = lists(table, run);
    int[] cells = orbit.getSeeds().stream().mapToInt(cell -> cell).toArray();
    int length = 2 * orbit.getDegree().intValueExact();
    List<IntVector> moves = new ArrayList<>();
    for (int from = 0; from < cells.length; from += length) {
      for (int[] move : whole.spread(Arrays.copyOfRange(cells, from, from + length), run)) {
        moves.add(whole.vector(move));
      }
    }
    Collections.sort(moves);
    return moves;
  }
}
