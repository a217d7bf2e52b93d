package org.lacuna.model.questions;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.normal.Hole;
import org.lacuna.engine.cones.normal.HoleSearch;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.terms.MatrixSize;
import org.lacuna.model.terms.Piece;
import org.lacuna.model.terms.TableMatrix;
import org.lacuna.model.terms.TableSymmetry;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.text.Words;

/**
 * Normality and the Hilbert basis of a table that falls into {@link Piece}s, without its matrix.
 */
record Reducible(CompiledModel compiled, List<Piece> pieces) {
  /**
   * With more cells, finding the least element of a witness's orbit would take longer than all
   * else.
   */
  private static final int MOST_CELLS_FOR_A_LEAST = 300;

  /** Nothing either if a checkpoint of the whole table waits to be resumed. */
  static Optional<Reducible> of(CompiledModel compiled, RunContext context) {
    if (context.resumes()) {
      return Optional.empty();
    }
    return Optional.of(
            compiled.terms() instanceof TableTerms table ? Piece.of(table) : List.<Piece>of())
        .filter(found -> !found.isEmpty())
        .map(found -> new Reducible(compiled, found));
  }

  private TableTerms table() {
    return compiled.terms().table();
  }

  String structure() {
    return "glued from "
        + Words.count(pieces.size(), "piece")
        + ": "
        + Words.some(pieces.stream().map(Piece::name).toList());
  }

  /**
   * A table of fractions whose margins are a hole, if a piece has one. Each piece has its own part
   * of a checkpoint's folder.
   */
  Optional<RationalVector> hole(RunContext context) {
    return context.inParts(() -> firstHole(context));
  }

  private Optional<RationalVector> firstHole(RunContext context) {
    Set<String> normal = new HashSet<>();
    for (Piece piece : pieces.stream().filter(any -> !any.isFree()).toList()) {
      CompiledModel own =
          CompiledModel.of(
              piece.model(), false, context.settings().resources(), context.progress());
      if (normal.add(own.source())) {
        NormalityResult verdict =
            new NormalAnalysis().run(own, context.forPart("piece-" + (pieces.indexOf(piece) + 1)));
        if (!verdict.isNormal()) {
          return Optional.of(piece.lifted(verdict.getWeights()));
        }
      }
    }
    return Optional.empty();
  }

  NormalityResult normality(RunContext context) {
    NormalityResult result = LacunaFactory.eINSTANCE.createNormalityResult();
    return compiled.compute(
        context.settings(),
        context.progress(),
        result,
        run -> {
          Optional<RationalVector> weights = hole(context);
          result.setNormal(weights.isEmpty());
          result.getStatistics().setStructure(structure());
          if (weights.isPresent()) {
            result.setWeights(weights.get());
            result.setWitness(
                TableMatrix.times(table(), weights.get().numerators())
                    .divide(weights.get().denominator()));
          }
          if (weights.isPresent() && weights.get().size() <= MOST_CELLS_FOR_A_LEAST) {
            try (Engine engine =
                new Engine(
                    compiled.cone(context.settings().symmetry()),
                    context.settings().resources().here(),
                    context.progress())) {
              Hole least = HoleSearch.standingFor(engine, result.getWitness());
              result.setWitness(least.vector());
              result.setWeights(least.weights());
            }
          }
        });
  }

  /**
   * The basis of a normal table without zeros. Its cells are one orbit, whose least element is the
   * last.
   */
  HilbertResult basis(RunContext context) {
    HilbertResult result = LacunaFactory.eINSTANCE.createHilbertResult();
    return compiled.compute(
        context.settings(), context.progress(), result, run -> describe(result, run));
  }

  private void describe(HilbertResult result, Run run) {
    TableTerms table = table();
    int cells = table.design().cells().size();
    Orbit orbit = LacunaFactory.eINSTANCE.createOrbit();
    orbit.setDegree(BigInteger.ONE);
    orbit.setSize(
        MatrixSize.cells(
            pieces.stream()
                .flatMap(piece -> piece.axes().stream())
                .distinct()
                .map(axis -> BigInteger.valueOf(table.shape().size(axis)))));
    orbit.setHole(false);
    orbit.setRepresentative(TableMatrix.times(table, IntVector.unit(cells, cells - 1)));
    result.getOrbits().add(orbit);
    result.setAmbientDimension(orbit.getRepresentative().size());
    result.setDimension(table.design().rank(run));
    result.setGenerators(cells);
    result.setExtremeRays(orbit.getSize().intValueExact());
    result.setGroupOrder(TableSymmetry.order(table, run));
    result.setNormal(true);
    result.setPolyhedron(false);
    result.getStatistics().setAlgorithm(Algorithm.COMBINED.toString());
  }
}
