package org.lacuna.model.survey;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.normal.HoleSearch;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.analysis.CheckpointFolder;

/**
 * A case of a survey that has no verdict yet, with all that any machine needs to decide it.
 *
 * @param folder the path of its checkpoint
 */
record OpenCase(Cone cone, boolean symmetry, String folder) implements Serializable {
  boolean isNormal(int quickMillis, Consumer<String> notes, Run run) {
    try (CaseCheckpoint kept =
        new CaseCheckpoint(
            Path.of(folder),
            quickMillis,
            path -> CheckpointFolder.ofCase(path, cone, symmetry, notes))) {
      return HoleSearch.isNormal(cone, kept, run.local());
    }
  }
}
