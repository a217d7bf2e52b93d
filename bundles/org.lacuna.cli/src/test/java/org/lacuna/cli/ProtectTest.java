package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From true counts to the file that is published, which is then audited as any other. */
class ProtectTest {
  private static final String WARDS =
      "Ward\\Age,young,middle,old\nAsh,1,14,9\nElm,12,1,20\nOak,8,11,3\nYew,17,0,13\n";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String out(String name) {
    return folder.resolve(name).toString();
  }

  private static void assertSafe(JsonObject answer) {
    assertEquals("true", answer.get("safe").toString(), answer.toString());
  }

  /** The peer's figures are those of GaussSuppression 1.2.3. */
  @ParameterizedTest
  @CsvSource({
    "HairEyeColor, Hair Eye Sex, 75, 4, 8",
    "occupationalStatus, origin destination, 81, 4, 7",
    "Titanic, Class Sex Age Survived, 135, 6, 22"
  })
  void noMoreThanThePeerHides(String name, String axes, int figures, int primary, int peer)
      throws IOException {
    JsonObject answer =
        Lacuna.json(
            "protect",
            Lacuna.reference("tables/" + name + ".csv").toString(),
            "--axes",
            axes,
            "--threshold=5",
            "-o",
            out("public.csv"));
    assertSafe(answer);
    assertEquals(primary, answer.get("primary").getAsInt());
    assertTrue(answer.get("secondary").getAsInt() <= peer, answer.get("secondary").toString());
    List<String> lines = Files.readAllLines(folder.resolve("public.csv"));
    assertEquals(figures + 1, lines.size());
    assertTrue(lines.stream().noneMatch(line -> line.matches(".*,[1-4]")));
    assertSafe(
        Lacuna.json(
            "margins",
            out("public.csv"),
            "--hidden=x",
            "--hidden-range=1..",
            "--hidden-totals-too"));
  }

