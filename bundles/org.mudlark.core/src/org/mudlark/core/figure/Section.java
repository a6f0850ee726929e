package org.mudlark.core.figure;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * Panels of colour on shared axes: a seismic section or a time slice. The range of each axis runs from the centre of
 * the first cell to the centre of the last, in equal steps.
 *
 * @param horizons lines across every panel; since 0.2
 */
public record Section(
        String title, String caption, Axis x, Axis y, List<Panel> panels, List<Borehole> wells, List<Line> horizons)
        implements Figure {

    /**
     * One quantity.
     *
     * @param values by column (a trace), then by row (a sample), both in rising order of their axis
     * @param uncertainty empty, or shaped like the values: colour then fades to grey as it grows
     * @param showsLogs whether the wells' logs are this quantity, and are drawn in its colours
     * @param wiggles empty, or traces shaped like the values to draw over them, in which 1 reaches the next trace drawn; since 0.2
     */
    public record Panel(
            String title,
            float[][] values,
            ColourScale scale,
            float[][] uncertainty,
            String uncertaintyLabel,
            boolean showsLogs,
            float[][] wiggles) {

        public Panel(
                String title,
                float[][] values,
                ColourScale scale,
                float[][] uncertainty,
                String uncertaintyLabel,
                boolean showsLogs) {
            this(title, values, scale, uncertainty, uncertaintyLabel, showsLogs, new float[0][]);
        }

        public static Panel of(String title, float[][] values, ColourScale scale) {
            return new Panel(title, values, scale, new float[0][], "", false);
        }

        public Panel fadedBy(String label, float[][] newUncertainty) {
            Lists.requireSameLength(title, values.length, newUncertainty.length);
            return new Panel(title, values, scale, newUncertainty, label, showsLogs, wiggles);
        }

        public Panel withLogs() {
            return new Panel(title, values, scale, uncertainty, uncertaintyLabel, true, wiggles);
        }
    }

    /** A well's path, in the units of the axes, with its log along it. On a time slice it is a single point. */
    public record Borehole(String name, double[] x, double[] y, double[] log) {

        public Borehole {
            Lists.requireSameLength(name, x.length, y.length, log.length);
        }

        public static Borehole vertical(String name, double x, double[] times, double[] log) {
            return new Borehole(
                    name, DoubleStream.generate(() -> x).limit(times.length).toArray(), times, log);
        }

        /** Where a well pierces a time slice; its value there may be NaN. */
        public static Borehole at(String name, double x, double y, double value) {
            return new Borehole(name, new double[] {x}, new double[] {y}, new double[] {value});
        }
    }

    public Section {
        panels = List.copyOf(panels);
        wells = List.copyOf(wells);
        // A run that was kept without any has no such entry.
        horizons = List.copyOf(Objects.requireNonNullElse(horizons, List.of()));
    }

    public Section(String title, String caption, Axis x, Axis y, List<Panel> panels, List<Borehole> wells) {
        this(title, caption, x, y, panels, wells, List.of());
    }

    /** A vertical section, with time running downward; {@code along} is such as "Crossline". */
    public static Section vertical(
            String title, String along, double firstTrace, double lastTrace, double firstMs, double lastMs) {
        return new Section(
                title,
                "",
                Axis.of(along).range(firstTrace, lastTrace),
                Axis.of("Two-way time (ms)").range(firstMs, lastMs).reverse(),
                List.of(),
                List.of());
    }

    /** A time slice, whose values go by crossline and then by inline. */
    public static Section slice(String title, int firstInline, int lastInline, int firstCrossline, int lastCrossline) {
        return new Section(
                title,
                "",
                Axis.of("Crossline").range(firstCrossline, lastCrossline),
                Axis.of("Inline").range(firstInline, lastInline),
                List.of(),
                List.of());
    }

    public Section with(Panel... more) {
        return withPanels(Lists.join(panels, List.of(more)));
    }

    /** @since 0.2 */
    public Section withPanels(List<Panel> newPanels) {
        return new Section(title, caption, x, y, newPanels, wells, horizons);
    }

    /** @since 0.2 */
    public Section withHorizons(List<Line> newHorizons) {
        return new Section(title, caption, x, y, panels, wells, newHorizons);
    }

    /**
     * Adds the mean, the standard deviation, the relative error (deviation over absolute mean) and the faded mean. The
     * errors are coloured logarithmically, or the few places where they soar would leave the rest black.
     */
    public Section withConfidence(String quantity, float[][] mean, float[][] deviation) {
        float[][] relative = new float[mean.length][];
        for (int column = 0; column < mean.length; column++) {
            relative[column] = new float[mean[column].length];
            for (int row = 0; row < mean[column].length; row++) {
                relative[column][row] = 100 * deviation[column][row] / Math.abs(mean[column][row]);
            }
        }
        return with(
                Panel.of("Mean", mean, ColourScale.of(quantity)).withLogs(),
                Panel.of(
                        "Standard deviation",
                        deviation,
                        ColourScale.of(quantity, ColourMap.MAGMA).log()),
                Panel.of(
                        "Relative error",
                        relative,
                        ColourScale.of("% of the mean", ColourMap.MAGMA).log()),
                Panel.of("Mean, fading where uncertain", mean, ColourScale.of(quantity))
                        .fadedBy("SD", deviation)
                        .withLogs());
    }

    public Section withWells(List<Borehole> newWells) {
        return new Section(title, caption, x, y, panels, newWells, horizons);
    }

    public Section captioned(String newCaption) {
        return new Section(title, newCaption, x, y, panels, wells, horizons);
    }
}
