package org.lacuna.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.Stack;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Reads 4ti2's options as its getopt does: in clusters, with attached values, abbreviated, and any
 * number of times. Nearly all choose a method or a log, so only the few that matter are passed on.
 */
final class FourTiTwoFlags implements CommandLine.IParameterPreprocessor {
  private static final List<Flag> MARKOV =
      List.of(
          new Flag('a', "algorithm", Value.NEEDED),
          new Flag('g', "generation", Value.NEEDED),
          new Flag('m', "minimal", Value.OPTIONAL),
          new Flag('r', "auto-reduce-freq", Value.NEEDED),
          new Flag('f', "output-freq", Value.NEEDED),
          new Flag('t', "truncation", Value.NEEDED));
  private static final List<Flag> ZSOLVE =
      List.of(
          new Flag('b', "backup", Value.OPTIONAL),
          new Flag('l', "log", Value.OPTIONAL),
          new Flag('n', "no-log", Value.NONE),
          new Flag('r', "resume", Value.NONE),
          new Flag('u', "update", Value.OPTIONAL),
          new Flag('v', "verbose", Value.OPTIONAL),
          new Flag('H', "hilbert", Value.NONE),
          new Flag('G', "graver", Value.NONE),
          new Flag('m', "maxnorm", Value.NONE));
  private static final List<Flag> QSOLVE =
      List.of(
          new Flag('m', "mat", Value.NONE),
          new Flag('s', "support", Value.NONE),
          new Flag('o', "order", Value.NEEDED),
          new Flag('f', "output-freq", Value.NEEDED));
  private static final List<Flag> SHARED =
      List.of(
          new Flag('p', "precision", Value.NEEDED),
          new Flag('q', "quiet", Value.NONE),
          new Flag('V', "version", Value.NONE),
          new Flag('h', "help", Value.NONE));

  /** What may follow an option whose value is optional, as a word of its own. */
  private static final Pattern LEVEL = Pattern.compile("[0-3]|y|yes?|no?");

  private static final String MISSING = "genmodel|gensymm|minimize|normalform|ppi|walk";

  private enum Value {
    NONE,
    OPTIONAL,
    NEEDED
  }

  private record Flag(char letter, String name, Value value) {}

  @Override
  @SuppressWarnings("JdkObsolete")
  public boolean preprocess(
      Stack<String> arguments,
      CommandSpec command,
      @Nullable ArgSpec unused,
      Map<String, Object> info) {
    Deque<String> words = new ArrayDeque<>();
    arguments.forEach(words::push);
    String program =
        words.stream()
            .filter(
                word ->
                    word.matches(
                        "(?i)hilbert|markov|zsolve|graver|groebner|circuits|rays|qsolve|zbasis|output|"
                            + MISSING))
            .findFirst()
            .orElse("")
            .toLowerCase(Locale.ROOT);
    if (program.matches(MISSING)) {
      throw new CommandLine.ParameterException(
          command.commandLine(),
          "Lacuna has no stand-in for 4ti2's " + program + "; use 4ti2's own");
    }
    boolean isMarkov = program.matches("markov|groebner");
    List<Flag> own =
        new ArrayList<>(
            isMarkov ? MARKOV : program.matches("circuits|rays|qsolve") ? QSOLVE : ZSOLVE);
    own.addAll(SHARED);
    List<String> kept = new Reading(command, own, isMarkov ? ZSOLVE : MARKOV, words).all();
    arguments.clear();
    for (int i = kept.size() - 1; i >= 0; i--) {
      arguments.push(kept.get(i));
    }
    return false;
  }

  /**
   * The other program's options are taken too, where they are written in full and nothing clashes.
   */
  private record Reading(
      CommandSpec command, List<Flag> own, List<Flag> others, Deque<String> words) {
    List<String> all() {
      Set<String> options = new LinkedHashSet<>();
      List<String> rest = new ArrayList<>();
      while (!words.isEmpty() && !words.getFirst().equals("--")) {
        String word = words.pop();
        String[] parts = word.split("=", 2);
        if (!word.matches("-.+") || (word.startsWith("--") && isLacunas(parts[0]))) {
          rest.add(word);
        } else if (word.startsWith("--")) {
          take(named(parts[0].substring(2)), parts.length > 1 ? parts[1] : "", options);
        } else {
          cluster(word.substring(1), options);
        }
      }
      return Stream.of(options, rest, words).flatMap(Collection::stream).toList();
    }

    private boolean isLacunas(String option) {
      return command.findOption(option) != null
          && own.stream().noneMatch(flag -> option.equals("--" + flag.name()));
    }

    private Flag named(String start) {
      List<Flag> fitting = own.stream().filter(flag -> flag.name().startsWith(start)).toList();
      if (fitting.size() > 1) {
        throw refusal(
            "--"
                + start
                + " could be "
                + fitting.stream()
                    .map(flag -> "--" + flag.name())
                    .collect(Collectors.joining(" or "))
                + "; write more of it");
      }
      return Stream.concat(
              fitting.stream(), others.stream().filter(flag -> flag.name().equals(start)))
          .findFirst()
          .orElseThrow(() -> refusal("this program has no option --" + start + "; leave it out"));
    }

    private void cluster(String letters, Set<String> options) {
      char letter = letters.charAt(0);
      Flag flag =
          Stream.concat(own.stream(), others.stream())
              .filter(known -> known.letter() == letter)
              .findFirst()
              .orElseThrow(
                  () -> refusal("this program has no option -" + letter + "; leave it out"));
      String rest = letters.substring(1);
      boolean isValue =
          flag.value() == Value.NEEDED
              || (flag.value() == Value.OPTIONAL
                  && (rest.matches("[=0-9].*") || LEVEL.matcher(rest).matches()));
      take(flag, isValue ? rest.replaceFirst("^=", "") : "", options);
      if (!isValue && !rest.isEmpty()) {
        cluster(rest, options);
      }
    }

    private void take(Flag flag, String attached, Set<String> options) {
      String value = attached;
      if (value.isEmpty() && flag.value() == Value.NEEDED) {
        if (words.isEmpty()) {
          throw refusal("--" + flag.name() + " needs a value; give one before the project");
        }
        value = words.pop();
      } else if (value.isEmpty()
          && flag.value() == Value.OPTIONAL
          && words.size() > 1
          && LEVEL.matcher(words.getFirst()).matches()) {
        value = words.pop();
      }
      switch (flag.name()) {
        case "quiet", "help", "version", "hilbert", "graver" -> options.add("--" + flag.name());
        case "verbose", "update" ->
            options.addAll(value.equals("0") ? List.of("--quiet") : List.of());
        case "truncation" ->
            options.addAll("none".startsWith(value) ? List.of("--untruncated") : List.of());
        case "maxnorm" ->
            throw refusal(
                "Lacuna does not compute what --"
                    + flag.name()
                    + " asks for; leave it out, or use 4ti2");
        default -> {
          // The answer is the same. A minimal basis serves where none is asked for, and a resumed
          // run starts afresh.
        }
      }
    }

    private CommandLine.ParameterException refusal(String message) {
      return new CommandLine.ParameterException(command.commandLine(), message);
    }
  }
}
