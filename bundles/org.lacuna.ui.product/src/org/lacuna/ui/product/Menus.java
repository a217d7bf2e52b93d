package org.lacuna.ui.product;

import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.lacuna.ui.Plugin;

/** The menus and the toolbar. The groups are those that the platform's own plug-ins add to. */
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer bars) {
    super(bars);
    this.window = bars.getWindowConfigurer().getWindow();
  }

  private IAction action(ActionFactory factory) {
    IAction known = getAction(factory.getId());
    IAction action = known != null ? known : factory.create(window);
    if (known == null) {

      register(action);
    }
    return action;
  }

  /**
   * Items are action factories, contributions, or the names of groups; "-" starts a separator's.
   */
  private MenuManager menu(String title, String id, Object... items) {
    MenuManager menu = new MenuManager(title, id);
    for (Object item : items) {
      if (item instanceof ActionFactory factory) {
        menu.add(action(factory));
      } else if (item instanceof IContributionItem contribution) {
        menu.add(contribution);
      } else {
        menu.add(
            item.toString().startsWith("-")
                ? new Separator(item.toString().substring(1))
                : new GroupMarker(item.toString()));
      }
    }
    return menu;
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(
        menu(
            "&File",
            "file",
            "fileStart",
            "new.ext",
            "-close.ext",
            ActionFactory.CLOSE,
            ActionFactory.CLOSE_ALL,
            "-save.ext",
            ActionFactory.SAVE,
            ActionFactory.SAVE_AS,
            ActionFactory.SAVE_ALL,
            "-import.ext",
            "additions",
            "-mru",
            ActionFactory.QUIT,
            "fileEnd"));
    bar.add(
        menu(
            "&Edit",
            "edit",
            "editStart",
            ActionFactory.UNDO,
            ActionFactory.REDO,
            "undo.ext",
            "-cut.ext",
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.SELECT_ALL,
            "-find.start",
            ActionFactory.FIND,
            "find.ext",
            "add.ext",
            "editEnd",
            "-additions"));
    // Never shown, but the text editors add to it, and would complain if it were missing.
    MenuManager navigate =
        menu("Navigate", "navigate", "navStart", "open.ext", "show.ext", "additions", "navEnd");
    navigate.setVisible(false);
    bar.add(navigate);
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(
        menu(
            "&Window",
            "window",
            menu("Show &View", "showView", ContributionItemFactory.VIEWS_SHORTLIST.create(window)),
            ActionFactory.RESET_PERSPECTIVE,
            "-settings",
            ActionFactory.PREFERENCES));
    bar.add(menu("&Help", "help", "helpStart", "group.assist", "helpEnd", "-about", about()));
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager files = new ToolBarManager();
    files.add(new GroupMarker("new.ext"));
    files.add(action(ActionFactory.SAVE));
    bar.add(new ToolBarContributionItem(files, "org.lacuna.ui.files"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  /** The platform's own entry has an icon that is not in the product. */
  private IContributionItem about() {
    IAction dialog = action(ActionFactory.ABOUT);
    return new ActionContributionItem(Plugin.action("&About Lacuna", dialog::run));
  }
}
