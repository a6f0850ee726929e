package org.mudlark.core.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;

/** Wells are turned into tracks and crossplots. */
class WellPlotsTest {

    private static final double NULL = Double.NaN;

    private static Logs well(String name, Curve... curves) {
        Well well = Wells.well(name, "m");
        CurveSet set =
                Wells.curveSet("", Domain.DEPTH, Wells.curve("DEPT", "m", "", new double[] {103, 102, 101, 100}));
        set.getCurves().addAll(List.of(curves));
        well.getCurveSets().add(set);
        return Logs.of(well);
    }

    private static Logs withRun(Logs logs, int run, Curve... curves) {
        CurveSet set = logs.newSet(List.of(curves));
        set.setName("method_" + run);
        set.setRun(run);
        logs.well().getCurveSets().add(set);
        return Logs.of(logs.well());
    }

    private static Curve curve(String name, String unit, double... values) {
        return Wells.curve(name, unit, "", values);
    }

    private static List<List<String>> names(LogPlot plot) {
        return plot.tracks().stream()
                .map(track -> track.items().stream().map(TrackItem::name).toList())
                .toList();
    }

    @Test
    void conventionalTracksFindCurvesByMeaningAndConvertThem() {
        LogPlot plot = WellPlots.conventional(well(
                "A",
                curve("ZDEN", "kg/m3", 2000, 2100, 2200, 2300),
                curve("CNC", "%", 10, 20, 30, 40),
                curve("ILD", "ohmm", 1, 2, 3, 4)));
        assertThat(names(plot)).containsExactly(List.of("ILD"), List.of("ZDEN", "CNC", "Crossover", ""));
        LogCurve density = (LogCurve) plot.tracks().get(1).items().get(0);
        assertThat(density.depth()).containsExactly(100, 101, 102, 103);
        assertThat(density.values()).containsExactly(new double[] {2.3, 2.2, 2.1, 2}, within(1e-12));
        assertThat(density.scale()).isEqualTo(Scale.linear(1.95, 2.95));
    }

    @Test
    void aScaleIsDoubledOnlyIfMostOfTheWellLiesOffIt() {
        LogPlot plot = WellPlots.conventional(
                well("A", curve("GR", "gAPI", 160, 170, 180, 20), curve("DT", "us/ft", 150, 150, 90, 90)));
        assertThat(plot.tracks())
                .extracting(track -> ((LogCurve) track.items().get(0)).scale())
                .containsExactly(Scale.linear(0, 300), Scale.linear(140, 40));
    }

    @Test
    void aTemplateSurvivesMissingCurves() {
        Logs logs = well("A", curve("GR", "gAPI", 1, 2, 3, 4), curve("EMPTY", "", NULL, NULL, NULL, NULL));
        Template template = Template.parse(List.of("gr+cali", "EMPTY", "NONE"));
        assertThat(names(WellPlots.of(logs, template))).containsExactly(List.of("GR"));
        assertThat(template.missingFrom(logs)).containsExactly("cali", "EMPTY", "NONE");
    }

    @Test
    void aPredictionBringsItsIntervalMeasurementsAndFlags() {
        Logs logs = well("A", curve("TOC", "wt%", NULL, 7, NULL, NULL));
        List<TrackItem> items = WellPlots.prediction(
                        logs,
                        List.of(
                                curve("TOC_PRED", "wt%", 2, 2, 2, 2),
                                curve("TOC_LO", "wt%", 1, 1, 1, 1),
                                curve("TOC_HI", "wt%", 3, 3, 3, 3),
                                curve("TOC_FLAG", "", 0, 0, 4, NULL)),
                        "TOC",
                        "80% interval")
                .items();
        assertThat(items)
                .extracting(TrackItem::name)
                .containsExactly("TOC_PRED", "80% interval", "Measured", "Flagged");
        assertThat(((LogSamples) items.get(2)).depth()).containsExactly(102);
        assertThat(((LogFlags) items.get(3)).spans()).containsExactly(new Span(100.5, 101.5));
    }

