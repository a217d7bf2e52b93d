package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.foundations.arith.IntVector;

class OtherProgramsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("|", "\n"));
  }

  private static Set<IntVector> basis(String... arguments) {
    return Set.copyOf(
        Lacuna.vectors(
            Lacuna.json(
                    Stream.concat(Stream.of("hilbert", "--all"), Arrays.stream(arguments))
                        .toArray(String[]::new))
                .get("hilbertBasis")));
  }

  @Test
  void aProjectInUpperCaseIsNotTakenForGenerators() throws IOException {
    String file = file("P.MAT", "2 2|1 -1|-1 1").toString();
    Lacuna refused = Lacuna.run("hilbert", file);
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("rename this file to end in .mat"), refused.err());
    assertEquals(0, Lacuna.run("hilbert", file, "--generators", "rows").status());
  }

  private void peer(String... command) throws Exception {
    Lacuna.peer(folder, command);
  }

  private static Set<IntVector> vectors(String text) {
    return Arrays.stream(text.split(","))
        .filter(v -> !v.isBlank())
        .map(IntVector::valueOf)
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,1,1\n0,1,3",
        ",a,b,c\nx,1,1,1\ny,0,1,3",
        "matrix {{1,1,1},{0,1,3}}",
        "o2 = | 1 1 1 |\n     | 0 1 3 |\n\n              2        3\no2 : Matrix ZZ  <--- ZZ",
        "[1 1 1]\n[0 1 3]",
        "Q = ZZ[1 1 1; 0 1 3]",
        "Int[1 1 1\n0 1 3]",
        "matrix(ZZ, [[1,1,1],[0,1,3]])",
        "     [,1] [,2] [,3]\n[1,]    1    1    1\n[2,]    0    1    3",
        "matrix(c(1,0,1,1,1,3), nrow = 2)",
        "M := [ [ 1, 1, 1 ],\n  [ 0, 1, 3 ] ];",
        "2 3\n1 1 1\n0 1 3"
      })
  void bareMatricesAskWhichWayTheyRun(String text) {
    assertEquals(vectors("1 0, 1 1, 1 2, 1 3"), basis("-e", text, "--generators", "columns"));
    assertTrue(
        Lacuna.run("hilbert", "-e", text)
            .err()
            .contains("--generators rows or --generators columns"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1E+00,0,2\n-1E+00,3,1", "1,0,2\n(1),3,1", "x,y\n0.5,1\n1.5,2", "x,y\n1,0.5\n1,2"})
  void noNumberOfABareMatrixIsDroppedInSilence(String text) throws IOException {
    Lacuna run = Lacuna.run("hilbert", file("m.csv", text).toString(), "--generators", "rows");
    assertEquals(2, run.status(), run.out());
    assertTrue(run.err().matches("(?s).*m.csv:\\d+:\\d+: .*whole number.*"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      amb_space 2|cone 2|1 0|1             => 4:2: the file ends where an entry of row 2 of 2
      amb_space 2|cone 1|1 0|1 2           => 4:1: '1' stands where an input type
      amb_space 2|open_facets|1 0 => 2:1: Lacuna does not read the Normaliz type 'open_facets'
      amb_space 2|cone 1|1 0|grading|-1 0  => 1:1: the grading is not positive
      """)
  void whatCannotBeReadIsNamed(String text, String message) throws IOException {
    Path file = file("c.in", text);
    Lacuna run = Lacuna.run("hilbert", file.toString());
    assertEquals(
        List.of(2, true),
        List.of(run.status(), run.err().startsWith(file + ":" + message)),
        run.err());
    assertTrue(
        Lacuna.run("hilbert", file("d.in", "amb_space 1|cone 1|1|ClassGroup").toString())
            .err()
            .contains("no goal or option 'ClassGroup'"));
  }

  @Test
  void generalConesAndTheirLimits() {
    JsonObject plane = Lacuna.hilbert("cone { generators (1, 1), (1, -1), (-1, 1), (-1, -1) }");
    assertEquals(
        List.of(2, 0),
        List.of(
            plane.getAsJsonArray("lineality").size(), plane.get("hilbertBasisSize").getAsInt()));
    assertEquals(
        0, Lacuna.hilbert("cone { equations (1, 0), (0, 1) }").get("dimension").getAsInt());
    LongFunction<String> cone =
        n ->
            "cone { generators (0, N, 0, -M), (N, 0, -N, -M), (0, -N, N, M) }"
                .replace("N", Long.toString(n))
                .replace("M", Long.toString(n - 1));
    assertEquals(
        List.of(8, 20, 260),
        LongStream.of(4, 16, 256)
            .mapToObj(n -> Lacuna.hilbert(cone.apply(n)).get("hilbertBasisSize").getAsInt())
            .toList());
    assertEquals(3, Lacuna.run("hilbert", "-e", cone.apply(1L << 32)).status());
    assertTrue(
        Lacuna.run("hilbert", "-e", "semigraphoid 6", "--timeout", "1")
            .err()
            .contains("time limit"));
  }

  @Test
  void randomProjectsAgreeWith4ti2AndTheirExportsWithNormaliz() throws Exception {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      Supplier<String> row = () -> IntVector.of(random.longs(6, -3, 4).toArray()).toString();
      Path project = file("p.mat", "2 6|" + row.get() + "|" + row.get());
      file("p.rel", "1 2|= " + "<=>".charAt(i % 3));
      file("p.sign", "1 6|1 1 1 1 1 " + (i % 2 == 0 ? 1 : -1));
      peer("4ti2-hilbert", "-q", "p");
      Set<IntVector> expected = Set.copyOf(Lacuna.matrix(folder.resolve("p.hil")));
      Files.delete(folder.resolve("p.hil"));
      assertEquals(expected, basis(project.toString(), "--algorithm", "combined"));
      assertEquals(0, Lacuna.run("hilbert", project.toString()).status());
      assertEquals(expected, Set.copyOf(Lacuna.matrix(folder.resolve("p.hil"))));
      if (!expected.isEmpty()) {
        Lacuna.run("matrix", project.toString(), "-o", folder.resolve("n.in").toString());
        peer("normaliz", "n");
        assertTrue(
            Files.readString(folder.resolve("n.out"))
                .startsWith(expected.size() + " Hilbert basis elements"));
      }
    }
    Lacuna.run("matrix", "-e", "semigraphoid 3", "-o", folder.resolve("s.mat").toString());
    peer("4ti2-hilbert", "-q", "s");
    assertEquals(
        Set.copyOf(Lacuna.matrix(folder.resolve("s.hil"))),
        basis(folder.resolve("s.mat").toString()));
  }

  @ParameterizedTest
  @CsvSource({"table 4x3x3, 1728", "cuts complete 5, 1920", "semigraphoid 4, 48"})
  void symmetryIsFoundInShuffledRays(String model, int order) throws IOException {
    List<String> rays =
        new ArrayList<>(
            Lacuna.run("matrix", "-e", model, "--format", "normaliz")
                .out()
                .lines()
                .filter(line -> line.matches("[-0-9 ]+"))
                .toList());
    Collections.shuffle(rays, new Random(1));
    Path file =
        file(
            "c.rays",
            rays.size()
                + " "
                + IntVector.valueOf(rays.get(0)).size()
                + "|"
                + String.join("|", rays));
    JsonObject found = Lacuna.json("hilbert", file.toString(), "--own-lattice");
    assertEquals(
        List.of(order, Lacuna.hilbert(model).get("hilbertBasisSize").getAsInt()),
        List.of(found.get("groupOrder").getAsInt(), found.get("hilbertBasisSize").getAsInt()));
  }

  @Test
  void theReferenceFilesGiveTheirBases() throws IOException {
    for (String line :
        Files.readAllLines(Lacuna.reference("normaliz/expected.tsv")).stream().skip(1).toList()) {
      String[] fields = line.split("\t");
      assertEquals(
          fields[1],
          Lacuna.json("hilbert", Lacuna.reference("normaliz/" + fields[0]).toString())
              .get("hilbertBasisSize")
              .toString(),
          fields[0]);
    }
    for (File expected :
        Lacuna.reference("4ti2").toFile().listFiles((dir, name) -> name.endsWith(".hil.chk"))) {
      Lacuna.json(
          "hilbert",
          expected.getPath().replace(".hil.chk", ""),
          "-o",
          folder.resolve("out.hil").toString());
      assertEquals(
          Set.copyOf(Lacuna.matrix(expected.toPath())),
          Set.copyOf(Lacuna.matrix(folder.resolve("out.hil"))),
          expected.getName());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      matrix c.in => amb_space 3|cone 2 sparse|1..2:1;|3:2;|/* c */ inequalities [[1,0,0],[0,1/2,0]]|grading unit_vector 1|HilbertBasis
      matrix c.in => 2|3|1 0 1|0 1 1|integral_closure|1|3|0 0 1|grading
      matrix c.mat => 1 3|1 2 -3
          matrix c.mod => 3|2 2 2|2|2 1 2|1 3
          matrix c.ext => name|V-representation|linearity 1 2|begin|3 3 rational|0 1 0|0 1/2 1|1 0 0|end|incidence
          matrix c.ine => * c|H-representation|nonnegative|begin|***** 3 integer|0 -1 3|end
      matrix --generators=rows c.rays => 2 2|1 0|1 3
      matrix --generators=rows c.txt => matrix(c(1,0,1,1,1,3), nrow = 2)
      matrix --generators=rows c.txt => M := [[1, 0],|[1, 3]];
      matrix --generators=rows c.csv => ,"a",b|x,1,0|y,1,3
      margins --keep=[1][2] c.csv => Title,,|A,B,Freq|x,u,"1,000"|x,v,2|y,u,3
      margins --keep=[1][2] c.csv => A/B;u;v;Total|x;1;2;3|y;3;4;7|Total;4;6;10
      """)
  void mangledFilesNeverFailInternally(String command, String text) throws IOException {
    Random random = new Random(1);
    String noise = "0123456789-/.,;:[]{}()|\"* xe";
    List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
    String name = arguments.remove(arguments.size() - 1);
    arguments.add(folder.resolve(name).toString());
    int rounds = Boolean.getBoolean("lacuna.long") ? 400 : 100;
    for (int i = 0; i < rounds; i++) {
      StringBuilder mangled = new StringBuilder(text);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(mangled.length());
        mangled.replace(
            at,
            at + (random.nextInt(9) == 0 ? 900 : random.nextInt(3)),
            String.valueOf(noise.charAt(random.nextInt(noise.length()))));
      }
      file(name, mangled.toString());
      Lacuna run = Lacuna.run(arguments.toArray(String[]::new));
      assertTrue(
          run.status() == 0 || (run.status() >= 2 && run.err().matches("(?s).*:\\d+:\\d+: .*;.*")),
          mangled + "\n" + run.err());
    }
  }
}
