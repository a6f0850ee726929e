package org.mudlark.core.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mudlark.core.internal.ReadLog;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Zone;

/** Makes log plots of wells. A method starts from {@link #conventional} and adds the tracks of its own results. */
public final class WellPlots {

    private static final String PREDICTED = "_PRED";

    private WellPlots() {}

    /** Those of the gamma-ray, resistivity, density-neutron and sonic tracks that the well has, with its tops. */
    public static LogPlot conventional(Logs logs) {
        return ReadLog.onlyShown(() -> of(logs, CustomaryTracks.suitedTo(logs)));
    }

    /**
     * A plot of a well with its tops and no tracks yet.
     *
     * @since 0.2
     */
    public static LogPlot bare(Logs logs) {
        return ReadLog.onlyShown(() -> of(logs, new Template(List.of())));
    }

    /** Fills a template. Curves that the well lacks are left out, and so is a track that has none left. */
    public static LogPlot of(Logs logs, Template template) {
        List<LogPlot.Marker> tops = Zone.levels(logs.well()).stream()
                .flatMap(level -> Zone.of(logs.well(), level).stream())
                .map(zone -> new LogPlot.Marker(zone.name(), zone.top()))
                .distinct()
                .toList();
        return LogPlot.of(
                        logs.name(),
                        Unit.parse(logs.indexUnit()).map(Unit::symbol).orElse(logs.indexUnit()))
                .with(template.tracks().stream()
                        .flatMap(column -> track(logs, column).stream())
                        .toList())
                .withTops(logs.domain() == Domain.DEPTH ? tops : List.of());
    }

    /**
     * One track of a template, unless the well has nothing to put in it. Samples go with the curve of their meaning, a
     * curve named T_PRED brings its interval, flags and measurements, and density with neutron gets its shading.
     */
    public static Optional<Track> track(Logs logs, Template.Column column) {
        List<TrackItem> items = new TrackItems(logs).of(column.curves());
        Track track = Track.of(column.title(), items.toArray(TrackItem[]::new));
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(column.width() == 1 ? track : track.withWidth(column.width()));
    }

    /**
     * The track of a predicted quantity T, from T_PRED and whichever of T_LO, T_HI and T_FLAG are among a method's new
     * curves, with what was measured of T in this well. A predicted class gives a column.
     *
     * @param interval the name of the band, such as "80% interval"
     */
    public static Track prediction(Logs logs, List<Curve> computed, String target, String interval) {

        Function<String, Optional<Quantity>> curves = name -> computed.stream()
                .filter(curve -> curve.getName().equals(name))
                .findFirst()
                .map(curve -> new Quantity(
                        name,
                        curve.getUnit(),
                        curve.getValues().toArray(),
                        Optional.empty(),
                        Optional.ofNullable(curve.getLegend()),
                        Optional.empty(),
                        ""));
        String plain = TrackItems.stemOf(target, curves);
        return Track.of(
                "",
                new TrackItems(logs)
                        .prediction(Template.Entry.of(plain + PREDICTED), target, curves, interval, true)
                        .toArray(TrackItem[]::new));
    }

    /** A patterned column from a code for each row. Codes that the legend lacks go by their numbers. */
    public static Track classes(Logs logs, String title, double[] codes, Legend legend) {
        return Track.of("", new TrackItems(logs).classes(title, codes, legend));
    }

    /** A template of what is most worth seeing in a well: its logs, classes, predictions and interpretations. */
    public static Template templateFor(Logs logs) {
        return new TrackSelection(logs).forPage();
    }

    /**
     * The same with no limit to the number of tracks.
     *
     * @since 0.2
     */
    public static Template fullTemplateFor(Logs logs) {
        return new TrackSelection(logs).ofWell();
    }

    /**
     * A template of the results in some of a well's curve sets, beside its first logs. Curves of one name are overlaid.
     *
     * @since 0.2
     */
    public static Template templateFor(Logs logs, List<CurveSet> sets) {
        return new TrackSelection(logs).ofSets(sets);
    }
}
