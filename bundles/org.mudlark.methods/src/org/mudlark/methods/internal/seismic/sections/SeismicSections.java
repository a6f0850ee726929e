package org.mudlark.methods.internal.seismic.sections;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mudlark.core.Progress;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Charts;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.ColourMap;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Mark;
import org.mudlark.core.figure.Section;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.seismic.Cut;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.LineRange;
import org.mudlark.core.seismic.Sections;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.learning.Trainers;
import org.mudlark.methods.internal.seismic.horizons.PlacedHorizon;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.TraceAveraging;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.methods.internal.seismic.wells.WellCourses;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.wells.WellNames;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** Cuts a volume, showing its own samples. {@link PredictedSections} adds a model. */
public sealed class SeismicSections implements Sections permits PredictedSections {

    private static final int MOST_LINES_IN_A_SLICE = 100;
    private static final int OVERVIEW_WELLS = 4;

    /** Gives each quantity's values at some samples of an average trace. It is used on one thread. */
    interface Sampler {
        float[][] sample(Bin bin, float[] trace, int from, int to);
    }

    /**
     * What a section shows.
     *
     * @param quantities how many arrays a sampler gives
     * @param panels adds the panels to a frame, given each quantity by column and then by row
     */
    record Display(int quantities, Supplier<Sampler> samplers, BiFunction<Section, float[][][], Section> panels) {}

    static final Display AMPLITUDE =
            samples(new VolumeColours("Seismic", ColourScale.of("Amplitude", ColourMap.DIVERGING), false));

    private final Volume volume;
    private final Geometry geometry;
    private final TimeAxis times;
    private final TraceAveraging averaging;
    private final List<SeismicModel.Log> logs;
    private final TimeAxis logTimes;
    private final int threads;
    private Display ownSamples = AMPLITUDE;
    private volatile List<PlacedHorizon> horizons = List.of();

    /** @param times those that vertical sections show */
    SeismicSections(
            Volume volume, TimeAxis times, double radius, List<SeismicModel.Log> logs, TimeAxis logTimes, int threads) {
        this.volume = volume;
        this.times = times;
        this.logs = logs;
        this.logTimes = logTimes;
        this.threads = threads;
        geometry = volume.geometry();
        averaging = new TraceAveraging(volume, radius);
    }

    /** Shows what the volume holds, which need not be seismic, and the courses of the wells. A failure closes the volume. */
    public static Sections of(Volume volume, List<Logs> wells) throws IOException {
        try {
            TimeAxis times = volume.times();
            List<SeismicModel.Log> courses = WellCourses.in(volume, wells).stream()
                    .map(well -> SeismicModel.Log.of(well, times, times))
                    .map(log -> new SeismicModel.Log(
                            log.well(), log.inline(), log.crossline(), Rowwise.nulls(times.count())))
                    .toList();
            SeismicSections sections = new SeismicSections(volume, times, 0, courses, times, 1);
            sections.ownSamples = samples(VolumeColours.of(volume));
            return sections;
        } catch (IOException | RuntimeException e) {
            volume.close();
            throw e;
        }
    }

    private static Display samples(VolumeColours colours) {
        return new Display(
                1,
                () -> (bin, trace, from, to) -> new float[][] {colours.shown(Arrays.copyOfRange(trace, from, to))},
                (frame, values) -> frame.with(Section.Panel.of(colours.title(), values[0], colours.scale())));
    }

    public void show(List<PlacedHorizon> placed) {
        horizons = placed;
    }

    @Override
    public void showHorizons(List<Horizon> picked) {
        try {
            show(PlacedHorizon.thoseOn(volume, picked));
        } catch (IOException e) {
            throw BadInputException.unreadable(Path.of(volume.name()), e);
        }
    }

    @Override
    public LineRange inlines() {
        return geometry.inlines();
    }

    @Override
    public LineRange crosslines() {
        return geometry.crosslines();
    }

    @Override
    public TimeAxis times() {
        return times;
    }

    @Override
    public List<String> wells() {
        return logs.stream().map(SeismicModel.Log::well).toList();
    }

    /** In a cube it takes the well nearest to each of a few even steps along the middle inline. */
    @Override
    public Cut overview() {
        if (crosslines().count() == 1 && inlines().count() > 1) {
            return new Cut.Crossline(crosslines().min());
        }
        double middle = (inlines().min() + (double) inlines().max()) / 2;
        if (logs.isEmpty()) {
            return new Cut.Inline(inlines().nearest(middle));
        }
        double width = (double) crosslines().max() - crosslines().min();
        List<SeismicModel.Log> chosen = IntStream.range(0, OVERVIEW_WELLS)
                .mapToDouble(i -> crosslines().min() + width * i / (OVERVIEW_WELLS - 1))
                .mapToObj(crossline -> Collections.min(
                        logs,
                        Comparator.comparingDouble(log -> SectionLine.apart(geometry, log.bin(), middle, crossline))))
                .distinct()
                .toList();
        if (inlines().count() > 1
                && chosen.stream().map(SeismicModel.Log::bin).distinct().count() > 1) {
            return new Cut.ThroughWells(
                    chosen.stream().map(SeismicModel.Log::well).toList());
        }
        return new Cut.Inline(Math.max(
                inlines().min(), Math.min(inlines().max(), chosen.get(0).bin().inline())));
    }

