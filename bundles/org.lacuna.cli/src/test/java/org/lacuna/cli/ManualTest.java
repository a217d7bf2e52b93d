package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lacuna.reports.manual.Manual;
import org.lacuna.reports.manual.Page;

/** Runs what the README and docs/ print. In an output, a line of "…" stands for any lines. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)^```$");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Lacuna.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CONTRIBUTING.md").map(Lacuna.ROOT::resolve),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachCommandPrintsWhatIsShown(Path page) throws IOException {
    for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
      if (!block.group(2).isEmpty()) {
        Files.writeString(folder.resolve(block.group(2)), block.group(3));
      }
      switch (block.group(1)) {
        case "console" ->
            Arrays.stream(block.group(3).split("(?m)^\\$ ")).skip(1).forEach(this::replay);
        case "lac" ->
            assertFalse(Lacuna.LANGUAGE.parse(block.group(3)).hasErrors(), block.group(3));
        case "sh" ->
            assertFalse(
                Pattern.compile("(?m)^(\\./)?lacuna [a-z](?!.*--spark)")
                    .matcher(block.group(3))
                    .find(),
                "make this a console block: " + block.group(3));
        default ->
            assertTrue(
                Set.of("text", "csv", "java", "lua", "js", "r", "python").contains(block.group(1)),
                "name the kind of " + block.group(3));
      }
    }
  }

  private void replay(String exchange) {
    List<String> lines = exchange.lines().toList();
    Lacuna run =
        Lacuna.run(
            WORD.matcher(lines.get(0))
                .results()
                .skip(1)
                .map(word -> word.group(1) != null ? word.group(1) : located(word.group()))
                .toArray(String[]::new));
    StringBuilder shown = new StringBuilder();
    for (String line : lines.subList(1, lines.size())) {
      shown.append(line.equals("…") ? "(?s:.*\n)?" : Pattern.quote(line) + "\n");
    }
    String printed =
        (run.err() + run.out())
            .replace(folder + File.separator, "")
            .replace(Lacuna.ROOT + File.separator, "");
    assertTrue(printed.matches(shown.toString()), exchange + "\nprints\n" + printed);
  }

  private String located(String word) {
    return word.startsWith("examples/")
        ? Lacuna.ROOT.resolve(word).toString()
        : word.matches("[\\w-]+(\\.[a-z]+)+") ? folder.resolve(word).toString() : word;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsSomewhere(Path page) throws IOException {
    for (MatchResult link :
        Pattern.compile("\\]\\(([^)#:]*)#?([^):]*)\\)")
            .matcher(Files.readString(page))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      assertTrue(
          link.group(2).isEmpty()
              || Manual.page(target.getFileName().toString())
                  .orElseThrow()
                  .offsetOf(link.group(2))
                  .isPresent(),
          link.group());
    }
  }

  @Test
  void theFiguresOfABasisAreInTheGlossary() {
    for (String term :
        List.of(
            "Hilbert basis",
            "Holes",
            "Dimension",
            "Generators",
            "Group order",
            "Orbit",
            "Degree",
            "Size",
            "Stabiliser",
            "Kind",
            "Representative",
            "Simplices",
            "Volume")) {
      assertTrue(Manual.definition(term).isPresent(), term);
    }
    assertEquals(Optional.empty(), Manual.definition("teapot"));
  }

  @Test
  void aSearchLeadsToTheParagraphsThatHaveItsWords() {
    List<Page.Mark> links =
        Manual.search("Structural ZERO").marks().stream()
            .filter(mark -> mark.style() == Page.Style.LINK)
            .toList();
    assertTrue(links.size() > 2);
    for (Page.Mark link : links) {
      String[] address = link.target().split("#", 2);
      assertTrue(
          Manual.page(address[0])
              .orElseThrow()
              .text()
              .substring(Integer.parseInt(address[1]))
              .split("\n\n", 2)[0]
              .toLowerCase(Locale.ROOT)
              .contains("structural"),
          link.target());
    }
    assertEquals("0 places", Manual.search("[teapot](*").text().strip());
  }
}
