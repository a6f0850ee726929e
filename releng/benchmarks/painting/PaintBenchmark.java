import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.Crossover;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogFlags;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Points;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Section;
import org.mudlark.core.figure.Track;
import org.mudlark.plot.Picture;
import org.mudlark.plot.View;
import org.mudlark.plot.Viewport;

/** Times the painting of large synthetic figures into a new image, warm, on one thread. */
public final class PaintBenchmark {

    private static final int ROWS = 30_000;
    private static final int POINTS = 200_000;
    private static final int WARM_UP = 100;
    private static final int TIMED = 15;

    private final Random random = new Random(1);
    private final double[] depth =
            IntStream.range(0, ROWS).mapToDouble(row -> 500 + 0.1524 * row).toArray();

    public static void main(String[] arguments) {
        PaintBenchmark data = new PaintBenchmark();
        LogPlot logs = data.logPlot();
        Chart crossplot = data.crossplot();
        System.out.printf(Locale.ROOT, "%-52s %-12s %9s %9s%n", "Figure", "Pixels", "Wall ms", "CPU ms");
        for (int density = 1; density <= 2; density++) {
            View wide = View.of(1600, 1000).atDensity(density);
            time("Log plot: 30,000 rows, ten tracks, 13 curves", logs, wide);
            time("The same, zoomed to 200 m", logs, wide.showing(Viewport.depths(2000, 2200)));
            time(
                    "Crossplot: 200,000 points coloured by a third curve",
                    crossplot,
                    View.of(1000, 800).atDensity(density));
            time(
                    "Section: four panels of 951 traces by 462 samples",
                    data.section(),
                    View.of(1200, 760).atDensity(density));
        }
    }

    /** Prints medians. The thread's CPU time is what to trust on a busy machine. */
    private static void time(String name, Figure figure, View view) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[] wall = new double[TIMED];
        double[] cpu = new double[TIMED];
        String pixels = "";
        for (int round = -WARM_UP; round < TIMED; round++) {
            long wallStart = System.nanoTime();
            long cpuStart = threads.getCurrentThreadCpuTime();
            Picture picture = Picture.paint(figure, view);
            wall[Math.max(0, round)] = (System.nanoTime() - wallStart) / 1e6;
            cpu[Math.max(0, round)] = (threads.getCurrentThreadCpuTime() - cpuStart) / 1e6;
            pixels = picture.image().getWidth() + " x " + picture.image().getHeight();
        }
        Arrays.sort(wall);
        Arrays.sort(cpu);
        System.out.printf(Locale.ROOT, "%-52s %-12s %9.1f %9.1f%n", name, pixels, wall[TIMED / 2], cpu[TIMED / 2]);
    }

    private LogPlot logPlot() {
        List<Track> tracks = new ArrayList<>();
        Scale linear = Scale.linear(0, 10);
        tracks.add(Track.of(
                "",
                curve("GR").on(linear).filled(LogCurve.Fill.GRADED),
                curve("CALI").on(linear)));
        tracks.add(Track.of(
                "",
                curve("RDEP").on(Scale.log(0.2, 2000)),
                curve("RMED").on(Scale.log(0.2, 2000)),
                curve("RXO").on(Scale.log(0.2, 2000))));
        tracks.add(Track.of(
                "",
                curve("RHOB").on(linear),
                curve("NPHI").on(Scale.linear(10, 0)),
                new Crossover("Crossover", "RHOB", "NPHI", Colour.YELLOW)));
        List.of("DT", "VSH", "PHIE")
                .forEach(name -> tracks.add(Track.of("", curve(name).on(linear))));
        for (String name : List.of("TOC", "CLAY", "GRAIN_DENSITY")) {
            LogCurve predicted = curve(name);
            double[] values = predicted.values();
            tracks.add(Track.of(
                    "",
                    predicted,
                    LogBand.of(
                            "80% interval",
                            depth,
                            Arrays.stream(values).map(value -> value - 1).toArray(),
                            Arrays.stream(values).map(value -> value + 1).toArray()),
                    LogFlags.of(
                            "Flagged",
                            depth,
                            Arrays.stream(values)
                                    .map(value -> value > 7 ? 1 : 0)
                                    .toArray())));
        }
        int[] rocks = Arrays.stream(curve("").values())
                .mapToInt(value -> (int) (value / 2.5) % 4)
                .toArray();
        tracks.add(Track.of(
                "",
                LogClasses.of(
                        "Lithology",
                        depth,
                        rocks,
                        Category.named(List.of("Sandstone", "Shale", "Limestone", "Anhydrite")))));
        return LogPlot.of("Synthetic well", "m").with(tracks);
    }

    /** Beds about 8 m thick, with noise on every sample. */
    private LogCurve curve(String name) {
        double[] values = new double[ROWS];
        double bed = 5;
        for (int row = 0; row < ROWS; row++) {
            bed = random.nextInt(50) == 0 ? 2 + 6 * random.nextDouble() : bed;
            values[row] = bed + 0.3 * random.nextGaussian();
        }
        return LogCurve.of(name, "unit", depth, values);
    }

    private Chart crossplot() {
        double[] x = random.doubles(POINTS)
                .map(unused -> Math.exp(random.nextGaussian()))
                .toArray();
        double[] y = Arrays.stream(x)
                .map(value -> Math.log(value) + random.nextGaussian())
                .toArray();
        return Chart.of("Synthetic crossplot", Axis.log("x"), Axis.of("y"))
                .with(Points.of("", x, y).colouredBy(random.doubles(POINTS).toArray(), ColourScale.of("z")));
    }

    private Section section() {
        float[][] values = new float[951][462];
        for (float[] trace : values) {
            for (int sample = 0; sample < trace.length; sample++) {
                trace[sample] = 1 + random.nextFloat();
            }
        }
        return Section.vertical("Synthetic line", "Crossline", 300, 1250, 4, 1848)
                .withConfidence("Impedance", values, values);
    }
}
