package org.lacuna.model.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;

/** Keeps two runs out of one place. The system lets go of the lock when its process ends. */
public final class FolderLock implements AutoCloseable {
  /**
   * The files that this process has locked. The system drops a process's lock when any of its
   * channels on the file is closed, so a second run here must be refused before it opens one.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  private boolean isClosed;

  /** The remedy for a folder that cannot be used. */
  public static final Phrase OTHER_FOLDER =
      Phrase.of("give ", Option.CHECKPOINT).then(" another folder");

  /** Another run has the lock. */
  public static final class TakenException extends InputException {
    private static final long serialVersionUID = 1L;

    TakenException(String cause) {
      super(Failure.of(cause).remedy(Phrase.of("wait for it")).remedy(OTHER_FOLDER));
    }
  }

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /**
   * Locks a file in a folder that exists, or throws a {@link TakenException} that starts with the
   * refusal.
   */
  public static FolderLock on(Path named, String refusal) throws IOException {
    Path file = named.resolveSibling(".").toRealPath().resolve(named.getFileName());
    if (!HELD.add(file)) {
      throw new TakenException(refusal);
    }
    FileChannel channel = null;
    try {
      channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        throw new TakenException(refusal);
      }
      return new FolderLock(file, channel);
    } catch (IOException | RuntimeException e) {
      try {
        if (channel != null) {
          channel.close();
        }
      } finally {
        HELD.remove(file);
      }
      throw e;
    }
  }

  /** The locked file, for reading and writing. */
  public FileChannel channel() {
    return channel;
  }

  @Override
  public synchronized void close() throws IOException {
    if (!isClosed) {
      isClosed = true;
      try {
        channel.close();
      } finally {
        HELD.remove(file);
      }
    }
  }
}
