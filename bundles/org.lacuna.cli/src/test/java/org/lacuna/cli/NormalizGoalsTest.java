package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Normaliz's files mean under {@code lacuna run}. */
class NormalizGoalsTest {
  /** What Lacuna refuses, though Normaliz may answer. */
  private static final Pattern REFUSALS =
      Pattern.compile(
          "grading is not positive|where a matrix, such as|infinite fibres|coordinates that it chooses itself");

  @TempDir Path folder;

  private Lacuna run(String text, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("p.in"), text.replace("|", "\n") + "\n");
    List<String> command = new ArrayList<>(List.of("run", file.toString(), "--json"));
    command.addAll(List.of(options));
    return Lacuna.run(command.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          amb_space 3|inequalities 3|1 0 0|0 1 0|0 0 1|subspace 0 => hilbertBasisSize => 3
          amb_space 2|cone 2|1 0|1 4|lattice 0 => hilbertBasisSize => 5
          amb_space 2|cone 1|1 1|vertices 0 => moduleGeneratorCount => 1
          amb_space 2|cone 0|equations 1|2 -3 => hilbertBasisSize => 1
          amb_space 2|inequalities 0|equations 1|2 -3 => lineality => [[3,2]]
          amb_space 2|cone 1|1 0|cone 1|1 2 => hilbertBasisSize => 3
          amb_space 2|cone 2|1 0|1 4|MarkovBasis => markovBasisSize => 6
          amb_space 2|cone 2|1 0|1 2|MarkovBasis => columns => [[1,0],[1,1],[1,2]]
          amb_space 2|normal_toric_ideal 1|5 -2|MarkovBasis => markovBasisSize => 0
          amb_space 2|toric_ideal 1|5 -2|MarkovBasis => markovBasisSize => 1
          amb_space 1|monoid 3|3|4|5|gb_weight|1 1 1|MarkovBasis => markovBasisSize => 3
          amb_space 2|cone 2|5 0|3 6|Deg1Elements => hilbertBasisSize => 3
          amb_space 2|cone 3|1 0|1 3|3 1|LatticePoints => hilbertBasisSize => 4
          amb_space 2|polytope 2|1/3|1/3|Deg1Elements => hilbertBasisSize => 0
          amb_space 2|cone 2|1 0|1 2|grading|3 0|Deg1Elements => hilbertBasisSize => 3
          amb_space 2|cone 2|1 0|1 2|grading|3 0|Deg1Elements|NoGradingDenom => hilbertBasisSize => 0
          amb_space 2|cone 2|1 0|1 2|grading|3 0|Deg1Elements|Volume => hilbertBasisSize => 0
          amb_space 2|cone 2|1 0|1 2|grading|3 0|LatticePoints => hilbertBasisSize => 0
          amb_space 3|normal_toric_ideal 1|1 -2 1|grading|1 2 3|Deg1Elements => hilbertBasisSize => 1
          amb_space 2|cone_and_lattice 1|3 0|subspace 1|0 2|vertices 1|0 0 1 => lineality => [[0,2,0]]
          amb_space 2|offset|2 1|nonnegative => hilbertBasisSize => 0
          amb_space 1|inhom_inequalities 2|1 0|-1 3|NumberLatticePoints => moduleGeneratorCount => 4
          amb_space 1|inhom_inequalities 2|1 0|-1 3|NumberLatticePoints => hilbertBasisSize => 0
          amb_space 2|cone 1|1 0|subspace 1|0 1|NumberLatticePoints => hilbertBasisSize => 1
          amb_space 1|strict_inequalities 2|-1|1|Volume => multiplicity => "0"
          amb_space 1|strict_inequalities 2|-1|1|EhrhartSeries => multiplicity => "0"
          amb_space 1|inequalities 2|-1|1|grading|1|Multiplicity => multiplicity => "1"
          amb_space 2|cone 2|1 0|1 2|ExtremeRays|HilbertBasis => hilbertBasisSize => 3
          """)
  void theAnswerIsNormalizs(String text, String field, String value) throws IOException {
    assertEquals(value, first(run(text)).get(field).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          amb_space 3|cone 1 sparse|3..2:1; => 3:1: this range runs backwards
          amb_space 1|cone 1|1|HilbertBassis => did you mean 'HilbertBasis'
          amb_space 1|cone 1|1|SimpleFusionRings => the answer might be another without it
          amb_space 1|cone 1|1|grading|2|total_degree => give it once
          amb_space 2|cone 1|1 0|maximal_subspace 1|0 1 => only beside 'extreme_rays'
          amb_space 2|monoid 1|1 0|inequalities 1|1 0 => does not go with the other input
          amb_space 2|toric_ideal 1|1 -2|grading|1 1 => have different degrees
          amb_space 2|cone 2|2 1|1 2|Deg1Elements => no integer form is 1 on all its extreme rays
          """)
  void whatWouldMeanSomethingElseIsRefused(String text, String message) throws IOException {
    Lacuna run = run(text);
    assertEquals(List.of(2, true), List.of(run.status(), run.err().contains(message)), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          amb_space 1|inhom_inequalities 1|1 -1|Volume => is unbounded
          amb_space 2|cone 1|1 0|subspace 1|0 1|HilbertSeries => contains lines
          amb_space 2|cone 2|2 1|1 2|Multiplicity => has no degrees
          """)
  void aSeriesOrVolumeThatDoesNotExistSparesTheOtherGoals(String text, String cause)
      throws IOException {
    Lacuna alone = run(text);
    assertEquals(List.of(2, true), List.of(alone.status(), alone.err().contains(cause)));
    Lacuna beside = run(text + "|HilbertBasis");
    assertTrue(beside.object().has("hilbertBasisSize"));
    assertTrue(beside.err().matches("(?s).*note: the \\w+ is left out: .*" + cause + ".*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          amb_space 2|nonnegative|excluded_faces 1|1 0|HilbertSeries => cone with excluded faces
          amb_space 1|inhom_inequalities 1|-1 3|inhom_excluded_faces 1|1 0|Volume => cone with excluded faces
          amb_space 2|monoid 2|1 2|0 2|Multiplicity => monoid without a grading
          """)
  void aGoalThatWouldBeMisreadIsNotAnswered(String text, String kind) throws IOException {
    Lacuna run = run(text);
    assertEquals(
        List.of(true, false),
        List.of(run.object().has("hilbertBasisSize"), run.object().has("multiplicity")));
    assertTrue(run.err().contains("for a " + kind + ", and goes on without it"), run.err());
  }

  @Test
  void theSeriesOfAConeWithExcludedFacesIsRefused() throws IOException {
    run("amb_space 2|nonnegative|excluded_faces 1|1 0");
    Lacuna series = Lacuna.run("series", folder.resolve("p.in").toString());
    assertEquals(
        List.of(2, true), List.of(series.status(), series.err().contains("has excluded faces")));
  }

  @Test
  void anExportOfTheZeroConeIsReadBack() throws IOException {
    Path file = folder.resolve("zero.in");
    String model = "cone { equations (1, 0), (0, 1) congruences (1, 1) mod 2 }";
    for (String command : List.of("matrix", "hilbert")) {
      assertEquals(0, Lacuna.run(command, "-e", model, "-o", file.toString()).status());
      assertEquals(
          0, run(Files.readString(file) + "total_degree").object().get("dimension").getAsInt());
    }
  }

  /**
   * The sizes that Normaliz has written, by the names of Lacuna's fields. Nothing if it refuses.
   */
  private Optional<Map<String, String>> normaliz(String program, NormalizFiles.Sample sample)
      throws Exception {
    Files.deleteIfExists(folder.resolve("p.out"));
    Process process =
        new ProcessBuilder(program, "-x=1", "p")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (!process.waitFor(5, TimeUnit.SECONDS) || process.exitValue() != 0) {
      process.destroyForcibly().waitFor();
      return Optional.empty();
    }
    String out = Files.readString(folder.resolve("p.out"));
    Map<String, String> sizes = new TreeMap<>();
    BiConsumer<String, String> take =
        (field, pattern) -> {
          Matcher found = Pattern.compile("(?m)^" + pattern).matcher(out);
          if (found.find()) {
            sizes.put(field, found.group(1));
          }
        };
    switch (sample.goal()) {
      case "MarkovBasis" -> take.accept("markovBasisSize", "(\\d+) Markov basis elements");
      case "SupportHyperplanes" -> take.accept("facets", "(\\d+) support hyperplanes");
      case "Volume" -> take.accept("multiplicity", "volume \\(lattice normalized\\) = (\\S+)");
      case "Multiplicity" -> take.accept("multiplicity", "multiplicity = (\\S+)");
      case "HilbertSeries", "EhrhartSeries" -> {
        take.accept("numerator", sample.goal().replace("Series", " series:\\n(.*\\d)"));
        sizes.replaceAll((field, row) -> "[" + row.replace(' ', ',') + "]");
      }
      case "IsIntegrallyClosed" -> {
        if (out.contains("integrally closed")) {
          sizes.put("normal", String.valueOf(!out.contains("not integrally closed")));
        }
      }
      default -> {
        if (out.contains("dehomogenization:")) {
          take.accept(
              "moduleGeneratorCount", "(\\d+) (?:module generators|lattice points in polytope)");
          take.accept("hilbertBasisSize", "(\\d+) Hilbert basis elements of recession");
        } else {
          boolean isWhole = Set.of("HilbertBasis", "ModuleGenerators").contains(sample.goal());
          take.accept(
              "hilbertBasisSize",
              isWhole ? "(\\d+) Hilbert basis elements$" : "(\\d+) lattice points in polytope");
        }
      }
    }
    return Optional.of(sizes).filter(found -> !found.isEmpty());
  }

  /**
   * Debian's Normaliz is too old for some goals, so {@code releng/check --long} names a newer one.
   */
  @Test
  @Tag("long")
  void degenerateFilesOfEveryTypeAndGoalAgreeWithNormaliz() throws Exception {
    String program = System.getenv("LACUNA_NORMALIZ");
    assertNotNull(program, "set LACUNA_NORMALIZ to Normaliz 3.11, as releng/check --long does");
    Random random = new Random(Long.getLong("lacuna.seed", 1));
    Set<String> compared = new TreeSet<>();
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < 4000; i++) {
      NormalizFiles.Sample sample = new NormalizFiles(random).sample();
      Lacuna ours = run(sample.text(), "--timeout=20");
      Optional<Map<String, String>> theirs = normaliz(program, sample);
      if (ours.status() != 1 && (theirs.isEmpty() || isOutside(sample, ours))) {
        continue;
      }
      // Its projection forgets to divide a grading on the orthant, and misses points under some
      // congruences. So its other method may decide, which counts points only with a basis.

      if (!agree(theirs, ours)) {
        String basis = sample.goal().equals("NumberLatticePoints") ? "HilbertBasis\n" : "";
        Files.writeString(
            folder.resolve("p.in"), "PrimalMode\n" + basis, StandardOpenOption.APPEND);
        if (!agree(normaliz(program, sample), ours)) {
          differences.add(sample.text() + "  " + theirs + " " + ours.out() + ours.err());
        }
      }
      compared.addAll(sample.words());
    }

    assertEquals(List.of(), differences);
    Set<String> missed = NormalizFiles.allWords();
    missed.removeAll(compared);
    assertEquals(Set.of(), missed);
  }

