package org.mudlark.rcp.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The standard menus. The {@code ui} bundle adds Mudlark's own items to them, as it does in any Eclipse. */
final class Menus extends ActionBarAdvisor {
    private final Map<ActionFactory, IAction> actions = new HashMap<>();
    private IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow newWindow) {
        window = newWindow;
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        file.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
        group(file, ActionFactory.SAVE, ActionFactory.SAVE_AS);
        group(file, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        group(file, ActionFactory.QUIT);
        bar.add(file);

        MenuManager edit = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        group(edit, ActionFactory.UNDO, ActionFactory.REDO);
        group(edit, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL);
        group(edit, ActionFactory.RENAME, ActionFactory.DELETE);
        bar.add(edit);
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));

        MenuManager windows = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        MenuManager views = new MenuManager("Show &View");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        windows.add(views);
        action(ActionFactory.RESET_PERSPECTIVE).setText("&Reset the Layout…");
        group(windows, ActionFactory.RESET_PERSPECTIVE);
        group(windows, ActionFactory.PREFERENCES);
        bar.add(windows);

        MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        help.add(new GroupMarker(IWorkbenchActionConstants.HELP_START));
        group(help, ActionFactory.ABOUT);
        bar.add(help);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        Stream.of(ActionFactory.SAVE, ActionFactory.UNDO, ActionFactory.REDO)
                .map(this::action)
                .forEach(tools::add);
        bar.add(new ToolBarContributionItem(tools, "org.mudlark.rcp.tools"));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private void group(IMenuManager menu, ActionFactory... factories) {
        menu.add(new Separator());
        Stream.of(factories).map(this::action).forEach(menu::add);
    }

    private IAction action(ActionFactory factory) {
        return actions.computeIfAbsent(factory, key -> {
            IAction action = factory.create(window);
            register(action);
            return action;
        });
    }
}
