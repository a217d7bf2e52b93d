package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
