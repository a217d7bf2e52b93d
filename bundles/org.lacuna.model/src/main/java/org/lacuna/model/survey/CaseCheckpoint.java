package org.lacuna.model.survey;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.cones.placing.PlacingState;
import org.lacuna.engine.cones.pyramid.DescentState;
import org.lacuna.engine.foundations.run.StateKeeper;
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
  private final StateKeeper<PlacingState> placing = part(kept -> kept);
  private final long due;
  private boolean isTaken;
  private @Nullable CheckpointFolder opened;

  CaseCheckpoint(Path folder, int quickMillis, Function<Path, CheckpointFolder> opener) {
    this.folder = folder;
    this.opener = opener;
    this.due = System.currentTimeMillis() + quickMillis;
  }

  @Override
  public Optional<PlacingState> load() {
    return placing.load();
  }

  @Override
  public void offer(Supplier<PlacingState> state) {
    placing.offer(state);
  }

  @Override
  public StateKeeper<DescentState> descent() {
    return part(CheckpointFolder::descent);
  }

  /** One of the folder's states. The first to be offered once the case is slow makes the folder. */
  private <S> StateKeeper<S> part(Function<CheckpointFolder, StateKeeper<S>> choice) {
    return new StateKeeper<>() {
      @Override
      public Optional<S> load() {
        return Files.isDirectory(folder)
            ? open().map(choice).flatMap(StateKeeper::load)
            : Optional.empty();
      }

      @Override
      public void offer(Supplier<S> state) {
        if (opened != null) {
          choice.apply(opened).offer(state);
        } else if (System.currentTimeMillis() >= due) {
          open().ifPresent(kept -> choice.apply(kept).save(state));
        }
      }
    };
  }

  private Optional<CheckpointFolder> open() {
    if (opened == null && !isTaken) {
      try {
        opened = opener.apply(folder);
      } catch (FolderLock.TakenException e) {
        isTaken = true;
      }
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
