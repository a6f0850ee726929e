package org.mudlark.io.internal.horizons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mudlark.core.seismic.GridWriter;
import org.mudlark.model.project.Horizon;

/** Small files of each kind, in which a bar stands for the end of a line. */
class HorizonFileReaderTest {

    private static final String ZMAP = "! a comment|@G, GRID, 4|15, -99.0, , 2, 1|2, 3, 100, 300, 50, 70|0, 0, 0|@|";

    private final HorizonFileReader reader = new HorizonFileReader();
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("picks"), text.replace('|', '\n'));
    }

    private Horizon read(String text) throws IOException {
        return reader.read(file(text), warnings::add).get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INLINE :   1501 XLINE :   4199   450000.5 6400000.0  1200.5|INLINE :   1501 XLINE :   4200   450025.5 6400000.0  1204.0",
                "# \"Inline\"\t\"Crossline\"\t\"Z\"|# - - - -|A\t1501\t4199\t1200.5|A\t1501\t4200\t1204|A\t1501\t4201\t1e30",
                "1501 4199 1200.5|1501 4200 1204|1501 4201 -999.25|1501 4202 0",
                "450000.5 6400000 1501 4199 -1200.5|450025.5 6400000 1501 4200 -1204",
                "1501 4199 450000.5 6400000 1.2005|1501 4200 450025.5 6400000 1.204",
                "Picks of 2024||XL;IL;TWT;Amplitude|;;s;|4199;1501;1,2005;7|4200;1501;1,204;|4201;1501;;3",
                "Inline,Crossline,Depth (m),OWT [ms]|1501,4199,1500,600.25|1501,4200,1504,602",
                "Inline Xline Top|1501 4199 1200.5|1501 4200 1204"
            })
    void eachLayoutGivesTheSameTwoPicks(String text) throws IOException {
        Horizon horizon = read(text);
        assertThat(horizon.getInline().toArray()).containsExactly(1501, 1501);
        assertThat(horizon.getCrossline().toArray()).containsExactly(4199, 4200);
        assertThat(horizon.getZ().toArray()).containsExactly(new double[] {1200.5, 1204}, within(1e-9));
    }

    @Test
    void aLineThatIsNoPickIsNamed() throws IOException {
        assertThat(read("il xl z|1 1 800|1 2|1 3 8o4|1 4 808").getZ().toArray()).containsExactly(800, 808);
        assertThat(warnings).singleElement().asString().contains("lines 3, 4", "left out");
    }

    @Test
    void aZmapRunsDownEachColumnFromTheNorthWest() throws IOException {
        Horizon grid = read(ZMAP + "801.0 802.0|803.0-99.0|805.0 806.0");
        assertThat(grid.getX().toArray()).containsExactly(100, 100, 200, 300, 300);
        assertThat(grid.getY().toArray()).containsExactly(70, 50, 70, 70, 50);
        assertThat(grid.getZ().toArray()).containsExactly(801, 802, 803, 805, 806);
    }

    @Test
    void aZmapIsWrittenInThatOrder() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new ZmapWriter()
                .write(
                        new GridWriter.Grid("A, b", 100, 50, 20, new float[][] {{1, 2}, {Float.NaN, 4.5f}}),
                        List.of("x\n@y"),
                        out);
        assertThat(out.toString(StandardCharsets.US_ASCII)).isEqualTo("""
                ! x
                ! @y
                @A__b HEADER, GRID, 5
                15, 1.0E+30, , 7, 1
                2, 2, 100.000, 120.000, 50.000, 70.000
                0.0, 0.0, 0.0
                @
                            2.0            1.0
                            4.5        1.0E+30
                """);
    }

    @Test
    void anIrapGridTurnsAnticlockwiseAboutItsOrigin() throws IOException {
        Horizon grid = read("-996 2 10 20|100 110 50 70|2 90 100 50|0 0 0 0 0 0 0|801 802 803 9999900");
        assertThat(grid.getX().toArray()).containsExactly(new double[] {100, 100, 80}, within(1e-9));
        assertThat(grid.getY().toArray()).containsExactly(new double[] {50, 60, 50}, within(1e-9));
    }

    @Test
    void doubtfulAndDamagedFilesAreRefused() {
        assertThatThrownBy(() -> read(ZMAP + "801.0 802.0 803.0")).hasMessageContaining("6 nodes, and it has 3");
        assertThatThrownBy(() -> read("-996 2 10 20|100 110")).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("X,Y,TWT,Time|1,2,3,4")).hasMessageContaining("several columns could be Z");
        assertThatThrownBy(() -> read("X,Y,Top,Base|1,2,3,4")).hasMessageContaining("no column is headed Z");
        assertThatThrownBy(() -> read("il;xl;z;a|1;1;1,200.5;7|1;2;1,204.5;7"))
                .hasMessageContaining("thousands separator");
        assertThatThrownBy(() -> read("Nothing here")).hasMessageContaining("holds no picks");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Well,X,Y,Inline,Crossline|A,450000,6400000,1501,4199",
                "Name,X,Y,Z|A-1,450000,6400000,31|A-2,450100,6400000,25",
                "MD,X,Y,Z|0,450000,6400000,0",
                "X,Y,Z,MD|450000,6400000,0,0",
                "X,Y,Depth,GR|450000,6400000,1000,45",
                "~A X Y Z|450000 6400000 1000"
            })
    void tablesOfWellsAreNotTakenForHorizons(String text) throws IOException {
        assertThat(reader.recognises(file(text))).isFalse();
    }
}
