package org.lacuna.io.matrices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.io.Mangling;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;

class BareMatrixTest {
  private static List<IntVector> read(String text) {
    return BareMatrix.read(new SourceText("m", text), note -> {});
  }

  private static String rows(
      List<IntVector> rows, String open, String between, String close, String next) {
    return rows.stream()
        .map(row -> open + row.join(between) + close)
        .collect(Collectors.joining(next));
  }

  private static List<IntVector> turned(List<IntVector> rows) {
    return IntVector.transpose(rows, rows.get(0).size());
  }

  private static String printedByR(List<IntVector> m) {
    StringBuilder text = new StringBuilder();
    for (int from = 0; from < m.get(0).size(); from += 3) {
      int to = Math.min(from + 3, m.get(0).size());
      IntStream.range(from, to).forEach(c -> text.append("  [," + (c + 1) + "]"));
      for (int r = 0; r < m.size(); r++) {
        text.append("\n[" + (r + 1) + ",] " + m.get(r).slice(from, to));
      }
      text.append('\n');
    }
    return text.toString();
  }

  static Stream<Named<Function<List<IntVector>, String>>> dialects() {
    Map<String, Function<List<IntVector>, String>> all = new LinkedHashMap<>();
    all.put("Macaulay2", m -> "A = matrix {" + rows(m, "{", ",", "}", ",") + "}; -- by rows");
    all.put(
        "Macaulay2, transposed",
        m -> "transpose matrix{" + rows(turned(m), "{", ", ", "}", ",\n") + "}");
    all.put(
        "Macaulay2, echoed",
        m ->
            "i1 : matrix{"
                + rows(m, "{", ",", "}", ",")
                + "}\n\no1 = "
                + rows(m, "| ", " ", " |", "\n     ")
                + "\n\n     2   3\no1 : Matrix ZZ  <--- ZZ");
    all.put("Sage", m -> "sage: matrix(ZZ, [" + rows(m, "[", ", ", "]", ", ") + "])");
    all.put(
        "Sage, with sizes",
        m ->
            "Matrix(QQ, "
                + m.get(0).size()
                + ", "
                + m.size()
                + ", ["
                + rows(turned(m), "", ",", "", ",\n")
                + "]).transpose()");
    all.put("Sage, printed", m -> rows(m, "[", " ", "]", "\n"));
    all.put(
        "Sage, rays",
        m -> rows(m, "N(", ", ", ")", ",\n") + "\nin " + m.get(0).size() + "-d lattice N");
    all.put("Julia and MATLAB", m -> "A = [" + rows(m, "", " ", "", "; ") + "];");
    all.put("MATLAB, in lines", m -> "% comment\n[" + rows(turned(m), "", ", ", "", "\n ") + "]'");
    all.put(
        "Julia, printed",
        m -> m.size() + "×" + m.get(0).size() + " Matrix{Int64}:\n" + rows(m, " ", "  ", "", "\n"));
    all.put(
        "NumPy",
        m -> "np.array([" + rows(turned(m), "[", ", ", "]", ",\n   ") + "], dtype=np.int64).T");
    all.put("NumPy, printed", m -> "[" + rows(m, "[", ". ", ".]", "\n ") + "]");
    addStatisticalAndAlgebraic(all);
    return all.entrySet().stream().map(dialect -> Named.of(dialect.getKey(), dialect.getValue()));
  }

  private static void addStatisticalAndAlgebraic(
      Map<String, Function<List<IntVector>, String>> all) {
    all.put(
        "R",
        m ->
            "a <- matrix(c("
                + rows(turned(m), "", "L, ", "L", ", ")
                + "), nrow = "
                + m.size()
                + ")");
    all.put(
        "R, by rows",
        m ->
            "matrix(c("
                + rows(m, "", ",", "", ",\n")
                + "), byrow=TRUE, ncol="
                + m.get(0).size()
                + ")");
    all.put(
        "R, by position",
        m ->
            "t(matrix(c("
                + rows(turned(m), "", ",", "", ",")
                + "), "
                + m.get(0).size()
                + ", "
                + m.size()
                + ", T))");
    all.put("R, bound", m -> "cbind(" + rows(turned(m), "c(", ",", ")", ", ") + ")");
    all.put("R, printed", BareMatrixTest::printedByR);
    all.put(
        "GAP",
        m -> "gap> M := TransposedMat([ " + rows(turned(m), "[ ", ", ", " ]", ",\n") + " ]);;");
    all.put(
        "Singular",
        m ->
            "intmat A["
                + m.size()
                + "]["
                + m.get(0).size()
                + "] =\n"
                + rows(m, "", ",", "", ", ")
                + "; // rays");
    all.put("Singular, printed", m -> rows(m, "", ",", "", ",\n"));
    all.put(
        "Mathematica",
        m -> "Transpose[{" + rows(turned(m), "{", ", ", "}", ", ") + "}] (* rays *)");
    all.put(
        "Mathematica, postfix",
        m -> "{" + rows(turned(m), "{", ", ", "}", ", ") + "} // Transpose // MatrixForm");
    all.put("CSV", m -> rows(m, "", ";", "", "\n"));
    all.put(
        "CSV with labels",
        m -> "name" + ",x".repeat(m.get(0).size()) + "\n" + rows(m, "g,", ",", "", "\n"));
  }

  private static List<IntVector> matrix(Random random) {
    int width = 2 + random.nextInt(5);
    return Stream.generate(
            () ->
                IntVector.of(
                    width,
                    c ->
                        new BigInteger(random.nextInt(20) == 0 ? 90 : 4, random)
                            .subtract(BigInteger.valueOf(5))))
        .limit(2 + random.nextInt(4))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void whatIsWrittenIsReadBack(Function<List<IntVector>, String> dialect) {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      List<IntVector> matrix = matrix(random);
      assertEquals(matrix, read(dialect.apply(matrix)), dialect.apply(matrix));
    }
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void mangledTextGetsAnAnswerOrAPlacedError(Function<List<IntVector>, String> dialect) {
    Random random = new Random(2);
    for (int i = 0; i < 400; i++) {
      String text = Mangling.of(dialect.apply(matrix(random)), random);
      Mangling.requireAnswerOrPlacedError(text, () -> read(text));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 * matrix{{1,0},{1,3}}",
        "inverse matrix{{1,0},{1,3}}",
        "matrix{{1,0},{1,3}}^2",
        "-[1 0; 1 3]",
        "[1 0; 1 - 3]",
        "[1 0; 1-3 2]",
        "[[1,0],[1,3]][::-1]",
        "matrix(1:4, 2)",
        "matrix(c(1,0,1), nrow=2)",
        "matrix(c(1,0,1,3))",
        "[[1 0] [1 3]]",
        "[1, 0,\n1, 3]",
        "[[1, 0], ..., [1, 3]]",
        "{{1,0},{1,3}} // Inverse",
        "A = [1 0; 1 3]\nB = [1 0; 1 4]",
        "intmat A[2][2] = 1,0,1;",
        "1,,0\n1,2,3",
        "1,5;0\n1,5;3",
        "np.array([[1,0],[1,3]]).reshape(1,4)",
        "[1 0; 1 1/2]",
        "transpose\n1 0\n1 3",
        "| 1 0\n| 1 3"
      })
  void whatIsNotUnderstoodIsNeverSkipped(String text) {
    assertTrue(
        assertThrows(InputException.class, () -> read(text))
            .getMessage()
            .matches("m:\\d+:\\d+: .*;.*"));
  }
}
