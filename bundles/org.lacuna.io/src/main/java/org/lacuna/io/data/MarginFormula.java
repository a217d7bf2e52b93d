package org.lacuna.io.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacuna.model.files.InputException;

/**
 * The margins to keep: each in brackets, as in {@code [A B] [C]}, or as a formula of R's, as in
 * {@code ~ A*B + C}.
 *
 * <p>A formula stands for a set of terms, and a term is a set of axes. The margins are its largest
 * terms. As in R, ^ binds tightest, then :, then * and /, then + and -, and a dot is the sum of all
 * axes.
 */
public final class MarginFormula {
  private static final Pattern BRACKETED = Pattern.compile("\\[((?:\"[^\"]*+\"|[^\\[\\]\"])*+)\\]");
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"|`[^`]*+`|[\\p{L}\\p{M}\\p{N}_.]++|\\S");
  private static final int MAX_TERMS = 5000;
  private static final int MAX_TOKENS = 2000;

  private final String typed;
  private final List<String> axes;
  private final Deque<MatchResult> tokens;
  private final Set<Set<String>> removed = new LinkedHashSet<>();

  private MarginFormula(String typed, List<String> axes) {
    this.typed = typed;
    this.axes = axes;
    this.tokens =
        new ArrayDeque<>(
            TOKEN.matcher(typed).region(typed.indexOf('~') + 1, typed.length()).results().toList());
  }

  /** The names that a text uses, before the axes are known. */
  public static List<String> names(String typed) {
    return typed.isBlank()
        ? List.of()
        : margins(typed, List.of()).stream().flatMap(List::stream).distinct().toList();
  }

  /** The margins, with each name spelled as its axis is, if there is one. */
  static List<List<String>> margins(String typed, List<String> axes) {
    String text = typed.replaceAll("[“”]", "\"").replace('−', '-');
    if (!text.strip().startsWith("[")) {
      return new MarginFormula(text, axes).largestTerms();
    }
    List<List<String>> margins = new ArrayList<>();
    Matcher margin = BRACKETED.matcher(text);
    for (int at = 0; at < text.length(); ) {
      if (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == ',') {
        at++;
        continue;
      }
      if (!margin.region(at, text.length()).lookingAt()) {
        throw error(at, "a margin in brackets should stand here");
      }
      margins.add(Names.split(margin.group(1)).stream().map(name -> spelled(name, axes)).toList());
      at = margin.end();
    }
    return margins;
  }

  private static String spelled(String name, List<String> axes) {
    int axis = Names.find(name, axes);
    return axis < 0 ? name : axes.get(axis);
  }

  private static InputException error(int at, String cause) {
    return new InputException(
        "--keep",
        1,
        at + 1,
        cause + "; write margins as in '[A B] [C]', or a formula as in '~ A*B + C'");
  }

  private InputException unexpected(String wanted) {
    return error(
        tokens.isEmpty() ? typed.length() : tokens.getFirst().start(),
        wanted + " should stand here");
  }

  private boolean skip(String token) {
    boolean there = !tokens.isEmpty() && tokens.getFirst().group().equals(token);
    if (there) {
      tokens.removeFirst();
    }
    return there;
  }

  private List<List<String>> largestTerms() {
    if (tokens.size() > MAX_TOKENS) {
      throw error(0, "the formula is too long");
    }
    Set<Set<String>> terms = sum();
    if (!tokens.isEmpty()) {
      throw unexpected("an operator");
    }
    List<List<String>> margins = new ArrayList<>();
    for (Set<String> term : terms) {
      if (terms.stream()
          .noneMatch(other -> other.size() > term.size() && other.containsAll(term))) {
        margins.add(List.copyOf(term));
      }
      for (Set<String> gone : removed) {
        if (!gone.isEmpty() && term.size() > gone.size() && term.containsAll(gone)) {
          throw error(
              0,
              "the term "
                  + String.join(":", gone)
                  + " is taken out, and "
                  + String.join(":", term)
                  + " keeps its margin all the same");
        }
      }
    }
    return margins.isEmpty() ? List.of(List.of()) : margins;
  }

  private Set<Set<String>> sum() {
    Set<Set<String>> terms = product();
    while (true) {
      if (skip("+")) {
        terms.addAll(product());
      } else if (skip("-")) {
        Set<Set<String>> gone = product();
        removed.addAll(gone);
        terms.removeAll(gone);
      } else {
        return terms;
      }
    }
  }

  private Set<Set<String>> product() {
    Set<Set<String>> terms = interaction();
    while (true) {
      if (skip("*")) {
        Set<Set<String>> other = interaction();
        Set<Set<String>> both = crossed(terms, other);
        terms.addAll(other);
        terms.addAll(both);
      } else if (skip("/")) {
        Set<String> all = new LinkedHashSet<>();
        terms.forEach(all::addAll);
        terms.addAll(crossed(Set.of(all), interaction()));
      } else {
        return terms;
      }
    }
  }

  private Set<Set<String>> interaction() {
    Set<Set<String>> terms = power();
    while (skip(":")) {
      terms = crossed(terms, power());
    }
    return terms;
  }

  private Set<Set<String>> power() {
    Set<Set<String>> base = atom();
    if (!skip("^")) {
      return base;
    }
    if (tokens.isEmpty() || !tokens.getFirst().group().matches("[1-9][0-9]?")) {
      throw unexpected("an exponent");
    }
    Set<Set<String>> terms = base;
    for (int left = Integer.parseInt(tokens.removeFirst().group()); left > 1; left--) {
      terms = crossed(terms, base);
    }
    return terms;
  }

  private Set<Set<String>> atom() {
    Set<Set<String>> terms = new LinkedHashSet<>();
    if (skip("(")) {
      terms = sum();
      if (!skip(")")) {
        throw unexpected("a closing bracket");
      }
    } else if (skip(".")) {
      for (String axis : axes) {
        terms.add(Set.of(axis));
      }
    } else if (skip("1") || skip("0")) {
      terms.add(Set.of());
    } else if (!tokens.isEmpty() && tokens.getFirst().group().matches("(?s)[\\p{L}_].*|[\"`.].+")) {
      terms.add(Set.of(spelled(Names.split(tokens.removeFirst().group()).get(0), axes)));
    } else {
      throw unexpected("the name of an axis");
    }
    return terms;
  }

  private static Set<Set<String>> crossed(Set<Set<String>> left, Set<Set<String>> right) {
    Set<Set<String>> terms = new LinkedHashSet<>();
    for (Set<String> a : left) {
      for (Set<String> b : right) {
        Set<String> union = new LinkedHashSet<>(a);
        union.addAll(b);
        if (terms.add(union) && terms.size() > MAX_TERMS) {
          throw error(0, "the formula has more than 5,000 terms");
        }
      }
    }
    return terms;
  }
}
