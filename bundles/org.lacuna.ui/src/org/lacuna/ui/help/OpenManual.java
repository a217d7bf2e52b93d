package org.lacuna.ui.help;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;

/** The entries of the Help menu. */
public final class OpenManual extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ManualView.open(
        Objects.requireNonNullElse(
            event.getParameter("org.lacuna.ui.manual.address"), "README.md"));
    return null;
  }
}