    @Override
    public Section section(Cut cut, Progress progress) {
        return section(cut, ownSamples, progress);
    }

    @Override
    public Section section(Cut cut, double interval, Progress progress) {
        return section(cut, progress);
    }

    Section section(Cut cut, Display display, Progress progress) {
        return cut instanceof Cut.TimeSlice slice
                ? slice(slice.time(), display, progress)
                : vertical(course(cut), display, progress);
    }

    @Override
    public Chart baseMap(Cut cut) {
        List<Mark> wells = logs.stream()
                .map(log -> Mark.of(log.well(), log.bin().crossline(), log.bin().inline()))
                .toList();
        Chart map = Charts.baseMap(
                        "Survey and wells",
                        inlines().min(),
                        inlines().max(),
                        crosslines().min(),
                        crosslines().max(),
                        wells)
                .captioned("Each well is marked where the middle of its log lies.");
        if (cut instanceof Cut.TimeSlice) {
            return map;
        }
        SectionLine course = course(cut);
        return map.with(Line.of(
                        course.title(),
                        Rowwise.values(course.bins(), Bin::crossline),
                        Rowwise.values(course.bins(), Bin::inline))
                .in(Colour.ORANGE));
    }

    @Override
    public Place placeAt(Cut cut, double x, double y) {
        Bin bin = cut instanceof Cut.TimeSlice
                ? new Bin(inlines().nearest(y), crosslines().nearest(x))
                : course(cut).binAt(x);
        double time = cut instanceof Cut.TimeSlice slice ? slice.time() : y;
        return new Place(
                bin.inline(),
                bin.crossline(),
                volume.times().time(volume.times().nearest(time)));
    }

    @Override
    public Optional<Members> members(Place place, double interval) {
        return Optional.empty();
    }

