package org.lacuna.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lacuna.language.Language;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.DataOptions;

class LinkedTableTest {
  private static final EditorServices SERVICES = new EditorServices();

  private static LinkedTable of(String text, Optional<String> response) {
    return LinkedTable.of(
        SERVICES.language(), new SourceText("m.lac", text), "d.csv", "d", response);
  }

  @Test
  void editsLeaveTheRestOfTheTextAsItIs() {
    String text = "// mine\ntable T {\n  data \"d.csv\"\n  formula M1 ~ A // first\n}\n";
    text = of(text, Optional.empty()).withFormula("M", "A*B");
    text = of(text, Optional.empty()).withFormula("M", "B");
    text = of(text, Optional.empty()).withExchanged(0, 2);
    text = of(text, Optional.empty()).withoutFormula(1);
    text = of(text, Optional.empty()).withSetting(DataOptions.AXES, List.of("A", "a b"));
    text = of(text, Optional.empty()).withLevels("A", List.of("y", "x"));
    assertEquals(
        "// mine\ntable T {\n  data \"d.csv\" (axes A \"a b\")\n  axis A: y, x\n  formula M3 ~ B // first\n  formula M1 ~ A\n}\n",
        text);
    assertEquals(
        text
            + "\ntable d_B {\n  data \"d.csv\" (axes A \"a b\")\n  axis A: y, x\n  response B\n}\n",
        of(text, Optional.of("B")).text());
  }

  @Test
  void formulasKeepTheirSpacingAndFollowARenamedAxis() {
    String text =
        "table T {\n  axis score: 2\n  axis \"b.1\": 3\n  formula F ~ score*b.1 + score(score):diag(b.1, score)\n  formula ~ .^2 - score:b.1\n  weights 1, 2.5, 1/3, 1, 1, 1\n}\n";
    Snapshot snapshot = SERVICES.snapshot(text);
    assertEquals(List.of(), snapshot.findings());
    assertEquals(Optional.of(text), snapshot.formatted());
    assertEquals(5, snapshot.axes().get(0).spans().size());
    assertEquals(3, snapshot.axes().get(1).spans().size() - 1);
    assertEquals(
        List.of("T", "T_F", "T_2"), snapshot.askable().stream().map(Symbol::label).toList());
  }

  @Test
  void anAxisTakesItsRecodingsWithIt() {
    String text =
        "table T { data \"d.csv\" (cut \"age = 20\", merge \"B: z = x + y\") axis age: \"<20\", \"20+\" axis B: z, w }";
    LinkedTable before =
        LinkedTable.of(new Language(), new SourceText("t", text), "d.csv", "T", Optional.empty());
    assertEquals(
        "table T { data \"d.csv\" (axes B, merge \"B: z = x + y\", order numeric)  axis B: z, w }",
        before.withAxes(List.of("B"), true));
    assertFalse(before.has(DataOptions.HIDDEN_TOTALS_TOO));
  }
}
