package org.mudlark.methods.internal.seismic.synthetic;

import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.mudlark.core.Registry;
import org.mudlark.core.method.Table;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Trace;
import org.mudlark.core.seismic.TraceRange;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeWriter;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.SurveyMap;
import org.mudlark.model.Values;
import org.mudlark.model.files.AtomicFile;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.DeviationSurvey;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.TimeDepthTable;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.signal.LowPass;
import org.mudlark.numerics.signal.Ricker;
import org.mudlark.numerics.statistics.Statistics;

/**
 * A synthetic 3D survey over a field of channel sands, with 25 wells. Its traces are the earth's reflections under a 30 Hz
 * Ricker wavelet, plus noise in the same band. The same seed gives the same survey.
 */
public final class SyntheticSurvey implements Volume {

    /** The log that the survey is meant for: porosity. */
    public static final String TARGET = "PHIE";

    private static final int INLINES = 48;
    private static final int CROSSLINES = 60;
    private static final int UNPICKED = 12;
    private static final int WELL_ROWS = 5;
    private static final Bin CORNER = new Bin(1001, 2001);
    private static final TimeAxis TIMES = new TimeAxis(1500, 4, 101);
    private static final Ricker WAVELET = new Ricker(30);

    /** The spread of the impedance whose reflections stand for noise. It gives about a third of the signal's amplitude. */
    private static final double NOISE = 0.07;

    /** Bins of 25 m, with the inlines running 20 degrees north of east. */
    private static final SurveyMap.Grid MAP = new SurveyMap.Grid(
            new SurveyMap.Station(new SurveyMap.Spot(0, 0), new SurveyMap.Point(452_000, 6_481_000)),
            new SurveyMap.Point(-8.55, 23.49),
            new SurveyMap.Point(23.49, 8.55));

    private static final double OVERBURDEN_VELOCITY = 2300;
    private static final double LOG_STEP = 0.5;
    private static final double TILT = 12;

    private final long seed;
    private final ChannelEarth earth;
    private final Geometry geometry = Geometry.grid(CORNER.inline(), INLINES, CORNER.crossline(), CROSSLINES);

    public SyntheticSurvey(long seed) {
        this.seed = seed;
        earth = new ChannelEarth(INLINES, CROSSLINES, (int) (TIMES.count() * TIMES.step()), new SplittableRandom(seed));
    }

    /** Writes the seismic in the format of the file's extension. */
    public void write(Path file) {
        VolumeWriter writer = Registry.installed().writer(VolumeWriter.class, Registry.extensionOf(file));
        AtomicFile.write(
                file,
                out -> writer.write(
                        this,
                        List.of("A synthetic survey made by Mudlark, seed " + seed + "."),
                        Channels.newChannel(out)));
    }

    /**
     * The wells S-01 to S-25, in metres, each with X and Y, a time-depth table and GR, DT, RHOB and PHIE. Every sixth is
     * deviated. They leave the survey's last crosslines undrilled.
     */
    public List<Well> wells() {
        SplittableRandom random = new SplittableRandom(seed + 1);
        return Rowwise.list(
                WELL_ROWS * WELL_ROWS,
                i -> well(
                        String.format(Locale.ROOT, "S-%02d", i + 1),
                        new SurveyMap.Spot(
                                3 + (i / WELL_ROWS + random.nextDouble(0.1, 0.9)) * (INLINES - 7) / WELL_ROWS,
                                3 + (i % WELL_ROWS + random.nextDouble(0.1, 0.9)) * 0.72 * CROSSLINES / WELL_ROWS),
                        i % 6 == 2 ? TILT : 0,
                        random));
    }

    /** Two horizons that hold a channel between them. */
    public enum Marker {
        TOP(-8),
        BASE(36);

        /** In ms below the channel's top. */
        private final double level;

        Marker(double level) {
            this.level = level;
        }
    }

    /** The true time of a horizon, in ms. */
    public double time(Marker horizon, int inline, int crossline) {
        return TIMES.first()
                + earth.timeOf(
                        earth.middleChannel() + horizon.level,
                        inline - CORNER.inline(),
                        crossline - CORNER.crossline());
    }

    /** Both horizons, picked on every second inline and the last, except in one corner. */
    public Table horizons() {
        record Pick(Marker horizon, int inline, int crossline) {}
        List<Pick> picks = new ArrayList<>();
        for (Marker horizon : Marker.values()) {
            for (int index = 0; index < INLINES * CROSSLINES; index++) {
                int down = index / CROSSLINES;
                int across = index % CROSSLINES;
                if ((down % 2 == 0 || down == INLINES - 1) && down + across < INLINES + CROSSLINES - UNPICKED) {
                    picks.add(new Pick(horizon, CORNER.inline() + down, CORNER.crossline() + across));
                }
            }
        }
        return Table.of("horizons", "Horizons", picks)
                .text("Horizon", pick -> pick.horizon.name())
                .count("Inline", Pick::inline)
                .count("Crossline", Pick::crossline)
                .number("TWT", "ms", 1, pick -> Math.rint(10 * time(pick.horizon, pick.inline, pick.crossline)) / 10)
                .build();
    }

    /** The true porosity at a trace's samples, with nothing above a frequency in Hz. */
    public double[] porosity(int inline, int crossline, double highCut) {
        List<ChannelEarth.Rock> column = earth.column(inline - CORNER.inline(), crossline - CORNER.crossline());
        double[] filtered = LowPass.filter(Rowwise.values(column, ChannelEarth.Rock::porosity), highCut / 1000);
        return Rowwise.values(TIMES.count(), i -> filtered[(int) (i * TIMES.step())]);
    }

