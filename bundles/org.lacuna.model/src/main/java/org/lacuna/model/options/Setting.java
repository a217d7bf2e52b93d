package org.lacuna.model.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.ReadingOption;
import org.lacuna.model.text.Words;

/** An option with its values, as they would be typed. */
public record Setting(Option<?> option, List<String> values) {
  /** Whether it can be used as it stands, with nothing left to fill in. */
  public boolean isComplete() {
    return !values.isEmpty() || option.type() == Boolean.class;
  }

  /** As the command takes it, word by word. */
  public List<String> arguments() {
    if (values.isEmpty()) {
      return isComplete() ? List.of(option.flag()) : List.of(option.flag(), option.placeholder());
    }
    if (option.type() == Option.Columns.class) {
      return List.of(
          option.flag(),
          values.stream()
              .map(name -> name.matches("[^\\s,\"`]+") ? name : "`" + name + "`")
              .collect(Collectors.joining(" ")));
    }
    List<String> words = new ArrayList<>();
    values.forEach(value -> words.addAll(List.of(option.flag(), value)));
    return words;
  }

  /** As it is typed in a data clause. */
  String text() {
    return Stream.concat(Stream.of(option.word()), values.stream().map(Words::label))
        .collect(Collectors.joining(" "));
  }

  /** As a data clause and a result hold it. */
  public ReadingOption written() {
    ReadingOption written = LacunaFactory.eINSTANCE.createReadingOption();
    written.setKey(option.word());
    written.getValues().addAll(values);
    return written;
  }

  /** Nothing if its key is no option for data. */
  public static Optional<Setting> of(ReadingOption written) {
    return DataOptions.ALL.stream()
        .filter(option -> option.word().equalsIgnoreCase(written.getKey()))
        .findFirst()
        .map(option -> new Setting(option, List.copyOf(written.getValues())));
  }
}
