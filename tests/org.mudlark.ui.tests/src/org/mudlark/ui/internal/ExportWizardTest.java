package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The wizard that chooses what is exported. */
class ExportWizardTest {

    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void itWritesTheTickedCurvesOfAZoneAtAStepAndRemembersThat(@TempDir Path folder) {
        Fixtures.open(Fixtures.layered("A"));

        bench.inDialog("Export Wells", () -> Screen.command("org.mudlark.ui.export"), wizard -> {
            Table curves = Screen.find(wizard, Table.class, table -> table.getItemCount() == 5);
            Stream.of(curves.getItems())
                    .forEach(item -> item.setChecked(item.getText().equals("GR")));
            Screen.type(wizard, "Step", "-1");
            assertThat(Screen.words(wizard)).contains("“Step” must be a number from");
            assertThat(Screen.button(wizard, "Export").isEnabled()).isFalse();
            Screen.type(wizard, "Step", "40");
            Screen.type(wizard, "Zone", "Lime");
            Screen.type(wizard, "Format", "csv");
            Screen.type(wizard, "Folder", folder.toString());
            bench.expect("Export Wells", done -> Screen.press(done, "OK"));
            Screen.press(wizard, "Export");
        });

        assertThat(folder.resolve("A.csv")).content().matches("WELL,[^,]+,GR\\s+A,1120,20\\s+A,1160,20\\s+");
        bench.inDialog("Export Wells", () -> Screen.command("org.mudlark.ui.export"), wizard -> {
            assertThat(Screen.words(wizard)).contains("1 of 5 curves", "40");
            Screen.press(wizard, "Cancel");
        });
    }
}
