package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.ui.internal.help.ManualPage;

/** The manual under Help, and the pages to which F1 leads. */
class ManualWindowTest {

    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void eachMethodHasItsPage() {
        List<ManualPage> pages = ManualPage.all();

        Map.of(
                        "evaluate", "evaluate",
                        "pickett", "pickett",
                        "train-mudstone", "mudstone",
                        "train-curve", "curves",
                        "train-facies", "facies",
                        "train-seismic", "seismic",
                        "predict-seismic", "seismic",
                        "seal", "seal",
                        "offset", "workbench#train-and-predict")
                .forEach((method, page) ->
                        assertThat(ManualPage.addressOf(method, pages)).isEqualTo(page));
    }

    @Test
    void helpInAWizardOpensItsMethodsPage() {
        Fixtures.open(Fixtures.layered("A"));

        bench.inDialog("Evaluate", () -> Screen.runMethod("evaluate"), wizard -> {
            Event key = new Event();
            key.keyCode = SWT.F1;
            Screen.field(wizard, "Rw").notifyListeners(SWT.KeyDown, key);
            assertThat(manual().getParent())
                    .as("a modal dialog blocks other windows")
                    .isSameAs(wizard);
            assertThat(text().getText()).startsWith(titleOf("evaluate"));
            Screen.press(wizard, "Cancel");
        });
    }

    @Test
    void itOpensAtTheActiveEditorFollowsLinksAndSearches() {
        Fixtures.open(Fixtures.layered("A"));
        Screen.command("org.mudlark.ui.help");
        try {
            StyledText text = text();
            assertThat(text.getLine(text.getTopIndex())).isEqualTo("Look at a well");
            assertThat(text.getText()).doesNotContain("**", "|---", "](");
            assertThat(text.getStyleRanges()).anyMatch(style -> style.data instanceof Image);

            StyleRange link = Stream.of(text.getStyleRanges())
                    .filter(style -> "figures.md".equals(style.data))
                    .findFirst()
                    .orElseThrow();
            text.setSelection(link.start + 2);
            Point at = text.getLocationAtOffset(link.start + 2);
            Screen.drag(text, new Point(at.x, at.y + 4));
            assertThat(text.getText()).startsWith(titleOf("figures"));
            Screen.press(manual(), "Back");
            assertThat(text.getText()).startsWith("The workbench");

            Text search = Screen.find(manual(), Text.class, any -> true);
            search.setText("simandoux");
            search.notifyListeners(SWT.DefaultSelection, new Event());
            assertThat(text.getSelectionText()).isEqualToIgnoringCase("simandoux");
            assertThat(Screen.find(manual(), Table.class, any -> true).getItemCount())
                    .isBetween(1, ManualPage.all().size() / 2);
        } finally {
            manual().close();
        }
    }

    @Test
    void noIconOfTheHelpMenuIsLargerThanItsText() {
        Menu help = Stream.of(Screen.window().getMenuBar().getItems())
                .filter(item -> item.getText().equals("&Help"))
                .findFirst()
                .orElseThrow()
                .getMenu();
        help.notifyListeners(SWT.Show, new Event());

        assertThat(help.getItems()).anyMatch(item -> item.getText().contains("Manual"));
        assertThat(help.getItems())
                .noneMatch(item -> item.getImage() != null && item.getImage().getBounds().height > 16);
        help.notifyListeners(SWT.Hide, new Event());
    }

    private static Shell manual() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals("Mudlark Manual"))
                .findAny()
                .orElseThrow();
    }

    private static StyledText text() {
        return Screen.find(manual(), StyledText.class, any -> true);
    }

    private static String titleOf(String name) {
        return ManualPage.all().stream()
                .filter(page -> page.name().equals(name))
                .findAny()
                .orElseThrow()
                .title();
    }
}
