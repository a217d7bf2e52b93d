package org.lacuna.ui.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.launch.Runs;

/**
 * The result that was in front last. Orbits and Element show it, and give up their space if it has
 * no vectors. All this is on the UI thread.
 */
public final class ActiveResult {
  public static final String ELEMENT_VIEW = "org.lacuna.ui.element";
  public static final String ORBITS_VIEW = "org.lacuna.ui.orbits";

  private static final ListenerList<Consumer<Optional<OpenResult>>> LISTENERS =
      new ListenerList<>();
  private static final AtomicReference<Optional<OpenResult>> CURRENT =
      new AtomicReference<>(Optional.empty());

  private ActiveResult() {}

  /**
   * Hears now, and for as long as a widget lives, which result is in front and that its selection
   * has changed.
   */
  public static void follow(Widget owner, Consumer<Optional<OpenResult>> listener) {
    LISTENERS.add(listener);
    owner.addListener(SWT.Dispose, event -> LISTENERS.remove(listener));
    listener.accept(current());
  }

  static Optional<OpenResult> current() {
    return Objects.requireNonNull(CURRENT.get());
  }

  static void changed(OpenResult shown) {
    tell(Optional.of(shown));
  }

  private static void tell(Optional<OpenResult> shown) {
    CURRENT.set(shown);
    LISTENERS.forEach(listener -> listener.accept(shown));
  }

  static void show(OpenResult shown, IWorkbenchPage page) {
    if (current().equals(Optional.of(shown))) {
      return;
    }
    changed(shown);
    Plugin.later(
        () -> {
          for (String view :
              current().equals(Optional.of(shown))
                  ? List.of(ELEMENT_VIEW, ORBITS_VIEW)
                  : List.<String>of()) {
            if (shown.listing().isPresent()) {
              Plugin.offer(view);
            } else {
              Optional.ofNullable(page.findViewReference(view)).ifPresent(page::hideView);
            }
          }
          if (shown.listing().isEmpty() && !Runs.all().isEmpty()) {
            Plugin.offer(Runs.VIEW);
          }
        });
  }

  /** Gives the space of both views to an editor that has no vectors to show. */
  public static void makeRoom(IWorkbenchPage page) {
    Plugin.later(
        () -> {
          tell(Optional.empty());
          List.of(ELEMENT_VIEW, ORBITS_VIEW)
              .forEach(
                  view ->
                      Optional.ofNullable(page.findViewReference(view)).ifPresent(page::hideView));
        });
  }

  static void forget(OpenResult shown) {
    if (current().equals(Optional.of(shown))) {
      tell(Optional.empty());
    }
  }
}
