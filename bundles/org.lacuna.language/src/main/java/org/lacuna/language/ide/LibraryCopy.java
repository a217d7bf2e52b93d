package org.lacuna.language.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.Language;
import org.lacuna.model.options.InputException;

/**
 * The library as a file that an editor can open. It cannot be written, and goes when the process
 * ends.
 */
public final class LibraryCopy {
  private static @Nullable Path made;

  private LibraryCopy() {}

  public static synchronized Path file() {
    try {
      if (made == null || !Files.exists(made)) {
        Path folder = Files.createTempDirectory("lacuna-");
        folder.toFile().deleteOnExit();
        made = Files.writeString(folder.resolve("library.lac"), Language.libraryText());
        made.toFile().setReadOnly();
        made.toFile().deleteOnExit();
      }
      return made;
    } catch (IOException e) {
      throw InputException.of(Path.of(System.getProperty("java.io.tmpdir")), "write in", e);
    }
  }
}
