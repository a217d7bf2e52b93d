package org.lacuna.reports.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lacuna.model.text.Words;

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

  /**
   * A page with a link to each paragraph that has all the words. Headings and the glossary come
   * first.
   */
  public static Page search(String query) {
    List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
    List<String> first = new ArrayList<>();
    List<String> later = new ArrayList<>();
    for (Page page : Lazy.PAGES) {
      int offset = 0;
      for (String paragraph : page.text().split("\n\n", -1)) {
        String plain = paragraph.toLowerCase(Locale.ROOT);
        if (words.stream().allMatch(plain::contains)) {
          int start = offset;
          Page.Mark heading =
              page.marks().stream()
                  .filter(mark -> mark.isHeading() && mark.start() <= start)
                  .reduce((a, b) -> b)
                  .orElseThrow();
          int from =
              plain.lastIndexOf(' ', Math.min(paragraph.length(), plain.indexOf(words.get(0))) - 50)
                  + 1;
          String excerpt =
              (from > 0 ? "… " : "")
                  + paragraph.substring(from, Math.min(paragraph.length(), from + 170))
                  + (from + 170 < paragraph.length() ? "…" : "");
          (heading.start() == start || (page.name().equals("glossary.md") && from == 0)
                  ? first
                  : later)
              .add(
                  "["
                      + literal(
                          page.text().substring(0, page.text().indexOf('\n'))
                              + (heading.start() == 0
                                  ? ""
                                  : ": " + page.text().substring(heading.start(), heading.end())))
                      + "]("
                      + page.name()
                      + "#"
                      + start
                      + ")"
                      + (heading.start() == start ? "" : "  " + literal(excerpt)));
        }
        offset += paragraph.length() + 2;
      }
    }
    first.addAll(later);
    return PageWriter.of(
        "",
        "# "
            + Words.count(first.size(), "place")
            + "\n\n"
            + String.join("\n\n", first.subList(0, Math.min(first.size(), 100))));
  }

  private static String literal(String text) {
    return text.replaceAll("\\s+", " ").replaceAll("\\p{Punct}", "\\\\$0").replace("\uFFFC", "");
  }

  /** The pages that the contents lead to. */
  private static final class Lazy {
    static final List<Page> PAGES =
        page("README.md").orElseThrow().marks().stream()
            .filter(mark -> mark.style() == Page.Style.LINK)
            .map(mark -> mark.target().replaceFirst("#.*", ""))
            .distinct()
            .flatMap(name -> page(name).stream())
            .toList();
  }
}
