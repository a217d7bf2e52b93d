package org.lacuna.model.survey;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.lacuna.engine.cone.Cone;
import org.lacuna.engine.normal.HoleSearch;
import org.lacuna.engine.placing.Checkpoints;
import org.lacuna.engine.run.Run;
import org.lacuna.model.files.CheckpointFolder;

/**
 * A case of a survey that has no verdict yet, with all that any machine needs to decide it.
 *
 * @param journal the path of the survey's journal
 * @param folder that of the case's checkpoint, beside it
 */
record OpenCase(Cone cone, boolean symmetry, String journal, String folder)
    implements Serializable {
  boolean isNormal(int quickMillis, Consumer<String> notes, Run run) {
    if (!Files.exists(Path.of(journal))) {
      notes.accept(
          "warning: a worker does not see "
              + journal
              + ", so its cases keep no checkpoints; give --checkpoint a folder that all machines share");
      return HoleSearch.isNormal(cone, Checkpoints.NONE, run.local());
    }
    try (CaseCheckpoint kept =
        new CaseCheckpoint(
            Path.of(folder),
            quickMillis,
            path -> new CheckpointFolder(path, cone, symmetry, notes))) {
      return HoleSearch.isNormal(cone, kept, run.local());
    }
  }
}
