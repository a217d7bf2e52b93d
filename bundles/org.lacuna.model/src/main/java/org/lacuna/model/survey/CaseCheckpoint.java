package org.lacuna.model.survey;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.cones.placing.PlacingState;
import org.lacuna.model.analysis.CheckpointFolder;
import org.lacuna.model.files.FolderLock;

/**
 * The checkpoint of one case of a survey. Most cases are quick, so only a slow one gets a folder. A
 * cluster may start a case again while its first attempt still holds that folder. The second then
 * keeps no state.
 */
final class CaseCheckpoint implements Checkpoints, AutoCloseable {
  private final Path folder;
  private final Function<Path, CheckpointFolder> opener;
  private long due;
  private @Nullable CheckpointFolder opened;

  CaseCheckpoint(Path folder, int quickMillis, Function<Path, CheckpointFolder> opener) {
    this.folder = folder;
    this.opener = opener;
    this.due = System.currentTimeMillis() + quickMillis;
  }

  @Override
  public Optional<PlacingState> load() {
    return Files.isDirectory(folder) ? open().flatMap(CheckpointFolder::load) : Optional.empty();
  }

  @Override
  public void offer(Supplier<PlacingState> state) {
    if (opened != null) {
      opened.offer(state);
    } else if (System.currentTimeMillis() >= due) {
      open().ifPresent(kept -> kept.save(state));
    }
  }

  private Optional<CheckpointFolder> open() {
    try {
      opened = opener.apply(folder);
    } catch (FolderLock.TakenException e) {
      due = Long.MAX_VALUE;
    }
    return Optional.ofNullable(opened);
  }

  @Override
  public void close() {
    if (opened != null) {
      opened.close();
    }
  }
}
