package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Hatch;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.ProjectDocument;

/** The page on which classes are named and coloured. */
class ClassesPageTest {

    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aClassIsRenamedAndColouredInOneStepAndTheLogPlotFollows() {
        Well well = Fixtures.layered("A");
        double[] codes = new double[(int) ((Fixtures.BASE - Fixtures.TOP) / Fixtures.STEP)];
        Arrays.setAll(codes, row -> 1 + row / 300);
        well.getCurveSets().get(0).getCurves().add(Wells.curve("FACIES", "", "", codes));
        ProjectDocument document = Fixtures.open(well);
        Screen.menu(Screen.canvas(LogPlot.class, "A"), new Point(0, 0), "Names and Colours");

        Screen.paste(Screen.grid(Screen.window(), "Code"), 1, 1, "Reef\tpink\tbricks");

        Editors.open(well);
        assertThat(drawn()).contains(new Category("Reef", Colour.PINK, Hatch.BRICKS));
        Screen.command("org.eclipse.ui.edit.undo");
        assertThat(drawn()).extracting(Category::name).containsOnly("1", "2");
        assertThat(document.project().getClassStyles()).isEmpty();
    }

    private static List<Category> drawn() {
        return ((LogPlot) Screen.canvas(LogPlot.class, "A").figure().orElseThrow())
                .tracks().stream()
                        .flatMap(track -> track.items().stream())
                        .flatMap(item -> item instanceof LogClasses column ? column.beds().stream() : Stream.empty())
                        .map(LogClasses.Bed::category)
                        .toList();
    }
}