  /** Where both programs give a series or a volume, it is the same. */
  @Test
  @Tag("long")
  void degenerateFilesHaveNormalizsSeriesAndVolumes() throws Exception {
    Random random = new Random(Long.getLong("lacuna.seed", 1));
    List<String> goals = List.of("Volume", "Multiplicity", "HilbertSeries", "EhrhartSeries");
    List<String> differences = new ArrayList<>();
    int compared = 0;
    for (int i = 0; i < 4000; i++) {
      NormalizFiles.Sample drawn = new NormalizFiles(random).sample();
      String goal = goals.get(i % goals.size());
      NormalizFiles.Sample sample =
          new NormalizFiles.Sample(
              drawn.text().replaceFirst("\\|" + drawn.goal() + ".*", "|" + goal),
              goal,
              drawn.words());
      Lacuna ours = run(sample.text(), "--timeout=20");
      assertTrue(ours.status() == 0 || ours.status() == 2, sample.text() + ours.err());
      if (ours.status() != 0 || !first(ours).has("multiplicity") || isOutside(sample, ours)) {
        continue;
      }
      Optional<Map<String, String>> theirs = normaliz(System.getenv("LACUNA_NORMALIZ"), sample);
      if (theirs.isPresent()) {
        compared++;
        if (!agree(theirs, ours)) {
          differences.add(sample.text() + "  " + theirs + " " + ours.out() + ours.err());
        }
      }
    }
    assertEquals(List.of(), differences);
    assertTrue(compared > 500, compared + " were compared");
  }

