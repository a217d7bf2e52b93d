package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.Engine;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.ModelText;

/** The language of families, through the command. */
class FamiliesTest {
  @TempDir Path folder;

  private static String printed(String text) {
    Lacuna run = Lacuna.run("convert", "-e", text);
    assertEquals(0, run.status(), run.err());
    return run.out();
  }

  private static List<IntVector> generators(String text) {
    return CompiledModel.of(Lacuna.LANGUAGE.models(new SourceText("model", text)).get(0)).columns();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2 + 3*4^2 - -1; 51",
        "-7 div 2, -7 mod 2; -4 1",
        "2^70 div 2^69, 0^0, (-1)^(10^30 + 1); 2 1 -1",
        "size(subsets(4)), size(subsets(0)), size(subsets(3, 5)), size(multisets(0, 0)); 16 1 0 1",
        "sum(i in 1..0: i), product(i in 1..5: i), gcd(12, 18), abs(-3); 0 120 6 3",
        "count(i in 1..9, j in 1..9 where i < j: i + j = 1 mod 3); 12",
        "min([3, 1, 2]), max(i in 1..3: -i), position((2, 1), permutations(2)); 1 -1 2",
        "((1, 2) + 2*(3, 4))[2], (sum(i in 1..3: (i, 1)) mod 4)[1]; 10 2",
        "size(union([1, 2], [2, 3])), intersection([3, 2], [2, 3, 4])[1], difference([3, 2, 1], [2])[2]; 3 2 1",
        "size(cycle(2)), size(cycle(5)), size(path(1)), size(vertices(complete(4))); 1 5 0 4",
        "count(i in 1..4, j in 1..4: 1 < i < j <= 4), count(i in 1..4, j in 1..4: (i, j) in edges(cycle(4))), neighbours(cycle(5), 1)[2]; 3 8 5",
        "size(graphs(5)), size(complexes(4)), size(edges(CutsOf(cycle(6)))); 21 20 6",
        "if not 2 in [1, 3] and (1 > 2 or all(i in 1..0: 1 = 2)) then 1 else 0, sorted([[2], [1, 5]])[1, 2]; 1 5"
      })
  void expressionsHaveTheirValues(String items, String expected) {
    assertEquals(
        List.of(IntVector.valueOf(expected)),
        generators("cone F() { generators [" + items + "] symmetry auto }"));
  }

  /** Each kind of selection is a filter on all tuples. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"subsets; t[a] < t[b]", "multisets; t[a] <= t[b]", "permutations; t[a] != t[b]"})
  void selectionsAreTheTuplesThatQualify(String function, String condition) {
    String agree =
        "%s(n, k) = [t in tuples(n, k) where all(a in 1..k, b in a + 1..k: %s): t] and size(tuples(n, k)) = n^k"
            .formatted(function, condition);
    assertEquals(
        List.of(IntVector.valueOf("30")),
        generators("cone F() { generators [count(n in 0..4, k in 0..5: " + agree + ")] }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "volume; Birkhoff(4); multiplicity; 352",
        "markov; Birkhoff(4); markovBasisSize; 178",
        "markov; LinearOrders(4); markovBasisSize; 81",
        "normal; Claw(3, 6); normal; false",
        "facets; Claw(5, 2, 2); facets; 68",
        "markov; Beta(5); markovBasisSize; 10",
        "markov; HardyWeinberg(3); markovBasisSize; 6",
        "facets; MarkovChain(2, 4); facets; 6",
        "hilbert; Birkhoff(4); groupOrder; 1152",
        "hilbert; Hierarchical([6, 4, 3], subsets(3, 2)); hilbertBasisSize; 4392"
      })
  void theLibraryHasTheKnownValues(String question, String call, String field, String value) {
    assertEquals(value, Lacuna.json(question, "-e", call).get(field).getAsString());
  }

  @Test
  void symmetryIsFoundPastAThousandGenerators() {
    CompiledModel claw =
        CompiledModel.of(Lacuna.LANGUAGE.models(new SourceText("model", "Claw(6, 4)")).get(0));
    try (Engine engine = new Engine(claw.cone(true), 1, Progress.NONE)) {
      assertEquals(1024, claw.columnCount());
      assertEquals(BigInteger.valueOf(1024 * 720 * 2), engine.groupOrder());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "table T(n) { levels i in 1..n: 2 margins i in 1..n: [i, i mod n + 1] } model M = T(3); table M 2x2x2 { margins [1 2] [2 3] [3 1] }",
        "table M 2x2 { margins i in 1..0: [i] }; table M 2x2 { margins [] }",
        "table M 3x3 { zeros i in 1..2: (i, i) }; table M 3x3 { zeros (1, 1), (2, 2) }",
        "table M() { axis Sex: Male, Female axis Dose: 2 + 1 margins [Sex] [Dose] zeros (Male, 1) }; table M { axis Sex: Male, Female axis Dose: 3 margins [Sex] [Dose] zeros (Male, 1) }",
        "cuts M { edges 1-2 edges i in 2..3: i-(i + 1), (4, 1) }; cuts M { edges 1-2, 2-3, 3-4, 4-1 }",
        "polyhedron M() { variables x constraints i in 2..2: 0 <= x <= i }; polyhedron M { coordinates x constraints -x <= 0, x <= 2 }",
        "polyhedron M() { vertices i in 0..1: (i, -i) rays (1, 1 + 1) }; polyhedron M { vertices (0, 0), (1, -1) rays (1, 2) }",
        "polyhedron M { variables x, y constraints i in 1..2: i*x - y <= i, x = 1 mod 2 }; polyhedron M { coordinates x, y constraints x - y <= 1, 2 x - y <= 2, x = 1 mod 2 }"
      })
  void rulesGiveWhatWouldBeWrittenByHand(String rules, String plain) {
    assertEquals(printed(plain), printed(rules));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Claw(3, 2, 2)",
        "LinearOrders(3)",
        "MarkovChain(2, 4)",
        "monoid M { generators p in permutations(3): sum(i in 1..3: at(i, p[i])) }",
        "cone M() { coordinates y[-1..1], z constraints i in 0..1: y[i - 1] <= y[i], y[-1] >= z, z >= 0, y[1] = z mod 2 }",
        "monoid M() { coordinates β[[\"a b\", \"\\\"\"]] generators s in [\"a b\", \"\\\"\"], k in 1..2: k*β[s] }",
        "polyhedron M() { variables x[1..2, 1..2] constraints i in 1..2, j in 1..2: x[i, j] >= 0, sum(i in 1..2: x[i, 1] + x[i, 2]) < 3 }"
      })
  void whatConvertPrintsGivesTheSameAnswers(String text) {
    String plain = printed(text);
    assertEquals(plain, printed(plain));
    assertEquals(
        plain.strip(), ModelText.of(Lacuna.LANGUAGE.models(new SourceText("model", plain)).get(0)));
    for (String question : List.of("hilbert", "markov", "facets")) {
      assertEquals(Lacuna.run(question, "-e", text).out(), Lacuna.run(question, "-e", plain).out());
    }
    Path saved = folder.resolve("saved.lacr");
    Lacuna.run("hilbert", "-e", text, "-o", saved.toString());
    assertEquals(
        plain.strip(),
        Lacuna.LANGUAGE.answerOf(ResultFiles.load(saved).get(0), "").compiled().source());
  }

  @Test
  void answersUseTheNames() {
    assertTrue(
        Lacuna.run("markov", "-e", "Birkhoff(3)")
            .out()
            .contains("p(1,2,3) + p(2,3,1) + p(3,1,2) ⇄"));
    assertTrue(Lacuna.run("normal", "-e", "Claw(3, 6)").out().contains("3 │ 0 1 1 0 1 1"));
    assertEquals(
        "[\"a[1]\",\"a[2]\"]",
        Lacuna.json("facets", "-e", "HardyWeinberg(2)").get("coordinates").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Birkhof(3) | 2 | 1:1: there is no family or function 'Birkhof'",
        "Claw(3) | 2 | 1:1: 'Claw' is given 1 argument; write Claw(leaves, m) or Claw(leaves, m, k)",
        "monoid M(n) { generators i in 1..m: (1, i) } M(2) | 2 | 1:34: 'm' means nothing here",
        "monoid M { generators i in 3: (1, i) } | 2 | 1:28: this is a whole number; write a list here, such as 1..n",
        "monoid M { generators i in 1..3 where i: (1, i) } | 2 | 1:39: this is a whole number; write a condition here",
        "monoid M(n) { generators (1, 1 + n mod 2) } M(2) | 2 | it is unclear what 'mod' applies to",
        "let f(n) = g(n) let g(n) = f(n) Beta(f(3)) | 2 | the language has no recursion",
        "model A(n) = A(n) A(1) | 2 | the language has no recursion",
        "monoid M(n) { coordinates x[1..n] generators i in 1..n: x[i + 1] } M(3) | 2 | 1:57: in M(3), for i = 3: there is no coordinate x[4]",
        "monoid M(n) { coordinates x generators i in 1..n: x + 1 } M(3) | 2 | in M(3): this has the constant term 1",
        "cone M(n) { generators i in 1..n: (1, i) inequalities (1, 0) } M(0) | 2 | in M(0): the rules give no generator",
        "table T(n) { levels 2, 2 margins [1, n] } T(3) | 2 | in T(3): the table has no axis '3'",
        "Birkhoff([3]) | 2 | 1:1: in Birkhoff([3]): (3) is a list; write a whole number here",
        "monoid M(n) { generators (n, 1) } | 2 | there are only families here",
        "monoid M(n) { generators i in 1..n (1, i) } | 2 | 1:26: this comprehension has no ':'",
        "monoid M(n) { coordinates x generators 2 x } | 2 | 1:42: 'x' is not expected here; a product needs its sign",
        "monoid M [ | 2 | 1:10: '[' is not expected here",
        "monoid M(n) { generators i, j in 1..n: (i, j) } | 2 | give each name its own range",
        "monoid M(n) { generators i in 1..n: (1, i), (2, i) } | 2 | a comprehension ends at its comma",
        "Birkhoff(20) | 3 | in Birkhoff(20): the model is too large",
        "Beta(10^9) | 3 | longer than the limit of 1,000,000",
        "Beta(9^9^9) | 3 | 10,000 binary digits",
        "let a = 1..900000 let b = [i in a: a] Beta(size(b)) | 3 | the model is too large",
        "Beta(count(i in 1..9999, j in 1..9999: i = j)) | 3 | 40,000,000 steps"
      })
  void errorsNameTheirPlaceAndTheirMember(String text, int status, String message) {
    Lacuna run = Lacuna.run("convert", "-e", text);
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void anotherFilesFamilyIsCalled() throws IOException {
    Files.createDirectory(folder.resolve("more"));
    Files.writeString(folder.resolve("more/base.lac"), "let top = 3");
    Path other =
        Files.writeString(
            folder.resolve("more/gap.lac"),
            "import \"base.lac\" monoid Gap(n) { generators (1, 0), (1, 1), (1, top*n) }");
    Path own = Files.writeString(folder.resolve("own.lac"), "import \"more/gap.lac\"\nGap(1)");
    assertEquals(4, Lacuna.json("hilbert", own.toString()).get("hilbertBasisSize").getAsInt());
    assertEquals(
        7,
        Lacuna.json("hilbert", other.toString(), "--model", "Gap(2)")
            .get("hilbertBasisSize")
            .getAsInt());
    Files.writeString(folder.resolve("more/base.lac"), "import \"../own.lac\" let top = 3");
    assertTrue(Lacuna.run("hilbert", own.toString()).err().contains("imports itself"));
  }

  /** Each was a name before it was a keyword. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "in",
        "where",
        "as",
        "if",
        "else",
        "and",
        "or",
        "not",
        "div",
        "model",
        "import",
        "let",
        "survey",
        "members",
        "ask",
        "limit",
        "coordinates",
        "levels"
      })
  void noWordIsReserved(String word) {
    for (String text :
        List.of(
            "table @ { axis @: @, b axis B: 2 margins [B @] [@] zeros (@, 1) }",
            "table @ { axis @: 2 axis B: 2 formula @ ~ @ + B }",
            "cuts @ { edges @-a, a-b, b-@ }",
            "polyhedron @ { constraints @ <= 3 @, 2 @ >= 1 }",
            "semigraphoid @ { variables @, b, c given (b @, c) then (b, @ | c) }",
            "monoid @ { generators (1, 0) }")) {
      assertEquals(
          printed(text.replace("@", "zz")).replace("\"", "").replace("zz", word),
          printed(text.replace("@", word)).replace("\"", ""));
    }
  }
}
