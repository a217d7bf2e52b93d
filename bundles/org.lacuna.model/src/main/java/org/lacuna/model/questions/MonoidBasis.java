package org.lacuna.model.questions;

import java.math.BigInteger;
import java.util.TreeSet;
import org.lacuna.engine.cones.cone.ExtremeRays;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Effort;
import org.lacuna.engine.moves.markov.MinimalGenerators;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.Settings;

/** The minimal generators of a monoid, which Normaliz calls its Hilbert basis. */
public final class MonoidBasis {
  private static final int STEPS_BESIDE_A_BASIS = 1_000_000;

  private MonoidBasis() {}

  public static HilbertResult of(CompiledModel compiled, Settings settings, Progress progress) {
    HilbertResult result = LacunaFactory.eINSTANCE.createHilbertResult();
    result.setOfMonoid(true);
    result.setGroupOrder(BigInteger.ONE);
    return compiled.answer(
        new Settings(settings.resources(), false),
        progress,
        result,
        engine -> {
          compiled.requirePointed(engine, "run");
          result.setAmbientDimension(compiled.matrix().getRows().size());
          result.setDimension(engine.dimension());
          result.setGenerators(compiled.columns().size());
          result.setExtremeRays(ExtremeRays.count(engine.coordinates(), engine.run()));
          for (IntVector generator :
              new TreeSet<>(
                  MinimalGenerators.of(compiled.columns(), Effort.unlimited(), engine.run())
                      .orElseThrow())) {
            Orbit orbit = LacunaFactory.eINSTANCE.createOrbit();
            orbit.setRepresentative(generator);
            orbit.setSize(BigInteger.ONE);
            engine
                .coordinates()
                .degree(engine.coordinates().fromUser(generator))
                .ifPresent(orbit::setDegree);
            result.getOrbits().add(orbit);
          }
        });
  }

  /** Adds their number to the basis of the normalisation, if little work finds it. */
  public static void count(
      HilbertResult result, CompiledModel compiled, Settings settings, Progress progress) {
    try (Run run = settings.resources().start(progress)) {
      MinimalGenerators.of(
              compiled.columns(), new Effort(run.budget(STEPS_BESIDE_A_BASIS)), run.local())
          .ifPresent(found -> result.setMinimalGenerators(BigInteger.valueOf(found.size())));
    }
  }
}
