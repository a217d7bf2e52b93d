package org.lacuna.reports.drawing;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Text that stays text in LaTeX. */
public final class LatexText {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");
  private static final String GREEK =
      "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathnormal{o} pi rho varsigma sigma tau upsilon varphi chi psi omega";
  private static final String SIGNS =
      "\\ \\textbackslash{} ~ \\textasciitilde{} ^ \\textasciicircum{} < \\textless{} > \\textgreater{} | \\textbar{} [ {[} * {*} \" \\texttt{\"} ⊥ $\\perp$ ∅ $\\emptyset$ × $\\times$ – -- − $-$ ⁰ $^0$ ¹ $^1$ ² $^2$ ³ $^3$ ⁴ $^4$ ⁵ $^5$ ⁶ $^6$ ⁷ $^7$ ⁸ $^8$ ⁹ $^9$ ½ $\\frac12$ · $\\cdot$ ± $\\pm$ ≥ $\\ge$ ≤ $\\le$ √ $\\surd$ ⟨ $\\langle$ ⟩ $\\rangle$ ⇄ $\\rightleftharpoons$ … \\ldots{} ○ $\\circ$ ● $\\bullet$ Δ $\\Delta$ ∞ $\\infty$"
          + " ‘ ` ’ ' “ `` ” '' „ ,, — --- € \\texteuro{} £ \\pounds{} ¥ \\textyen{} ¢ \\textcent{} § \\S{} ¶ \\P{} ° \\textdegree{} µ \\textmu{} ‰ \\textperthousand{}"
          + " © \\textcopyright{} ® \\textregistered{} ™ \\texttrademark{} † \\dag{} ‡ \\ddag{} • \\textbullet{} ¡ \\textexclamdown{} ¿ \\textquestiondown{} ¹ $^1$ ³ $^3$ ¼ $\\frac14$ ¾ $\\frac34$"
          + " ÷ $\\div$ ≠ $\\ne$ ≈ $\\approx$ → $\\to$ ← $\\gets$ ª \\textordfeminine{} º \\textordmasculine{} \u00A0 ~ Γ $\\Gamma$ Θ $\\Theta$ Λ $\\Lambda$ Π $\\Pi$ Σ $\\Sigma$ Φ $\\Phi$ Ψ $\\Psi$ Ω $\\Omega$";
  private static final Map<Integer, String> COMMANDS = commands();

  private LatexText() {}

  private static Map<Integer, String> commands() {
    Map<Integer, String> commands = new HashMap<>();
    "#$%&_{}".chars().forEach(c -> commands.put(c, "\\" + (char) c));
    String[] signs = SIGNS.split(" ", -1);
    for (int i = 0; i < signs.length; i += 2) {
      commands.put(signs[i].codePointAt(0), signs[i + 1]);
    }
    String[] letters = GREEK.split(" ", -1);
    for (int i = 0; i < letters.length; i++) {
      commands.put('α' + i, "$\\" + letters[i] + "$");
    }
    return commands;
  }

  public static String of(String text) {
    if (NUMBER.matcher(text).matches()) {
      return text.startsWith("-") ? "$" + text + "$" : text;
    }
    StringBuilder latex = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                latex.append(
                    Character.isISOControl(c)
                        ? " "
                        : COMMANDS.getOrDefault(c, Character.toString(c))));
    return latex.toString().replace(" - ", " $-$ ");
  }

  /** A label that stays a label in math mode. */
  public static String inMaths(String label) {
    StringBuilder latex = new StringBuilder();
    for (int c : label.codePoints().toArray()) {
      String text = of(Character.toString(c));
      latex.append(
          switch (c) {
            case ' ' -> "\\ ";
            case '\\' -> "\\backslash ";
            case '^' -> "\\wedge ";
            case '~' -> "\\sim ";
            case '\'' -> "\\prime ";
            case '-', '+', '=', '<', '>', '|', ':', ',', '*', '[', '"' -> "{" + (char) c + "}";
            default ->
                c < 0x80
                    ? text
                    : text.startsWith("$")
                        ? "{" + text.replace("$", "") + "}"
                        : "\\mbox{\\scriptsize{" + text + "}}";
          });
    }
    return latex.toString();
  }

  /** Whether pdflatex can set a character with its standard fonts. */
  public static boolean isStandard(int c) {
    return c < 0x80
        || "ßæÆøØœŒłŁ".indexOf(c) >= 0
        || (c < 0x180
            && Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD)
                .matches("[A-Za-z][\\u0300-\\u0327]"));
  }
}
