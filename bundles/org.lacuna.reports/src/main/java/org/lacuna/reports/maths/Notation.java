package org.lacuna.reports.maths;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lacuna.model.text.Words;
import org.lacuna.reports.drawing.LatexText;
import org.lacuna.reports.drawing.SvgPen;

/** A way to write an expression. */
public enum Notation {
  /** For a terminal. */
  TEXT(" + ", " - ", " ", "(%s)", "%s^%s", "%s / %s", " ≤ ", " ≥ "),
  /** What Macaulay2, Singular, Sage and Maple all read. */
  ALGEBRA(" + ", " - ", "*", "(%s)", "%s^%s", "%s/%s", " <= ", " >= "),
  /** For math mode, with no package. */
  LATEX(" + ", " - ", "\\,", "(%s)", "%s^{%s}", "\\frac{%s}{%s}", " \\le ", " \\ge "),
  /** The content of a math element. */
  MATHML(
      "<mo form=\"infix\">+</mo>",
      "<mo form=\"infix\">−</mo>",
      "<mspace width=\"0.15em\"/>",
      "<mo stretchy=\"false\">(</mo>%s<mo stretchy=\"false\">)</mo>",
      "<msup><mrow>%s</mrow><mn>%s</mn></msup>",
      "<mfrac><mrow>%s</mrow><mrow>%s</mrow></mfrac>",
      "<mo form=\"infix\">≤</mo>",
      "<mo form=\"infix\">≥</mo>");

  /** A fraction whose numerator is longer than this as text cannot be set on one line. */
  private static final int LONGEST_NUMERATOR = 70;

  private static final int MOST_FACTORS_IN_A_PIECE = 3;
  private static final int MOST_PIECES = 400;

  private final String plus;
  private final String minus;
  private final String times;
  private final String brackets;
  private final String power;
  private final String fraction;
  private final String atMost;
  private final String atLeast;

  Notation(
      String plus,
      String minus,
      String times,
      String brackets,
      String power,
      String fraction,
      String atMost,
      String atLeast) {
    this.plus = plus;
    this.minus = minus;
    this.times = times;
    this.brackets = brackets;
    this.power = power;
    this.fraction = fraction;
    this.atMost = atMost;
    this.atLeast = atLeast;
  }

  /** The whole expression, however long. */
  public String of(Expression expression) {
    if (expression instanceof Expression.Natural number) {
      return this == MATHML ? "<mn>" + number.value() + "</mn>" : number.value().toString();
    }
    if (expression instanceof Expression.Variable variable) {
      return variable(variable);
    }
    if (expression instanceof Expression.Power raised) {
      return power.formatted(factor(raised.base()), raised.exponent());
    }
    if (expression instanceof Expression.Product product) {
      return product.factors().stream().map(this::factor).collect(Collectors.joining(times));
    }
    if (expression instanceof Expression.Fraction quotient) {
      Expression below = quotient.denominator();
      return isStacked()
          ? fraction.formatted(of(quotient.numerator()), of(below))
          : fraction.formatted(
              factor(quotient.numerator()),
              below instanceof Expression.Product ? brackets.formatted(of(below)) : factor(below));
    }
    return String.join("", broken(expression));
  }

  private boolean isStacked() {
    return this == LATEX || this == MATHML;
  }

  private String factor(Expression expression) {
    return expression instanceof Expression.Sum
        ? brackets.formatted(of(expression))
        : of(expression);
  }

  private String variable(Expression.Variable variable) {
    String name = variable.name();
    String index = variable.index();
    return switch (this) {
      case TEXT -> name + (index.matches("[0-9]*") ? index : "[" + index + "]");
      case ALGEBRA -> variable.identifier();
      case LATEX ->
          (name.matches("[A-Za-z]") ? name : "\\mathit{" + LatexText.inMaths(name) + "}")
              + (index.isEmpty() ? "" : "_{\\mathrm{" + LatexText.inMaths(index) + "}}");
      case MATHML -> {
        String letter = "<mi>" + SvgPen.escaped(name) + "</mi>";
        yield index.isEmpty()
            ? letter
            : "<msub>" + letter + "<mtext>" + SvgPen.escaped(index) + "</mtext></msub>";
      }
    };
  }

  /**
   * The expression in pieces between which a line may break. Every notation has the same number of
   * them. The middle of a very long one is left out, and a last piece says so.
   */
  public List<String> pieces(Expression expression) {
    List<String> all = broken(expression);
    if (all.size() <= MOST_PIECES) {
      return all;
    }
    List<String> some = new ArrayList<>(all.subList(0, MOST_PIECES));
    String gap = Words.count(all.size() - MOST_PIECES - 1) + " more terms";
    some.add(
        switch (this) {
          case LATEX -> "\\;\\cdots\\mbox{(" + gap + ")}\\cdots";
          case MATHML -> "<mtext>&#160;… (" + gap + ") …</mtext>";
          case TEXT, ALGEBRA -> " … (" + gap + ") …";
        });
    some.add(all.get(all.size() - 1));
    return some;
  }

  private List<String> broken(Expression expression) {
    List<String> pieces = new ArrayList<>();
    if (expression instanceof Expression.Sum sum) {
      for (Expression.Signed term : sum.terms()) {
        String sign = term.isNegative() ? minus : plus;
        add(
            !pieces.isEmpty() ? sign : term.isNegative() ? sign.strip() : "",
            broken(term.size()),
            pieces);
      }
    } else if (expression instanceof Expression.Inequality sides) {
      pieces.addAll(broken(sides.left()));
      add(sides.isAtMost() ? atMost : atLeast, broken(sides.right()), pieces);
    } else if (expression instanceof Expression.Product product
        && product.factors().size() > MOST_FACTORS_IN_A_PIECE) {
      product.factors().forEach(one -> pieces.add((pieces.isEmpty() ? "" : times) + factor(one)));
    } else if (expression instanceof Expression.Fraction quotient
        && quotient.numerator() instanceof Expression.Sum
        && TEXT.of(quotient.numerator()).length() > LONGEST_NUMERATOR) {
      String[] pair = brackets.split("%s", -1);
      String reciprocal = of(new Expression.Fraction(Expression.ONE, quotient.denominator()));
      add((isStacked() ? reciprocal + times : "") + pair[0], broken(quotient.numerator()), pieces);
      int last = pieces.size() - 1;
      pieces.set(last, pieces.get(last) + pair[1] + (isStacked() ? "" : reciprocal.substring(1)));
    } else {
      pieces.add(of(expression));
    }
    return pieces;
  }

  private static void add(String lead, List<String> more, List<String> pieces) {
    pieces.add(lead + more.get(0));
    pieces.addAll(more.subList(1, more.size()));
  }
}
