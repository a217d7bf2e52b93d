package org.lacuna.model.questions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.markov.MoveLattice;
import org.lacuna.engine.tables.exact.Plan;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.MoveOrbit;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.ResultShape;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.terms.ModelText;

/** The options of the questions that may sample tables. */
public final class SamplingOptions {
  static final Option<Long> SAMPLES =
      new Option<>(
          "samples",
          Long.class,
          "Samples",
          "N",
          "How many tables to draw, if the fibre is too large to sum over. Default: enough for an error of "
              + Plan.TARGET_ERROR
              + ".");
  static final Option<Long> SEED =
      new Option<>("seed", Long.class, "Seed", "N", "The seed for sampling. Default: 1.");
  public static final Option<Path> MOVES =
      new Option<>(
          "basis",
          Path.class,
          "",
          "FILE",
          "Walk on the model's Markov basis in this .lacr file, which 'markov' has saved.");

  private SamplingOptions() {}

  static void check(Choices choices) {
    long samples = choices.get(SAMPLES).orElse(Long.MAX_VALUE);
    if (samples < Plan.FEWEST_SAMPLES) {
      throw new InputException(
          Phrase.of(
              SAMPLES,
              " "
                  + samples
                  + " is too few to estimate an error from; give at least "
                  + Plan.FEWEST_SAMPLES));
    }
  }

  static Plan plan(CompiledModel compiled, Choices choices, Run run) {
    return new Plan(
        choices.get(SAMPLES).map(OptionalLong::of).orElse(OptionalLong.empty()),
        choices.get(SEED).orElse(Plan.STANDARD.seed()),
        choices.get(MOVES).map(file -> moves(file, compiled, run)));
  }

  /** Whether a result is a whole Markov basis of a model with the same matrix. */
  public static boolean hasMovesOf(Result result, String source) {
    return result instanceof MarkovResult basis
        && basis.getMaxDegree() == null
        && ModelText.withoutData(basis.getSource()).equals(ModelText.withoutData(source));
  }

  private static List<IntVector> moves(Path file, CompiledModel compiled, Run run) {
    MarkovResult basis =
        (MarkovResult)
            ResultFiles.load(file).stream()
                .filter(result -> hasMovesOf(result, compiled.source()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                                file
                                    + ": this holds no whole Markov basis of "
                                    + compiled.title()
                                    + " as it now stands")
                            .remedy("compute it again")
                            .remedy(Phrase.leaveOut(MOVES)));
    ResultShape.flaw(new MarkovAnalysis(), basis, compiled)
        .ifPresent(
            flaw -> {
              throw ResultFiles.damaged(file.toString(), flaw);
            });
    MarkovAnalysis.requireListable(basis.getOrbits());
    MoveLattice lattice = MarkovAnalysis.lattice(compiled, basis.getStatistics().isSymmetry());
    List<IntVector> moves = new ArrayList<>();
    for (MoveOrbit orbit : basis.getOrbits()) {
      moves.addAll(MarkovAnalysis.members(compiled, orbit, lattice::symmetries, run));
    }
    if (!Lattice.spannedBy(moves, lattice.length(), run::poll)
        .basis()
        .equals(lattice.lattice().basis())) {
      throw ResultFiles.damaged(file.toString(), "its moves do not span those of the model");
    }
    return moves;
  }
}
