package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.Lattice;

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
    assertEquals(ExitStatus.BAD_INPUT, Lacuna.run("4ti2", "zsolve", "--resume", project).status());
    assertEquals(0, Lacuna.run("4ti2", "markov", "--minimal=no", "-parb", project).status());
    write("rhs", 1, 1, () -> 1);
    assertTrue(Lacuna.run("4ti2", "hilbert", project).err().contains("use zsolve"));
  }
}
