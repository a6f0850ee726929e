package org.mudlark.methods.internal.learning.inputs;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.statistics.Statistics;

/**
 * What a petrophysicist sees in logs besides their values: how two of them stand to one another, where the gamma ray lies
 * between the well's own sand and shale, and how a depth differs from the rock around it. A tool's calibration moves
 * these less than it moves the logs.
 */
public record LogContext(List<WellInput> inputs) {
    public static final String SHALE_INDEX = "gamma ray index";

    /** A model must do without the position if this is hidden. */
    public static final String EASTING = "easting";

    private static final String NORTHING = "northing";

    /** Trees split along their inputs, so the diagonals let them follow a coast or a fault of any strike. */
    public static final List<String> MAP_AXES = List.of(EASTING, NORTHING, "north-easting", "south-easting");

    private static final String SEPARATION = "neutron-density separation";
    private static final String WATER = "log apparent water resistivity";
    private static final String NEUTRON_WATER = "log apparent water resistivity by the neutron";
    private static final String CONDUCTIVITY = "root of conductivity";
    private static final String WETNESS = "root of apparent water conductivity";

    private static final WellInput GAMMA_RAY = WellInput.of(Meaning.GAMMA_RAY);
    /** From the reach of a tool to that of a formation. Stored models hold these names. */
    private static final List<Window> WINDOWS = List.of(
            new Window("1 m contrast of ", 0.6, false),
            new Window("30 m contrast of ", 15, false),
            new Window("6 m roughness of ", 3, true),
            new Window("5 m contrast of ", 2.5, false),
            new Window("150 m contrast of ", 75, false));

    /** Samples are too few to learn from more windows than these first ones. */
    private static final int WINDOWS_FOR_SAMPLES = 3;
    /** A table with logs only at its samples has too few rows in a window, and too few for a shale line. */
    private static final int FEWEST_IN_WINDOW = 3;

    private static final int FEWEST_IN_WELL = 100;
    private static final int MOST_LOGS = 10;

    /** The reach is in m above and below. */
    private record Window(String words, double reach, boolean roughness) {}

    /** A well's inputs, with what {@link #derive} needs of the rest of the well. Zones say nothing where no log was run. */
    public Columns read(Logs well) {
        Columns columns = Columns.read(well, inputs);
        Columns levels = InputLevels.derive(inputs, columns);
        int[] downward = well.index().downward();
        DepthWindows windows = new DepthWindows(Statistics.select(well.index().toArray(), downward));

        for (WellInput log : logs()) {
            DepthWindows.Moving moving = windows.over(Arrays.stream(
                            Statistics.select(levels.get(InputLevels.names(log).get(0)), downward))
                    .map(value -> Double.isFinite(value) ? value : Double.NaN)
                    .toArray());
            for (Window window : WINDOWS) {
                DepthWindows.Reach reach = windows.within(window.reach / well.metresPerUnit());
                double[] values = well.nulls();
                for (int i = 0; i < downward.length; i++) {
                    if (moving.count(reach, i) >= FEWEST_IN_WINDOW) {
                        values[downward[i]] =
                                window.roughness ? Math.sqrt(moving.deviation(reach, i)) : moving.departure(reach, i);
                    }
                }
                columns = columns.with(measured(window.words + log.name()), values);
            }
        }
        List<String> known = inputs.stream()
                .filter(input -> input.kind() == WellInput.Kind.LOG)
                .map(WellInput::name)
                .toList();
        for (WellInput input : inputs) {
            if (input.kind() == WellInput.Kind.ZONES && !known.isEmpty()) {
                columns = columns.blank(
                        input.name(), row -> logs().stream().noneMatch(log -> levels.has(log.name(), row)));
            }
        }
        if (inputs.contains(WellInput.POSITION)) {
            double x = well.well().getX();
            double y = well.well().getY();
            columns = columns.with(EASTING, row -> x).with(NORTHING, row -> y);
        }
        double[] gammaRay = columns.get(GAMMA_RAY.name());
        double[] sorted = Statistics.sorted(gammaRay);
        double sand = Statistics.quantileOfSorted(sorted, 0.05);
        double range = sorted.length < FEWEST_IN_WELL
                ? Double.NaN
                : Math.max(1, Statistics.quantileOfSorted(sorted, 0.95) - sand);
        return columns.with(measured(SHALE_INDEX), row -> (gammaRay[row] - sand) / range);
    }

