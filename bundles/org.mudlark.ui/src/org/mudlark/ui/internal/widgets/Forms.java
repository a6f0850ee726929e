package org.mudlark.ui.internal.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** Makes the usual controls in one call each, for parents that have a {@link GridLayout}. */
public final class Forms {
    /** Wrapping text asks for no more width than this, and takes whatever it is given. */
    private static final int NARROW = 120;

    private static final int MOST_IN_MENU = 30;

    private Forms() {}

    /** A composite without margins that fills its cell. */
    public static Composite panel(Composite parent, int columns) {
        Composite panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(panel);
        return parent.getLayout() instanceof GridLayout ? fill(panel) : panel;
    }

    /** A row of small controls, which wraps when the part is narrow. */
    public static Composite bar(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayout layout =
                RowLayoutFactory.fillDefaults().margins(6, 3).spacing(6).create();
        layout.center = true;
        layout.wrap = true;
        bar.setLayout(layout);
        return wide(bar);
    }

    /** A place in a {@link #bar} for a control, whose name stays with it when the bar wraps. */
    public static Composite named(Composite bar, String name) {
        Composite pair = new Composite(bar, SWT.NONE);
        RowLayout layout =
                RowLayoutFactory.fillDefaults().wrap(false).spacing(4).create();
        layout.center = true;
        pair.setLayout(layout);
        label(pair, name);
        return pair;
    }

    public static <T extends Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(NARROW, NARROW).applyTo(control);
        return control;
    }

    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(NARROW, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(Problems.literal(text));
        return label;
    }

    public static Label heading(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(JFaceResources.getHeaderFont());
        return label;
    }

    public static Label subheading(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        return label;
    }

    public static Label paragraph(Composite parent, String text) {
        Label label = wide(new Label(parent, SWT.WRAP));
        label.setText(Problems.literal(text));
        return label;
    }

    /** A paragraph in grey, which reads on light and dark backgrounds alike. */
    public static Label hint(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setForeground(isDark(parent) ? new Color(170, 174, 180) : new Color(96, 102, 110));
        return label;
    }

    /** A hint with room around it, above or below a table or a figure. */
    public static Label note(Composite parent, String text) {
        Composite box = wide(panel(parent, 1));
        GridLayoutFactory.fillDefaults().margins(6, 4).applyTo(box);
        return hint(box, text);
    }

    /** Changes a paragraph, and makes room for it if it needs another number of lines. */
    public static void setText(Label label, String text) {
        label.setText(Problems.literal(text));
        if (label.computeSize(label.getSize().x, SWT.DEFAULT).y != label.getSize().y) {
            label.requestLayout();
        }
    }

    /** Shows a control, or hides it and gives its room to the others. */
    public static void reveal(Control control, boolean visible) {
        control.setVisible(visible);
        if (control.getLayoutData() instanceof GridData data) {
            data.exclude = !visible;
        } else if (control.getLayoutData() instanceof RowData data) {
            data.exclude = !visible;
        }
        control.requestLayout();
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> Problems.guard(text.replaceAll("[&…]", ""), action));
        return button;
    }

    public static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + Problems.literal(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, event -> Problems.guard(text, action));
        return link;
    }

    public static ToolItem tool(ToolBar bar, Icon icon, String text, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon.image());
        item.setText(text);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> Problems.guard(tip, action));
        return item;
    }

    /** JFace cuts a text at its last at sign, as the start of a shortcut, so one that holds a curve's address gets another. */
    public static Action action(String text, Runnable run) {
        return new Action(text.contains("@") ? text + "@" : text) {
            @Override
            public void run() {
                Problems.guard(text.replaceAll("[&…]", ""), run);
            }
        };
    }

    public static Action action(String text, Icon icon, Runnable run) {
        Action action = action(text, run);
        action.setImageDescriptor(icon.descriptor());
        return action;
    }

    /** A menu with an item for each name, in submenus if they are many. */
    public static MenuManager longMenu(
            String title, List<String> names, Function<String, String> label, Consumer<String> chosen) {
        MenuManager menu = new MenuManager(title);
        for (int first = 0; first < names.size(); first += MOST_IN_MENU) {
            List<String> group = names.subList(first, Math.min(names.size(), first + MOST_IN_MENU));
            String ends = label.apply(group.get(0)) + " to " + label.apply(group.get(group.size() - 1));
            MenuManager target = group.size() == names.size()
                    ? menu
                    : new MenuManager(Problems.literal(ends) + (ends.contains("@") ? "@" : ""));
            group.forEach(name -> target.add(action(Problems.literal(label.apply(name)), () -> chosen.accept(name))));
            if (target != menu) {
                menu.add(target);
            }
        }
        return menu;
    }

    /** Gives a control a context menu that is filled each time it opens. */
    public static void menu(Control control, IMenuListener filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        control.setMenu(menu.createContextMenu(control));
        control.addListener(SWT.Dispose, event -> menu.dispose());
    }

    /** Drops a menu down from a tool bar, or opens it at the mouse for any other control. */
    public static void popUp(Control from, IMenuListener filler) {
        MenuManager manager = new MenuManager();
        filler.menuAboutToShow(manager);
        Menu menu = manager.createContextMenu(from);
        if (from instanceof ToolBar) {
            menu.setLocation(from.toDisplay(0, from.getSize().y));
        }
        // The chosen item is told after the menu has been hidden.
        menu.addListener(SWT.Hide, event -> Work.onUiThread(manager::dispose));
        menu.setVisible(true);
    }

    /** A one-column page that scrolls when it is taller than its room. */
    public static Composite scrolling(Composite parent) {
        ScrolledComposite scroller = fill(new ScrolledComposite(parent, SWT.V_SCROLL));
        Composite page = panel(scroller, 1);
        scroller.setContent(page);
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> reflow(page));
        return page;
    }

    /** Lays out a scrolling page again, after its content has changed. */
    public static void reflow(Composite page) {
        ScrolledComposite scroller = (ScrolledComposite) page.getParent();
        scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
        page.layout(true, true);
    }

    public static void clear(Composite parent) {
        Stream.of(parent.getChildren()).forEach(Control::dispose);
    }

    public static boolean isDark(Control control) {
        return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5;
    }

    public static void copy(Display display, String text) {
        if (!text.isEmpty()) {
            copy(display, text, TextTransfer.getInstance());
        }
    }

    public static void copy(Display display, Object content, Transfer transfer) {
        Clipboard clipboard = new Clipboard(display);
        try {
            clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
        } finally {
            clipboard.dispose();
        }
    }

    /** The text on the clipboard; empty if it holds none. */
    public static String pasted(Display display) {
        Clipboard clipboard = new Clipboard(display);
        try {
            return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
        } finally {
            clipboard.dispose();
        }
    }
}
