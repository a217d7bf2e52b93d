package org.lacuna.model.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.model.text.Words;

/**
 * The value of {@link DataOptions#CUT}: the rising numbers at which the classes of an axis start.
 */
public record ClassLimits(String axis, List<BigDecimal> limits) {
  public static ClassLimits of(String text) {
    Optional<Assignment> written =
        Assignment.of(text, ',')
            .filter(
                all ->
                    all.parts().stream()
                        .allMatch(part -> part.matches("-?\\d{1,30}(\\.\\d{1,30})?")));
    if (written.isEmpty()) {
      throw new InputException(
          Phrase.of(
              DataOptions.CUT,
              " '"
                  + Words.shortened(text)
                  + "' has no list of numbers; write it as in 'Age = 30, 50.5'"));
    }
    List<BigDecimal> limits = written.get().parts().stream().map(BigDecimal::new).toList();
    for (int i = 1; i < limits.size(); i++) {
      if (limits.get(i).compareTo(limits.get(i - 1)) <= 0) {
        throw new InputException(
            Phrase.of(
                DataOptions.CUT,
                " '"
                    + Words.shortened(text)
                    + "' has limits that do not rise; list each once, from the least, with a point for decimals and no separator of thousands"));
      }
    }
    return new ClassLimits(written.get().name(), limits);
  }

  public Setting setting() {
    return DataOptions.CUT.set(
        new Assignment(axis, limits.stream().map(BigDecimal::toPlainString).toList()).text(','));
  }

  /** The names of all classes, from the least. */
  public List<String> classes() {
    List<String> names = new ArrayList<>(List.of("<" + limits.get(0).toPlainString()));
    for (int i = 1; i < limits.size(); i++) {
      names.add(limits.get(i - 1).toPlainString() + " to <" + limits.get(i).toPlainString());
    }
    names.add("≥" + limits.get(limits.size() - 1).toPlainString());
    return names;
  }

  /** A number that is a limit belongs to the class above it. */
  public String classOf(BigDecimal number) {
    return classes()
        .get((int) limits.stream().filter(limit -> limit.compareTo(number) <= 0).count());
  }
}
