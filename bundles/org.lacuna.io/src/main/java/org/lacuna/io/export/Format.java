package org.lacuna.io.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that matrices and bases are exported in. */
public enum Format {
  CSV("csv", "CSV", "csv"),
  LATEX("latex", "LaTeX", "tex"),
  JSON("json", "JSON", "json"),
  FOUR_TI_TWO("4ti2", "4ti2", "mat", "hil", "mar", "gra"),
  NORMALIZ("normaliz", "Normaliz", "in"),
  HTML("html", "HTML", "html", "htm"),
  SVG("svg", "SVG", "svg"),
  PNG("png", "PNG", "png");

  private final String key;
  private final String title;

  private final List<String> extensions;

  Format(String key, String title, String... extensions) {
    this.key = key;
    this.title = title;
    this.extensions = List.of(extensions);
  }

  /** The format that a file's name asks for. */
  public static Optional<Format> ofFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(
            format ->
                format.extensions.stream().anyMatch(extension -> name.endsWith("." + extension)))
        .findFirst();
  }

  public String title() {
    return title;
  }

  public String extension() {
    return extensions.get(0);
  }

  /** What users type after {@code --format}. */
  @Override
  public String toString() {
    return key;
  }
}