    @Override
    public String name() {
        return "the synthetic survey";
    }

    @Override
    public TimeAxis times() {
        return TIMES;
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    @Override
    public List<Trace> read(TraceRange range) {
        return LongStream.range(range.first(), range.end())
                .mapToObj(index -> trace((int) index))
                .toList();
    }

    @Override
    public void close() {
        // Nothing is held open.
    }

    private Trace trace(int index) {
        int down = index / CROSSLINES;
        int across = index % CROSSLINES;
        SplittableRandom noise = new SplittableRandom(seed * INLINES * CROSSLINES + index);
        double[] impedance = earth.column(down, across).stream()
                .mapToDouble(rock -> rock.velocity() * rock.density() * (1 + NOISE * noise.nextGaussian()))
                .toArray();
        double[] fine = WAVELET.synthetic(impedance, 1);
        float[] samples = new float[TIMES.count()];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) fine[(int) (i * TIMES.step())];
        }
        SurveyMap.Point point = MAP.pointAt(new SurveyMap.Spot(down, across)).orElseThrow();
        return new Trace(
                CORNER.inline() + down, CORNER.crossline() + across, point.x(), point.y(), samples, false, new byte[0]);
    }

    /** A well that is vertical to the top of the survey, and from there runs straight at a tilt towards the east. */
    private Well well(String name, SurveyMap.Spot spot, double tilt, SplittableRandom random) {
        SurveyMap.Point head = MAP.pointAt(spot).orElseThrow();
        double top = OVERBURDEN_VELOCITY * TIMES.first() / 2000;
        List<ChannelEarth.Rock> rocks = new ArrayList<>();
        List<Double> times = new ArrayList<>();
        Map<Bin, List<ChannelEarth.Rock>> columns = new HashMap<>();
        for (double time = 0; time < TIMES.last() - TIMES.first(); ) {
            double east = rocks.size() * LOG_STEP * StrictMath.sin(Math.toRadians(tilt));
            SurveyMap.Spot here =
                    MAP.spotAt(new SurveyMap.Point(head.x() + east, head.y())).orElseThrow();
            ChannelEarth.Rock rock = columns.computeIfAbsent(
                            new Bin((int) Math.round(here.inline()), (int) Math.round(here.crossline())),
                            bin -> earth.column(bin.inline(), bin.crossline()))
                    .get((int) Math.round(time));
            rocks.add(rock);
            times.add(TIMES.first() + time);
            time += 2000 * LOG_STEP * StrictMath.cos(Math.toRadians(tilt)) / rock.velocity();
        }
        double[] depths = Rowwise.values(rocks.size(), row -> top + row * LOG_STEP);
        Well well = Wells.well(name, "m");
        well.setX(Math.rint(head.x()));
        well.setY(Math.rint(head.y()));
        well.getCurveSets().add(logs(depths, rocks, random));
        well.setTimeDepth(checkshots(depths, times));
        if (tilt > 0) {
            DeviationSurvey survey = ProjectFactory.eINSTANCE.createDeviationSurvey();
            survey.setDepth(Values.of(0, top - 1, top, depths[depths.length - 1]));
            survey.setInclination(Values.of(0, 0, tilt, tilt));
            survey.setAzimuth(Values.of(90, 90, 90, 90));
            well.setDeviation(survey);
        }
        return well;
    }

    private static CurveSet logs(double[] depths, List<ChannelEarth.Rock> rocks, SplittableRandom random) {
        BiFunction<ToDoubleFunction<ChannelEarth.Rock>, Double, double[]> logged = (property, noise) -> Rowwise.values(
                rocks, rock -> Math.rint(1e4 * (property.applyAsDouble(rock) + noise * random.nextGaussian())) / 1e4);
        CurveSet set = Wells.curveSet("", Domain.DEPTH, Wells.curve("DEPT", "m", "Measured depth", depths));
        set.getCurves()
                .addAll(List.of(
                        Wells.curve(
                                "GR", "API", "Gamma ray, synthetic", logged.apply(ChannelEarth.Rock::gammaRay, 3.0)),
                        Wells.curve(
                                "DT",
                                "us/ft",
                                "Sonic, synthetic",
                                logged.apply(rock -> 304_800 / rock.velocity(), 0.8)),
                        Wells.curve(
                                "RHOB",
                                "g/cm3",
                                "Bulk density, synthetic",
                                logged.apply(ChannelEarth.Rock::density, 0.012)),
                        Wells.curve(
                                TARGET,
                                "v/v",
                                "Porosity, synthetic",
                                logged.apply(ChannelEarth.Rock::porosity, 0.006))));
        return set;
    }

    /** A shot every 25 m, and one at the bottom. */
    private static TimeDepthTable checkshots(double[] depths, List<Double> times) {
        int[] rows = Rowwise.where(depths.length, row -> row % 50 == 0 || row == depths.length - 1);
        TimeDepthTable table = ProjectFactory.eINSTANCE.createTimeDepthTable();
        table.setDepth(Values.of(Statistics.select(depths, rows)));
        table.setTwoWayTime(Values.of(Rowwise.values(rows, row -> Math.rint(10 * times.get(row)) / 10)));
        return table;
    }
}
