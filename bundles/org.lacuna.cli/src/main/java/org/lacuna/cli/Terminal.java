package org.lacuna.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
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
  /**
   * The language, which takes most of a second to set up. If the arguments look as if it will be
   * needed, that starts now, on another thread.
   */
  static Supplier<Language> language(String... arguments) {
    CompletableFuture<Boolean> wanted = new CompletableFuture<>();
    CompletableFuture<Language> language =
        wanted.thenApplyAsync(
            yes -> new Language(),
            task -> {
              Thread thread = new Thread(task, "language set-up");
              thread.setDaemon(true);
              thread.start();
            });
    for (String argument : arguments) {
      if (argument.equals("-e") || argument.contains(".lac")) {
        wanted.complete(true);
      }
    }
    return () -> {
      wanted.complete(true);
      return language.join();
    };
  }

  /** Says something that is not the answer. */
  void note(String text) {
    err.println((interactive ? "\r\033[K" : "") + text);
    err.flush();
  }
}
