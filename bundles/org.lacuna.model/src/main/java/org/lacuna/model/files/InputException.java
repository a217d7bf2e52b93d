package org.lacuna.model.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Bad input or usage. The message has the place, the cause and the remedy. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String file, int line, int column, String message) {
    super(file + ":" + line + ":" + column + ": " + message);
  }

  /** Says in plain words why a file could not be read or written. */
  public static InputException of(Path file, String verb, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file or folder; check the path";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied; choose another place, or change the permissions";
    } else if (Files.isDirectory(file)) {
      reason = "it is a folder; name a file";
    } else {
      reason =
          (cause instanceof FileSystemException system && system.getReason() != null
                  ? system.getReason()
                  : cause.getMessage())
              + "; check the path and the free space";
    }
    return new InputException(file + ": cannot " + verb + " it: " + reason);
  }
}
