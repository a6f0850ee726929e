package org.mudlark.ui.internal.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.mudlark.core.UsageException;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.Problems;

/** The manual in a window of its own, which can be read beside a wizard. */
public final class ManualWindow {

    private static final Point LARGEST = new Point(1240, 900);
    private static final double SHARE_OF_SCREEN = 0.9;

    private final List<ManualPage> pages = ManualPage.all();
    private final Deque<String> visited = new ArrayDeque<>();
    private final Shell shell;
    private final Text search;
    private final TableViewer contents;
    private final Button back;
    private final PageText text;

    private ManualWindow(Shell parent) {
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText("Mudlark Manual");
        shell.setData(this);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(shell);
        Composite left = Forms.panel(shell, 2);
        GridDataFactory.fillDefaults().grab(false, true).hint(260, SWT.DEFAULT).applyTo(left);
        back = Forms.button(left, "&Back", this::goBack);
        search = Forms.wide(new Text(left, SWT.SEARCH | SWT.ICON_CANCEL));
        search.setMessage("Search");
        search.setToolTipText("Lists the pages that have these words. Enter finds the next place.");
        contents = new TableViewer(left, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL);
        ((GridData) Forms.fill(contents.getControl()).getLayoutData()).horizontalSpan = 2;
        contents.setContentProvider(ArrayContentProvider.getInstance());
        contents.setLabelProvider(LabelProvider.createTextProvider(page -> ((ManualPage) page).title()));
        contents.setInput(pages);
        text = new PageText(shell, this::follow);
        contents.getControl().addListener(SWT.Selection, event -> goToWords((ManualPage) event.item.getData()));
        search.addListener(SWT.Modify, event -> contents.setInput(matching()));
        search.addListener(SWT.DefaultSelection, event -> findNext());

        Rectangle screen = parent.getMonitor().getClientArea();
        int width = Math.min(LARGEST.x, (int) (SHARE_OF_SCREEN * screen.width));
        int height = Math.min(LARGEST.y, (int) (SHARE_OF_SCREEN * screen.height));
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        shell.open();
    }

    /** Opens it at a page or a heading, such as {@code formats} or {@code workbench#import}. */
    public static void open(String address) {
        window().goTo(address);
    }

    /** Opens it where a method is explained. */
    public static void openMethod(String id) {
        ManualWindow window = window();
        window.goTo(ManualPage.addressOf(id, window.pages));
    }

    /** A modal dialog blocks every window but its own children. */
    private static ManualWindow window() {
        Shell parent = Problems.shell();
        if (ManualPage.urlOf("workbench.md").isEmpty()) {
            throw new UsageException(
                    "This build was made without the manual. It is in the docs folder of the sources.");
        }
        ManualWindow window = Stream.concat(Stream.of(parent), Stream.of(parent.getShells()))
                .map(Shell::getData)
                .filter(ManualWindow.class::isInstance)
                .map(ManualWindow.class::cast)
                .findAny()
                .orElseGet(() -> new ManualWindow(parent));
        window.shell.setActive();
        window.text.setFocus();
        return window;
    }

    private void follow(String link) {
        if (link.startsWith("http")) {
            Program.launch(link);
        } else {
            goTo(link.startsWith("#") ? page().name() + link : link.replace(".md", ""));
        }
    }

    private void goTo(String address) {
        if (!address.equals(visited.peek())) {
            visited.push(address);
        }
        back.setEnabled(visited.size() > 1);
        contents.setSelection(new StructuredSelection(page()), true);
        text.show(page());
        text.reveal(address.replaceFirst("^[^#]*#?", ""));
    }

    private void goBack() {
        visited.pop();
        goTo(visited.element());
    }

    private void goToWords(ManualPage page) {
        goTo(page.name());
        if (!words().isEmpty()) {
            text.findNext(words());
        }
    }

    /** Goes on from the end of one page to the next that has the words. */
    private void findNext() {
        List<ManualPage> matching = matching();
        if (!words().isEmpty() && !matching.isEmpty() && !text.findNext(words())) {
            goToWords(matching.get((matching.indexOf(page()) + 1) % matching.size()));
        }
    }

    private List<ManualPage> matching() {
        return pages.stream().filter(page -> page.mentions(words())).toList();
    }

    private String words() {
        return search.getText().strip();
    }

    private ManualPage page() {
        String name = visited.element().replaceFirst("#.*", "");
        return pages.stream().filter(page -> page.name().equals(name)).findAny().orElse(pages.get(0));
    }
}
