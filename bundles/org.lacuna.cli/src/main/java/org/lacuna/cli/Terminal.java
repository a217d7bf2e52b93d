package org.lacuna.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.Language;

/**
 * What a command talks to.
 *
 * @param interactive whether a person is watching standard error
 * @param screen whether standard output is a terminal
 * @param files in which relative paths are sought
 * @param hasLeft for a resident's client, whether it has cancelled or gone
 */
record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean interactive,
    boolean screen,
    Supplier<Language> language,
    FileSystem files,
    Optional<BooleanSupplier> hasLeft) {

  /** For a command that has the process to itself. */
  Terminal(
      InputStream in,
      PrintWriter out,
      PrintWriter err,
      boolean interactive,
      boolean screen,
      Supplier<Language> language) {
    this(in, out, err, interactive, screen, language, FileSystems.getDefault(), Optional.empty());
  }

  /**
   * The language, which takes most of a second to set up, and so waits until it is needed. Two
   * set-ups at once would race.
   */
  static Supplier<Language> lazyLanguage() {
    return new Supplier<>() {
      private @Nullable Language made;

      @Override
      public synchronized Language get() {
        if (made == null) {
          made = new Language();
        }
        return made;
      }
    };
  }

  /** Says something that is not the answer. */
  void note(String text) {
    err.println((interactive ? "\r\033[K" : "") + text);
    err.flush();
  }
}