    @Override
    public void close() {
        try {
            volume.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private SectionLine course(Cut cut) {
        if (cut instanceof Cut.Inline inline) {
            return SectionLine.inline(geometry, within(inlines(), "inline", inline.number()));
        }
        if (cut instanceof Cut.Crossline crossline) {
            return SectionLine.crossline(geometry, within(crosslines(), "crossline", crossline.number()));
        }
        List<String> names = ((Cut.ThroughWells) cut).wells();
        List<Bin> corners =
                names.stream().map(name -> log(name).bin()).distinct().toList();
        if (corners.size() < 2) {
            throw new BadInputException("A line through wells needs two that lie in different bins. Choose from "
                    + Words.list(wells(), 12) + ".");
        }
        return SectionLine.through(geometry, "Through " + Words.list(names, 6), corners);
    }

    private SeismicModel.Log log(String name) {
        return logs.stream()
                .filter(log -> WellNames.key(log.well()).equals(WellNames.key(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "The model has no well " + name + ". It has " + Words.list(wells(), 12) + "."));
    }

    private int within(LineRange lines, String kind, int number) {
        if (number < lines.min() || number > lines.max()) {
            throw new BadInputException(volume.name() + " has no " + kind + " " + number + ". They run from "
                    + lines.min() + " to " + lines.max() + ".");
        }
        return number;
    }

    int sample(double time) {
        int sample = volume.times().nearest(time);
        if (Math.abs(volume.times().sample(time) - sample) > 0.5) {
            throw new BadInputException(volume.name() + " runs from " + Volumes.span(volume.times())
                    + ", and has nothing at " + Words.number(time) + " ms.");
        }
        return sample;
    }

    private Section vertical(SectionLine course, Display display, Progress progress) {
        float[][][] values = estimate(display, course.bins(), sample(times.first()), times.count(), progress);
        double[] down = Rowwise.values(logTimes.count(), logTimes::time);
        List<Section.Borehole> wells = logs.stream()
                .map(log -> new Section.Borehole(log.well(), positions(course, log), down, log.values()))
                .flatMap(well -> visible(well).stream())
                .toList();
        Section frame = Section.vertical(
                course.title(), course.axis(), course.first(), course.last(), times.first(), times.last());
        Axis vertical = volume.inDepth()
                ? Axis.of("Depth").range(times.first(), times.last()).reverse()
                : frame.y();
        return display.panels.apply(
                new Section(frame.title(), "", frame.x(), vertical, List.of(), wells, course.linesOf(horizons)),
                values);
    }

    private double[] positions(SectionLine course, SeismicModel.Log log) {
        Map<List<Double>, Double> known = new HashMap<>();
        return Rowwise.values(
                log.values().length,
                i -> known.computeIfAbsent(
                        List.of(log.inline()[i], log.crossline()[i]),
                        place -> course.positionOf(geometry, place.get(0), place.get(1))));
    }

    /** The part of a well that lies near the cut. Its path is smoothed, or it would step from bin to bin. */
    private static Optional<Section.Borehole> visible(Section.Borehole well) {
        int[] rows = Rowwise.where(well.x().length, i -> !Double.isNaN(well.x()[i]));
        double[] x = Statistics.select(well.x(), rows);
        int[] steps = Rowwise.where(x.length, i -> i == 0 || i == x.length - 1 || x[i] != x[i - 1]);
        if (steps.length > 2) {
            double[] corners = Rowwise.values(steps, i -> i == 0 || i == x.length - 1 ? x[i] : (x[i] + x[i - 1]) / 2);
            for (int k = 1; k < steps.length; k++) {
                for (int i = steps[k - 1]; i <= steps[k]; i++) {
                    x[i] = corners[k - 1]
                            + (corners[k] - corners[k - 1]) * (i - steps[k - 1]) / (steps[k] - steps[k - 1]);
                }
            }
        }
        return Optional.of(new Section.Borehole(
                        well.name(), x, Statistics.select(well.y(), rows), Statistics.select(well.log(), rows)))
                .filter(part -> rows.length > 0);
    }

    private Section slice(double time, Display display, Progress progress) {
        int sample = sample(time);
        int[] inlines = SectionLine.thinned(inlines(), MOST_LINES_IN_A_SLICE);
        int[] crosslines = SectionLine.thinned(crosslines(), MOST_LINES_IN_A_SLICE);
        List<Bin> bins = IntStream.of(inlines)
                .boxed()
                .flatMap(inline -> IntStream.of(crosslines).mapToObj(crossline -> new Bin(inline, crossline)))
                .toList();
        float[][][] byBin = estimate(display, bins, sample, 1, progress);
        float[][][] values = new float[byBin.length][crosslines.length][inlines.length];
        for (int panel = 0; panel < values.length; panel++) {
            for (int i = 0; i < bins.size(); i++) {
                values[panel][i % crosslines.length][i / crosslines.length] = byBin[panel][i][0];
            }
        }
        int row = logTimes.nearest(time);
        boolean logged = Math.abs(logTimes.sample(time) - row) <= 0.5;
        List<Section.Borehole> wells = logs.stream()
                .map(log -> logged && !Double.isNaN(log.inline()[row])
                        ? Section.Borehole.at(log.well(), log.crossline()[row], log.inline()[row], log.values()[row])
                        : Section.Borehole.at(
                                log.well(), log.bin().crossline(), log.bin().inline(), Double.NaN))
                .toList();
        String title = (volume.inDepth() ? "Depth" : "Time") + " slice at "
                + Words.number(volume.times().time(sample), 7) + (volume.inDepth() ? "" : " ms");
        return display.panels
                .apply(
                        Section.slice(
                                title,
                                inlines[0],
                                inlines[inlines.length - 1],
                                crosslines[0],
                                crosslines[crosslines.length - 1]),
                        values)
                .withWells(wells);
    }

    /** Each quantity by bin and then by sample; NaN where there is no live trace. */
    private float[][][] estimate(Display display, List<Bin> bins, int from, int count, Progress progress) {
        float[] none = new float[count];
        Arrays.fill(none, Float.NaN);
        float[][][] values = new float[display.quantities][bins.size()][];
        Trainers.monitor(progress, threads).map(threads, (share, monitor) -> {
            Sampler sampler = display.samplers.get();
            for (int i = share; i < bins.size(); i += threads) {
                Bin bin = bins.get(i);
                Optional<float[][]> sampled = trace(bin).map(trace -> sampler.sample(bin, trace, from, from + count));
                for (int quantity = 0; quantity < values.length; quantity++) {
                    values[quantity][i] = sampled.isPresent() ? sampled.get()[quantity] : none;
                }
                monitor.advanceTo((i + 1.0) / bins.size());
            }
            return share;
        });
        return values;
    }

    Optional<float[]> trace(Bin bin) {
        try {
            return averaging.at(bin);
        } catch (IOException e) {
            throw BadInputException.unreadable(Path.of(volume.name()), e);
        }
    }
}
