package org.lacuna.model.families;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names that are bound at a place, the innermost first.
 *
 * @param <T> what a name stands for
 */
record Scope<T>(String name, @Nullable T meaning, @Nullable Scope<T> outer) {
  static <T> Scope<T> empty() {
    return new Scope<>("", null, null);
  }

  Scope<T> with(String word, T bound) {
    return new Scope<>(word, bound, this);
  }

  @Nullable T find(String word) {
    for (Scope<T> scope = this; scope != null; scope = scope.outer) {
      if (scope.name.equals(word)) {
        return scope.meaning;
      }
    }
    return null;
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (Scope<T> scope = this; scope.outer != null; scope = scope.outer) {
      names.add(scope.name);
    }
    return names;
  }
}
