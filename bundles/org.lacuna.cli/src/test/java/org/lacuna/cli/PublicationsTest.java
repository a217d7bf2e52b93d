package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What offices publish, each against the list of all tables of four cells that fit. */
class PublicationsTest {
  private static final int MOST = 14;
  private static final List<String> PLACES = List.of("p,u", "p,v", "q,u", "q,v");

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  /** The cells, the rows' sums, the columns' and the total. */
  private static int[] figures(int[] n) {
    return new int[] {
      n[0],
      n[1],
      n[2],
      n[3],
      n[0] + n[1],
      n[2] + n[3],
      n[0] + n[2],
      n[1] + n[3],
      Arrays.stream(n).sum()
    };
  }

  private static String table(IntFunction<String> figure) {
    List<String> places = new ArrayList<>(PLACES);
    places.addAll(List.of("p,Total", "q,Total", "Total,u", "Total,v", "Total,Total"));
    return IntStream.range(0, 9)
        .mapToObj(f -> places.get(f) + "," + figure.apply(f) + "\n")
        .collect(Collectors.joining("", "A,B,n\n", ""));
  }

  private void assertRanges(Predicate<int[]> fits, String text, String... options)
      throws IOException {
    List<int[]> tables =
        IntStream.range(0, MOST * MOST * MOST * MOST)
            .mapToObj(
                k ->
                    new int[] {
                      k % MOST, k / MOST % MOST, k / MOST / MOST % MOST, k / MOST / MOST / MOST
                    })
            .filter(fits)
            .toList();
    List<String> arguments = new ArrayList<>(List.of("margins", file("t.csv", text)));
    arguments.addAll(List.of(options));
    List<JsonObject> cells = Lacuna.objects(Lacuna.json(arguments.toArray(String[]::new)), "cells");
    for (int c = 0; c < 4; c++) {
      int cell = c;
      assertEquals(
          tables.stream().mapToInt(n -> n[cell]).min().orElseThrow()
              + ".."
              + tables.stream().mapToInt(n -> n[cell]).max().orElseThrow(),
          cells.get(c).get("lower") + ".." + cells.get(c).get("upper"),
          text);
    }
  }