  private static boolean agree(Optional<Map<String, String>> theirs, Lacuna ours) {
    return ours.status() == 0
        && theirs.isPresent()
        && theirs.get().entrySet().stream()
            .allMatch(
                size ->
                    size.getValue()
                        .equals(String.valueOf(first(ours).get(size.getKey())).replace("\"", "")));
  }

  /**
   * Besides the refusals, two kinds of file have no one answer in Normaliz. If constraints cut
   * given generators, it may keep the implicit grading of the uncut cone. And under NoGradingDenom,
   * a grading that it has worked out itself loses its denominator, or keeps it, or is refused.
   */
  private static boolean isOutside(NormalizFiles.Sample sample, Lacuna ours) {
    boolean isImplicit = ours.err().matches("(?s).*(no grading is given|no integer form is 1).*");
    boolean hasDenominator =
        (isImplicit && ours.err().contains("divided by"))
            || sample.words().contains("normal_toric_ideal");
    return REFUSALS.matcher(ours.err()).find()
        || (isImplicit && sample.cutsGenerators())
        || (hasDenominator
            && sample.text().matches(".*(LatticePoints|NoGradingDenom|Volume|Ehrhart).*"));
  }

  /** A volume or a series comes after the goal that is tested. */
  private static JsonObject first(Lacuna run) {
    return new Lacuna(run.status(), run.out().lines().findFirst().orElse(""), run.err()).object();
  }
}
