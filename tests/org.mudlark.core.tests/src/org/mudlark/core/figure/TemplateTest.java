package org.mudlark.core.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Templates are read, written and refused as their users would expect. */
class TemplateTest {

    @TempDir
    Path folder;

    @Test
    void aSavedTemplateComesBackTheSame() {
        Template template = new Template(List.of(
                new Template.Column(
                        "Hole [in]",
                        1.5,
                        List.of(Template.Entry.of("cali")
                                .on(Scale.AUTO)
                                .in(Colour.AUTO)
                                .drawn(Pen.DOTTED))),
                Template.Column.of(
                        Template.Entry.of("rt").on(Scale.linear(0, 50)),
                        Template.Entry.of("GR:2"),
                        Template.Entry.of("gr").filled(LogCurve.Fill.NONE)),
                Template.Column.of(
                        Template.Entry.of("Lith code").naming(30000, "Sand: clean"),
                        Template.Entry.of("K").on(Scale.log(1e-21, Double.NaN)))));
        template.write(folder.resolve("mine.tracks"));
        assertThat(Template.read(folder.resolve("mine.tracks"))).isEqualTo(template);
    }

    @Test
    void whatIsNotSaidStaysCustomary() {
        Template.Entry entry = Template.parse("\uFEFF# mine\r\n[]\r\n  rt: 1 to 100, Black\r\n", "mine")
                .tracks()
                .get(0)
                .curves()
                .get(0);
        assertThat(entry.scale()).isEqualTo(Scale.log(1, 100));
        assertThat(entry.colour()).isEqualTo(Colour.INK);
    }

    @Test
    void aFaultNamesItsLineAndItsCure() {
        assertThatThrownBy(() -> Template.parse("[]\n\ngr: 0-150", "mine"))
                .hasMessageContainingAll("mine, line 3", "0 to 150");
        assertThatThrownBy(() -> Template.parse("[]\nrt: 0 to 100", "mine"))
                .hasMessageContainingAll("mine, line 2", "linear");
        assertThatThrownBy(() -> Template.parse("gr", "mine")).hasMessageContainingAll("mine, line 1", "[Gamma ray]");
        assertThatThrownBy(() -> Template.parse("", "mine")).hasMessageContaining("no tracks");
    }
}
