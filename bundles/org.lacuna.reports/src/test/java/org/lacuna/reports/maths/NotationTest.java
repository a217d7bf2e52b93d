package org.lacuna.reports.maths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.engine.foundations.arith.IntVector;
import org.xml.sax.InputSource;

class NotationTest {
  private static final Expression.Variable T = Expression.Variable.of("t");

  private static Expression series(IntVector numerator) {
    return Expression.quotient(
        Expression.polynomial(numerator, T),
        Expression.power(Expression.polynomial(IntVector.valueOf("1 -1"), T), BigInteger.TWO));
  }

  @Test
  void aSeriesInEachNotation() {
    Expression series = series(IntVector.valueOf("1 2"));
    assertEquals("(1 + 2 t) / (1 - t)^2", Notation.TEXT.of(series));
    assertEquals("(1 + 2*t)/(1 - t)^2", Notation.ALGEBRA.of(series));
    assertEquals("\\frac{1 + 2\\,t}{(1 - t)^{2}}", Notation.LATEX.of(series));
  }

  @Test
  void movesAndFacets() {
    List<Expression.Variable> x = Expression.Variable.indexed("x", List.of("11", "12", "21"));
    assertEquals(
        "x11*x21 - x12^2",
        Notation.ALGEBRA.of(Expression.binomial(IntVector.valueOf("1 -2 1"), x)));
    assertEquals(
        "1 - x12", Notation.ALGEBRA.of(Expression.binomial(IntVector.valueOf("0 -1 0"), x)));
    assertEquals(
        "x11 + x12 + x21 <= 2",
        Notation.ALGEBRA.of(Expression.inequality(IntVector.valueOf("-1 -1 -1 2"), x)));
    assertEquals(
        "x12 <= x11 + x21",
        Notation.ALGEBRA.of(Expression.inequality(IntVector.valueOf("1 -1 1"), x)));
    assertEquals(
        "3*x11 >= 0", Notation.ALGEBRA.of(Expression.inequality(IntVector.valueOf("3 0 0"), x)));
  }

  @Test
  void labelsThatAlgebraCannotTellApartAreNumbered() {
    for (List<String> labels : List.of(List.of("1, 12", "11, 2"), List.of("да", "нет"))) {
      assertEquals(
          List.of("x1", "x2"),
          Expression.Variable.indexed("x", labels).stream().map(Notation.ALGEBRA::of).toList());
    }
  }

  @Test
  void eachPieceOfMathMlIsWellFormedAndKeepsItsLabelAsText() throws Exception {
    String label = "<b>&\"%s";
    Expression move =
        Expression.binomial(
            IntVector.valueOf("2 -1"), Expression.Variable.indexed("x", List.of(label, "]]>")));
    StringBuilder text = new StringBuilder();
    for (Expression expression : List.of(move, series(IntVector.of(500, BigInteger::valueOf)))) {
      assertEquals(
          Notation.TEXT.pieces(expression).size(), Notation.MATHML.pieces(expression).size());
      for (String piece : Notation.MATHML.pieces(expression)) {
        text.append(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader("<math>" + piece + "</math>")))
                .getDocumentElement()
                .getTextContent());
      }
    }
    assertTrue(text.toString().startsWith("x" + label + "2−x]]>"));
    assertTrue(text.toString().contains("(98 more terms)"));
  }

  /** R stands in for the algebra systems, whose arithmetic has the same syntax. */
  @Test
  void theTextForAlgebraHasTheValueOfTheSeries(@TempDir Path folder) throws Exception {
    Random random = new Random(7);
    StringBuilder script = new StringBuilder("t <- 2\n");
    List<Double> expected = new ArrayList<>();
    for (int length = 0; length < 40; length++) {
      IntVector numerator =
          IntVector.of(random.ints(length, -3, 4).mapToObj(BigInteger::valueOf).toList());
      double value = 0;
      for (int degree = length - 1; degree >= 0; degree--) {
        value = 2 * value + numerator.word(degree);
      }
      Expression below =
          Expression.product(
              List.of(
                  Expression.polynomial(IntVector.valueOf("1 -1"), T),
                  Expression.power(
                      Expression.polynomial(IntVector.valueOf("1 0 -1"), T),
                      BigInteger.valueOf(length % 3))));
      Expression quotient = Expression.quotient(Expression.polynomial(numerator, T), below);
      for (String written :
          List.of(
              Notation.ALGEBRA.of(quotient), String.join("", Notation.ALGEBRA.pieces(quotient)))) {
        expected.add(value / -Math.pow(-3, length % 3));
        script.append("cat(sprintf('%.17g ', ").append(written).append("))\n");
      }
    }
    Process r =
        new ProcessBuilder("Rscript", Files.writeString(folder.resolve("s.R"), script).toString())
            .redirectErrorStream(true)
            .start();
    String[] printed =
        new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .strip()
            .split(" ", -1);
    assertEquals(expected.size(), printed.length, String.join(" ", printed));
    for (int i = 0; i < printed.length; i++) {
      assertEquals(expected.get(i), Double.parseDouble(printed[i]), 1e-3);
    }
  }
}
