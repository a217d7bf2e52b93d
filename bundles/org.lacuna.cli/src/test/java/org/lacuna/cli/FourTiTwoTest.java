package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;

class FourTiTwoTest {
  private static final List<String> OUTPUTS = List.of("zinhom", "zhom", "hil", "zfree");

  @TempDir Path folder;

  /** The output files of a project, modulo its free part. They are removed. */
  private Map<String, Set<IntVector>> outputs(String suffix) throws IOException {
    Path free = folder.resolve("p.zfree" + suffix);
    List<IntVector> lines = Files.exists(free) ? Lacuna.matrix(free) : List.of();
    Map<String, Set<IntVector>> outputs = new TreeMap<>();
    for (String ending : OUTPUTS) {
      Path file = folder.resolve("p." + ending + suffix);
      if (Files.exists(file)) {
        List<IntVector> vectors = Lacuna.matrix(file);
        Lattice lattice =
            Lattice.spannedBy(
                lines,
                vectors.isEmpty()
                    ? lines.stream().mapToInt(IntVector::size).max().orElse(0)
                    : vectors.get(0).size());
        outputs.put(
            ending,
            ending.equals("zfree")
                ? Set.copyOf(lattice.basis())
                : vectors.stream().map(lattice::remainder).collect(Collectors.toSet()));
        Files.delete(file);
      }
    }
    return outputs;
  }

  private Map<String, Set<IntVector>> ours(String program) throws IOException {
    Lacuna run = Lacuna.run("4ti2", program, "-q", "-p", "64", folder.resolve("p").toString());
    assertEquals(new Lacuna(0, "", ""), run);
    return outputs("");
  }

  private void write(String ending, int rows, int width, Supplier<Object> entry)
      throws IOException {
    Files.writeString(
        folder.resolve("p." + ending),
        rows
            + " "
            + width
            + "\n"
            + Stream.generate(entry)
                .limit((long) rows * width)
                .map(String::valueOf)
                .collect(Collectors.joining(" "))
            + "\n");
  }