    /** Warns if a well's logs are too short for the widest of some features, whose values are then not what a model learnt. */
    public void warnIfShort(Logs well, Columns columns, List<String> features) {
        Window widest = WINDOWS.get(WINDOWS.size() - 1);
        if (features.stream().anyMatch(feature -> feature.startsWith(widest.words))) {
            DoubleSummaryStatistics depths = Arrays.stream(
                            columns.withAny(logs().stream().map(WellInput::name).toList()))
                    .mapToDouble(well.index()::get)
                    .summaryStatistics();
            if (depths.getCount() > 0 && (depths.getMax() - depths.getMin()) * well.metresPerUnit() < widest.reach) {
                well.warn(
                        "the logs span under " + Words.number(widest.reach)
                                + " m, and the model reads that far above and below each row."
                                + " Unless the training wells were as short, expect larger errors; give the whole logs if you have them.");
            }
        }
    }

    /** The names of the features for a target that is measured on samples, in groups that help or fail together. */
    public List<List<String>> groups() {
        return List.of(List.of(SEPARATION, WATER, SHALE_INDEX), around(WINDOWS.subList(0, WINDOWS_FOR_SAMPLES)));
    }

    /** The same for a target that is a log, whose many rows can support more. */
    public List<List<String>> allGroups() {
        return List.of(List.of(SEPARATION, WATER, SHALE_INDEX, NEUTRON_WATER, CONDUCTIVITY, WETNESS), around(WINDOWS));
    }

    /** Adds the inputs' levels and the features, each only where its logs are there: hiding a log must hide them too. */
    public Columns derive(Columns columns) {
        Columns all = revealed(InputLevels.derive(inputs, columns), GAMMA_RAY, SHALE_INDEX);
        for (WellInput log : logs()) {
            for (Window window : WINDOWS) {
                all = revealed(all, log, window.words + log.name());
            }
        }
        double[] density = columns.get(Meaning.DENSITY.label());
        double[] neutron = columns.get(Meaning.NEUTRON.label());
        double[] resistivity = columns.get(Meaning.DEEP_RESISTIVITY.label());
        IntToDoubleFunction porosity = row -> (2.65 - density[row]) / 1.65;
        IntToDoubleFunction water = row -> apparentWater(resistivity[row], porosity.applyAsDouble(row));
        // Saturation is a straight line in these roots. They stop where no rock, and no brine, conducts better.
        return withMapAxes(all)
                .with(SEPARATION, row -> neutron[row] - porosity.applyAsDouble(row))
                .with(WATER, row -> Math.log10(water.applyAsDouble(row)))
                .with(NEUTRON_WATER, row -> Math.log10(apparentWater(resistivity[row], neutron[row])))
                .with(CONDUCTIVITY, row -> 1 / Math.sqrt(Math.max(0.1, resistivity[row])))
                .with(WETNESS, row -> 1 / Math.sqrt(Math.max(0.01, water.applyAsDouble(row))));
    }

    /** Archie's law with m = 2, which needs some porosity even where the grains are heavier than quartz. */
    private static double apparentWater(double resistivity, double porosity) {
        return resistivity * Math.pow(Math.max(0.02, porosity), 2);
    }

    private Columns withMapAxes(Columns columns) {
        if (!inputs.contains(WellInput.POSITION)) {
            return columns;
        }
        double[] x = columns.get(EASTING);
        double[] y = columns.get(NORTHING);
        return columns.blank(NORTHING, row -> Double.isNaN(x[row]))
                .with(MAP_AXES.get(2), row -> x[row] + y[row])
                .with(MAP_AXES.get(3), row -> x[row] - y[row]);
    }

    private static Columns revealed(Columns columns, WellInput log, String feature) {
        double[] values = columns.get(log.name());
        double[] measure = columns.get(measured(feature));
        return columns.with(feature, row -> Double.isNaN(values[row]) ? Double.NaN : measure[row]);
    }

    private List<WellInput> logs() {
        return inputs.stream()
                .filter(input -> input.measuresRock() && input.classes().isEmpty())
                .limit(MOST_LOGS)
                .toList();
    }

    private List<String> around(List<Window> windows) {
        return logs().stream()
                .flatMap(log -> windows.stream().map(window -> window.words + log.name()))
                .toList();
    }

    private static String measured(String feature) {
        return feature + " in the well";
    }
}
