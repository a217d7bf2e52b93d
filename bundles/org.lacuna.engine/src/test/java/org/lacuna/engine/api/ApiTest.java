package org.lacuna.engine.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.engine.foundations.arith.IntVector;

class ApiTest {
  private static final Path ROOT = Path.of(System.getProperty("lacuna.root"));

  @TempDir Path folder;

  /** A released line of releng/api.txt is never removed, so this fails for any break. */
  @Test
  void theExportedInterfaceIsTheRecordedOne() throws Exception {
    SortedSet<String> present = new TreeSet<>();
    for (File file :
        ROOT.resolve("bundles/org.lacuna.engine/src/main/java/org/lacuna/engine/api")
            .toFile()
            .listFiles((dir, name) -> !name.startsWith("package-"))) {
      describe(
          Class.forName("org.lacuna.engine.api." + file.getName().replace(".java", "")), present);
    }
    assertEquals(
        String.join("\n", present),
        Files.readString(ROOT.resolve("releng/api.txt")).strip(),
        "add new members to releng/api.txt, and keep all that are there");
  }

  @Test
  void theIntegerLatticeHasMorePointsAndACancelledCallSaysSo() {
    List<List<BigInteger>> generators =
        List.of(IntVector.of(1, 0).entries(), IntVector.of(1, 3).entries());
    assertTrue(HilbertBases.inGeneratedLattice().of(generators).normal());
    HilbertBases all = HilbertBases.inIntegerLattice().withThreads(3);
    assertEquals(BigInteger.valueOf(4), all.of(generators).size());
    assertThrows(CancellationException.class, () -> all.cancelledWhen(() -> true).of(generators));
  }

  private static void describe(Class<?> type, Set<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    lines.add(type.toGenericString());
    Arrays.stream(type.getConstructors())
        .forEach(constructor -> lines.add(constructor.toGenericString()));
    Arrays.stream(type.getFields()).forEach(field -> lines.add(field.toGenericString()));
    Arrays.stream(type.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .forEach(method -> lines.add(method.toGenericString()));
    Arrays.stream(type.getClasses()).forEach(inner -> describe(inner, lines));
  }

  @Test
  void theExampleOfTheManualCompilesAndSaysWhatTheManualSays() throws Exception {
    String page = Files.readString(ROOT.resolve("docs/api.md"));
    Path source =
        Files.writeString(
            folder.resolve("Example.java"), page.split("```java\n")[1].split("```")[0]);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null, null, null, "-cp", System.getProperty("java.class.path"), source.toString()));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      assertTrue(
          page.contains("`" + loader.loadClass("Example").getMethod("holes").invoke(null) + "`"));
    }
  }

  @Test
  void movesAndTestsOfFit() {
    List<List<BigInteger>> columns =
        Stream.of(1, 2, 3).map(n -> IntVector.of(1, n).entries()).toList();
    assertEquals(
        List.of(IntVector.of(1, -2, 1).entries()), MarkovBases.create().withThreads(2).of(columns));
    assertThrows(
        IllegalArgumentException.class,
        () ->
            MarkovBases.create()
                .of(
                    List.of(
                        IntVector.of(1).entries(),
                        IntVector.of(-1).entries(),
                        IntVector.of(1).entries())));
    // Fisher's lady tasting tea: 34 of the 70 choices are as unlikely as hers.
    assertEquals(
        34.0 / 70,
        FitTests.seeded(1)
            .of(List.of(2, 2), List.of(Set.of(0), Set.of(1)), 3, 1, 1, 3)
            .exactProbability(),
        1e-12);
    assertThrows(
        IllegalArgumentException.class,
        () -> FitTests.seeded(1).of(List.of(2, 2), List.of(Set.of(2)), 3, 1, 1, 3));
  }

  @Test
  void fitsComparisonsAndEffects() {
    List<Integer> sizes = List.of(2, 2);
    List<Set<Integer>> apart = List.of(Set.of(0), Set.of(1));
    List<Set<Integer>> joint = List.of(Set.of(0, 1));
    FitTests tests = FitTests.seeded(1);
    Estimate.Coefficient last = tests.estimate(sizes, joint, 3, 1, 1, 3).coefficients().get(3);
    assertEquals(Math.log(9), last.value().orElseThrow(), 1e-9);
    assertEquals(Math.sqrt(8.0 / 3), last.standardError().orElseThrow(), 1e-9);
    assertEquals(34.0 / 70, tests.compare(sizes, apart, joint, 3, 1, 1, 3).exact(), 1e-12);
    assertEquals(
        17.0 / 70, tests.effect(sizes, apart, Set.of(0, 1), 0.95, 3, 1, 1, 3).greater(), 1e-12);
    assertEquals(
        Double.POSITIVE_INFINITY,
        tests.effect(sizes, apart, Set.of(0, 1), 0.95, 4, 0, 0, 4).estimate());
    assertThrows(
        IllegalArgumentException.class, () -> tests.compare(sizes, joint, apart, 3, 1, 1, 3));
    assertThrows(
        IllegalArgumentException.class,
        () -> tests.effect(sizes, joint, Set.of(0, 1), 0.95, 3, 1, 1, 3));
    assertThrows(
        CancellationException.class,
        () -> tests.cancelledWhen(() -> true).of(sizes, apart, 3, 1, 1, 3));
  }
}
