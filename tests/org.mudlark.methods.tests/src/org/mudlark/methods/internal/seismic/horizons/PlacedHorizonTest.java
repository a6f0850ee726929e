package org.mudlark.methods.internal.seismic.horizons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.Cube;
import org.mudlark.methods.internal.seismic.survey.Structure;
import org.mudlark.methods.internal.seismic.survey.SurveyMap;
import org.mudlark.model.Values;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.numerics.internal.Rowwise;

/** Picks on a cube of 40 by 40 bins, most of them on a dipping plane. */
class PlacedHorizonTest {

    private static final TimeAxis TIMES = new TimeAxis(1000, 4, 100);
    private static final Cube CUBE = Cube.of(40, 40, TIMES, (inline, crossline, time) -> 1);

    private final List<String> warnings = new ArrayList<>();

    private static double plane(double inline, double crossline) {
        return 1100 + 2 * inline - 0.5 * crossline;
    }

    /** With line numbers and coordinates, at each bin for which the time is a number. */
    private static Horizon picks(String name, DoubleBinaryOperator time) {
        List<Bin> bins = IntStream.range(0, 1600)
                .mapToObj(i -> new Bin(1 + i / 40, 1 + i % 40))
                .filter(bin -> !Double.isNaN(time.applyAsDouble(bin.inline(), bin.crossline())))
                .toList();
        Horizon horizon = ProjectFactory.eINSTANCE.createHorizon();
        horizon.setName(name);
        horizon.setUnit("ms");
        horizon.setInline(Values.of(Rowwise.values(bins, Bin::inline)));
        horizon.setCrossline(Values.of(Rowwise.values(bins, Bin::crossline)));
        horizon.setX(Values.of(Rowwise.values(bins, bin -> 1000 + 10 * bin.crossline())));
        horizon.setY(Values.of(Rowwise.values(bins, bin -> 2000 + 10 * bin.inline())));
        horizon.setZ(Values.of(Rowwise.values(bins, bin -> time.applyAsDouble(bin.inline(), bin.crossline()))));
        return horizon;
    }

    private PlacedHorizon place(Horizon horizon, Cube volume, int fill) throws IOException {
        return PlacedHorizon.of(horizon, volume, SurveyMap.of(volume), fill, warnings::add);
    }

