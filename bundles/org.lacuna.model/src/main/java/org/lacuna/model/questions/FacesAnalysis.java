package org.lacuna.model.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.InternalEList;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.faces.FaceOrbit;
import org.lacuna.engine.cones.faces.FaceSearch;
import org.lacuna.model.FaceClass;
import org.lacuna.model.FacesResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.RaysResult;
import org.lacuna.model.SeriesResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;

/** The faces of a model's cone, in orbits. */
public final class FacesAnalysis implements Analysis.OfModel {
  private static final Option<Long> CODIMENSION =
      new Option<>(
          "codimension",
          Long.class,
          "Greatest codimension",
          "K",
          "Only the faces down to this codimension; 1 gives the facets. Default: all.");

  @Override
  public String summary() {
    return "The faces in orbits, and the f-vector.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CODIMENSION);
  }

  @Override
  public void check(Choices choices) {
    if (choices.get(CODIMENSION).orElse(0L) < 0) {
      throw new InputException(Phrase.of(CODIMENSION, " is negative; give a number from 0"));
    }
  }

  @Override
  public FacesResult run(CompiledModel compiled, RunContext context) {
    FacesResult result = LacunaFactory.eINSTANCE.createFacesResult();

    return compiled.answer(
        context.settings(),
        context.progress(),
        result,
        engine -> {
          compiled.requirePointed(engine, "faces");
          LatticeCoordinates coordinates = engine.coordinates();
          result.setDimension(engine.dimension());
          result.setLowest(
              (int)
                  Math.max(
                      0,
                      engine.dimension()
                          - context.choices().get(CODIMENSION).orElse((long) engine.dimension())));
          for (FaceOrbit found :
              FaceSearch.of(coordinates.cone(), result.getLowest(), engine.run())) {
            FaceClass orbit = LacunaFactory.eINSTANCE.createFaceClass();
            orbit.setDimension(found.dimension());
            orbit.setSize(found.size());
            orbit
                .getGenerators()
                .addAll(
                    IntStream.range(0, coordinates.source().generators().size())
                        .filter(
                            c ->
                                coordinates.generatorOf(c) < 0
                                    || found.generators().get(coordinates.generatorOf(c)))
                        .boxed()
                        .toList());
            ((InternalEList<FaceClass>) result.getOrbits()).addUnique(orbit);
          }
        });
  }

  /** The numbers of faces, from the least dimension that was sought up to the cone's. */
  public static List<BigInteger> fVector(FacesResult result) {
    List<BigInteger> counts =
        new ArrayList<>(
            Collections.nCopies(result.getDimension() - result.getLowest() + 1, BigInteger.ZERO));
    for (FaceClass orbit : result.getOrbits()) {
      int place = orbit.getDimension() - result.getLowest();
      counts.set(place, counts.get(place).add(orbit.getSize()));
    }
    return counts;
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    FacesResult result = (FacesResult) answer.result();
    int columns = answer.compiled().columnCount();
    boolean fits =
        result.getLowest() >= 0
            && result.getLowest() <= result.getDimension()
            && result.getDimension() <= columns
            && result.getOrbits().stream()
                .allMatch(
                    orbit ->
                        orbit.getDimension() >= result.getLowest()
                            && orbit.getDimension() <= result.getDimension()
                            && orbit.getGenerators().stream()
                                .allMatch(column -> column >= 0 && column < columns));
    return fits ? Optional.empty() : Optional.of("its faces do not fit the model");
  }

  @Override
  public boolean follows(Answer answer) {
    return answer.result() instanceof RaysResult || answer.result() instanceof SeriesResult;
  }
}
