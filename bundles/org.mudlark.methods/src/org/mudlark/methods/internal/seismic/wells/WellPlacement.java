package org.mudlark.methods.internal.seismic.wells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.LineRange;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.SurveyMap;
import org.mudlark.methods.internal.seismic.survey.TraceAveraging;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellPath;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.signal.UnevenLog;

/** Finds the bins that wells pass through, and the average trace in each. */
public final class WellPlacement {

    /** A well in a bin without a live trace takes the nearest that is no more than this many bins away. */
    private static final int REACH = 3;

    /** A well further than this from a 2D line, in m, may be in other rock than the line shows. */
    private static final double BESIDE_THE_LINE = 50;

    private final Volume volume;
    private final Geometry geometry;
    private final SurveyMap map;
    private final TraceAveraging averaging;

    public WellPlacement(Volume volume, SurveyMap map, double radius) {
        this.volume = volume;
        this.map = map;
        geometry = volume.geometry();
        averaging = new TraceAveraging(volume, radius);
    }

    /**
     * The legs of a well within a window; none, with a warning, if it cannot be placed.
     *
     * @param times those of the rows of its logs, in ms
     */
    List<PlacedWell.Leg> legs(Logs logs, double[] times, TimeAxis window) throws IOException {
        Optional<DoubleFunction<Optional<SurveyMap.Spot>>> path = path(logs);
        if (path.isEmpty()) {
            return List.of();
        }
        UnevenLog depths = UnevenLog.of(
                Rowwise.map(times, volume.times()::sample), logs.index().toArray());
        double[] samples = depths.positions();
        int last = (int) Math.min(volume.times().nearest(window.last()), Math.ceil(samples[samples.length - 1]));
        int start = (int) Math.max(volume.times().nearest(window.first()), Math.floor(samples[0]));
        IntFunction<Optional<Bin>> binAt = sample -> {
            int row = Arrays.binarySearch(samples, sample);
            return path.get()
                    .apply(depths.values()[Math.min(samples.length - 1, row < 0 ? -row - 1 : row)])
                    .map(this::bin);
        };
        List<PlacedWell.Leg> legs = new ArrayList<>();
        while (start <= last) {
            Optional<Bin> bin = binAt.apply(start);
            int end = IntStream.rangeClosed(start + 1, last)
                    .filter(next -> !binAt.apply(next).equals(bin))
                    .findFirst()
                    .orElse(last + 1);
            Optional<PlacedWell.Leg> leg = bin.isEmpty() ? Optional.empty() : leg(logs, bin.get(), start, end);
            leg.ifPresentOrElse(
                    legs::add,
                    () -> logs.warn("where it lies outside the live traces of " + volume.name() + " (inlines "
                            + span(geometry.inlines()) + ", crosslines " + span(geometry.crosslines())
                            + "), it is not used."));
            start = end;
        }
        return legs;
    }

    /** The trace along a well, continued above and below its times from where they end; NaN where it is not placed. */
    public double[] wholeTrace(Logs logs, double[] times) throws IOException {
        int samples = volume.times().count();
        List<PlacedWell.Leg> legs = legs(logs, times, volume.times());
        return PlacedWell.traceAlong(
                Rowwise.list(legs.size(), i -> {
                    PlacedWell.Leg leg = legs.get(i);
                    return new PlacedWell.Leg(
                            leg.bin(), leg.trace(), i == 0 ? 0 : leg.from(), i == legs.size() - 1 ? samples : leg.to());
                }),
                samples);
    }

    private static String span(LineRange lines) {
        return lines.min() + " to " + lines.max();
    }

