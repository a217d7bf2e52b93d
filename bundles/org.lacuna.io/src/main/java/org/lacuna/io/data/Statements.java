package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.SemigraphoidModel;
import org.lacuna.model.Statement;
import org.lacuna.model.options.CommandOptions;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.InputLimitException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.terms.SemigraphoidTerms;
import org.lacuna.model.text.Words;

/**
 * Makes a semi-graphoid with a question from statements or an imset, as they are typed on a command
 * line.
 */
public final class Statements {
  private static final Pattern INDEPENDENT = Pattern.compile("⊥⊥|⊥|⫫|_\\|\\|_|_\\|_");
  private static final Pattern TERM =
      Pattern.compile("\\s*+([-+]?)\\s*+(\\d{0,1000}+)\\s*+[·*]?\\s*+(?:∅|\\{([^{}]*+)\\})\\s*+");

  private Statements() {}

  public static SemigraphoidModel implication(List<String> given, String conclusion) {
    SemigraphoidModel model = LacunaFactory.eINSTANCE.createSemigraphoidModel();
    given.forEach(text -> model.getGiven().add(statement(CommandOptions.GIVEN, text)));
    model.setConclusion(statement(CommandOptions.THEN, conclusion));
    Stream.concat(model.getGiven().stream(), Stream.of(model.getConclusion()))
        .flatMap(s -> Stream.of(s.getLeft(), s.getRight(), s.getCondition()))
        .flatMap(List::stream)
        .distinct()
        .sorted()
        .forEach(model.getVariables()::add);
    return model;
  }

  private static Statement statement(Option<?> option, String typed) {
    String text = typed.strip().replaceFirst("^[(⟨<](.*)[)⟩>]$", "$1");
    String[] sides =
        INDEPENDENT.matcher(text).find() ? INDEPENDENT.split(text, -1) : text.split(",", 2);
    String[] rest = sides.length == 2 ? sides[1].split("\\|", -1) : new String[0];
    if (rest.length < 1
        || rest.length > 2
        || sides[0].contains("|")
        || names(sides[0]).isEmpty()
        || names(rest[0]).isEmpty()
        || (!INDEPENDENT.matcher(text).find() && rest[0].contains(","))) {
      throw new InputException(
          Phrase.of(
              option,
              " '"
                  + typed
                  + "': this is not a statement; write it as in 'a b, c | d e' or 'a ⊥ b | c'"));
    }
    Statement statement = LacunaFactory.eINSTANCE.createStatement();
    statement.getLeft().addAll(names(sides[0]));
    statement.getRight().addAll(names(rest[0]));
    statement.getCondition().addAll(names(rest.length > 1 ? rest[1] : ""));
    return statement;
  }

  private static List<String> names(String set) {
    return Arrays.stream(set.split("[\\s\\p{Cntrl}\\u00A0,{}∅]+", -1))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /**
   * An imset as its entries in the matrix's order, or as a sum such as "{a b} - {a} - {b} + {}".
   */
  public static SemigraphoidModel imset(String typed) {
    String text = typed.replace('−', '-').strip();
    SemigraphoidModel model = LacunaFactory.eINSTANCE.createSemigraphoidModel();
    List<String> entries = names(text.replaceAll("[()\\[\\]]", " "));
    if (!text.contains("{")
        && entries.size() >= 4
        && Integer.bitCount(entries.size()) == 1
        && entries.stream().allMatch(entry -> entry.matches("[-+]?\\d{1,1000}"))) {
      model.getVariables().addAll(Words.numbered(Integer.numberOfTrailingZeros(entries.size())));
      entries.forEach(entry -> model.getImset().add(new BigInteger(entry)));
      return model;
    }
    if (text.isEmpty() || !TERM.matcher(text).replaceAll("").isEmpty()) {
      throw new InputException(
          Phrase.of(
              CommandOptions.IMSET,
              ": this is not an imset; give one whole number for each subset, or a sum as in '{a b} - {a} - {b} + {}'"));
    }
    Map<Set<String>, BigInteger> terms = new HashMap<>();
    TERM.matcher(text)
        .results()
        .forEach(
            term ->
                terms.merge(
                    Set.copyOf(names(Objects.toString(term.group(3), ""))),
                    new BigInteger(term.group(1) + (term.group(2).isEmpty() ? "1" : term.group(2))),
                    BigInteger::add));
    List<String> variables =
        terms.keySet().stream().flatMap(Set::stream).distinct().sorted().toList();
    if (variables.size() > SemigraphoidTerms.MAX_QUESTION_VARIABLES) {
      throw new InputLimitException(
          Failure.of(
              Phrase.of(
                  CommandOptions.IMSET,
                  ": there are "
                      + variables.size()
                      + " variables, and the limit is "
                      + SemigraphoidTerms.MAX_QUESTION_VARIABLES
                      + "; use fewer")));
    }
    model.getVariables().addAll(variables);
    for (int set :
        new SemigraphoidTerms(variables, List.of(), Optional.empty(), Optional.empty()).subsets()) {
      model
          .getImset()
          .add(
              terms.getOrDefault(
                  IntStream.range(0, variables.size())
                      .filter(v -> (set >> v & 1) != 0)
                      .mapToObj(variables::get)
                      .collect(Collectors.toSet()),
                  BigInteger.ZERO));
    }
    return model;
  }
}
