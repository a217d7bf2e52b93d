package org.lacuna.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.Language;

/**
 * What a command talks to.
 *
 * @param interactive whether a person is watching standard error
 * @param screen whether standard output is a terminal
 */
record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean interactive,
    boolean screen,
    Supplier<Language> language) {
  /** The language, which takes most of a second to set up, and so waits until it is needed. */
  static Supplier<Language> lazyLanguage() {
    AtomicReference<@Nullable Language> made = new AtomicReference<>();
    return () ->
        Objects.requireNonNull(made.updateAndGet(known -> known == null ? new Language() : known));
  }

  /** Says something that is not the answer. */
  void note(String text) {
    err.println((interactive ? "\r\033[K" : "") + text);
    err.flush();
  }
}
