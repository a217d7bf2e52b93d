package org.lacuna.model.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A choice that a reader or a question has made unasked.
 *
 * @param place as in file:1:1, or empty
 * @param text what was chosen, as a clause
 * @param axes those that it is about, where a later step needs to know
 * @param alternatives the other readings, the likeliest first
 * @param confirmation says that the choice is right
 */
public record Assumption(
    Kind kind,
    Weight weight,
    String place,
    String text,
    List<String> axes,
    List<Alternative> alternatives,
    Optional<Setting> confirmation) {
  /** What a choice is about. JSON and stored results have these names, so none is ever renamed. */
  public enum Kind {
    ENCODING,
    SHEET,
    HIDDEN_ROWS,
    CELL_FORMAT,
    PASSED_OVER,
    LAYOUT,
    COUNT_COLUMN,
    BLANK_LABELS,
    MISSING_VALUES,
    SPELLINGS,
    TOTALS,
    UNMARKED_TOTAL,
    PERCENTAGES,
    REPEATED_CELLS,
    ABSENT_CELLS,
    LEVEL_ORDER,
    SCORES,
    NUMBERS_AS_FACTOR,
    LEFT_SIDE,
    UNUSED_AXIS,
    MARGINS,
    MATCHED_AXIS,
    OTHER_LEVELS,
    NESTING_COLUMN,
    MARK,
    UNUSED_MARK,
    SUBTOTAL,
    NO_TOTAL,
    SIMILAR_AXES,
    HIDDEN_TOTALS,
    /** Published figures that an audit does not use. */
    UNAUDITED,
    STRICT_INEQUALITIES,
    /** Another program's own meaning of its file. */
    CONVENTION,
    /** A doubt that a model has kept from its import. */
    IMPORTED,
    /** The result is from a release that kept no assumptions. */
    NOT_RECORDED;

    /** As in count-column. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Kind> of(String word) {
      return Arrays.stream(values()).filter(kind -> kind.word().equalsIgnoreCase(word)).findFirst();
    }

    /** A choice of this kind, with no other reading yet. */
    public Assumption at(String place, String text) {
      return new Assumption(
          this, Weight.NOTABLE, place, text, List.of(), List.of(), Optional.empty());
    }
  }

  /** How much attention a choice needs. */
  public enum Weight {
    /** It is the usual reading of a clean file, and stands in the result alone. */
    ROUTINE,
    /** It is also said at once. */
    NOTABLE,
    /** Another ordinary reading may change the verdict. */
    DOUBTFUL
  }

  /**
   * Another reading.
   *
   * @param reading as a clause that can follow "if"
   * @param remedy what to do by hand, where no setting chooses it
   */
  public record Alternative(String reading, Optional<Setting> setting, String remedy) {
    public String worded(Wording wording) {
      return "if " + reading + ", " + setting.map(wording::advice).orElse(remedy);
    }
  }

  public boolean isDoubtful() {
    return weight == Weight.DOUBTFUL;
  }

  public Assumption weighing(Weight other) {
    return new Assumption(
        kind,
        other,
        place,
        text,
        axes,
        alternatives,
        confirmation.filter(any -> other == Weight.DOUBTFUL));
  }

  public Assumption routine() {
    return weighing(Weight.ROUTINE);
  }

  /** In doubt until a setting confirms it. */
  public Assumption doubtful(Setting confirming) {
    return new Assumption(
        kind, Weight.DOUBTFUL, place, text, axes, alternatives, Optional.of(confirming));
  }

  /** In doubt until its kind is confirmed. */
  public Assumption doubtful() {
    return doubtful(DataOptions.CONFIRM.set(kind.word()));
  }

  public Assumption about(List<String> names) {
    return new Assumption(kind, weight, place, text, names, alternatives, confirmation);
  }

  public Assumption or(String reading, Setting setting) {
    return or(new Alternative(reading, Optional.of(setting), ""));
  }

  public Assumption or(String reading, String remedy) {
    return or(new Alternative(reading, Optional.empty(), remedy));
  }

  private Assumption or(Alternative other) {
    return new Assumption(
        kind,
        weight,
        place,
        text,
        axes,
        Stream.concat(alternatives.stream(), Stream.of(other)).toList(),
        confirmation);
  }

  /** No longer in doubt, if the user has confirmed its kind. */
  public Assumption given(Choices choices) {
    boolean isConfirmed =
        choices.all(DataOptions.CONFIRM).stream().anyMatch(kind.word()::equalsIgnoreCase);
    return isConfirmed ? routine() : this;
  }

  /** The setting that settles it: that of the likeliest other reading, or else the confirmation. */
  public Optional<Setting> settledBy() {
    List<Setting> others = alternatives.stream().flatMap(other -> other.setting.stream()).toList();
    return others.stream()
        .filter(Setting::isComplete)
        .findFirst()
        .or(() -> confirmation)
        .or(() -> others.stream().findFirst());
  }

  /**
   * What was chosen, and how to choose otherwise, in one sentence without its capital and full
   * stop.
   */
  public String worded(Wording wording) {
    StringJoiner sentence = new StringJoiner("; ").add(text);
    alternatives.forEach(other -> sentence.add(other.worded(wording)));
    confirmation.ifPresent(setting -> sentence.add("if this is right, " + wording.advice(setting)));
    return sentence.toString();
  }

  /** As a line for standard error. */
  public String line(Wording wording) {
    return (place.isEmpty() ? "" : place + ": ")
        + (isDoubtful() ? "warning: " : "note: ")
        + worded(wording);
  }
}