    @ParameterizedTest
    @CsvSource({"2, 2, true", "2, 2, false", "10, 1, true", "5, 5, false", "3, 1, false"})
    void fillsBetweenPicksAndNotBeyondThem(int inlineStep, int crosslineStep, boolean numbered) throws IOException {
        Horizon horizon = picks(
                "A",
                (i, j) -> i <= 31 && j <= 31 && (i - 1) % inlineStep == 0 && (j - 1) % crosslineStep == 0
                        ? plane(i, j)
                        : Double.NaN);
        horizon.setInline(numbered ? horizon.getInline() : null);
        PlacedHorizon placed = place(horizon, CUBE, 0);
        for (int i = 1; i <= 40; i++) {
            for (int j = 1; j <= 40; j++) {
                assertThat(placed.at(new Bin(i, j)))
                        .as("%d, %d", i, j)
                        .isCloseTo(i <= 31 && j <= 31 ? plane(i, j) : Double.NaN, within(0.02));
            }
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWideGapStaysEmptyUnlessItIsAskedFor() throws IOException {
        Horizon faulted = picks("A", (i, j) -> j > 10 && j < 16 || i == 30 && j == 30 ? Double.NaN : plane(i, j));
        PlacedHorizon placed = place(faulted, CUBE, 0);
        assertThat(IntStream.range(11, 16).mapToDouble(j -> placed.at(new Bin(20, j))))
                .allMatch(time -> time.isNaN());
        assertThat(placed.at(new Bin(30, 30))).isCloseTo(plane(30, 30), within(0.01));
        assertThat(place(faulted, CUBE, 6).at(new Bin(20, 11))).isCloseTo(plane(20, 11), within(0.01));
    }

    @Test
    void aLineTakesPicksByTheirCoordinates() throws IOException {
        Horizon horizon = picks("A", (i, j) -> plane(i, j));
        horizon.setInline(null);
        horizon.setY(Values.of(Rowwise.map(horizon.getY().toArray(), y -> y - 55)));
        Cube line = Cube.of(1, 40, TIMES, (inline, crossline, time) -> 1);
        assertThat(place(horizon, line, 0).at(new Bin(1, 17))).isCloseTo(plane(6.5, 17), within(0.01));
    }

    @Test
    void theNumbersOfAnotherSurveyGiveWayToCoordinates() throws IOException {
        Horizon horizon = picks("A", (i, j) -> plane(i, j));
        horizon.setInline(Values.of(Rowwise.map(horizon.getInline().toArray(), inline -> inline + 10)));
        assertThat(place(horizon, CUBE, 0).at(new Bin(20, 20))).isCloseTo(plane(20, 20), within(0.01));
        assertThat(warnings).singleElement().asString().contains("do not agree", "by its coordinates");
    }

    @Test
    void warnsOfAHorizonThatMayBeInDepth() throws IOException {
        Horizon horizon = picks("A", (i, j) -> plane(i, j));
        horizon.setUnit("");
        place(horizon, CUBE, 0);
        assertThat(warnings).singleElement().asString().contains("whether it is in time or depth", "taken to be in ms");
    }

    @Test
    void refusesDepthsAndOtherPlaces() {
        Horizon horizon = picks("A", (i, j) -> plane(i, j));
        horizon.setInline(null);
        horizon.setX(Values.of(Rowwise.map(horizon.getX().toArray(), x -> x + 500)));
        assertThatThrownBy(() -> place(horizon, CUBE, 0)).hasMessageContaining("does not reach");
        horizon.setUnit("m");
        assertThatThrownBy(() -> place(horizon, CUBE, 0)).hasMessageContaining("is in m, and cube is in time");
    }

    /** At bin 10, 10 the horizon H-1 is at 1115 ms, and the samples are at 1000, 1004 and so on. */
    @ParameterizedTest
    @CsvSource({"H-1-20:H-1+40, 24, 39", "h-1 : 1130, 29, 33", "H-1:H-1, 29, 30", "1000:1010, 0, 3", "H-1:1100, 0, 0"})
    void aWindowTakesTheSamplesBetweenItsEdges(String text, int from, int to) throws IOException {
        TraceWindow window = window(text);
        assertThat(window.at(new Bin(10, 10), TIMES)
                        .map(extent -> List.of(extent.from(), extent.to()))
                        .orElse(List.of(0, 0)))
                .containsExactly(from, to);
    }

    @ParameterizedTest
    @CsvSource({"H-1+40:H-1-20, earlier time first", "H-2:1200, names H", "H-1, must be FROM:TO", "1300:H-1, top first"
    })
    void aWrongWindowIsRefused(String text, String message) {
        assertThatThrownBy(() -> window(text).times(CUBE)).hasMessageContaining(message);
    }

    private TraceWindow window(String text) throws IOException {
        PlacedHorizon placed = place(picks("H-1", (i, j) -> plane(i, j)), CUBE, 0);
        return TraceWindow.parse(text, name -> Optional.of(placed).filter(any -> name.equalsIgnoreCase("H-1")));
    }

    @Test
    void horizonsBecomeLevelsEvenAcrossAFault() throws IOException {
        DoubleBinaryOperator top = (i, j) -> j <= 20 ? 1100 : 1140;
        DoubleBinaryOperator base = (i, j) -> j <= 20 ? 1200 : 1280;
        Structure guided = HorizonGuides.guide(
                Structure.FLAT,
                List.of(place(picks("B", base), CUBE, 0), place(picks("T", top), CUBE, 0)),
                CUBE.geometry());
        assertThat(guided.levels(new Bin(7, 20), new TimeAxis(1050, 50, 5)))
                .containsExactly(1070, 1120, 1180, 1240, 1290);
        assertThat(guided.levels(new Bin(7, 21), new TimeAxis(1140, 70, 3))).containsExactly(1120, 1180, 1240);
    }
}
