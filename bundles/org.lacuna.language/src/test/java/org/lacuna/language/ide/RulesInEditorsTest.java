package org.lacuna.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.language.Finding;
import org.lacuna.language.Language;

/** What an editor knows of families. A bar in a text marks the cursor. */
class RulesInEditorsTest {
  private static final EditorServices SERVICES = new EditorServices();
  private static final String FAMILY =
      "monoid Line(size) {\n  coordinates x, y\n  generators i in 0..size: x + i*y\n}\nLine(2)\n";

  @TempDir Path folder;

  private Snapshot expanded(String text) {
    return SERVICES.snapshot(text.replace("|", ""), DataReader.in(folder));
  }

  private static List<String> proposed(String text) {
    return SERVICES.proposals(text.replace("|", ""), text.indexOf('|')).stream()
        .map(Proposal::label)
        .toList();
  }

  @Test
  void namesAreCompleted() {
    assertEquals(List.of("size", "size(L)"), proposed(FAMILY.replace("0..size", "0..si|")));
    assertEquals(List.of("Claw(leaves, m)", "Claw(leaves, m, k)"), proposed("Cla|"));
    assertTrue(proposed(FAMILY.replace("i*y", "|")).containsAll(List.of("i", "x", "y", "sum(…)")));
  }

  @Test
  void onlyAReaderWithAFolderExpands() {
    String text = FAMILY.replace("i*y", "(1 div i)*y");
    assertEquals(List.of(), SERVICES.snapshot(text).findings());
    Finding finding = expanded(text).findings().get(0);
    assertEquals("1 div i", text.substring(finding.offset(), finding.offset() + finding.length()));
    assertTrue(
        finding.message().startsWith("in Line(2), for i = 0: this divides by 0"),
        finding.message());
    assertEquals(
        List.of("Line(2)"), expanded(FAMILY).askable().stream().map(Symbol::label).toList());
    assertTrue(
        expanded(FAMILY).askable().get(0).source().orElseThrow().contains("(1, 2) as \"g(2)\""));
  }

  @Test
  void aRenamingKeepsToItsScope() {
    String text = "let f(i) = i + sum(i in 1..i: i)";
    Snapshot.AxisUses uses = SERVICES.snapshot(text).axisAt(text.indexOf('i')).orElseThrow();
    assertEquals(List.of(6, 11, 27), uses.spans().stream().map(Span::offset).toList());
    assertTrue(
        uses.objection("sum").isPresent()
            && uses.objection("a b").isPresent()
            && uses.objection("k").isEmpty());
  }

  @Test
  void aCallLeadsToItsDefinition() throws IOException {
    Path file = Files.writeString(folder.resolve("line.lac"), FAMILY);
    String text = "import \"line.lac\" Line(3) Beta(4)";
    assertEquals(
        new Reference.InFile(file, FAMILY, new Span(7, 4)),
        expanded(text).definitionAt(text.indexOf("Line")).orElseThrow());
    assertEquals(
        new Reference.InLibrary(new Span(Language.libraryText().indexOf("Beta(n)"), 4)),
        expanded(text).definitionAt(text.indexOf("Beta")).orElseThrow());
    String hover = SERVICES.hover(expanded(text), text.indexOf("Beta")).orElseThrow();
    assertTrue(
        hover.startsWith("Beta(n)\nThe beta model") && hover.contains("Dimension: 4"), hover);
  }

  @Test
  void theLibraryIsSoundAndFormatted() {
    Snapshot library = SERVICES.snapshot(Language.libraryText());
    assertEquals(List.of(), library.findings());
    assertEquals(Language.libraryText(), library.formatted().orElseThrow());
  }

  /** No text that is being typed makes a service fail. */
  @Test
  void everyPrefixHasASnapshot() throws IOException {
    String text =
        Files.readString(Path.of(System.getProperty("lacuna.root"), "examples/families.lac"))
            .replaceAll("//.*", "");
    for (int end = 0; end < text.length(); end += 3) {
      String typed = text.substring(0, end) + (end % 2 == 0 ? "" : " }");
      assertEquals(typed, expanded(typed).text());
      assertTrue(RuleProposals.at(SERVICES.language(), typed, end, Optional.empty()).size() < 100);
    }
  }
}
