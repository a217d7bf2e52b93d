package org.lacuna.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.cli.resident.Caller;
import org.lacuna.language.Language;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Wording;

/**
 * What a command talks to.
 *
 * @param interactive whether a person is watching standard error
 * @param screen whether standard output is a terminal
 * @param files in which relative paths are sought
 * @param client for a resident's run, who has asked for it
 * @param assumed what the readers have assumed of the input as a whole
 */
record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean interactive,
    boolean screen,
    Supplier<Language> language,
    FileSystem files,
    Optional<Caller> client,
    List<Assumption> assumed) {

  /** For a command that has the process to itself. */
  Terminal(
      InputStream in,
      PrintWriter out,
      PrintWriter err,
      boolean interactive,
      boolean screen,
      Supplier<Language> language) {
    this(
        in,
        out,
        err,
        interactive,
        screen,
        language,
        FileSystems.getDefault(),
        Optional.empty(),
        new CopyOnWriteArrayList<>());
  }

  /** The language, which takes most of a second to set up, and so waits until it is needed. */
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

  /** Keeps an assumption for every answer, and says it at once. */
  void assume(Assumption assumption) {
    if (!assumed.contains(assumption)) {
      assumed.add(assumption);
      mention(assumption);
    }
  }

  /** Says one, unless it is the usual reading. */
  void mention(Assumption assumption) {
    if (assumption.weight() != Assumption.Weight.ROUTINE) {
      note(assumption.line(Wording.FLAGS));
    }
  }

  /** Those about the input as a whole, and then some others. */
  List<Assumption> assumedAnd(List<Assumption> others) {
    return Stream.concat(assumed.stream(), others.stream()).toList();
  }

  /** Says something that is not the answer. */
  void note(String text) {
    err.println((interactive ? "\r\033[K" : "") + text);
    err.flush();
  }
}
