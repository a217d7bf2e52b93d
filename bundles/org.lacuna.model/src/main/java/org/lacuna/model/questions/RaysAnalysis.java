package org.lacuna.model.questions;

import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.series.GradedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.RaysResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;

/** The extreme rays of a model's cone, modulo its lines. */
public final class RaysAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "The extreme rays, or a polyhedron's vertices and rays.";
  }

  @Override
  public RaysResult run(CompiledModel compiled, RunContext context) {
    RaysResult result = LacunaFactory.eINSTANCE.createRaysResult();
    return compiled
        .closure(context)
        .answer(
            context.settings(),
            context.progress(),
            result,
            engine -> {
              LatticeCoordinates coordinates = engine.coordinates();
              PointedCone rays =
                  GradedCone.of(
                          coordinates, IntVector.zero(coordinates.cone().dimension()), engine.run())
                      .cone();
              result
                  .getRays()
                  .addAll(rays.generators().stream().map(coordinates::toUser).sorted().toList());
              result.getLines().addAll(coordinates.lines().basis());
            });
  }

  @Override
  public boolean obeysStrictInequalities() {
    return true;
  }
}
