package org.lacuna.model.questions;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.moves.markov.MarkovBasis;
import org.lacuna.engine.moves.markov.MarkovCodec;
import org.lacuna.engine.moves.markov.MarkovSearch;
import org.lacuna.engine.moves.markov.MarkovState;
import org.lacuna.engine.moves.markov.MoveLattice;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.MoveOrbit;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Asking;
import org.lacuna.model.analysis.Choices;
import org.lacuna.model.analysis.Option;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.StateFolder;
import org.lacuna.model.terms.ConeTerms;

/** A minimal Markov basis of a model's matrix. */
public final class MarkovAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "A minimal Markov basis in orbits: moves that connect all tables with the same margins.";
  }

  @Override
  public MarkovResult run(Subject subject, Asking asking) {
    Optional<Path> folder = asking.choices().get(Option.CHECKPOINT);
    if (folder.isEmpty()) {
      return of(subject, asking, StateKeeper.none());
    }
    try (StateFolder<MarkovState> kept =
        new StateFolder<>(
            folder.get(),
            new MarkovCodec(lattice(subject, asking.settings().symmetry())),
            asking.notes())) {
      return kept.noted(of(subject, asking, kept));
    }
  }

  private static MarkovResult of(Subject subject, Asking asking, StateKeeper<MarkovState> keeper) {
    Optional<Integer> maxDegree =
        asking
            .choices()
            .get(Option.MAX_DEGREE)
            .map(degree -> degree.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue());
    MarkovResult result = LacunaFactory.eINSTANCE.createMarkovResult();
    return subject.compute(
        asking.settings(),
        asking.progress(),
        result,
        run -> {
          MoveLattice lattice = lattice(subject, asking.settings().symmetry());
          MarkovSearch search = new MarkovSearch(lattice, keeper, run);
          MarkovBasis basis =
              (maxDegree.isPresent() ? search.upTo(maxDegree.get()) : search.basis())
                  .orElseThrow(
                      () ->
                          new InputException(
                              subject.title()
                                  + " has infinite fibres, since a nonnegative combination of its generators is zero; remove zero generators and lines, or add a row of ones. 'lacuna 4ti2 markov' lists moves for such fibres too"));
          result.setGroupOrder(lattice.group(run).order());
          result.getStatistics().setStructure(basis.method());
          if (!basis.complete()) {
            result.setMaxDegree(BigInteger.valueOf(maxDegree.orElseThrow()));
          }
          result.getOrbits().addAll(basis.orbits().stream().map(MarkovAnalysis::orbit).toList());
        });
  }

  /**
   * The moves of a model: its relations if it is given by those, and else the kernel of its matrix.
   */
  public static MoveLattice lattice(Subject subject, boolean symmetry) {
    List<Permutation> symmetries = symmetry ? subject.matrix().getSymmetries() : List.of();
    int length = subject.matrix().getColumns().size();
    return subject.terms() instanceof ConeTerms cone && !cone.relations().isEmpty()
        ? new MoveLattice(
            length, Lattice.spannedBy(cone.relations(), length), symmetries, Optional.empty())
        : MoveLattice.of(subject.columns(), symmetries);
  }

  private static MoveOrbit orbit(MarkovBasis.Part part) {
    MoveOrbit orbit = LacunaFactory.eINSTANCE.createMoveOrbit();
    orbit.setRepresentative(part.representative());
    orbit.setDegree(part.degree());
    orbit.setSize(BigInteger.valueOf(part.moves().size()));
    orbit.setOrbitSize(part.orbitSize());
    orbit.setIndispensable(part.indispensable());
    if (part.moves().size() < part.orbitSize()) {
      orbit.getMembers().addAll(part.moves());
    }
    return orbit;
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    for (MoveOrbit orbit : ((MarkovResult) answer.result()).getOrbits()) {
      int listed = orbit.getMembers().isEmpty() ? orbit.getOrbitSize() : orbit.getMembers().size();
      if (orbit.getDegree() == null
          || listed <= 0
          || listed > orbit.getOrbitSize()
          || !orbit.getSize().equals(BigInteger.valueOf(listed))) {
        return Optional.of("an orbit's degree or sizes make no sense");
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean follows(Answer answer) {
    return !answer.isOfPolyhedron();
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Option.ALL, Option.MAX_DEGREE, Option.CHECKPOINT, Option.SPARK);
  }

  @Override
  public void check(Choices choices) {
    HilbertAnalysis.checkDegree(choices);
    if (choices.has(Option.CHECKPOINT) && !keepsState(choices)) {
      throw new InputException(
          "markov keeps no checkpoints with --max-degree; leave out one of the two options");
    }
  }

  @Override
  public boolean keepsState(Choices choices) {
    return !choices.has(Option.MAX_DEGREE);
  }
}
