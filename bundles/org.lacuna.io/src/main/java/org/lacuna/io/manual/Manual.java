package org.lacuna.io.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The pages and pictures of docs/, which the build copies into the jar. */
public final class Manual {
  private Manual() {}

  /** A file by its path under docs/. */
  public static Optional<byte[]> file(String path) {
    try (InputStream in = Manual.class.getResourceAsStream("/manual/" + path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A page by its file name, such as tutorial.md. */
  public static Optional<Page> page(String name) {
    return name.matches("[a-zA-Z0-9-]+\\.md")
        ? file(name).map(bytes -> PageWriter.of(name, new String(bytes, StandardCharsets.UTF_8)))
        : Optional.empty();
  }

  /** The glossary's entry for the name of a figure, in the singular or the plural. */
  public static Optional<String> definition(String term) {
    for (String entry : page("glossary.md").orElseThrow().text().split("\n\n", -1)) {
      for (String name : entry.substring(0, Math.max(0, entry.indexOf(':'))).split(", ", -1)) {
        if (name.equalsIgnoreCase(term) || (name + "s").equalsIgnoreCase(term)) {
          return Optional.of(entry.replace(":  ", ": "));
        }
      }
    }
    return Optional.empty();
  }
}
