package org.lacuna.model.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;

/** Keeps two runs out of one place. The system lets go of the lock when its process ends. */
public final class FolderLock {
  private FolderLock() {}

  /** Locks the file, or closes it and returns false if another run has it. */
  public static boolean acquire(FileChannel channel) throws IOException {
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      locked = false;
    }
    if (!locked) {
      channel.close();
    }
    return locked;
  }
}
