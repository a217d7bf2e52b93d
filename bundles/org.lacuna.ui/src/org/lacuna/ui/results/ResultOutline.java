package org.lacuna.ui.results;

import java.util.List;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeNode;
import org.eclipse.jface.viewers.TreeNodeContentProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.lacuna.reports.layout.Report;

/** The headings of the result that an editor shows. Choosing one scrolls to it. */
final class ResultOutline extends ContentOutlinePage {
  private final ResultEditor editor;
  private final IPropertyListener reloaded = (source, property) -> refresh();

  ResultOutline(ResultEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setContentProvider(new TreeNodeContentProvider());
    getTreeViewer()
        .setLabelProvider(
            LabelProvider.createTextProvider(
                node ->
                    ((Report.Section) ((TreeNode) node).getValue())
                        .heading()
                        .replaceFirst("\\. .*", "")));
    getTreeViewer()
        .addSelectionChangedListener(
            event -> {
              if (event.getStructuredSelection().getFirstElement() instanceof TreeNode node) {
                editor.page().ifPresent(page -> page.reveal((Report.Section) node.getValue()));
              }
            });
    editor.addPropertyListener(reloaded);
    refresh();
  }

  private void refresh() {
    getTreeViewer()
        .setInput(
            editor.page().map(ResultPage::outline).orElse(List.of()).stream()
                .map(TreeNode::new)
                .toArray(TreeNode[]::new));
  }

  @Override
  public void dispose() {
    editor.removePropertyListener(reloaded);
    super.dispose();
  }
}
