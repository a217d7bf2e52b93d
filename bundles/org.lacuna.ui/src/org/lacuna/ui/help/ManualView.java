package org.lacuna.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lacuna.io.manual.Manual;
import org.lacuna.ui.Plugin;

/** Shows the manual. It needs no browser and no network. */
public final class ManualView extends ViewPart {
  public static final String ID = "org.lacuna.ui.manual";

  private final Deque<String> visited = new ArrayDeque<>();
  private @Nullable PageText text;

  /** Opens the manual at an address such as workbench.md#launching. */
  public static void open(String address) {
    Plugin.page()
        .ifPresent(
            page -> {
              try {
                ((ManualView) page.showView(ID)).go(address);
              } catch (PartInitException e) {
                ILog.get().log(e.getStatus());
              }
            });
  }

  /** Makes F1 open an address, in a control and in all that it holds. */
  public static void explain(Control control, String address) {
    control.addListener(SWT.Help, event -> open(address));
  }

  /** Makes a figure's name show its definition under the pointer. */
  public static void define(String term, Consumer<String> toolTip) {
    Manual.definition(term).ifPresent(toolTip);
  }

  @Override
  public void createPartControl(Composite parent) {
    text = new PageText(parent, this::go);
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(Plugin.action("Back", this::back));
    tools.add(Plugin.action("Contents", () -> go("README.md")));
    go("README.md");
  }

  /** The address that is shown. */
  public String address() {
    return visited.getFirst();
  }

  private void back() {
    if (visited.size() > 1) {
      visited.pop();
      go(visited.pop());
    }
  }

  private void go(String address) {
    String[] parts = address.split("#", 2);
    String name = parts[0].isEmpty() ? address().split("#", 2)[0] : parts[0];
    String anchor = parts.length > 1 ? parts[1] : "";
    Manual.page(name)
        .ifPresent(
            page -> {
              visited.push(anchor.isEmpty() ? name : name + "#" + anchor);
              Objects.requireNonNull(text).show(page, page.offsetOf(anchor).orElse(0));
            });
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(text).control().setFocus();
  }
}
