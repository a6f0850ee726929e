package org.mudlark.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.model.wells.WellNames;

/** The plot command and the report option, as they are typed. */
class PlotCommandTest {

    @TempDir
    Path folder;

    private Path well(String file, String name) throws IOException {
        return Typed.well(folder.resolve("wells").resolve(file), name);
    }

    @Test
    void aWellIsDrawnWithItsConventionalScales() throws IOException {
        Typed.successfully("plot", well("a.las", "<b>&"), "-o", folder.resolve("a.svg"));
        assertThat(folder.resolve("a.svg"))
                .content()
                .containsSubsequence(
                        ">&lt;b&gt;&amp;<", ">GR<", ">150<", ">RT<", ">2000<", ">RHOB<", ">1.95<", ">DT<", ">140<");
    }

    @Test
    void aSavedTemplateCanBeEditedAndSurvivesMissingCurves() throws IOException {
        Path template = folder.resolve("mine.tracks");
        Typed.successfully("plot", well("a.las", "A"), "-o", folder.resolve("a.svg"), "--save-template", template);
        Files.writeString(template, Files.readString(template).replace("0 to 150", "0 to 222"));
        Typed typed =
                Typed.successfully("plot", well("a.las", "A"), "-o", folder.resolve("a.svg"), "--template", template);
        assertThat(typed.err()).contains("drawn without cali");
        assertThat(folder.resolve("a.svg")).content().contains(">222<", "a.las --template ", "Drawn by Mudlark ");
    }

    @Test
    void severalWellsGiveAFileEachButOneCrossplot() throws IOException {
        well("a.las", "15/9-1");
        well("b.las", "B");
        Typed.successfully("plot", folder.resolve("wells"), "-o", folder.resolve("out/log.svg"));
        Typed.successfully(
                "plot",
                folder.resolve("wells"),
                "--crossplot",
                "GR,DT",
                "--depths",
                "1000:1009.9",
                "-o",
                folder.resolve("out/cross.svg"));
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("log-" + WellNames.fileStem("15/9-1") + ".svg", "log-B.svg", "cross.svg");
        assertThat(folder.resolve("out/cross.svg")).content().contains("40 points from 15/9-1 and B");
    }

    @Test
    void wellsAreCorrelatedInTheOrderGivenAndOneWithoutTheTopSaysSo() throws IOException {
        for (String name : List.of("A", "B", "C")) {
            well(name + ".las", name);
        }
        Path tops = Files.writeString(folder.resolve("tops.csv"), "WELL,DEPTH,NAME\nA,1010,Sand\nB,1020,Sand\n");
        Path file = folder.resolve("panel.svg");
        Typed typed = Typed.successfully(
                "plot",
                folder.resolve("wells"),
                "--tops",
                tops,
                "--correlate",
                "--only",
                "B,A,C",
                "--flatten",
                "sand",
                "--depths",
                "-10:10",
                "--scale",
                "1:200",
                "-o",
                file);
        assertThat(typed.err()).contains("C: no Sand: shifted as A.");
        assertThat(file)
                .content()
                .containsSubsequence(
                        ">Flattened on Sand, at a scale of 1:200<", ">B<", ">1020<", ">A<", ">1010<", ">C<");
    }

    @Test
    void aMapShowsEachWellsErrorWhileItWasHidden() throws IOException {
        StringBuilder places = new StringBuilder("WELL,X,Y\n");
        for (int i = 1; i <= 3; i++) {
            well(i + ".las", "W" + i);
            places.append("W" + i + "," + 100 * i + "," + 50 * i * i + "\n");
        }
        Path wells = Files.writeString(folder.resolve("wells.csv"), places);
        Path model = folder.resolve("dt.mudnet");
        Typed.successfully("train-curve", folder.resolve("wells"), "--target", "DT", "--members", "2", "-o", model);
        Path file = folder.resolve("map.svg");
        Typed.successfully("plot", folder.resolve("wells"), "--wells", wells, "--map-error", model, "-o", file);
        assertThat(file)
                .content()
                .contains(">RMSE of DT (us/ft)<", ">W1<", ">W3<")
                .doesNotContain("Not tested");
    }

    @Test
    void aZoneSetsTheDepths() throws IOException {
        Path tops = Files.writeString(folder.resolve("tops.csv"), "WELL,DEPTH,NAME\nA,1010,Upper\nA,1020,Lower\n");
        Typed.successfully(
                "plot", well("a.las", "A"), "--tops", tops, "--zone", "upper", "-o", folder.resolve("a.svg"));
        assertThat(folder.resolve("a.svg"))
                .content()
                .contains(">1010<", ">1020<")
                .doesNotContain(">1005<", ">1030<");
    }

    @Test
    void mistakesAreNamedWithTheirCure() throws IOException {
        Path well = well("a.las", "A");
        Path out = folder.resolve("a.png");
        assertRefused(2, ".png, .svg or .pdf", "plot", well, "-o", folder.resolve("a.jpg"));
        assertRefused(2, "1:500", "plot", well, "-o", out, "--scale", "big");
        assertRefused(2, "two curves", "plot", well, "-o", out, "--crossplot", "GR");
        assertRefused(2, "is an input", "plot", well, "-o", out, "--save-template", well);
        assertRefused(1, "runs from 1000 to 1059.5 m", "plot", well, "-o", out, "--depths", "0:10");
        assertRefused(1, "GR, DT, RT, RHOB and NPHI", "plot", well, "-o", out, "--tracks", "XYZ");
        assertRefused(1, "no curve XYZ", "plot", well, "-o", out, "--crossplot", "GR,XYZ");
        assertThat(out).doesNotExist();
    }

    @Test
    void aMethodWritesItsReport() throws IOException {
        Typed typed = Typed.successfully(
                "minerals", well("a.las", "<b>&"), "--json", "--report", folder.resolve("report.html"));
        assertThat(typed.json().has("verdict")).isTrue();
        assertThat(folder.resolve("report.html"))
                .content()
                .containsSubsequence("class=\"verdict\"", "&lt;b&gt;&amp;", "mudlark minerals")
                .doesNotContain("<b>&");
    }

    private static void assertRefused(int status, String message, Object... words) {
        Typed typed = Typed.command(words);
        assertThat(typed.err()).contains(message);
        assertThat(typed.status()).isEqualTo(status);
    }
}
