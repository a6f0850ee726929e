package org.mudlark.core.internal.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.WellColumn;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.internal.DepthFrame;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;
import org.mudlark.model.wells.Zone;

/**
 * Wells side by side on one template and one axis of depth, with their zones.
 *
 * @param wells one for each well of the plot
 * @param template a column for each of a well's tracks
 * @param level that of the zones
 */
public record Correlation(LogPlot plot, List<HungWell> wells, Template template, String level) {
    private static final int MOST_PREDICTIONS = 2;

    /**
     * A track that no well can fill is left out, and one that some can stays empty in the others.
     *
     * @param level that of the tops to join; if the wells have none of that name, that of the datum, or else the finest
     */
    public static Correlation of(List<Logs> all, Template template, Hanging hanging, String level) {
        Hanging.Hung hung = hanging.hang(all);
        List<HungWell> wells = hung.wells();
        if (wells.isEmpty()) {
            throw new UsageException("None of these wells has logs that can be drawn against "
                    + hanging.reference().name() + ".");
        }
        List<Template.Column> columns = new ArrayList<>();
        List<List<Track>> filled = new ArrayList<>();
        for (Template.Column column : template.tracks()) {
            List<Track> tracks = wells.stream().map(well -> track(well, column)).toList();
            if (tracks.stream().anyMatch(track -> !track.items().isEmpty())) {
                columns.add(column);
                filled.add(SharedLooks.of(tracks));
            }
        }
        if (columns.isEmpty()) {
            throw new UsageException("These wells have nothing for the tracks. Choose some of "
                    + Words.list(Logs.curveNames(all), 20) + ".");
        }
        FieldZones zones =
                new FieldZones(wells.stream().map(well -> well.logs().well()).toList());
        String shownLevel = zones.level(level, hanging.flatten());
        List<Category> looks = zones.looks(shownLevel);
        List<String> ofAll = wells.get(0).caveats().stream()
                .filter(caveat -> wells.size() > 1
                        && wells.stream().allMatch(well -> well.caveats().contains(caveat)))
                .toList();
        LogPlot plot = new LogPlot(
                (hung.title().isEmpty() ? "Correlation of " + Words.count(wells.size(), "well") : hung.title())
                        + (ofAll.isEmpty() ? "" : " (" + String.join("; ", ofAll) + ")"),
                "",
                hanging.unit(),
                around(wells.stream().map(HungWell::extent)).orElseThrow(),
                IntStream.range(0, wells.size())
                        .boxed()
                        .flatMap(well -> filled.stream().map(tracks -> tracks.get(well)))
                        .toList(),
                hung.datum().stream().toList(),
                List.of(),
                hung.depthName(),
                wells.stream()
                        .map(well -> column(well, shownLevel, looks, ofAll))
                        .toList());
        return new Correlation(plot, wells, new Template(columns), shownLevel);
    }

    /** The template of a text. An empty one gives the gamma ray and the newest run's predictions. */
    public static Template templateOf(String text, List<Well> wells) {
        if (!text.isBlank()) {
            return Template.parse(text, "The correlation's tracks");
        }
        List<CurveAddress> all =
                predictionsIn(wells).stream().map(CurveAddress::parse).toList();
        Stream<String> newest = all.stream()
                .filter(address -> all.get(0).beside(address.name()).equals(address))
                .limit(MOST_PREDICTIONS)
                .map(CurveAddress::toString);
        return Template.parse(Stream.concat(Stream.of("gr"), newest).toList());
    }

    /** The depth unit of the first well that has one. */
    public static String unitOf(List<Logs> wells) {
        return wells.stream()
                .flatMap(logs -> Wells.lengthUnit(logs.indexUnit()).stream())
                .map(Unit::symbol)
                .findFirst()
                .orElse("");
    }

    /** The addresses of the predicted curves, the newest first. Each finds one run's curve in every well. */
    public static List<String> predictionsIn(List<Well> wells) {
        return wells.stream()
                .flatMap(well -> well.getCurveSets().stream())
                .sorted(Comparator.comparing(CurveSet::isDerived)
                        .thenComparingInt(CurveSet::getRun)
                        .reversed())
                .flatMap(set -> set.getCurves().stream())
                .filter(curve -> curve.getName().endsWith("_PRED"))
                .map(curve -> CurveAddress.acrossWells(curve).toString())
                .distinct()
                .toList();
    }

    /** Subsea depth if every well's datum is known, and otherwise measured depth. */
    public static DepthReference usualDepth(List<Well> wells) {
        return wells.stream()
                        .allMatch(well -> !Double.isNaN(well.getDatum())
                                || !Double.isNaN(
                                        DepthFrame.of(well, Registry.installed().aliases())
                                                .datum()))
                ? DepthReference.TVDSS
                : DepthReference.MD;
    }

    /** The plot of so many wells, from one of them on. */
    public LogPlot part(int first, int count) {
        int each = template.tracks().size();
        return new LogPlot(
                plot.title(),
                plot.caption(),
                plot.depthUnit(),
                plot.range(),
                plot.tracks().subList(first * each, (first + count) * each),
                plot.tops(),
                plot.highlights(),
                plot.depthName(),
                plot.wells().subList(first, first + count));
    }

    /** The depths of the plot that hold a zone in every well that has logged it. */
    public Optional<Span> spanOf(String zone) {
        return around(wells.stream()
                .flatMap(well -> FieldZones.spansOf(well.logs().well(), zone).stream()
                        .flatMap(span -> logged(well, span.top(), span.bottom()).stream())));
    }

    private static Optional<Span> around(Stream<Span> spans) {
        return spans.reduce(
                (one, other) -> new Span(Math.min(one.top(), other.top()), Math.max(one.bottom(), other.bottom())));
    }

    private static Track track(HungWell well, Template.Column column) {
        return WellPlots.track(well.logs(), column)
                .map(track -> well.axis()
                        .show(LogPlot.of("", "").with(track))
                        .tracks()
                        .get(0))
                .orElseGet(() -> new Track("none", 1, List.of()));
    }

    private static WellColumn column(HungWell well, String level, List<Category> looks, List<String> inTitle) {
        List<String> names = looks.stream().map(Category::name).toList();
        List<LogClasses.Bed> beds = new ArrayList<>();
        for (Zone zone : Zone.of(well.logs().well(), level)) {
            Category look = looks.get(FieldZones.indexOf(zone.name(), names));
            logged(well, zone.top(), zone.base()).ifPresent(span -> beds.add(new LogClasses.Bed(span, look)));
        }
        double[] measured = well.stations();
        return new WellColumn(
                well.logs().name(),
                well.caveats().stream()
                        .filter(caveat -> !inTitle.contains(caveat))
                        .collect(Collectors.joining("; ")),
                beds,
                measured,
                DoubleStream.of(measured).map(well.axis()::toPlot).toArray());
    }

    /** The last zone has no base, and ends with the logs. */
    private static Optional<Span> logged(HungWell well, double top, double base) {
        double end = base < Double.MAX_VALUE
                ? base
                : Math.max(top, well.logs().index().base());
        return Optional.of(well.axis().toPlot(new Span(top, end)))
                .filter(span -> well.axis().shows(top) || span.bottom() > span.top());
    }
}
