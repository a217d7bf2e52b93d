package org.lacuna.model.questions;

import org.lacuna.engine.cones.triangulate.Triangulation;
import org.lacuna.engine.cones.triangulate.TriangulationCount;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.TriangulationResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;

/** The size and volume of a model's placing triangulation. */
public final class TriangulateAnalysis implements Analysis {
  public static TriangulationResult of(Subject subject, Settings settings, Progress progress) {
    TriangulationResult result = LacunaFactory.eINSTANCE.createTriangulationResult();
    return subject.answer(
        settings,
        progress,
        result,
        engine -> {
          subject.requirePointed(engine, "triangulate");
          Triangulation triangulation = TriangulationCount.of(engine);
          result.setSimplices(triangulation.simplices());
          result.setVolume(triangulation.volume());
        });
  }

  @Override
  public boolean follows(Answer answer) {
    return !answer.isOfPolyhedron();
  }
}