  @Test
  @Tag("long")
  void aSparseTable() throws IOException {
    noMoreThanThePeerHides("Aids2", "state sex T.categ status", 405, 131, 65);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--width=1",
        "--width=6",
        "--reader-knows=small",
        "--reader-knows=nothing",
        "--hide-zeros",
        "--unsharp",
        "--hide=Yew, old",
        "--show=Ash, middle"
      })
  void eachRuleIsKept(String option) throws IOException {
    JsonObject answer =
        Lacuna.json("protect", file("t.csv", WARDS), option, "-o", out("public.xlsx"));
    assertSafe(answer);
    JsonObject audit = Lacuna.json("margins", out("public.xlsx"), "--hidden", "x");
    assertSafe(audit);
    Map<String, Integer> widths = new HashMap<>();
    for (JsonObject cell : Lacuna.objects(audit, "cells")) {
      if (cell.get("hidden").getAsBoolean()) {
        widths.put(
            cell.get("cell").toString().replaceAll("\\W", ""),
            cell.get("upper").isJsonNull()
                ? Integer.MAX_VALUE
                : cell.get("upper").getAsInt() - cell.get("lower").getAsInt());
      }
    }
    assertEquals(Lacuna.objects(answer, "suppressed").size(), widths.size());
    for (String small : List.of("Ashyoung", "Elmmiddle", "Oakold")) {
      assertTrue(widths.get(small) >= answer.get("width").getAsInt(), small);
    }
    assertEquals(option.equals("--hide-zeros"), widths.containsKey("Yewmiddle"));
    assertTrue(!option.startsWith("--hide=") || widths.containsKey("Yewold"));
    assertTrue(!option.startsWith("--show") || !widths.containsKey("Ashmiddle"));
  }

  @Test
  void anUnsafeTableIsNotWritten() throws IOException {
    Lacuna run =
        Lacuna.run(
            "protect",
            file("t.csv", "A,n\na,2\nb,9\n"),
            "--show=b",
            "--show=Total",
            "-o",
            out("public.csv"),
            "--report",
            out("report.html"));
    assertEquals(ExitStatus.FAILED, run.status(), run.err());
    assertTrue(run.out().contains("is not safe") && run.out().contains("(a) is 2"), run.out());
    assertFalse(Files.exists(folder.resolve("public.csv")));
    assertTrue(Files.readString(folder.resolve("report.html")).contains("Confidential"));
  }

  @Test
  void aHierarchyGivesMoreSums() throws IOException {
    String hierarchy = file("wards.hrc", "East\n@Ash\n@Elm\nWest\n@ Oak\n@ Yew\n");
    JsonObject answer =
        Lacuna.json(
            "protect", file("t.csv", WARDS), "--hierarchy", hierarchy, "-o", out("public.csv"));
    assertEquals(28, answer.get("figures").getAsInt());
    assertTrue(Files.readString(folder.resolve("public.csv")).contains("West,Total,52"));
    String pairs = file("pairs.csv", "ward,side\nAsh,East\nElm,East\nOak,West\nYew,West\n");
    assertSafe(Lacuna.json("margins", out("public.csv"), "--hidden=x", "--hierarchy", pairs));
  }

  @Test
  void aMisspeltCategoryIsADoubt() throws IOException {
    String hierarchy = file("wards.hrc", "East\n@ASH\n@Elm\nWest\n@Oak\n@Yew\n");
    Lacuna run = Lacuna.run("protect", file("t.csv", WARDS), "--hierarchy", hierarchy);
    assertEquals(ExitStatus.FAILED, run.status());
    assertTrue(run.out().contains("puts 'Ash' under no parent"), run.out());
  }

  @Test
  void linkedTablesAreProtectedTogether() throws IOException {
    String counts =
        file(
            "t.csv",
            "A,B,C,n\na,p,u,1\na,p,v,2\na,q,u,9\na,q,v,8\nb,p,u,7\nb,p,v,12\nb,q,u,6\nb,q,v,10\n");
    JsonObject answer =
        Lacuna.json("protect", counts, "--keep", "[A B] [B C]", "-o", out("public.csv"));
    assertEquals(15, answer.get("figures").getAsInt());
    assertEquals(3, answer.get("secondary").getAsInt());
    assertSafe(Lacuna.json("margins", out("public.csv"), "--hidden=x"));
  }

  @Test
  void nestedColumnsGiveEachFigureOnce() throws IOException {
    String counts = file("t.csv", "region,district,n\nN,a,2\nN,b,9\nN,c,7\nS,d,8\nS,e,6\n");
    assertSafe(Lacuna.json("protect", counts, "-o", out("public.csv")));
    assertEquals(
        "region,district,count N,a,x N,b,9 N,c,x N,Total,18 S,d,8 S,e,6 S,Total,14 Total,Total,32",
        String.join(" ", Files.readAllLines(folder.resolve("public.csv"))));
  }

  @Test
  void theOrderOfTheRowsTellsNothing() throws IOException {
    String cases =
        "id,age,flag\n1,31,y\n"
            + IntStream.range(2, 14)
                .mapToObj(i -> i + (i % 2 == 0 ? ",9" : ",100") + ",n\n")
                .collect(Collectors.joining());
    assertSafe(
        Lacuna.json("protect", file("t.csv", cases), "--keep=[age]", "-o", out("public.csv")));
    assertEquals(
        List.of("age", "9", "31", "100", "Total"),
        Files.readAllLines(folder.resolve("public.csv")).stream()
            .map(line -> line.split(",")[0])
            .toList());
  }

  @Test
  void labelsStayText() throws IOException {
    String counts = file("t.csv", "A,n\n=1+1,2\n<b>,9\n\"x, y\",7\n");
    assertSafe(Lacuna.json("protect", counts, "-o", out("public.csv")));
    assertTrue(Files.readString(folder.resolve("public.csv")).contains("'=1+1,x"));
    assertSafe(Lacuna.json("protect", counts, "-o", out("public.xlsx")));
    assertTrue(Lacuna.run("margins", out("public.xlsx"), "--hidden=x").out().contains("=1+1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.5", "-3"})
  void amountsAreRefused(String figure) throws IOException {
    Lacuna run = Lacuna.run("protect", file("t.csv", "A,n\na," + figure + "\nb,9\n"));
    assertEquals(ExitStatus.BAD_INPUT, run.status());
    assertTrue(run.err().contains("Tables of amounts"), run.err());
  }

  @Test
  void anUnsafeTableFailsWhateverIsSaved() throws IOException {
    for (String name : List.of("t.lacr", "t.json", "public.csv")) {
      assertEquals(
          1,
          Lacuna.run("protect", file("t.csv", WARDS), "--no-secondary", "-o", out(name)).status(),
          name);
    }
    assertFalse(Files.exists(folder.resolve("public.csv")));
  }

  @Test
  void aZeroIsHiddenOnlyFromAReaderWhoAllowsForOne() throws IOException {
    String table = file("t.csv", WARDS);
    Lacuna run = Lacuna.run("protect", table, "--hide=Yew, middle");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("--hide-zeros"), run.err());
    assertSafe(Lacuna.json("protect", table, "--hide=Yew, middle", "--reader-knows=nothing"));
  }
}
