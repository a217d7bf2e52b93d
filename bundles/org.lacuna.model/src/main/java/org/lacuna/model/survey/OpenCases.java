package org.lacuna.model.survey;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.cones.normal.HoleSearch;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Run;

/**
 * Cases as units of work.
 *
 * @param journal the path of the survey's journal, beside which the cases keep their checkpoints
 * @param quickMillis how long a case may take before it keeps a checkpoint
 */
record OpenCases(List<OpenCase> cases, String journal, int quickMillis)
    implements Batch<OpenCases.Verdict> {
  /** Whether a case is normal, and what its machine has to tell the user. */
  record Verdict(boolean normal, List<String> notes) implements Serializable {}

  @Override
  public int size() {
    return cases.size();
  }

  @Override
  public Verdict compute(int index, Run run) {
    OpenCase open = cases.get(index);
    if (!Files.exists(Path.of(journal))) {
      String warning =
          "warning: a worker does not see "
              + journal
              + ", so its cases keep no checkpoints; keep them in a folder that all machines share";
      return new Verdict(
          HoleSearch.isNormal(open.cone(), Checkpoints.NONE, run.local()), List.of(warning));
    }
    List<String> notes = new ArrayList<>();
    return new Verdict(open.isNormal(quickMillis, notes::add, run), notes);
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

  @Override
  public boolean isSlow() {
    return true;
  }
}
