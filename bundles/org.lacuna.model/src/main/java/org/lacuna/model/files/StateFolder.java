package org.lacuna.model.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lacuna.engine.foundations.run.StateCodec;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.model.Result;
import org.lacuna.model.options.InputException;

/** The checkpoint of one computation: its states, in a folder that the run holds locked. */
public class StateFolder<S> implements StateKeeper<S>, AutoCloseable {
  private final Path folder;

  private final FolderLock lock;
  private final Consumer<String> warnings;
  private final List<StateFile<?>> files = new ArrayList<>();
  private final StateFile<S> main;

  /** Takes the folder for a computation, or refuses it with an {@link InputException}. */
  public StateFolder(Path folder, StateCodec<S> codec, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
    this.lock = lock(folder);
    this.main = open("checkpoint", codec);
  }

  /**
   * The file of one state. Only the first is there before it has any. A refusal frees the folder.
   */
  protected final <T> StateFile<T> open(String name, StateCodec<T> codec) {
    StateFile<T> file = new StateFile<>(folder.resolve(name + ".lacc"), codec, warnings);
    try {
      try {
        file.open(files.isEmpty());
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.of(folder, "keep checkpoints in", e);
    }
    files.add(file);
    return file;
  }

  /** Makes the folder and takes it, or refuses it with an {@link InputException}. */
  public static FolderLock lock(Path folder) {
    try {
      return FolderLock.on(
          Files.createDirectories(folder).resolve("lock"),
          folder + ": another run is using this folder");
    } catch (IOException e) {
      throw InputException.of(folder, "keep checkpoints in", e);
    }
  }

  /** Whether a run has taken the folder for a computation of its own. */
  public static boolean holdsState(Path folder) {
    return Files.exists(folder.resolve("checkpoint.lacc"));
  }

  /** Removes a checkpoint that has served. A file that cannot be removed only takes room. */
  public static void remove(Path folder) {
    File[] kept = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    if (kept != null) {
      for (File file : kept) {
        remove(file.toPath());
      }
    }
    folder.toFile().delete();
  }

  @Override
  public Optional<S> load() {
    return main.load();
  }

  @Override
  public void offer(Supplier<S> state) {
    main.offer(state);
  }

  @Override
  public boolean save(Supplier<S> state) {
    return main.save(state);
  }

  /**
   * Notes in a result whether its run went on from a state here, since its time is then only the
   * last part's.
   */
  public <R extends Result> R noted(R result) {
    result.getStatistics().setResumed(files.stream().anyMatch(StateFile::isResumed));
    return result;
  }

  @Override
  public void close() {
    try (lock) {
      files.forEach(StateFile::flush);
    } catch (IOException e) {
      throw InputException.of(folder, "close", e);
    }
  }
}
