package org.lacuna.model.questions;

import java.util.Optional;
import org.eclipse.emf.ecore.util.InternalEList;
import org.lacuna.engine.cones.facets.FacetOrbit;
import org.lacuna.engine.cones.facets.FacetSearch;
import org.lacuna.model.FacetClass;
import org.lacuna.model.FacetsResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;

/** The facets of a model's cone, in orbits. */
public final class FacetsAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "The support hyperplanes in orbits.";
  }

  @Override
  public FacetsResult run(CompiledModel compiled, RunContext context) {
    FacetsResult result = LacunaFactory.eINSTANCE.createFacetsResult();
    Optional<FoundSymmetry> richer = FoundSymmetry.of(compiled, context);
    return richer
        .map(FoundSymmetry::compiled)
        .orElse(compiled)
        .answer(
            context.settings(),
            context.progress(),
            result,
            engine -> {
              for (FacetOrbit found :
                  richer.isPresent() ? FacetSearch.singly(engine) : FacetSearch.of(engine)) {
                FacetClass orbit = LacunaFactory.eINSTANCE.createFacetClass();
                orbit.setSize(found.size());
                orbit.setRepresentative(found.representative());
                ((InternalEList<FacetClass>) result.getOrbits()).addUnique(orbit);
              }
            });
  }

  public static long count(FacetsResult result) {
    return result.getOrbits().stream().mapToLong(FacetClass::getSize).sum();
  }

  @Override
  public boolean follows(Answer answer) {
    return true;
  }
}
