package org.lacuna.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.lacuna.cli.resident.Resident;
import org.lacuna.language.Language;

/**
 * Goes through the everyday commands and prints nothing, so that the launcher can archive the
 * classes that they load.
 */
final class Rehearsal {
  /** Standard input, and then the arguments. */
  private static final List<List<String>> RUNS =
      List.of(
          List.of("", "hilbert", "--json", "-e", "table A 4x4x3 cuts B complete 6"),
          List.of(
              "",
              "hilbert",
              "-e",
              "table A { axis X: a, b axis Y: c, d } semigraphoid B 4 cuts C complete 5"),
          List.of(
              "",
              "normal",
              "-e",
              "table 2x2x2x2 { margins [1 2] [1 3] [1 4] [2 3] [2 4] [3 4] zeros (1, 1, 1, 1) }"),
          List.of(
              "amb_space 3\ncone 3\n1 0 1\n1 700 2\n90 3 1\nMultiplicity\n",
              "hilbert",
              "--json",
              "--all",
              "--timeout=1h",
              "-"),
          List.of(
              "amb_space 3\ninequalities 1\n2 3 -5\nnonnegative\ntotal_degree\n", "hilbert", "-"),
          List.of("", "hilbert", "--json", "-e", "Claw(5, 3)"),
          List.of("", "series", "-e", "LinearOrders(4)"),
          List.of(
              "",
              "volume",
              "-e",
              "monoid A(n) { coordinates x[1..n] generators i in 1..n: x[i] } A(2)"),
          List.of(
              "",
              "count",
              "--exact",
              "-e",
              "table 3x3 { counts 9000, 1, 2000, 3, 4000, 5, 6000, 7, 8000 }"),
          List.of("1\n4\n1 1 -1 -1\nequations\n", "hilbert", "--json", "--max-degree=1", "-"),
          List.of(
              "",
              "markov",
              "--json",
              "--all",
              "-e",
              "table A 3x3x3 monoid B { generators (2), (3), (7) }"),
          List.of("", "test", "-e", "table 2x2x3 { counts 1, 2, 3, 4, 0, 6, 7, 8, 9, 1, 2, 3 }"),
          List.of("A,B,n\na,c,1\na,d,2\nb,c,3\nb,d,4\n", "effect", "-", "--keep", "A + B"),
          List.of(
              "A,B,n\na,c,1\na,d,2\nb,c,3\nb,d,4\n",
              "compare",
              "-",
              "--keep",
              "A + B",
              "--keep",
              "A*score(B)"),
          List.of("A,B,n\na,c,1\na,d,2\nb,c,3\nb,d,4\n", "margins", "-", "--keep", "[A] [B]"));

  private Rehearsal() {}

  public static void main(String[] ignored) throws IOException, InterruptedException {
    Main.prepare();
    Supplier<Language> language = Terminal.lazyLanguage();
    for (List<String> run : RUNS) {
      PrintWriter nowhere = Main.writer(OutputStream.nullOutputStream());
      InputStream in = new ByteArrayInputStream(run.get(0).getBytes(StandardCharsets.UTF_8));
      LacunaCommand.execute(
          new Terminal(in, nowhere, nowhere, false, false, language),
          run.subList(1, run.size()).toArray(new String[0]));
    }
    try {
      Resident.rehearse();
    } catch (IOException e) {
      return; // The archive serves all else without those classes.
    }
  }
}
