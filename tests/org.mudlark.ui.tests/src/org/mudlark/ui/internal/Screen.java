package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.mudlark.core.figure.Figure;
import org.mudlark.plot.Pane;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.grid.Grid;
import org.mudlark.ui.internal.run.Methods;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.Work;

/** Finds the real widgets of the workbench and works them as a user would. Every wait is for a condition. */
final class Screen {
    private static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("mudlark.patience", 180));

    private Screen() {}

    static Shell window() {
        return Editors.page().getWorkbenchWindow().getShell();
    }

    static void waitFor(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        Instant limit = Instant.now().plus(PATIENCE);
        while (true) {
            while (display.readAndDispatch()) {
                // The condition is tested only between bursts of events, when the workbench is in a settled state.
            }
            if (condition.getAsBoolean()) {
                return;
            }
            assertThat(Instant.now()).as("waiting for " + what).isBefore(limit);
            display.timerExec(10, () -> {});
            display.sleep();
        }
    }

    /** Waits until no job is left, and what the last one handed to the UI thread has started no other. */
    static void settle() {
        AtomicInteger quiet = new AtomicInteger();
        waitFor("the jobs to finish", () -> {
            boolean busy = Job.getJobManager().find(Work.FAMILY).length > 0
                    || all(window(), FigureCanvas.class).anyMatch(FigureCanvas::isPainting);
            return quiet.updateAndGet(count -> busy ? 0 : count + 1) > 1;
        });
    }

    /** Writes a picture of the screen, to show what a failed test saw. */
    static void photograph(Path file) {
        Display display = Display.getCurrent();
        Image image = new Image(display, display.getBounds().width, display.getBounds().height);
        GC gc = new GC(display);
        try {
            gc.copyArea(image, 0, 0);
            ImageLoader png = new ImageLoader();
            png.data = new ImageData[] {image.getImageData()};
            png.save(file.toString(), SWT.IMAGE_PNG);
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    /** The visible controls of a type, in the order of their making. */
    static <T> Stream<T> all(Control root, Class<T> type) {
        if (!root.isVisible()) {
            return Stream.empty();
        }
        Stream<T> inside = root instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), inside);
    }

    static <T> T find(Control root, Class<T> type, Predicate<T> test) {
        waitFor("a " + type.getSimpleName(), () -> all(root, type).anyMatch(test));
        return all(root, type).filter(test).findFirst().orElseThrow();
    }

    /** The painted canvas that shows a kind of figure with this in its title. */
    static FigureCanvas canvas(Class<? extends Figure> kind, String title) {
        settle();
        return find(
                window(),
                FigureCanvas.class,
                canvas -> !canvas.isPainting()
                        && !canvas.panes().isEmpty()
                        && canvas.figure()
                                .filter(figure -> kind.isInstance(figure)
                                        && figure.title().contains(title))
                                .isPresent());
    }

    static Grid grid(Control root, String firstHeading) {
        return find(
                root,
                Grid.class,
                grid -> grid.cells().headings().stream()
                        .limit(1)
                        .anyMatch(heading -> heading.text().startsWith(firstHeading)));
    }

    /** All the words that can be read in a control. */
    static String words(Control root) {
        return all(root, Control.class)
                .map(control -> control instanceof Label label
                        ? label.getText()
                        : control instanceof Text text ? text.getText() : "")
                .collect(Collectors.joining("\n"));
    }

    static Button button(Control root, String text) {
        return find(
                root, Button.class, button -> button.getText().replace("&", "").equals(text));
    }

    static void press(Control root, String text) {
        Button button = button(root, text);
        waitFor(text + " to be enabled", button::isEnabled);
        button.notifyListeners(SWT.Selection, new Event());
    }

    static void tool(String tip) {
        ToolItem item = all(window(), ToolBar.class)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(each -> tip.equals(each.getToolTipText()))
                .findFirst()
                .orElseThrow();
        assertThat(item.isEnabled()).as(tip).isTrue();
        item.notifyListeners(SWT.Selection, new Event());
    }

    /** The first field or list after a label. */
    static Control field(Control root, String label) {
        return all(root, Control.class)
                .dropWhile(control -> !(control instanceof Label name
                        && name.getText().replace(" *", "").equalsIgnoreCase(label)))
                .filter(control -> control instanceof Text || control instanceof Combo || control instanceof Button)
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no field " + label));
    }

    static void type(Control root, String label, String text) {
        Control field = field(root, label);
        if (field instanceof Combo combo) {
            combo.setText(text);
        } else {
            ((Text) field).setText(text);
        }
    }

    /** Picks an item in the first list that has this tool tip. */
    static void choose(String tip, String item) {
        Combo combo = find(window(), Combo.class, each -> tip.equals(each.getToolTipText()) && each.indexOf(item) >= 0);
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    static void paste(Grid grid, int row, int column, String text) {
        Forms.copy(grid.getDisplay(), text);
        grid.select(row, column);
        grid.paste();
    }

    /** Opens a control's context menu at a point, and picks an item in it or in one of its submenus. */
    static void menu(Control control, Point at, String... path) {
        Point onScreen = control.toDisplay(at);
        control.notifyListeners(SWT.MenuDetect, event(onScreen, 0));
        Menu menu = control.getMenu();
        for (String text : path) {
            menu.notifyListeners(SWT.Show, new Event());
            MenuItem item = Stream.of(menu.getItems())
                    .filter(each -> each.getText().replace("&", "").startsWith(text))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("There is no menu item " + text));
            menu = item.getMenu();
            if (menu == null) {
                item.notifyListeners(SWT.Selection, new Event());
                return;
            }
        }
    }

    /** Runs a command, as its menu item or key does. */
    static void command(String id, Map<String, String> parameters) {
        IWorkbenchWindow window = Editors.page().getWorkbenchWindow();
        try {
            window.getService(IHandlerService.class)
                    .executeCommand(
                            ParameterizedCommand.generateCommand(
                                    window.getService(ICommandService.class).getCommand(id), parameters),
                            null);
        } catch (CommandException e) {
            throw new AssertionError(id + " did not run", e);
        }
    }

    static void command(String id) {
        command(id, Map.of());
    }

    static void runMethod(String id) {
        command(Methods.COMMAND, Map.of(Methods.PARAMETER, id));
    }

    /** Where some data lies in a canvas's first pane. */
    static Point at(FigureCanvas canvas, double x, double y) {
        Pane pane = canvas.panes().get(0);
        return new Point((int) Math.round(pane.x().position(x)), (int)
                Math.round(pane.y().position(y)));
    }

    /** Where a depth lies in the middle of a log plot's first track. */
    static Point atDepth(FigureCanvas canvas, double depth) {
        Pane pane = canvas.panes().get(0);
        return new Point(
                (int) pane.bounds().getCenterX(), (int) Math.round(pane.y().position(depth)));
    }

    /** Presses the left button at the first point, and lets go at the last. One point makes a click. */
    static void drag(Control control, Point... path) {
        hold(control, path);
        letGo(control, path[path.length - 1]);
    }

    /** A drag that has not yet ended. */
    static void hold(Control control, Point... path) {
        control.notifyListeners(SWT.MouseDown, event(path[0], 1));
        Stream.of(path).forEach(point -> hover(control, point));
    }

    static void letGo(Control control, Point at) {
        control.notifyListeners(SWT.MouseUp, event(at, 1));
    }

    static void key(Control control, int code) {
        Event event = new Event();
        event.keyCode = code;
        control.notifyListeners(SWT.KeyDown, event);
    }

    static void hover(Control control, Point at) {
        control.notifyListeners(SWT.MouseMove, event(at, 0));
    }

    static void wheel(Control control, Point at, int notches, int keys) {
        for (int notch = 0; notch < Math.abs(notches); notch++) {
            Event event = event(at, 0);
            event.count = 3 * Integer.signum(notches);
            event.stateMask = keys;
            control.notifyListeners(SWT.MouseVerticalWheel, event);
        }
    }

    private static Event event(Point at, int button) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = button;
        event.count = 1;
        return event;
    }
}
