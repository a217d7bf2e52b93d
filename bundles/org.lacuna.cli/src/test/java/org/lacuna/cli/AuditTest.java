package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.model.files.ResultFiles;

/** Tables as they were published, from their files to the report. */
class AuditTest {
  private static final String GRID =
      "R\\C,a,b,c,Total\np,x,5,x,9\nq,x,7,x,12\nr,6,x,8,17\nTotal,10,15,13,38\n";
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  /** The hidden figures, as in "p a 0..4". */
  private static String hidden(JsonObject audit) {
    return Lacuna.objects(audit, "cells").stream()
        .filter(cell -> cell.get("hidden").getAsBoolean() && !cell.get("release").isJsonNull())
        .map(
            cell ->
                cell.get("cell").toString().replaceAll("[\\[\\]\"]", "").replace(',', ' ')
                    + " "
                    + cell.get("lower")
                    + ".."
                    + cell.get("upper"))
        .sorted()
        .collect(Collectors.joining("|"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "*", "..", "c", "[c]", "."})
  void anyMarkMayHideAFigure(String mark) throws IOException {
    String grid = file("t.csv", GRID.replace("x", mark));
    assertEquals(
        "p a 0..4|p c 0..4|q a 0..4|q c 1..5|r b 3..3",
        hidden(Lacuna.json("margins", grid, "--hidden", mark)));
    assertTrue(
        mark.equals(".")
            || Lacuna.run("margins", grid)
                .err()
                .contains(
                    "has '"
                        + mark
                        + "' among the counts; if that marks a hidden figure, ask 'margins' and name it with --hidden"));
  }

  @Test
  void whatReadersKnowNarrowsTheRanges() throws IOException {
    String expected = "p a 1..3|p c 1..3|q a 1..3|q c 2..4|r b 3..3";
    assertEquals(
        expected,
        hidden(
            Lacuna.json(
                "margins", file("t.csv", GRID), "--hidden", "x", "--hidden-range", "1..4")));
    Lacuna below =
        Lacuna.run("margins", file("b.csv", GRID.replace("x", "<5")), "--hidden", "<5", "--json");
    assertEquals("p a 0..3|p c 1..4|q a 1..4|q c 1..4|r b 3..3", hidden(below.object()));
    assertTrue(below.err().contains("at most 4"));
    assertEquals(
        3,
        Lacuna.json("count", file("t.csv", GRID), "--hidden", "x", "--hidden-range", "1..4")
            .get("count")
            .getAsInt());
  }

  @Test
  void aCellWithoutAnyPublishedTotalIsUnbounded() throws IOException {
    String open = file("t.csv", "R\\C,a,b,Total\np,x,5,x\nq,2,7,9\nTotal,x,12,x\n");
    assertEquals(
        "Total Total 14..null|Total a 2..null|p Total 5..null|p a 0..null",
        hidden(Lacuna.json("margins", open, "--hidden", "x")));
    assertTrue(Lacuna.run("count", open, "--hidden", "x").err().contains("infinitely many"));
  }

  @Test
  void roundingCanBeUndone() throws IOException {
    JsonObject audit =
        Lacuna.json(
            "margins", file("t.csv", "A,n\na,0\nb,0\nc,0\nd,0\nTotal,10\n"), "--rounded", "5");
    assertEquals(
        List.of(2, 2, 2, 2, 8),
        Lacuna.objects(audit, "cells").stream().map(cell -> cell.get("lower").getAsInt()).toList());
    assertTrue(
        Lacuna.run("margins", file("u.csv", "A,n\na,3\nb,5\n"), "--rounded", "5")
            .err()
            .contains("u.csv:2:1: the figure 3 is no multiple of 5"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "D,n\na,x\nb,4\nNorth total,7\nc,x\nd,x\nSouth total,x\nTotal,12\n",
        "D,n\na,x\nb,4\nSubtotal,7\nc,x\nd,x\nSubtotal,x\nTotal,12\n",
        "D,n\nTotal,12\nTotal North,7\na,x\nb,4\nTotal South,x\nc,x\nd,x\n",
        "R,D,n\nNorth,a,x\n,b,4\nNorth Total,,7\nSouth,c,x\n,d,x\nSouth Total,,x\nGrand Total,,12\n",
        "R,D,n\nNorth,a,x\nNorth,b,4\nNorth,Total,7\nSouth,c,x\nSouth,d,x\nSouth,Total,x\nTotal,Total,12\n"
      })
  void subtotalsOfNestedCategories(String text) throws IOException {
    String found = hidden(Lacuna.json("margins", file("t.csv", text), "--hidden", "x"));
    assertEquals(
        List.of("0..5", "0..5", "3..3", "5..5"),
        Arrays.stream(found.split("\\|", -1))
            .map(figure -> figure.replaceFirst(".* ", ""))
            .sorted()
            .toList(),
        found);
  }

  @Test
  void linkedTablesGiveAwayWhatNeitherDoes() throws IOException {
    String first = file("sex.csv", "District\\Sex,f,m,Total\na,x,4,x\nb,x,6,x\nTotal,9,10,19\n");
    String second =
        file("age.csv", "District\\Age,young,old,Total\na,3,3,6\nb,x,x,x\nTotal,x,x,19\n");
    assertTrue(hidden(Lacuna.json("margins", first, "--hidden", "x")).contains("a f 0..9"));
    assertTrue(
        hidden(Lacuna.json("margins", first, second, "--hidden", "x")).contains("a f Total 2..2"));
    String coarse = file("region.csv", "District,n\nNorth,6\nb,x\nTotal,19\n");
    assertTrue(
        hidden(Lacuna.json("margins", first, coarse, "--hidden", "x", "--subtotal", "North = a"))
            .contains("a f 2..2"));
  }

  @Test
  void aContradictionNamesFewFigures() throws IOException {
    JsonObject audit =
        Lacuna.json(
            "margins", file("t.csv", GRID.replace("r,6,x,8,17", "r,6,x,8,13")), "--hidden", "x");
    assertEquals("impossible", audit.get("verdict").getAsString());
    assertTrue(Lacuna.objects(audit, "conflict").size() <= 4, audit.toString());
  }

  @Test
  void theAuditIsStoredExportedAndAskedOfAModel() throws IOException {
    String grid = file("t.csv", GRID);
    Path saved = folder.resolve("t.lacr");
    String report = Lacuna.run("margins", grid, "--hidden", "x", "-o", saved.toString()).out();
    assertTrue(
        report.contains("it is 15 (Total, b) - 5 (p, b) - 7 (q, b) = 3")
            || report.contains("it is 17 (r, Total) - 6 (r, a) - 8 (r, c) = 3"),
        report);
    assertEquals(
        report.replaceFirst("(?s)\nAssumptions.*", ""),
        Lacuna.run("margins", "-e", ResultFiles.load(saved).get(0).getSource()).out());
    assertEquals(
        report,
        Lacuna.run("margins", file("m.lac", "table t { data \"t.csv\" (hidden x) }")).out());
    Lacuna.run("margins", grid, "--hidden", "x", "-o", folder.resolve("audit.csv").toString());
    List<String> rows = Files.readAllLines(folder.resolve("audit.csv"));
    assertEquals(6, rows.size());
    assertTrue(rows.get(1).startsWith("t,r,b,hidden,3,3,yes,given away,"), rows.get(1));
  }

  @Test
  void theReferenceRelease() {
    JsonObject audit =
        Lacuna.json(
            "margins", Lacuna.reference("tables/Aids2-suppressed.csv").toString(), "--hidden", "x");
    assertEquals(
        6,
        Lacuna.objects(audit, "cells").stream()
            .filter(cell -> cell.get("disclosed").getAsBoolean())
            .count());
  }

  @Test
  void tablesAndPointsAreCounted() throws IOException {
    assertEquals(
        1_225_914_276_768_514L,
        Lacuna.json(
                "count",
                "-e",
                "table 4x4 { published [1]: 220, 215, 93, 64 published [2]: 108, 286, 71, 127 }")
            .get("count")
            .getAsLong());
    assertEquals(
        501_501,
        Lacuna.json("count", "-e", "polyhedron { constraints x >= 0, y >= 0, x + y <= 1000 }")
            .get("count")
            .getAsLong());
    assertEquals(
        10,
        Lacuna.json(
                "run",
                file("p.in", "amb_space 3\npolytope 3\n0 0\n3 0\n0 3\nNumberLatticePoints\n"))
            .get("count")
            .getAsInt());
  }

  @Test
  void whatWouldMakeATableLookSafeIsUnderstoodOrWarnedOf() throws IOException {
    assertEquals(
        "N A 3..3|S A 6..6",
        hidden(
            Lacuna.json(
                "margins",
                file("a.csv", "W,A,B,All ages\nN,x,4,7\nS,x,3,9\nAll wards,9,7,16\n"),
                "--hidden",
                "x")));
    assertTrue(
        Lacuna.run("margins", file("b.csv", "W,n\nN,x\nS,x\nEngland,9\n"), "--hidden", "x")
            .out()
            .contains("no total is found under 'W'"));
    assertTrue(
        Lacuna.run(
                "margins",
                file("c.csv", "W,A,B,Total\nN,x,14,17\nS,x,3,9\nEngland,9,17,26\n"),
                "--hidden",
                "x")
            .out()
            .startsWith("If England is the total, 2 of 2 are given away."));
    assertTrue(
        hidden(
                Lacuna.json(
                    "margins",
                    file("d.csv", "W,A,B,Total\nN,1-4,1-4,8\nS,10,20,30\n"),
                    "--hidden",
                    "1-4"))
            .startsWith("N A 4..4"));
  }

  @Test
  void nestedRowsBesideAColumnOfTotalsAndBetweenCaptions() throws IOException {
    String text =
        "Table 3. Cases, 2024\nRegion,Area,M,F,Total\nN,a,x,7,x\nN,b,5,6,11\nN,Total,7,13,20\nS,c,4,5,9\nS,Total,4,5,9\nTotal,,11,18,29\nx = suppressed,,,,\nSource: Office, 2024\n";
    assertEquals(
        "N a M 2..2|N a Total 9..9",
        hidden(Lacuna.json("margins", file("t.csv", text), "--hidden", "x")));
  }
}
