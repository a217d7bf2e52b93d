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
 */
record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean interactive,
    Supplier<Language> language) {
  /** Sets the language up on another thread, while this one reads the options. */
  static Supplier<Language> startLanguage() {
    CompletableFuture<Language> language =
        CompletableFuture.supplyAsync(
            Language::new,
            task -> {
              Thread thread = new Thread(task, "language set-up");
              thread.setDaemon(true);
              thread.start();
            });
    return language::join;
  }
}
