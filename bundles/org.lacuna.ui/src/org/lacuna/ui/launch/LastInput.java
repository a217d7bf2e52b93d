package org.lacuna.ui.launch;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/**
 * When the user last pressed a key or a button. A result comes forward only if that was the asking
 * itself.
 */
final class LastInput {
  private static final AtomicLong LAST = new AtomicLong(System.nanoTime());

  /**
   * When each launch was asked for, by its name, until its run is made. That may take seconds, in
   * which the user goes on.
   */
  private static final Map<String, Long> ASKED = new ConcurrentHashMap<>();

  private LastInput() {}

  /** On the UI thread, once. */
  static void watch(Display display) {
    display.addFilter(
        SWT.KeyDown,
        event -> {
          if ((event.keyCode & SWT.MODIFIER_MASK) == 0) {
            LAST.set(System.nanoTime());
          }
        });
    display.addFilter(
        SWT.MouseDown,
        event -> {
          // The second click of a double click belongs to the first.
          if (event.count < 2) {
            LAST.set(System.nanoTime());
          }
        });
  }

  static void asking(String launch) {
    ASKED.put(launch, System.nanoTime());
  }

  /** For a launch from the platform's own dialog or history, that is now. */
  static long timeOfAsking(String launch) {
    return Objects.requireNonNullElseGet(ASKED.remove(launch), System::nanoTime);
  }

  static boolean hasStayedSince(long time) {
    return LAST.get() - time <= 0;
  }
}