    @Test
    void aTemplateNamesCodesAndSoGivesThemTheirOrnament() {
        Track track = WellPlots.track(
                        well("A", curve("X", "", 1, 1, 7, 7)),
                        Template.Column.of(Template.Entry.of("X").naming(1, "Dolomite")))
                .orElseThrow();
        assertThat(((LogClasses) track.items().get(0)).beds())
                .containsExactly(
                        new LogClasses.Bed(
                                new Span(101.5, 103.5), new Category("Dolomite", Colour.NAVY, Hatch.SLANTED_BRICKS)),
                        new LogClasses.Bed(new Span(99.5, 101.5), new Category("7", Colour.series(6), Hatch.NONE)));
    }

    @Test
    void aWellOfUnusualCurvesIsStillDrawn() {
        Logs logs = well("A", curve("ROP", "m/h", 1, 2, 3, 4), curve("FACIES", "", 1, 1, 2, 2));
        assertThat(names(WellPlots.of(logs, WellPlots.templateFor(logs))))
                .containsExactly(List.of("FACIES"), List.of("ROP"));
    }

    @Test
    void constantsAndFlagsOfARunGetNoTrack() {
        Logs logs = withRun(
                well("A", curve("GR", "gAPI", 1, 2, 3, 4)),
                2,
                curve("M", "", 2, 2, 2, 2),
                curve("BAD_FLAG", "", 0, 1, 0, 2),
                curve("SW", "v/v", 1, 1, 1, 1),
                curve("RWA", "", 1, 2, 3, 4));
        assertThat(names(WellPlots.of(logs, WellPlots.templateFor(logs))))
                .containsExactly(List.of("GR"), List.of("SW"), List.of("RWA"));
    }

    @Test
    void aPredictionBringsTheIntervalOfItsOwnRun() {
        Logs logs = well("A", curve("GR", "gAPI", 1, 2, 3, 4));
        for (int run = 2; run <= 3; run++) {
            logs = withRun(
                    logs,
                    run,
                    curve("X_PRED", "", 5, 5, 5, 5),
                    curve("X_LO", "", run, run, run, run),
                    curve("X_HI", "", 9, 9, 9, 9));
        }
        LogBand band = (LogBand) WellPlots.of(logs, Template.parse(List.of("X_PRED@2")))
                .tracks()
                .get(0)
                .items()
                .get(1);
        assertThat(band.lower()).containsOnly(2);
    }

    @Test
    void aPinnedTemplateKeepsItsCurvesAndCarriesToAnotherWell() {
        Logs first = withRun(well("A", curve("ROP", "", 1, 2, 3, 4)), 2, curve("X", "", 1, 2, 3, 4));
        Template pinned = Template.parse(
                Template.parse(List.of("ROP", "X")).pinnedTo(first).text(), "saved");
        Logs other = withRun(
                withRun(well("B", curve("ROP", "", 7, 7, 7, 7)), 2, curve("X", "", 8, 8, 8, 8)),
                3,
                curve("X", "", 9, 9, 9, 9));
        assertThat(WellPlots.of(other, pinned).tracks())
                .extracting(track -> ((LogCurve) track.items().get(0)).values()[0])
                .containsExactly(7.0, 8.0);
    }

    @Test
    void aCrossplotMatchesUnitsAndWordsAcrossWells() {
        Logs one = well(
                "A",
                curve("RHOB", "g/cc", 2, 2, 2, 2),
                Wells.classCurve("ROCK", "", new double[] {0, 0, 1, 1}, Legend.ofText(List.of("Sand", "Shale"))));
        Logs two = well(
                "B",
                curve("DEN", "kg/m3", 2500, 2500, 2500, 2500),
                Wells.classCurve("ROCK", "", new double[] {0, 0, 0, 0}, Legend.ofText(List.of("Shale"))));
        Points points = (Points) Crossplots.of(List.of(one, two), "rhob", "depth", "ROCK", new Span(101, NULL))
                .layers()
                .get(0);
        assertThat(points.x()).isEqualTo(new double[] {2, 2, 2, NULL, 2.5, 2.5, 2.5, NULL});
        assertThat(((Colouring.ByClass) points.colouring()).classes()).containsExactly(0, 0, 1, -1, 1, 1, 1, -1);
    }
}
