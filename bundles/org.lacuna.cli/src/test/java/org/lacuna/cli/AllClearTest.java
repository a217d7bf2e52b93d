package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An audit calls a table safe only if nothing that a reader sees has been missed. */
class AllClearTest {
  private static final List<String> NAMES =
      List.of("England", "Persons", "Everyone", "Hospital trust", "Q", "Combined", "Together");

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static JsonObject audit(List<String> files, String... options) {
    return Lacuna.json(
        Stream.of(List.of("margins"), files, List.of(options))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  private static String safe(JsonObject audit) {
    return audit.get("safe").toString();
  }

  /** A two-way table with its totals in the last row and column. */
  private record Printed(List<String> rows, List<String> columns, String[][] figures) {
    static Printed random(Random random) {
      int height = 2 + random.nextInt(4);
      int width = 2 + random.nextInt(3);
      int[][] counts = new int[height + 1][width + 1];
      String[][] figures = new String[height + 1][width + 1];
      for (int r = 0; r <= height; r++) {
        for (int c = 0; c <= width; c++) {
          if (r < height && c < width) {
            counts[r][c] = random.nextInt(random.nextBoolean() ? 5 : 40);
            counts[height][c] += counts[r][c];
            counts[r][width] += counts[r][c];
            counts[height][width] += counts[r][c];
          }
          figures[r][c] =
              random.nextInt(r < height && c < width ? 3 : 8) == 0
                  ? "x"
                  : Integer.toString(counts[r][c]);
        }
      }
      return new Printed(labels("r", height), labels("c", width), figures);
    }

    private static List<String> labels(String stem, int count) {
      return Stream.concat(IntStream.range(0, count).mapToObj(i -> stem + i), Stream.of("Total"))
          .collect(Collectors.toCollection(ArrayList::new));
    }

    /** As a grid or in long form, with the rows and the columns in some orders. */
    String text(List<Integer> down, List<Integer> across, boolean isLong) {
      StringBuilder text = new StringBuilder(isLong ? "R,C,n" : "R\\C");
      across.forEach(c -> text.append(isLong ? "" : "," + columns.get(c)));
      for (int r : down) {
        text.append(isLong ? "" : "\n" + rows.get(r));
        across.forEach(
            c ->
                text.append(isLong ? "\n" + rows.get(r) + "," + columns.get(c) : "")
                    .append(',')
                    .append(figures[r][c]));
      }
      return text + "\n";
    }
  }

  private static List<Integer> order(int count, boolean isShuffled, Random random) {
    List<Integer> order =
        IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
    if (isShuffled) {
      Collections.shuffle(order, random);
    }
    return order;
  }

  @Test
  void noTableThatLeaksIsCalledSafeHoweverItsTotalsAreDisguised() throws IOException {
    Random random = new Random(1);
    int leaking = 0;
    int found = 0;
    for (int i = 0; i < 240; i++) {
      Printed table = Printed.random(random);
      int height = table.rows.size();
      int width = table.columns.size();
      JsonObject plain =
          audit(
              List.of(
                  file(
                      "plain.csv",
                      table.text(
                          order(height, false, random), order(width, false, random), false))),
              "--hidden",
              "x");
      if (!safe(plain).equals("false")) {
        continue;
      }
      leaking++;
      for (List<String> labels :
          List.of(List.of(table.rows), List.of(table.columns), List.of(table.rows, table.columns))
              .get(i % 3)) {
        labels.set(
            labels.size() - 1,
            NAMES.get(random.nextInt(NAMES.size())) + (labels == table.rows ? "" : "s"));
      }
      for (int c = 0; c < width && i % 4 == 0; c++) {
        String total = table.figures[height - 1][c];
        table.figures[height - 1][c] =
            total.equals("x")
                ? total
                : Long.toString(5 * Math.round(Integer.parseInt(total) / 5.0));
      }
      String text =
          table.text(
              order(height, i % 2 == 0, random), order(width, i % 2 == 0, random), i % 5 < 2);
      JsonObject audit = audit(List.of(file("t.csv", text)), "--hidden", "x");
      assertNotEquals("true", safe(audit), text);
      long given =
          Lacuna.objects(plain, "cells").stream()
              .filter(cell -> cell.get("disclosed").getAsBoolean())
              .count();
      found +=
          Lacuna.objects(audit, "otherReadings").stream()
                  .anyMatch(other -> other.get("givenAway").getAsLong() == given)
              ? 1
              : 0;
    }
    assertTrue(
        leaking > 120 && found > leaking * 2 / 3,
        "the other reading was right for " + found + " of " + leaking);
  }

  @Test
  void confirmingACoincidenceKeepsTheTotal() throws IOException {
    List<String> file =
        List.of(
            file(
                "t.csv",
                "Age\\S,m,f,Total\na,x,x,6\nb,7,9,16\nc,x,x,9\nd,11,14,25\ne,x,5,x\nAll ages,30,37,67\n"));
    JsonObject doubt =
        Lacuna.objects(audit(file, "--hidden", "x"), "assumptions").stream()
            .filter(one -> one.get("doubtful").getAsBoolean())
            .findFirst()
            .orElseThrow();
    assertEquals("[\"--confirm\",\"unmarked-total\"]", doubt.get("confirmation").toString());
    JsonObject confirmed = audit(file, "--hidden", "x", "--confirm", "unmarked-total");
    assertEquals("false", safe(confirmed));
    assertFalse(confirmed.get("assumptions").toString().contains("\"doubtful\":true"));
  }

  @ParameterizedTest
  @CsvSource({
    "x = fewer than 5, null",
    "Note: p and q have 9 of a, null",
    "Source: survey 12, true",
    "Note: as of 2021, true",
    "x = suppressed, true"
  })
  void aFootnoteWithANumberIsADoubt(String footnote, String safe) throws IOException {
    assertEquals(
        safe,
        safe(
            audit(
                List.of(
                    file("t.csv", "R\\C,a,b,Total\np,x,x,8\nq,x,x,8\nTotal,8,8,16\n" + footnote)),
                "--hidden",
                "x")));
  }

  @Test
  void ratesThatAreLeftOutAreADoubt() throws IOException {
    List<String> file =
        List.of(
            file("t.csv", "R,a,b,Total,% a\np,x,x,20,15.0\nq,x,x,10,40.0\nTotal,7,23,30,23.3\n"));
    assertEquals("null", safe(audit(file, "--hidden=x", "--leave-out=% a")));
    assertEquals("true", safe(audit(file, "--hidden=x", "--leave-out=% a", "--confirm=unaudited")));
  }

  @Test
  void aColumnOfCodesIsNoAxis() throws IOException {
    String text = "Code,R,a,b,Total\nE1,p,x,x,9\nE2,q,1,2,3\nE9,Total,5,7,12\n";
    assertEquals("false", safe(audit(List.of(file("t.csv", text)), "--hidden=x")));
  }

  @Test
  void regionsOfDistrictsAreNeverCalledSafeAndAreAuditedTogether() throws IOException {
    Random random = new Random(2);
    for (int i = 0; i < 30; i++) {
      int size = 3 + random.nextInt(8);
      int[][] sums = new int[3][2];
      StringBuilder districts = new StringBuilder("District\\S,m,f,Total\n");
      for (int d = 0; d < size; d++) {
        int[] own = {random.nextInt(200), random.nextInt(200)};
        for (int region : new int[] {d < 2 ? d : random.nextInt(2), 2}) {
          sums[region][0] += own[0];
          sums[region][1] += own[1];
        }
        districts.append(
            "d"
                + d
                + (d < 2 ? ",x,x," : "," + own[0] + "," + own[1] + ",")
                + (own[0] + own[1])
                + "\n");
      }
      List<String> lines =
          IntStream.range(0, 3)
              .mapToObj(
                  r ->
                      (r < 2 ? "r" + r : "Total")
                          + ","
                          + sums[r][0]
                          + ","
                          + sums[r][1]
                          + ","
                          + (sums[r][0] + sums[r][1])
                          + "\n")
              .toList();
      List<String> files =
          List.of(
              file("d.csv", districts + lines.get(2)),
              file("r.csv", "Region\\S,m,f,Total\n" + String.join("", lines)));
      JsonObject audit = audit(files, "--hidden=x");
      assertNotEquals("true", safe(audit), districts.toString());
      JsonObject doubt =
          Lacuna.objects(audit, "assumptions").stream()
              .filter(one -> one.get("kind").getAsString().equals("similar-axes"))
              .findFirst()
              .orElseThrow();
      List<String> options = new ArrayList<>(List.of("--hidden=x"));
      Lacuna.objects(doubt, "alternatives")
          .get(0)
          .getAsJsonArray("arguments")
          .forEach(word -> options.add(word.getAsString()));
      assertEquals(
          "false", safe(audit(files, options.toArray(String[]::new))), districts.toString());
    }
  }

  @Test
  void aCleanTableIsSafeWithoutAnyOption() throws IOException {
    assertEquals(
        "true",
        safe(
            audit(
                List.of(file("t.csv", "R\\C,a,b,Total\np,x,x,9\nq,x,x,12\nTotal,10,11,21\n")),
                "--hidden",
                "x")));
  }

  /** Each doubt has the arguments that confirm it, and those of its other reading. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      no-total => A\\\\S,m,f,Total|p,x,x,6|Land,10,15,25|q,7,9,16|r,1,2,3 => `` => `` => false
      unmarked-total => A\\\\S,m,f,Total|North,x,19,x|a,x,14,x|b,x,5,x|c,x,x,9|Total,x,x,x|d,x,x,x => `` => `` => ``
      similar-axes => A\\\\S,m,f,Total|a,x,x,6|b,x,x,12|Total,5,13,18 => A\\\\G,M,F,Total|a,2,4,6|b,3,9,12|Total,5,13,18 => `` => false
      similar-axes => A\\\\S,male,female,Total|a,x,x,6|b,x,x,12|Total,5,13,18 => A\\\\G,1,2,Total|a,2,4,6|b,3,9,12|Total,5,13,18 => `` => false
      hidden-totals => A\\\\S,m,f,Total|a,x,x,x|b,x,x,x|Total,x,x,x => `` => 1..4 => false
      nesting-column => depth,R,D,n|All of it,,,61|Part,Up,,25|Part,Down,,36|Leaf,Up,a,x|Leaf,Up,b,x|Leaf,Down,c,x|Leaf,Down,d,x => `` => `` => ``
      unused-mark => A\\\\S,m,f,Total|a,1,2,3|b,3,4,7|Total,4,6,10 => `` => `` => ``
      """)
  void eachDoubtBlocksTheAllClearUntilItIsSettled(
      String kind, String first, String second, String range, String otherwise) throws IOException {
    List<String> input =
        new ArrayList<>(
            List.of(
                file("one.csv", first.replace('|', '\n').replace("\\\\", "\\")), "--hidden", "x"));
    input.addAll(
        second.isEmpty()
            ? List.of()
            : List.of(file("two.csv", second.replace('|', '\n').replace("\\\\", "\\"))));
    input.addAll(range.isEmpty() ? List.of() : List.of("--hidden-range", range));
    JsonObject audit = audit(input);
    assertEquals("null", safe(audit));
    JsonObject doubt = AssumptionsTest.onlyDoubt(audit, kind);
    assertEquals("true", safe(audit(input, AssumptionsTest.words(doubt.get("confirmation")))));
    if (!otherwise.isEmpty()) {
      assertEquals(
          otherwise,
          safe(
              audit(
                  input,
                  AssumptionsTest.words(
                      Lacuna.objects(doubt, "alternatives").get(0).get("arguments")))));
      assertTrue(Lacuna.objects(audit, "otherReadings").get(0).get("givenAway").getAsInt() > 0);
    }
    input.add(0, "convert");
    String model = Lacuna.run(input.toArray(String[]::new)).out();
    assertEquals("null", safe(audit(List.of("-e", model))), model);
  }

  @Test
  void aModelSaysWhichAxesHaveNoTotal() {
    String release = " release [A]: (a) = ?, (b) = 4, (c) = 7 }";
    assertEquals("null", safe(audit(List.of("-e", "table { axis A: a, b, c" + release))));
    assertEquals(
        "true", safe(audit(List.of("-e", "table { axis A: a, b, c no total of A" + release))));
    assertEquals(
        "false",
        safe(audit(List.of("-e", "table { axis A: a, b, c" + release), "--subtotal", "c = a + b")));
  }

  @Test
  void theLimitOfSumsIsNamed() throws IOException {
    StringBuilder text = new StringBuilder("R\\C,a,b,Total\n");
    IntStream.range(0, 5100).forEach(r -> text.append("r").append(r).append(",x,x,7\n"));
    Lacuna run =
        Lacuna.run("margins", file("t.csv", text + "Total,15300,20400,35700\n"), "--hidden", "x");
    assertTrue(
        run.out().lines().findFirst().orElseThrow().contains("its limit of 5,000 linked sums"),
        run.out().lines().findFirst().orElseThrow());
  }
}