  private static Predicate<int[]> each(BiPredicate<Integer, Integer> figureAndValue) {
    return n -> {
      int[] all = figures(n);
      return IntStream.range(0, 9).allMatch(f -> figureAndValue.test(f, all[f]));
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void seededTables(int seed) throws IOException {
    Random random = new Random(seed);
    int[] cells = random.ints(4, 0, 6).toArray();
    int[] all = figures(cells);
    int[] rounded = Arrays.stream(all).map(n -> (n + 2 * random.nextInt(2)) / 3 * 3).toArray();
    assertRanges(
        each((f, n) -> Math.abs(n - rounded[f]) < 3),
        table(f -> "" + rounded[f]),
        "--randomly-rounded=3");
    assertRanges(
        each((f, n) -> f == 0 ? n == all[0] : f < 4 || Math.abs(n - (all[f] + 2) / 5 * 5) < 3),
        table(f -> f == 0 ? "" + all[0] : f < 4 ? "x" : "" + (all[f] + 2) / 5 * 5),
        "--hidden=x",
        "--rounded-totals=5");
    IntFunction<String> mark = n -> n == 0 ? "0" : n < 3 ? "1 to 2" : n < 5 ? "u" : ">4";
    assertRanges(
        each((f, n) -> f < 4 ? mark.apply(n).equals(mark.apply(all[f])) : n == all[f]),
        table(f -> f < 4 ? mark.apply(all[f]) : "" + all[f]),
        "--hidden=1 to 2,u,>4",
        "--mark-range=u = 3..4");
    assertRanges(
        each((f, n) -> f < 4 || (f < 6 ? n == all[f] : n >= 1 && n <= all[8] + 1)),
        table(f -> f == 4 || f == 5 ? "" + all[f] : "x"),
        "--hidden=x",
        "--hidden-totals-range=1.." + (all[8] + 1));
    assertRanges(
        each((f, n) -> f < 4 || n == all[f]),
        table(f -> all[f] + (f < 4 ? ",u" : ",s")).replace("A,B,n", "A,B,n,state"),
        "--hidden=u",
        "--status=state");
    int[] rising = figures(new int[] {cells[0], cells[1], cells[0] + cells[2] / 3, cells[1] + 1});
    assertRanges(
        n ->
            n[0] <= n[2]
                && n[1] <= n[3]
                && n[3] == rising[3]
                && n[0] + n[1] == rising[4]
                && n[2] + n[3] == rising[5],
        "A\\B,u,v,Total\np,x,x,%d\nq,x,%d,%d\n".formatted(rising[4], rising[3], rising[5]),
        "--hidden=x",
        "--cumulative=A");
    assertRanges(
        each((f, n) -> (f != 4 && f != 6 && f != 8) || n == all[f]),
        "by,group,n\nTotal,Total,%d\nA,p,%d\nA,q,x\nB,u,%d\nB,v,x\n"
            .formatted(all[8], all[4], all[6]),
        "--hidden=x",
        "--breakdowns=by");
    assertRanges(
        n -> n[0] + n[1] == all[4] && n[3] == all[3] && n[2] + n[3] == all[5],
        "A,n\na,x\nb,x\nc,x\nd,%d\nP,%d\nTotal,%d\n".formatted(all[3], all[4], all[8]),
        "--hidden=x",
        "--hierarchy",
        file("h.csv", "parent,child\nP,a\nP,b\nQ,c\nQ,d\nTotal,P\nTotal,Q\n"));
  }

  @Test
  void aSeriesIsBoundedByItsLastFigure() throws IOException {
    List<JsonObject> cells =
        Lacuna.objects(
            Lacuna.json(
                "margins",
                file("t.csv", "Day,n\nd1,x\nd2,x\nd3,4\nd4,x\n"),
                "--hidden=x",
                "--cumulative=Day"),
            "cells");
    assertEquals(
        "0..4 0..4 4..4 4..null",
        cells.stream()
            .map(cell -> cell.get("lower") + ".." + cell.get("upper"))
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Who,f,m,Total\nBay,,,\nyoung,5,x,8\nold,6,7,13\n\"Total, Bay\",11,10,21\nTor,,,\nyoung,9,9,18\nold,8,8,16\nTor total,17,17,34\n",
        "Who,n,Remarks\nyoung,x,withheld\nold,6,\nTotal,9,revised\n",
        "Notes\tWho\tSex\tn\n\tyoung\tf\tx\n\tyoung\tm\t5\nTotal\tyoung\t\t8\n---\nQuery: all\nBy sex\n"
      })
  void whatStandsBesideTheFigures(String text) throws IOException {
    Lacuna run = Lacuna.run("margins", file("t.csv", text), "--hidden=x");
    assertTrue(
        run.out().contains("gives away 1 of its 1") && run.out().contains(") is 3"),
        run.out() + run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "h.csv | a,P;a,Q | h.csv:2:1: 'a' has two parents",
        "h.csv | a,P;P,a | h.csv:2:1: 'P' is a part of itself",
        "h.csv | a,P,R | h.csv:1:1: this row has 3 cells",
        "h.hrc | P;@@a | h.hrc:2:1: this code lies two levels below",
        "h.csv | k,K;l,K | no axis here has a category"
      })
  void aBadHierarchyIsRefused(String name, String lines, String message) throws IOException {
    Lacuna run =
        Lacuna.run(
            "margins",
            file("t.csv", "A,n\na,x\nb,x\nTotal,9\n"),
            "--hidden=x",
            "--hierarchy",
            file(name, lines.replace(';', '\n')));
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void aMarkMayLieOutsideTheRangeOfTheOthersButAModelMayNotContradictItself() throws IOException {
    String grid =
        file("marks.csv", "A\\B,p,q,r,Total\na,x,>10,<3,20\nb,x,>10,x,25\nTotal,5,35,5,45\n");
    List<String> options =
        List.of(grid, "--hidden=x", "--hidden=>10", "--hidden=<3", "--hidden-range=1..4");
    List<String> ranges = new ArrayList<>();
    for (JsonObject cell :
        Lacuna.objects(
            Lacuna.json(
                Stream.concat(Stream.of("margins"), options.stream()).toArray(String[]::new)),
            "cells")) {
      ranges.add(cell.get("lower") + ".." + cell.get("upper"));
    }
    assertEquals(List.of("1..4", "14..18", "1..2", "1..4", "17..21", "3..4"), ranges.subList(0, 6));
    Lacuna run =
        Lacuna.run(
            "margins", "-e", "table { axis A: a, b hidden 1..4 release [A]: (a) = 11.., (b) = 3 }");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("lies outside that of all hidden cells"), run.err());
  }
}
