package org.lacuna.engine.normal;

import java.util.List;
import org.lacuna.engine.cone.Cone;
import org.lacuna.engine.cone.LatticeCoordinates;
import org.lacuna.engine.run.Batch;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.run.Tuning;

/** Cones as units of work: for each, whether it is normal. */
public record Normalities(List<Cone> cones) implements Batch<Boolean> {
  @Override
  public int size() {
    return cones.size();
  }

  @Override
  public Boolean compute(int index, Run run) {
    return new HoleSearch(
            new LatticeCoordinates(cones.get(index), run.local()), Tuning.DEFAULT, run.local())
        .isNormal();
  }

  @Override
  public String name() {
    return "cones";
  }
}
