package org.lacuna.ui.help;

import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.DialogTray;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lacuna.reports.manual.Manual;
import org.lacuna.ui.ModelEditor;
import org.lacuna.ui.Plugin;

/** Shows the manual. It needs no browser and no network. */
public final class ManualView extends ViewPart {
  public static final String ID = "org.lacuna.ui.manual";
  private static final String ADDRESS = "org.lacuna.ui.help";
  private @Nullable ManualPane pane;

  /** Makes F1 open the section on what has the focus. */
  public static final class Key implements IStartup {
    @Override
    public void earlyStartup() {
      Plugin.later(
          () ->
              Display.getCurrent()
                  .addFilter(
                      SWT.KeyDown,
                      event -> {
                        if (event.keyCode == SWT.F1
                            && event.stateMask == 0
                            && event.widget instanceof Control control) {
                          help(control);
                        }
                      }));
    }
  }

  /** Opens the section on a control: in this view, or at the side of the control's dialog. */
  public static void help(Control control) {
    Control explained = control;
    while (explained.getData(ADDRESS) == null && !(explained instanceof Shell)) {
      explained = explained.getParent();
    }
    boolean isEditing =
        Plugin.page().flatMap(page -> ModelEditor.of(page.getActivePart())).isPresent();
    String address =
        Objects.toString(
            explained.getData(ADDRESS), isEditing ? "workbench.md#editing" : "workbench.md");
    if (!(control.getShell().getData() instanceof TrayDialog dialog)) {
      open(address);
    } else if (dialog.getTray() != null) {
      dialog.closeTray();
    } else {
      dialog.openTray(
          new DialogTray() {
            @Override
            protected Control createContents(Composite parent) {
              ManualPane side = new ManualPane(parent);
              side.go(address);
              return side.control();
            }
          });
    }
  }

  /** Opens the manual at an address such as workbench.md#launching. */
  public static void open(String address) {
    Plugin.page()
        .ifPresent(
            page -> {
              try {
                ((ManualView) page.showView(ID)).pane().go(address);
              } catch (PartInitException e) {
                ILog.get().log(e.getStatus());
              }
            });
  }

  /** Names the section for a control and all that it holds. A dialog's "?" asks the control too. */
  public static void explain(Control control, String address) {
    control.setData(ADDRESS, address);
    control.addListener(SWT.Help, event -> help(control));
  }

  /** Makes a figure's name show its definition under the pointer. */
  public static void define(String term, Consumer<String> toolTip) {
    Manual.definition(term).ifPresent(toolTip);
  }

  private ManualPane pane() {
    return Objects.requireNonNull(pane);
  }

  @Override
  public void createPartControl(Composite parent) {
    pane = new ManualPane(parent);
    pane.go("README.md");
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(
            ActionFactory.FIND.getId(), Plugin.action("Search", pane::startSearch));
  }

  /** The address that is shown. */
  public String address() {
    return pane().address();
  }

  @Override
  public void setFocus() {
    pane().setFocus();
  }
}
