package org.lacuna.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.lacuna.reports.manual.Manual;
import org.lacuna.ui.Buttons;

/**
 * A page of the manual under a search field. An address is a page with a heading's anchor or an
 * offset, or ? and words to search for.
 */
final class ManualPane {
  private final Deque<String> visited = new ArrayDeque<>();
  private final Composite pane;
  private final Text search;
  private final PageText text;

  ManualPane(Composite parent) {
    this.pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(2, 2).applyTo(pane);
    this.search = new Text(pane, SWT.SEARCH | SWT.ICON_SEARCH);
    search.setMessage("Search the manual");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    Buttons.push(
        pane,
        "Back",
        "",
        () -> {
          if (visited.size() > 1) {
            visited.pop();
            go(visited.pop());
          }
        });
    Buttons.push(pane, "Contents", "", () -> go("README.md"));
    this.text = new PageText(pane, this::go);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(
            Math.max(
                220,
                Math.min(
                    380,
                    pane.getMonitor().getClientArea().width - pane.getShell().getSize().x - 30)),
            200)
        .applyTo(text.control());
    search.addModifyListener(
        event -> {
          if (search.getText().strip().length() > 1) {
            if (address().startsWith("?")) {
              visited.pop();
            }
            go("?" + search.getText());
          }
        });
  }

  Control control() {
    return pane;
  }

  String address() {
    return Objects.toString(visited.peek(), "");
  }

  void go(String address) {
    if (address.startsWith("?")) {
      visited.push(address);
      text.show(Manual.search(address.substring(1)), 0);
      return;
    }
    String[] parts = address.split("#", 2);
    String name = parts[0].isEmpty() ? address().split("#", 2)[0] : parts[0];
    String anchor = parts.length > 1 ? parts[1] : "";
    Manual.page(name)
        .ifPresent(
            page -> {
              visited.push(anchor.isEmpty() ? name : name + "#" + anchor);
              text.show(
                  page,
                  page.offsetOf(anchor)
                      .orElseGet(() -> anchor.matches("\\d{1,9}") ? Integer.parseInt(anchor) : 0));
            });
  }

  void startSearch() {
    search.selectAll();
    search.setFocus();
  }

  void setFocus() {
    text.control().setFocus();
  }
}
