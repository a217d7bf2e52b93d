package org.lacuna.ui.perspective;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.lacuna.ui.help.ManualView;
import org.lacuna.ui.views.ElementView;
import org.lacuna.ui.views.MatrixView;
import org.lacuna.ui.views.OrbitsView;
import org.lacuna.ui.views.RunView;
import org.lacuna.ui.wizards.NewModelWizard;
import org.lacuna.ui.wizards.NewProjectWizard;

/**
 * Files on the left, lists below, and above them the editor beside one element. The manual opens in
 * a column of its own.
 */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.lacuna.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.18f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.5f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    layout
        .createPlaceholderFolder("manual", IPageLayout.RIGHT, 0.62f, editors)
        .addPlaceholder(ManualView.ID);
    IFolderLayout lists = layout.createFolder("lists", IPageLayout.BOTTOM, 0.66f, editors);
    lists.addView(IPageLayout.ID_PROBLEM_VIEW);
    lists.addView(RunView.ID);
    lists.addView(MatrixView.ID);
    lists.addPlaceholder(OrbitsView.ID);
    lists.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout.createFolder("element", IPageLayout.RIGHT, 0.6f, editors).addView(ElementView.ID);
    List.of(
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            OrbitsView.ID,
            ElementView.ID,
            MatrixView.ID,
            RunView.ID,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
    layout.addNewWizardShortcut(NewModelWizard.ID);
    layout.addNewWizardShortcut(NewProjectWizard.ID);
    layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
  }
}
