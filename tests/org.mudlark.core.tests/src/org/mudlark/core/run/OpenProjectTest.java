package org.mudlark.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mudlark.core.Progress;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Wells;

class OpenProjectTest {
    private record Summary() {}

    /** Doubles the gamma ray, and misbehaves by renaming the well that it is given. */
    private static final class Doubler implements Method {
        @Override
        public Declaration declaration() {
            return Declaration.of("double", "Double", "Doubles.")
                    .needs(Meaning.GAMMA_RAY)
                    .build();
        }

        @Override
        public Result run(RunContext context) {
            Logs logs = context.wells().get(0);
            double[] doubled = Arrays.stream(logs.require(Meaning.GAMMA_RAY))
                    .map(value -> 2 * value)
                    .toArray();
            Result result = Result.builder()
                    .curves(logs, List.of(Wells.curve("GR", "gAPI", "", doubled)))
                    .build("Done.", new Summary());
            logs.well().setName("renamed");
            return result;
        }
    }

    private final OpenProject open = OpenProject.create();
    private final Well well = Wells.well("A", "m");

    OpenProjectTest() {
        CurveSet set = Wells.curveSet("logs", Domain.DEPTH, Wells.curve("DEPT", "m", "", new double[] {1, 2}));
        set.getCurves().add(Wells.curve("GR", "gAPI", "", new double[] {10, 20}));
        well.getCurveSets().add(set);
        open.project().getWells().add(well);
    }

    @Test
    void aRunIsOneCommandThatLeavesRawCurvesAlone() {
        open.add(run(Arguments.NONE));
        assertThat(well.getName()).isEqualTo("A");
        assertThat(Logs.of(well).require(Meaning.GAMMA_RAY)).containsExactly(10, 20);
        assertThat(well.getCurveSets().get(1).getCurves().get(0).getValues().toArray())
                .containsExactly(20, 40);

        open.commands().undo();
        assertThat(well.getCurveSets()).hasSize(1);
        assertThat(open.project().getHistory()).isEmpty();

        open.commands().redo();
        assertThat(well.getCurveSets()).hasSize(2);
        assertThat(open.project().getHistory()).extracting(Run::getMethod).containsExactly("double");
    }

    @Test
    void aContinuedEditIsOneEntryThatPutsEverythingBack() {
        open.add(run(Arguments.NONE));
        open.edit("First.", () -> well.setDatum(10));
        open.continueEdit(
                "Second.",
                () -> {
                    well.setDatum(20);
                    well.getTops().add(Wells.top("Brent", "", 1));
                },
                () -> "Both.");
        assertThat(open.project().getHistory()).extracting(Run::getVerdict).containsExactly("Done.", "Both.");

        Well before = DataEdits.undoneAfter(open.project(), 1).getWells().get(0);
        assertThat(before.getDatum()).isNaN();
        assertThat(before.getTops()).isEmpty();

        open.commands().undo();
        assertThat(well.getDatum()).isEqualTo(10);
        assertThat(open.project().getHistory()).extracting(Run::getVerdict).containsExactly("Done.", "First.");
    }

    @Test
    void aChangeThatFailsLeavesNothingBehind() {
        assertThatThrownBy(() -> open.change("Edit", () -> {
                    well.getTops().add(Wells.top("Brent", "", 1));
                    throw new BadInputException("No.");
                }))
                .hasMessage("No.");
        assertThat(well.getTops()).isEmpty();
        assertThat(open.commands().canUndo()).isFalse();
    }

    @Test
    void saysWhichCurveAMethodLacks() {
        assertThatThrownBy(() -> run(Arguments.NONE.with("curve", "gr=none")))
                .hasMessageContaining("has no gamma ray curve");
        assertThatThrownBy(() -> run(Arguments.NONE.with("curve", "gr=GX")))
                .hasMessageContaining("no input has a curve");
        assertThatThrownBy(() -> run(Arguments.NONE.with("only", "B"))).hasMessageContaining("no well 'B'");
    }

    private Outcome run(Arguments arguments) {
        return new Runner(open.project())
                .run(new Request(new Doubler(), arguments, List.of(), Optional.empty(), 1), Progress.NONE);
    }
}
