package org.lacuna.model.questions;

import java.util.List;
import java.util.Optional;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.holes.HoleDecomposition;
import org.lacuna.engine.cones.holes.HoleFamilies;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.HoleFamily;
import org.lacuna.model.HolesResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.options.Option;

/** All holes of a model, as families. */
public final class HolesAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "All holes, as families: a point plus the monoid of a face.";
  }

  @Override
  public HolesResult run(CompiledModel compiled, RunContext context) {
    Optional<HilbertResult> saved = SavedBasis.chosen(compiled, context);
    HolesResult result = LacunaFactory.eINSTANCE.createHolesResult();
    return compiled.answer(
        context.settings(),
        context.progress(),
        result,
        engine -> {
          compiled.requirePointed(engine, "holes");
          HoleFamilies holes =
              HoleDecomposition.of(
                  engine,
                  saved
                      .map(basis -> SavedBasis.checked(basis, engine))
                      .orElseGet(() -> BasisSearch.on(engine).hilbertBasis(Algorithm.AUTO)));
          result.setComplete(holes.complete());
          result.setDisjoint(holes.disjoint());
          for (HoleFamilies.Family found : holes.families()) {
            HoleFamily family = LacunaFactory.eINSTANCE.createHoleFamily();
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

  @Override
  public List<Option<?>> options() {
    return List.of(Option.BASIS);
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    int columns = answer.compiled().matrix().getColumns().size();
    for (HoleFamily family : ((HolesResult) answer.result()).getFamilies()) {
      if (family.getFace().stream().anyMatch(column -> column < 1 || column > columns)) {
        return Optional.of("a face names a column that the model lacks");
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean follows(Answer answer) {
    return !answer.isOfPolyhedron();
  }
}
