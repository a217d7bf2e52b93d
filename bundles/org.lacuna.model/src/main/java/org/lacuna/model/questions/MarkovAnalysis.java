package org.lacuna.model.questions;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.moves.groebner.Moves;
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
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.files.StateFolder;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.text.Words;

/** A minimal Markov basis of a model's matrix. */
public final class MarkovAnalysis implements Analysis.OfModel {
  private static final double MOST_LISTED = 2e8;

  @Override
  public String summary() {
    return "A minimal Markov basis in orbits: moves that connect all tables with the same margins.";
  }

  @Override
  public MarkovResult run(CompiledModel compiled, RunContext context) {
    return GluedMoves.of(compiled, context)
        .map(GluedMoves::basis)
        .orElseGet(() -> whole(compiled, context));
  }

  /** Without a look for pieces. */
  public static MarkovResult whole(CompiledModel compiled, RunContext context) {
    Optional<Path> folder = context.choices().get(Option.CHECKPOINT);
    if (folder.isEmpty()) {
      return of(compiled, context, StateKeeper.none());
    }
    try (StateFolder<MarkovState> kept =
        new StateFolder<>(
            folder.get(),
            new MarkovCodec(lattice(compiled, context.settings().symmetry())),
            context.notes())) {
      return kept.noted(of(compiled, context, kept));
    }
  }

  private static MarkovResult of(
      CompiledModel compiled, RunContext context, StateKeeper<MarkovState> keeper) {
    Optional<Integer> maxDegree =
        context
            .choices()
            .get(Option.MAX_DEGREE)
            .map(degree -> degree.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue());
    MarkovResult result = LacunaFactory.eINSTANCE.createMarkovResult();
    return compiled.compute(
        context.settings(),
        context.progress(),
        result,
        run -> {
          MoveLattice lattice = lattice(compiled, context.settings().symmetry());
          MarkovSearch search = new MarkovSearch(lattice, keeper, run);
          MarkovBasis basis =
              (maxDegree.isPresent() ? search.upTo(maxDegree.get()) : search.basis())
                  .orElseThrow(
                      () ->
                          new InputException(
                              compiled.title()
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
  public static MoveLattice lattice(CompiledModel compiled, boolean symmetry) {
    List<Permutation> symmetries = symmetry ? compiled.matrix().getSymmetries() : List.of();
    int length = compiled.matrix().getColumns().size();
    return compiled.terms() instanceof ConeTerms cone && !cone.relations().isEmpty()
        ? new MoveLattice(
            length, Lattice.spannedBy(cone.relations(), length), symmetries, Optional.empty())
        : MoveLattice.of(compiled.columns(), symmetries);
  }

  private static MoveOrbit orbit(MarkovBasis.Part part) {
    MoveOrbit orbit = LacunaFactory.eINSTANCE.createMoveOrbit();
    orbit.setRepresentative(part.representative());
    orbit.setDegree(part.degree());
    orbit.setSize(BigInteger.valueOf(part.moves().size()));
    orbit.setOrbitSize(BigInteger.valueOf(part.orbitSize()));
    orbit.setIndispensable(part.indispensable());
    if (part.moves().size() < part.orbitSize()) {
      orbit.getMembers().addAll(part.moves());
    }
    return orbit;
  }

  /** Whether the moves of some orbits are few enough to be listed. */
  public static boolean canList(List<MoveOrbit> orbits) {
    return orbits.stream()
            .filter(orbit -> !orbit.getSeeds().isEmpty())
            .mapToDouble(orbit -> orbit.getSize().doubleValue() * orbit.getRepresentative().size())
            .sum()
        <= MOST_LISTED;
  }

  /** Throws a {@link LimitException} if they are not. */
  public static void requireListable(List<MoveOrbit> orbits) {
    if (!canList(orbits)) {
      throw new LimitException(
          Words.count(OrbitElements.size(orbits), "move")
              + " are too many to list with an entry for each cell; take the orbits' representatives, which the JSON has");
    }
  }

  /**
   * The moves that a basis takes from an orbit, in lexicographic order. The group is that of its
   * {@link #lattice}.
   */
  public static List<IntVector> members(
      CompiledModel compiled, MoveOrbit orbit, Supplier<List<Permutation>> symmetries, Run run) {
    if (!orbit.getSeeds().isEmpty()) {
      requireListable(List.of(orbit));
      return GluedMoves.members(compiled.terms().table(), orbit, run);
    }
    return orbit.getMembers().isEmpty()
        ? Moves.orbit(orbit.getRepresentative(), symmetries.get(), run)
        : orbit.getMembers();
  }

  private static boolean addsUp(MoveOrbit orbit, CompiledModel compiled) {
    if (orbit.getSeeds().isEmpty()) {
      return orbit
          .getSize()
          .equals(
              orbit.getMembers().isEmpty()
                  ? orbit.getOrbitSize()
                  : BigInteger.valueOf(orbit.getMembers().size()));
    }
    int cells = compiled.columnCount();
    return compiled.terms() instanceof TableTerms table
        && table.hypothesis().zeros().isEmpty()
        && orbit.getDegree().signum() > 0
        && BigInteger.valueOf(orbit.getSeeds().size()).mod(orbit.getDegree().shiftLeft(1)).signum()
            == 0
        && orbit.getSeeds().stream().allMatch(cell -> cell >= 0 && cell < cells);
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    for (MoveOrbit orbit : ((MarkovResult) answer.result()).getOrbits()) {
      if (orbit.getDegree() == null
          || orbit.getOrbitSize() == null
          || orbit.getSize().signum() <= 0
          || orbit.getSize().compareTo(orbit.getOrbitSize()) > 0
          || !addsUp(orbit, answer.compiled())) {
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
          Phrase.of("markov keeps no checkpoints with ", Option.MAX_DEGREE)
              .then("; leave out one of the two options"));
    }
  }

  @Override
  public boolean keepsState(Choices choices) {
    return !choices.has(Option.MAX_DEGREE);
  }
}
