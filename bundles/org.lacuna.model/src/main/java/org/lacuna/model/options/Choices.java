package org.lacuna.model.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacuna.engine.cones.hilbert.Algorithm;

/** The values that were chosen for a question's options. */
public record Choices(Map<Option<?>, Object> values) {
  public static final Choices NONE = new Choices(Map.of());

  public <T> Optional<T> get(Option<T> option) {
    return Optional.ofNullable(values.get(option)).map(option.type()::cast);
  }

  /** A flag that is off counts as not chosen. */
  public boolean has(Option<?> option) {
    return !values.getOrDefault(option, false).equals(false);
  }

  public <T> Choices with(Option<T> option, T value) {
    Map<Option<?>, Object> more = new HashMap<>(values);
    more.put(option, value);
    return new Choices(more);
  }

  /**
   * With one more setting. Its values join those that its option has, if that may be given several
   * times.
   */
  public Choices with(Setting setting) {
    List<String> words = new ArrayList<>();
    if (values.get(setting.option()) instanceof Option.Texts earlier) {
      words.addAll(earlier.items());
    }
    words.addAll(setting.values());
    Map<Option<?>, Object> more = new HashMap<>(values);
    more.put(setting.option(), setting.option().parse(words));
    return new Choices(more);
  }

  public Choices with(List<Setting> settings) {
    Choices more = this;
    for (Setting setting : settings) {
      more = more.with(setting);
    }
    return more;
  }

  public List<String> all(Option<Option.Texts> option) {
    return get(option).map(Option.Texts::items).orElse(List.of());
  }

  /** Each value as it would be typed. */
  public List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    values.forEach(
        (option, value) ->
            settings.add(
                new Setting(
                    option,
                    value instanceof Option.Texts texts
                        ? texts.items()
                        : value instanceof Option.Columns columns
                            ? columns.names()
                            : List.of(value.toString()))));
    return settings;
  }

  /** The first of some options that has been chosen. */
  public Optional<Option<?>> anyOf(List<Option<?>> options) {
    return options.stream().filter(this::has).findFirst();
  }

  public Algorithm algorithm() {
    return get(Option.ALGORITHM).orElse(Algorithm.AUTO);
  }
}