  @Test
  void randomSystemsAgreeWithZsolve() throws Exception {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      boolean bounded = i % 3 == 2;
      write("mat", 2, 4, () -> random.nextInt(7) - 3);
      write("rhs", 1, 2, () -> random.nextInt(9) - 4);
      write("rel", 1, 2, () -> "=<>".charAt(random.nextInt(3)));
      write("sign", 1, 4, () -> bounded ? 1 : List.of(1, 1, 0, -1, 2).get(random.nextInt(5)));
      write("ub", 1, 4, () -> random.nextInt(4) == 0 ? "*" : random.nextInt(5));
      if (!bounded) {
        Files.delete(folder.resolve("p.ub"));
      }
      Lacuna.peer(folder, "4ti2-zsolve", "-q", "p");
      assertEquals(outputs(""), ours("zsolve"), "round " + i);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "zsolve, 4ti2-zsolve/33",
    "zsolve, 4ti2-zsolve/a1",
    "zsolve, 4ti2-zsolve/affine",
    "zsolve, 4ti2-zsolve/lattice_generation_bug",
    "zsolve, 4ti2-zsolve/non-pointed",
    "zsolve, 4ti2-zsolve/system",
    "hilbert, 4ti2/44",
    "hilbert, 4ti2/m33",
    "hilbert, 4ti2/non-pointed",
    "hilbert, 4ti2/reduce_gaussian-fedora-bug-911437"
  })
  void theReferenceProjects(String program, String name) throws IOException {
    String stem = Path.of(name).getFileName() + ".";
    try (Stream<Path> files = Files.list(Lacuna.reference(Path.of(name).getParent().toString()))) {
      for (Path file :
          files.filter(path -> path.getFileName().toString().startsWith(stem)).toList()) {
        Files.copy(
            file, folder.resolve("p." + file.getFileName().toString().substring(stem.length())));
      }
    }
    Map<String, Set<IntVector>> expected = outputs(".chk");
    Map<String, Set<IntVector>> found = ours(program);
    assertEquals(expected.containsKey("zfree"), found.containsKey("zfree"));
    expected.forEach((ending, vectors) -> assertEquals(vectors, found.get(ending), ending));
  }

  @Test
  void whatWouldChangeTheAnswerIsAnError() throws IOException {
    write("mat", 1, 2, () -> 1);
    String project = folder.resolve("p").toString();
    assertEquals(ExitStatus.BAD_INPUT, Lacuna.run("4ti2", "zsolve", "--maxnorm", project).status());
    assertEquals(0, Lacuna.run("4ti2", "markov", "--minimal=no", "-parb", project).status());
    write("rhs", 1, 1, () -> 1);
    assertTrue(Lacuna.run("4ti2", "hilbert", project).err().contains("use zsolve"));
  }

  @ParameterizedTest
  @CsvSource({
    "markov, -m no -r 100 -q -q",
    "markov, -qmno -r100 --min=n --auto 7 --out=5 --gen sat --alg=f --prec arb",
    "markov, --qui --minimal yes -t none -f 9",
    "hilbert, -v2 -q -q",
    "hilbert, -vv -ll -uu -v0",
    "hilbert, --verb=3 --up --lo=1 -b5m --q -pgmp",
    "hilbert, --verbose 2 -n -a fifo -q --timeout 1h --threads=1",
    "zsolve, -qH --resume"
  })
  void optionsAreReadAsGetoptReadsThem(String program, String options) throws IOException {
    Files.writeString(folder.resolve("p.mat"), program.equals("markov") ? "1 2 2 3" : "1 2 2 -3");
    List<String> command = new ArrayList<>(List.of("4ti2", program));
    command.addAll(List.of(options.split(" ")));
    command.add(folder.resolve("p").toString());
    assertEquals(new Lacuna(0, "", ""), Lacuna.run(command.toArray(String[]::new)));
    assertEquals(
        List.of(IntVector.of(3, program.equals("markov") ? -2 : 2)),
        Lacuna.matrix(folder.resolve(program.equals("markov") ? "p.mar" : "p.hil")));
  }

  @ParameterizedTest
  @CsvSource({
    "--ver, could be --verbose or --version",
    "-Z, no option -Z",
    "-m, --maxnorm asks for"
  })
  void otherOptionsAreNamed(String option, String message) {
    Lacuna run = Lacuna.run("4ti2", "zsolve", option, "p");
    assertEquals(List.of(2, true), List.of(run.status(), run.err().contains(message)), run.err());
  }

  private void compareMarkov(Random random) throws Exception {
    int width = 1 + random.nextInt(5);
    boolean isLattice = random.nextInt(4) == 0;
    write(
        isLattice ? "lat" : "mat",
        isLattice ? 1 : random.nextInt(3),
        width,
        () -> random.nextInt(5) - 1);
    boolean hasFree = random.nextInt(3) == 0;
    write("sign", 1, width, () -> hasFree && random.nextInt(3) == 0 ? 0 : 1);
    Lacuna.peer(folder, "4ti2-markov", "-q", "p");
    List<IntVector> theirs = Lacuna.matrix(folder.resolve("p.mar"));
    assertEquals(0, Lacuna.run("4ti2", "markov", folder.resolve("p").toString()).status());
    List<IntVector> ours = Lacuna.matrix(folder.resolve("p.mar"));
    // 4ti2 may leave out the moves that change free entries alone, and is minimal only for finite
    // fibres.
    assertTrue(
        theirs.stream().allMatch(Lattice.spannedBy(ours, width)::contains), ours + " " + theirs);
    if (!hasFree) {
      assertTrue(ours.stream().allMatch(Lattice.spannedBy(theirs, width)::contains));
      assertTrue(ours.size() <= theirs.size(), ours + " " + theirs);
    }
  }

  private void compareSolutions(Random random, String program) throws Exception {
    int width = 1 + random.nextInt(4);
    int rows = 1 + random.nextInt(2);
    boolean isLattice = random.nextInt(5) == 0;
    int reach = random.nextInt(8) == 0 ? 0 : 2;
    write(isLattice ? "lat" : "mat", rows, width, () -> random.nextInt(2 * reach + 1) - reach);
    if (!isLattice && random.nextBoolean()) {
      write("rel", 1, rows, () -> "=<>".charAt(random.nextInt(3)));
    }
    if (!isLattice && program.equals("zsolve") && random.nextInt(4) > 0) {
      write("rhs", 1, rows, () -> random.nextInt(7) - 3);
    }
    if (random.nextInt(4) > 0) {
      write(
          "sign",
          1,
          width,
          () -> List.of(1, 1, 0, -1, 2).get(random.nextInt(program.equals("zsolve") ? 5 : 4)));
    } else if (program.equals("hilbert") && random.nextBoolean()) {
      write("ub", 1, width, () -> random.nextInt(3) == 0 ? "*" : random.nextInt(4));
    }
    String flag = List.of("-q", "-v0", "--quiet", "-p64", "-u2", "--verb=2").get(random.nextInt(6));
    Lacuna.peer(folder, "4ti2-" + program, flag, "p");
    Map<String, Set<IntVector>> theirs = outputs("");
    theirs.remove("zfree", Set.of());
    assertEquals(0, Lacuna.run("4ti2", program, flag, folder.resolve("p").toString()).status());
    assertEquals(theirs, outputs(""));
  }

  private void compareProjects(int count) throws Exception {
    Random random = new Random(count);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      try {
        if (i % 3 == 0) {
          compareMarkov(random);
        } else {
          compareSolutions(random, i % 3 == 1 ? "hilbert" : "zsolve");
        }
      } catch (AssertionError e) {
        StringBuilder project =
            new StringBuilder(i % 3 + " " + e.getMessage().lines().limit(1).toList());
        for (File file : folder.toFile().listFiles()) {
          project.append(
              " " + file.getName() + ": " + Files.readString(file.toPath()).replace("\n", " "));
        }
        differences.add(project.toString());
      }
      Arrays.stream(folder.toFile().listFiles()).forEach(File::delete);
    }
    assertEquals("", String.join("\n", differences));
  }

  @Test
  void degenerateProjectsAgreeWith4ti2() throws Exception {
    compareProjects(90);
  }

  @Test
  @Tag("long")
  void manyDegenerateProjectsAgreeWith4ti2() throws Exception {
    compareProjects(3000);
  }
}