    /** Where the well is at each measured depth. */
    private Optional<DoubleFunction<Optional<SurveyMap.Spot>>> path(Logs logs) {
        Well well = logs.well();
        Optional<SurveyMap.Spot> numbered = numberedHead(well);
        Optional<SurveyMap.Point> mapped = numbered.isPresent() ? numbered.flatMap(map::pointAt) : mappedHead(well);
        boolean deviated = well.getDeviation() != null && logs.domain() == Domain.DEPTH;
        if (numbered.isPresent() && (!deviated || mapped.isEmpty())) {
            if (deviated && geometry.traceCount() > 1) {
                logs.warn("the volume has no map coordinates, so the well is taken to stay in the bin of its head.");
            }
            return Optional.of(depth -> numbered);
        }
        if (mapped.isEmpty() || map instanceof SurveyMap.Unknown) {
            logs.warn(
                    mapped.isEmpty()
                            ? "it has no position and is not used. Give its inline and crossline, or X and Y, in --wells."
                            : "it has X and Y, but the volume has no coordinates, so it is not used."
                                    + " Give its inline and crossline in --wells.");
            return Optional.empty();
        }
        SurveyMap.Point head = mapped.get();
        if (map instanceof SurveyMap.Line line && line.distanceTo(head) * volume.mapUnit() > BESIDE_THE_LINE) {
            logs.warn("its head lies " + Math.round(line.distanceTo(head) * volume.mapUnit())
                    + " m from the line. Only what comes within " + Math.round(SurveyMap.Line.REACH)
                    + " m is used, at the nearest trace.");
        }
        if (!deviated) {
            Optional<SurveyMap.Spot> spot = map.spotAt(head);
            return Optional.of(depth -> spot);
        }
        WellPath path = WellPath.of(well);
        double scale = logs.metresPerUnit() / volume.mapUnit();
        return Optional.of(depth -> {
            WellPath.Offset offset = path.at(depth);
            return map.spotAt(new SurveyMap.Point(head.x() + scale * offset.east(), head.y() + scale * offset.north()));
        });
    }

    /** A number that the volume does not vary need not be given, so a trace that was cut along a well needs neither. */
    private Optional<SurveyMap.Spot> numberedHead(Well well) {
        boolean single = geometry.traceCount() == 1;
        boolean ownInline = single
                || !geometry.numbered()
                || Double.isNaN(well.getInline()) && geometry.inlines().count() == 1;
        boolean ownCrossline = single
                || Double.isNaN(well.getCrossline()) && geometry.crosslines().count() == 1;
        double inline = ownInline ? geometry.inlines().min() : well.getInline();
        double crossline = ownCrossline ? geometry.crosslines().min() : well.getCrossline();
        // A 2D line's CDP numbers are not the crosslines of a well that also has a place on the map.
        boolean betterByMap = !single
                && !geometry.numbered()
                && mappedHead(well).flatMap(map::spotAt).isPresent();
        return Double.isNaN(inline + crossline) || betterByMap
                ? Optional.empty()
                : Optional.of(new SurveyMap.Spot(inline, crossline));
    }

    private static Optional<SurveyMap.Point> mappedHead(Well well) {
        if (Double.isFinite(well.getX() + well.getY())) {
            return Optional.of(new SurveyMap.Point(well.getX(), well.getY()));
        }
        return Optional.ofNullable(well.getDeviation())
                .filter(survey -> survey.getX() != null
                        && survey.getY() != null
                        && survey.getX().size() > 0)
                .map(survey ->
                        new SurveyMap.Point(survey.getX().get(0), survey.getY().get(0)))
                .filter(point -> Math.abs(point.x()) + Math.abs(point.y()) > 0);
    }

    private Bin bin(SurveyMap.Spot spot) {
        return new Bin(
                geometry.inlines().nearest(spot.inline()), geometry.crosslines().nearest(spot.crossline()));
    }

    private Optional<PlacedWell.Leg> leg(Logs logs, Bin wanted, int from, int to) throws IOException {
        int side = 2 * REACH + 1;
        List<Bin> offsets = IntStream.range(0, side * side)
                .mapToObj(i -> new Bin(i / side - REACH, i % side - REACH))
                .sorted(Comparator.comparingInt(
                        offset -> offset.inline() * offset.inline() + offset.crossline() * offset.crossline()))
                .toList();
        for (Bin offset : offsets) {
            Bin bin = new Bin(
                    wanted.inline() + offset.inline() * geometry.inlines().increment(),
                    wanted.crossline()
                            + offset.crossline() * geometry.crosslines().increment());
            Optional<float[]> trace = averaging.at(bin);
            if (trace.isPresent()) {
                if (!bin.equals(wanted)) {
                    logs.warn("its own bin has no live trace, so the nearest one within " + REACH + " bins is used.");
                }
                return Optional.of(new PlacedWell.Leg(bin, trace.get(), from, to));
            }
        }
        return Optional.empty();
    }
}
