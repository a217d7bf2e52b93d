package org.lacuna.model.analysis;

import java.util.Optional;
import org.lacuna.engine.Algorithm;
import org.lacuna.engine.Engine;
import org.lacuna.engine.HoleFamilies;
import org.lacuna.engine.Triangulation;
import org.lacuna.engine.run.Progress;
import org.lacuna.model.FacetClass;
import org.lacuna.model.FacetsResult;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.HoleFamily;
import org.lacuna.model.HolesResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.TriangulationResult;
import org.lacuna.model.files.InputException;

/** The questions about a model beyond its Hilbert basis: facets, a triangulation, and all holes. */
public final class ConeAnalysis {
  private static final LacunaFactory FACTORY = LacunaFactory.eINSTANCE;

  private ConeAnalysis() {}

  public static FacetsResult facets(Subject subject, Settings settings, Progress progress) {
    FacetsResult result = FACTORY.createFacetsResult();
    return subject.answer(
        settings,
        progress,
        result,
        engine ->
            result
                .getOrbits()
                .addAll(
                    engine.facets().stream()
                        .map(
                            found -> {
                              FacetClass orbit = FACTORY.createFacetClass();
                              orbit.setSize(found.size());
                              orbit.setRepresentative(found.representative());
                              return orbit;
                            })
                        .toList()));
  }

  public static long count(FacetsResult result) {
    return result.getOrbits().stream().mapToLong(FacetClass::getSize).sum();
  }

  public static TriangulationResult triangulation(
      Subject subject, Settings settings, Progress progress) {
    TriangulationResult result = FACTORY.createTriangulationResult();
    return subject.answer(
        settings,
        progress,
        result,
        engine -> {
          requirePointed(engine, subject, "triangulate");
          Triangulation triangulation = engine.triangulation();
          result.setSimplices(triangulation.simplices());
          result.setVolume(triangulation.volume());
        });
  }

  public static HolesResult holes(
      Subject subject, Optional<HilbertResult> saved, Settings settings, Progress progress) {
    HolesResult result = FACTORY.createHolesResult();
    return subject.answer(
        settings,
        progress,
        result,
        engine -> {
          requirePointed(engine, subject, "holes");
          HoleFamilies holes =
              engine.holes(
                  saved
                      .map(basis -> SavedBasis.checked(basis, engine))
                      .orElseGet(() -> engine.hilbertBasis(Algorithm.AUTO)));
          result.setComplete(holes.complete());
          result.setDisjoint(holes.disjoint());
          for (HoleFamilies.Family found : holes.families()) {
            HoleFamily family = FACTORY.createHoleFamily();
            family.setHole(found.hole());
            found.face().forEach(column -> family.getFace().add(column + 1));
            family.setSize(found.size());
            family.setWeights(found.weights());
            family.setUnique(found.unique());
            family.setFree(found.free());
            result.getFamilies().add(family);
          }
        });
  }

  private static void requirePointed(Engine engine, Subject subject, String command) {
    if (!engine.isPointed()) {
      throw new InputException(
          subject.title()
              + " contains lines, and '"
              + command
              + "' is for pointed cones; 'hilbert' shows the lines and the basis modulo them");
    }
  }
}
