package org.lacuna.ui.results;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeNode;
import org.eclipse.jface.viewers.TreeNodeContentProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The headings of the result that an editor shows. Choosing one scrolls to it. */
final class ResultOutline extends ContentOutlinePage {
  private final ResultEditor editor;
  private final IPropertyListener reloaded = (source, property) -> refresh();

  private record Heading(int number, String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  ResultOutline(ResultEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setContentProvider(new TreeNodeContentProvider());
    getTreeViewer()
        .setLabelProvider(
            LabelProvider.createTextProvider(node -> ((TreeNode) node).getValue().toString()));
    getTreeViewer()
        .addSelectionChangedListener(
            event -> {
              if (event.getStructuredSelection().getFirstElement() instanceof TreeNode node) {
                editor.page().ifPresent(page -> page.reveal(((Heading) node.getValue()).number()));
              }
            });
    editor.addPropertyListener(reloaded);
    refresh();
  }

  private void refresh() {
    List<String> headings = editor.page().map(ResultPage::headings).orElse(List.of());
    getTreeViewer()
        .setInput(
            IntStream.range(0, headings.size())
                .mapToObj(i -> new TreeNode(new Heading(i, headings.get(i))))
                .toArray(TreeNode[]::new));
  }

  @Override
  public void dispose() {
    editor.removePropertyListener(reloaded);
    super.dispose();
  }
}
