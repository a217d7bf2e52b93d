package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.io.text.Origin;
import org.lacuna.io.text.Row;
import org.lacuna.model.CountRange;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.audit.Rereading;
import org.lacuna.model.options.Assignment;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.text.Words;

/**
 * What was done to a table before it was published, and what its readers are told.
 *
 * @param marks what stands in place of a hidden figure
 * @param range of each hidden cell, as in 1..4, or empty
 * @param rounded the base of the rounding
 * @param subtotals the labels that sum others
 */
record DisclosureControl(
    List<String> marks, String range, Optional<BigInteger> rounded, List<Assignment> subtotals) {
  static final DisclosureControl NONE =
      new DisclosureControl(List.of(), "", Optional.empty(), List.of());

  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,12}) *(?:\\.\\.|[-–:]) *(\\d{1,12})?");
  private static final Pattern BELOW = Pattern.compile("[\\[(]?(<=?|≤)([1-9]\\d{0,11})[\\])]?");
  private static final Pattern LIKELY =
      Pattern.compile(
          "(?i)[^\\d]{1,3}|[\\[(]?(<=?|≤) ?\\d+[\\])]?|\\d+ ?(\\.\\.|[-–]) ?\\d+|\\*+|supp?r?(essed)?\\.?|confidential|hidden|withheld");

  static DisclosureControl of(Choices choices) {
    if (choices.has(DataOptions.HIDDEN_RANGE) && !choices.has(DataOptions.HIDDEN)) {
      throw new InputException(Phrase.of(DataOptions.HIDDEN_RANGE, " is about hidden cells"))
          .remedy(Phrase.of("say what marks them, as in ", DataOptions.HIDDEN.set("x")));
    }
    if (choices.get(DataOptions.ROUNDED).orElse(BigInteger.ONE).signum() <= 0) {
      throw new InputException(
          Phrase.of(DataOptions.ROUNDED, " is not positive; give the base, such as 5"));
    }
    return new DisclosureControl(
        choices.all(DataOptions.HIDDEN),
        choices.get(DataOptions.HIDDEN_RANGE).orElse(""),
        choices.get(DataOptions.ROUNDED),
        Rereading.subtotals(choices));
  }

  private static String tight(String cell) {
    return cell.replaceAll("\\s", "");
  }

  boolean hides(String cell) {
    return marks.stream().anyMatch(mark -> tight(mark).equalsIgnoreCase(tight(cell)));
  }

  /** Whether a text that stands among counts looks like a mark. */
  static boolean mayHide(String cell) {
    return LIKELY.matcher(cell).matches() && !Counts.isPossible(cell);
  }

  /**
   * With a number in place of each cell that passes a test, so that its column is seen to hold
   * counts.
   */
  static Row masked(Row row, IntPredicate isMasked) {
    List<String> numbers = new ArrayList<>(row.numbers());
    IntStream.range(0, numbers.size())
        .filter(c -> !numbers.get(c).isEmpty())
        .filter(isMasked)
        .forEach(c -> numbers.set(c, "0"));
    return new Row(row.cells(), numbers, row.stored(), row.merged(), row.line(), row.separator());
  }

  static InputException undeclared(Origin source, Row row, int column) {
    String mark = Words.shortened(row.cells().get(column));
    return source
        .error(row.line(), column, "has '" + mark + "' among the counts")
        .remedy(
            Phrase.ofOtherCommand(
                    "if that marks a hidden figure, ask 'margins' and name it with ",
                    DataOptions.HIDDEN.set())
                .orElse(
                    Phrase.of("if that marks a hidden figure, name it with ", DataOptions.HIDDEN))
                .orElse("if that marks a hidden figure, import the file to audit it"));
  }

  private static CountRange range(BigInteger least, @Nullable BigInteger most) {
    CountRange range = LacunaFactory.eINSTANCE.createCountRange();
    range.setLeast(least);
    range.setMost(most);
    return range;
  }

  Optional<CountRange> hidden() {
    Matcher parts = RANGE.matcher(range.strip());
    if (!range.isBlank() && !parts.matches()) {
      throw new InputException(
          Phrase.of(
              DataOptions.HIDDEN_RANGE,
              " '"
                  + Words.shortened(range)
                  + "' is no range; write one such as 1..4, or 1.. for no upper end"));
    }
    return range.isBlank()
        ? Optional.empty()
        : Optional.of(
            range(
                new BigInteger(parts.group(1)),
                parts.group(2) == null ? null : new BigInteger(parts.group(2))));
  }

  /** What a mark such as &lt;5 or 1-4 says by itself. */
  static Optional<CountRange> rangeOf(String mark) {
    Matcher ends = RANGE.matcher(tight(mark).replaceAll("[\\[\\]()]", ""));
    if (ends.matches() && ends.group(2) != null) {
      return Optional.of(range(new BigInteger(ends.group(1)), new BigInteger(ends.group(2))));
    }
    Matcher parts = BELOW.matcher(tight(mark));
    return parts.matches()
        ? Optional.of(
            range(
                BigInteger.ZERO,
                new BigInteger(parts.group(2))
                    .subtract(parts.group(1).equals("<") ? BigInteger.ONE : BigInteger.ZERO)))
        : Optional.empty();
  }

  /** The parts of each subtotal, by its label. */
  Map<String, List<String>> declared() {
    Map<String, List<String>> parts = new LinkedHashMap<>();
    subtotals.forEach(sum -> parts.put(sum.name(), sum.parts()));
    return parts;
  }
}
