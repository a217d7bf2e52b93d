package org.lacuna.model.options;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lacuna.model.text.Words;

/** The value of {@link DataOptions#MERGE}: a level that stands for several of one axis. */
public record MergedLevel(String axis, String name, List<String> parts) {
  private static final Pattern AXIS =
      Pattern.compile("(?s)\\s*(?:\"([^\"]*)\"|([^\":=]+?))\\s*:(.*)");

  public static MergedLevel of(String text) {
    Matcher start = AXIS.matcher(text);
    Optional<Assignment> sum =
        start.matches() ? Assignment.of(start.group(3), '+') : Optional.empty();
    if (sum.isEmpty()) {
      throw new InputException(
          Phrase.of(
              DataOptions.MERGE,
              " '"
                  + Words.shortened(text)
                  + "' is no sum of levels; write it as in 'Outcome: Not better = Same + Worse'"));
    }
    return new MergedLevel(
        start.group(start.group(1) != null ? 1 : 2), sum.get().name(), sum.get().parts());
  }

  public Setting setting() {
    return DataOptions.MERGE.set(
        (axis.matches("[^:=]*") ? axis : '"' + axis + '"')
            + ": "
            + Assignment.typed(name)
            + " = "
            + parts.stream()
                .map(part -> part.contains("+") ? '"' + part + '"' : Assignment.typed(part))
                .collect(Collectors.joining(" + ")));
  }
}
