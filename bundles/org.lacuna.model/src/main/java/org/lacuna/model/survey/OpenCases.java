package org.lacuna.model.survey;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.run.Batch;
import org.lacuna.engine.run.Run;

/**
 * Cases as units of work.
 *
 * @param quickMillis how long a case may take before it keeps a checkpoint
 */
record OpenCases(List<OpenCase> cases, int quickMillis) implements Batch<OpenCases.Verdict> {
  /** Whether a case is normal, and what its machine has to tell the user. */
  record Verdict(boolean normal, List<String> notes) implements Serializable {}

  @Override
  public int size() {
    return cases.size();
  }

  @Override
  public Verdict compute(int index, Run run) {
    List<String> notes = new ArrayList<>();
    return new Verdict(cases.get(index).isNormal(quickMillis, notes::add, run), notes);
  }

  @Override
  public String name() {
    return "cones";
  }

  /** One case may take hours, which the cluster would spend waiting for the driver. */
  @Override
  public boolean needsRoom() {
    return true;
  }
}
