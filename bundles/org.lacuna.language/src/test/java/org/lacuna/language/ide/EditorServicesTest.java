package org.lacuna.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.language.Finding;
import org.lacuna.model.TableModel;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.ModelText;

class EditorServicesTest {
  private static final EditorServices SERVICES = new EditorServices();

  private static String edited(String text, List<Edit> edits) {
    StringBuilder changed = new StringBuilder(text);
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> -edit.span().offset()))
        .forEach(edit -> changed.replace(edit.span().offset(), edit.span().end(), edit.text()));
    return changed.toString();
  }

  private static List<String> labels(String text) {
    return SERVICES.proposals(text, text.length()).stream().map(Proposal::label).toList();
  }

  @Test
  void proposesWhatFitsThePlace() {
    assertEquals(
        Set.of("cuts", "cuts of a complete graph", "cuts of any graph", "CutsOf(graph)"),
        Set.copyOf(labels("cu")));
    assertTrue(labels("table T { ").containsAll(List.of("axis", "margins", "zeros")));
    assertEquals(List.of("B"), labels("table { axis A: 2 axis B: 2 margins [A "));
    assertEquals(
        List.of("u", "\"v w\""), labels("table { axis A: x, y axis B: u, \"v w\" zeros (x, "));
  }

  @Test
  void everyTemplateIsSoundAndFormatted() {
    for (Template template : Template.values()) {
      Snapshot snapshot = SERVICES.snapshot(template.text());
      assertEquals(List.of(), snapshot.findings());
      assertEquals(Optional.of(template.text() + "\n"), snapshot.formatted());
    }
  }

  @Test
  void formattingKeepsCommentsAndMeaningAndIsStable() {
    String text =
        "// head\nTABLE  A 2 x 3×4 cone B{generators( 1,- 2 ),// why\n(0,1)symmetry(1) (2)}\n\n\n/* c */ cuts Cuts {edges a - b}";
    String formatted = SERVICES.snapshot(text).formatted().orElseThrow();
    assertEquals(
        "// head\ntable A 2x3×4\ncone B {\n  generators (1, -2), // why\n    (0, 1)\n  symmetry (1)(2)\n}\n\n/* c */\ncuts Cuts { edges a-b }\n",
        formatted);
    assertEquals(Optional.of(formatted), SERVICES.snapshot(formatted).formatted());
    assertEquals(
        SERVICES.snapshot(text).models().stream().map(Symbol::source).toList(),
        SERVICES.snapshot(formatted).models().stream().map(Symbol::source).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tabel 2x2",
        "table 2x0",
        "table 2x2 { margins [1 1] }",
        "table 2x2 { margins [1]",
        "cuts { edges 1-1, 1-2 }",
        "cuts { edges 1-2, 2-1 }",
        "table { axis A: x, x, y }",
        "table A 2 table A 3"
      })
  void theQuickFixMendsTheError(String text) {
    QuickFix fix = QuickFix.at(SERVICES.snapshot(text), new Span(0, text.length())).get(0);
    assertEquals(List.of(), SERVICES.snapshot(edited(text, List.of(fix.edit()))).findings());
  }

  @Test
  void renamingAnAxisStaysInItsTable() {
    String text = "table S { axis A: A, B margins [A] } table T { axis A: 2 margins [A] }";
    Snapshot.AxisUses axis = SERVICES.snapshot(text).axisAt(32).orElseThrow();
    assertEquals(
        "table S { axis \"a b\": A, B margins [\"a b\"] } table T { axis A: 2 margins [A] }",
        edited(text, axis.renamed("a b")));
  }

  @Test
  void prefixesOfAFileHaveSnapshotsAndProposals() throws IOException {
    String text =
        Files.readString(Path.of(System.getProperty("lacuna.root"), "examples", "tour.lac"));
    int step = Boolean.getBoolean("lacuna.long") ? 1 : 5;
    for (int end = 0; end <= text.length(); end += step) {
      String typed = text.substring(0, end);
      SERVICES
          .snapshot(typed)
          .models()
          .forEach(
              model ->
                  model
                      .source()
                      .ifPresent(
                          source -> assertEquals(source, ModelText.of(SERVICES.model(source)))));
      SERVICES
          .proposals(typed, end)
          .forEach(proposal -> assertEquals(typed.length(), proposal.edit().span().end()));
    }
  }

  @Test
  void countsAreLabelledByTheirCells() {
    String text = "table { axis A: x, y axis B: u, v, w counts 1, 2, 3,\n4, 5,\n6 }";
    assertEquals(
        List.of("x · u, v, w", "y · u, v", "y · w"),
        List.copyOf(SERVICES.snapshot(text).counts().get(0).byLine(text).values()));
    assertEquals(Optional.of("A = y, B = v"), SERVICES.hover(text, text.indexOf('5')));
  }

  private static final DataReader HOUSING =
      new DataReader() {
        @Override
        public TableModel completed(TableModel table) {
          throw new InputException("a formula names no axis");
        }

        @Override
        public List<String> columns(TableModel table) {
          return List.of("Type", "Tenure", "Floor space");
        }
      };

  @Test
  void aFormulaIsCompletedByTheColumnsOfItsFile() {
    Map.of(
            "~ ",
            List.of("Type", "Tenure", "\"Floor space\""),
            "~ Type*te",
            List.of("Tenure"),
            "~ score(Fl",
            List.of("\"Floor space\""))
        .forEach(
            (formula, names) -> {
              String text = "table { data \"h.csv\" formula " + formula;
              assertEquals(
                  names,
                  SERVICES.proposals(text + " }", text.length(), HOUSING).stream()
                      .map(Proposal::label)
                      .toList());
            });
  }

  @Test
  void aMisspeltColumnIsMarkedWhereItStandsAndMended() {
    String text = "table { data \"h.csv\" formula ~ Type + score(Tenur) }";
    Snapshot snapshot = SERVICES.snapshot(text, HOUSING);
    assertEquals(
        List.of(text.indexOf("Tenur")), snapshot.findings().stream().map(Finding::offset).toList());
    assertEquals(
        text.replace("Tenur", "Tenure"),
        edited(
            text,
            List.of(QuickFix.at(snapshot, new Span(text.indexOf("Tenur"), 0)).get(0).edit())));
  }
}
