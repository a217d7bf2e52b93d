package org.lacuna.model.questions;

import org.lacuna.engine.cones.triangulate.Triangulation;
import org.lacuna.engine.cones.triangulate.TriangulationCount;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.TriangulationResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;

/** The size and volume of a model's placing triangulation. */
public final class TriangulateAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "The size and volume of a full placing triangulation.";
  }

  @Override
  public TriangulationResult run(CompiledModel compiled, RunContext context) {
    TriangulationResult result = LacunaFactory.eINSTANCE.createTriangulationResult();
    return compiled
        .closure(context)
        .answer(
            context.settings(),
            context.progress(),
            result,
            engine -> {
              compiled.requirePointed(engine, "triangulate");
              Triangulation triangulation = TriangulationCount.of(engine);
              result.setSimplices(triangulation.simplices());
              result.setVolume(triangulation.volume());
            });
  }

  @Override
  public boolean follows(Answer answer) {
    return !answer.isOfPolyhedron();
  }

  @Override
  public boolean obeysStrictInequalities() {
    return true;
  }
}
