package org.lacuna.model.questions;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.InternalEList;
import org.lacuna.engine.cones.completion.CompletionCodec;
import org.lacuna.engine.foundations.run.StateCodec;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.moves.graver.GraverOrbit;
import org.lacuna.engine.moves.graver.GraverSearch;
import org.lacuna.engine.moves.graver.GraverState;
import org.lacuna.engine.moves.groebner.Moves;
import org.lacuna.engine.moves.markov.MoveLattice;
import org.lacuna.model.GraverResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.MoveOrbit;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.files.StateFolder;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.Option;

/** The Graver basis of a model's matrix. */
public final class GraverAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "The Graver basis in orbits: moves that connect the tables under any bounds on the cells.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Option.ALL, Option.CHECKPOINT);
  }

  @Override
  public boolean keepsState(Choices choices) {
    return true;
  }

  @Override
  public GraverResult run(CompiledModel compiled, RunContext context) {
    GraverResult result = LacunaFactory.eINSTANCE.createGraverResult();
    return compiled.compute(
        context.settings(),
        context.progress(),
        result,
        run -> {
          MoveLattice lattice = MarkovAnalysis.lattice(compiled, context.settings().symmetry());
          GraverSearch search = new GraverSearch(lattice, run);
          List<GraverOrbit> orbits =
              search.usesSymmetry()
                  ? kept(
                      new GraverState.Codec(search.fingerprint()),
                      search::inOrbits,
                      context,
                      result)
                  : kept(
                      new CompletionCodec(search::fingerprint), search::byLifting, context, result);
          result.setGroupOrder(lattice.group(run).order());
          result
              .getStatistics()
              .setStructure(search.usesSymmetry() ? "completion in orbits" : "project-and-lift");
          ((InternalEList<MoveOrbit>) result.getOrbits())
              .addAllUnique(orbits.stream().map(GraverAnalysis::orbit).toList());
        });
  }

  private static <S> List<GraverOrbit> kept(
      StateCodec<S> codec,
      Function<StateKeeper<S>, List<GraverOrbit>> search,
      RunContext context,
      GraverResult result) {
    Optional<Path> folder = context.choices().get(Option.CHECKPOINT);
    if (folder.isEmpty()) {
      return search.apply(StateKeeper.none());
    }
    try (StateFolder<S> kept = new StateFolder<>(folder.get(), codec, context.notes())) {
      List<GraverOrbit> orbits = search.apply(kept);
      kept.noted(result);
      return orbits;
    }
  }

  private static MoveOrbit orbit(GraverOrbit found) {
    MoveOrbit orbit = LacunaFactory.eINSTANCE.createMoveOrbit();
    orbit.setRepresentative(found.representative());
    orbit.setDegree(Moves.degree(found.representative()));
    orbit.setSize(BigInteger.valueOf(found.size()));
    orbit.setOrbitSize(orbit.getSize());
    return orbit;
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    return new MarkovAnalysis().flaw(answer);
  }

  @Override
  public boolean follows(Answer answer) {
    return answer.result() instanceof MarkovResult;
  }
}
