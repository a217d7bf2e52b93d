package org.lacuna.model.analysis;

import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Moves;
import org.lacuna.model.MoveOrbit;
import org.lacuna.model.Result;
import org.lacuna.model.questions.MarkovAnalysis;

/**
 * The moves that a Markov basis takes from its orbits, worked out from their representatives when
 * they are asked for.
 */
public final class OrbitMoves {
  private final List<Permutation> symmetries;

  public OrbitMoves(Subject subject, Result result) {
    this.symmetries =
        MarkovAnalysis.lattice(subject, result.getStatistics().isSymmetry()).symmetries();
  }

  /** In lexicographic order. */
  public List<IntVector> of(MoveOrbit orbit, Progress progress) {
    try (Run run = new Run(1, progress)) {
      return orbit.getMembers().isEmpty()
          ? Moves.orbit(orbit.getRepresentative(), symmetries, run)
          : orbit.getMembers();
    }
  }
}
