package org.lacuna.engine.foundations.run;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is kept from one unit of work to the next: the latest value of each class, with its key. */
public final class Cache {
  private final Map<Class<?>, Slot> slots = new ConcurrentHashMap<>();

  private static final class Slot {
    private @Nullable Object key;
    private @Nullable Object value;
  }

  /** The value for a key. One caller makes it, once the old one has gone, and the others wait. */
  <T> T get(Object key, Class<T> type, Supplier<T> make) {
    Slot slot = slots.computeIfAbsent(type, unseen -> new Slot());
    synchronized (slot) {
      if (slot.value == null || !key.equals(slot.key)) {
        slot.value = null;
        slot.value = make.get();
        slot.key = key;
      }
      return type.cast(slot.value);
    }
  }

  void clear() {
    slots.clear();
  }
}
