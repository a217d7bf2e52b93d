package org.lacuna.ui.builder;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.launch.Runs;
import org.lacuna.ui.results.ActiveResult;
import org.lacuna.ui.views.MatrixView;

/**
 * Gives a builder the space of the views under the editors, and gives that back when another editor
 * comes forward.
 */
final class Room implements IPartListener2 {
  private static final String HIDDEN = "hiddenViews";
  private static final List<String> VIEWS =
      List.of(MatrixView.ID, Runs.VIEW, IPageLayout.ID_PROBLEM_VIEW);

  private final IEditorPart builder;
  private boolean isTaken;

  Room(IEditorPart builder) {
    this.builder = builder;
  }

  private IWorkbenchPage page() {
    return builder.getSite().getPage();
  }

  private static Set<String> hidden() {
    return Plugin.preferences()
        .get(HIDDEN, "")
        .lines()
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Once for each visit, so that a view which the user opens meanwhile stays. */
  void take() {
    if (isTaken) {
      return;
    }
    isTaken = true;
    ActiveResult.makeRoom(page());
    Plugin.later(
        () -> {
          Set<String> hidden = hidden();
          for (String view : builder.equals(page().getActiveEditor()) ? VIEWS : List.<String>of()) {
            Optional.ofNullable(page().findViewReference(view))
                .ifPresent(
                    open -> {
                      hidden.add(view);
                      page().hideView(open);
                    });
          }
          Plugin.preferences().put(HIDDEN, String.join("\n", hidden));
        });
  }

  void giveBack() {
    isTaken = false;
    IWorkbenchPage page = page();
    Plugin.later(
        () -> {
          if (!PlatformUI.getWorkbench().isClosing()
              && !builder.getClass().isInstance(page.getActiveEditor())) {
            VIEWS.stream().filter(hidden()::contains).forEach(Plugin::offer);
            Plugin.preferences().remove(HIDDEN);
          }
        });
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    if (builder.equals(part.getPart(false))) {
      take();
    } else if (part instanceof IEditorReference && isTaken) {
      giveBack();
    }
  }
}
