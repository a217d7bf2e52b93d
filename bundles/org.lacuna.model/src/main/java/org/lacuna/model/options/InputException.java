package org.lacuna.model.options;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Bad input or usage. Its message is the failure in the command's words. */
public class InputException extends RuntimeException implements Failure.Carrier {
  private static final long serialVersionUID = 1L;

  private final transient Failure failure;

  public InputException(Failure failure) {
    super(failure.worded(Wording.FLAGS));
    this.failure = failure;
  }

  public InputException(Phrase cause) {
    this(Failure.of(cause));
  }

  public InputException(String cause) {
    this(Failure.of(cause));
  }

  public InputException(String file, int line, int column, String cause) {
    this(Failure.of(cause).at(file + ":" + line + ":" + column));
  }

  @Override
  public Failure failure() {
    return failure;
  }

  public InputException at(String place) {
    return new InputException(failure.at(place));
  }

  /** With one more remedy. */
  public InputException remedy(Phrase remedy) {
    return new InputException(failure.remedy(remedy));
  }

  public InputException remedy(String remedy) {
    return remedy(Phrase.of(remedy));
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
