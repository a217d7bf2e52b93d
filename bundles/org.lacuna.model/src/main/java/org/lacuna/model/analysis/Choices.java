package org.lacuna.model.analysis;

import java.util.HashMap;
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

  public Algorithm algorithm() {
    return get(Option.ALGORITHM).orElse(Algorithm.AUTO);
  }
}
