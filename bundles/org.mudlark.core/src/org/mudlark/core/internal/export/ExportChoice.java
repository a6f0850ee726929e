package org.mudlark.core.internal.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Registry;
import org.mudlark.core.Words;
import org.mudlark.core.internal.Rounding;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.internal.field.FieldZones;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Index;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.run.Export;
import org.mudlark.core.run.Selection;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Values;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;

/** Which wells, curves and depths of a project are exported, and at what step. */
public record ExportChoice(Arguments arguments) {

    public static final Parameter<List<String>> CURVES = Parameter.names(
            "curves",
            ValueType.Subject.CURVE,
            "Write only these curves, by name, address or meaning, such as GR,SW@3,rhob.");
    public static final Parameter<Parameter.Range> DEPTHS =
            Parameter.range("depths", "Write only the logs between these measured depths.");
    public static final Parameter<String> ZONE =
            Parameter.name("zone", ValueType.Subject.ZONE, "Write only the logs of this zone.");
    public static final Parameter<Double> STEP = Parameter.real(
            "step",
            0.001,
            1000,
            "Write a row at each multiple of this depth, so that a well's logs share one file. Values are interpolated and not"
                    + " averaged; classes and flags come from the nearest row.");
    public static final Parameter<String> DEPTH_IN = Parameter.choice(
            "depth-in", List.of("m", "ft"), "Convert depths to this unit. Otherwise they keep theirs.");

    public static final List<Parameter<?>> PARAMETERS =
            List.of(Selection.ONLY, Selection.EXCEPT, CURVES, DEPTHS, ZONE, STEP, DEPTH_IN);

    private static final double MOST_ROWS = 10e6;

    /** A project of copies with only what is chosen, or the project itself if nothing is. Side tables stay whole; models are left out. */
    public Project applyTo(Project project, Warnings warnings) {
        if (arguments.given().isEmpty()) {
            return project;
        }
        Project part = SavedParameter.copyWithField(new Selection(arguments).among(project.getWells()));
        List<Well> wells = part.getWells();
        arguments
                .find(DEPTH_IN)
                .flatMap(Wells::lengthUnit)
                .ifPresent(unit -> wells.forEach(well -> Export.convertDepths(well, unit)));
        checkNames(wells);
        for (Logs logs : Logs.of(wells, Registry.installed().aliases(), warnings)) {
            cut(logs);
        }
        if (wells.stream().allMatch(well -> well.getCurveSets().isEmpty())) {
            throw new BadInputException("No chosen well has those curves at those depths.");
        }
        return part;
    }

    private void checkNames(List<Well> wells) {
        for (String word : arguments.find(CURVES).orElse(List.of())) {
            if (wells.stream().allMatch(well -> curvesOf(Logs.of(well), word).isEmpty())) {
                throw new BadInputException("No chosen well has a curve " + word + ". From files there are "
                        + Words.list(
                                Logs.curveNames(wells.stream().map(Logs::of).toList()), 30) + ".");
            }
        }
        arguments
                .find(ZONE)
                .filter(zone -> new FieldZones(wells).having(zone).findAny().isEmpty())
                .ifPresent(zone -> {
                    throw new BadInputException("No chosen well has a zone " + zone + ".");
                });
        if ((arguments.has(DEPTHS) || arguments.has(STEP))
                && wells.stream()
                                .map(well -> Wells.lengthUnit(well.getDepthUnit()))
                                .distinct()
                                .count()
                        > 1) {
            throw new BadInputException(
                    "The wells' depths are in different units. Give --depth-in, to say in which the depths and the step are.");
        }
    }

    /** A log from a file comes with its namesakes in the well's other logging runs. */
    private static List<Curve> curvesOf(Logs logs, String word) {
        return Quantity.meaningOfKey(word)
                .flatMap(logs::curve)
                .map(CurveAddress::acrossWells)
                .orElse(CurveAddress.parse(word))
                .in(logs.well());
    }

    private void cut(Logs logs) {
        Well well = logs.well();
        List<String> words = arguments.find(CURVES).orElse(List.of());
        List<String> missing =
                words.stream().filter(word -> curvesOf(logs, word).isEmpty()).toList();
        if (!missing.isEmpty()) {
            logs.warn("it has no " + Words.list(missing) + " to write.");
        }
        List<Curve> wanted =
                words.stream().flatMap(word -> curvesOf(logs, word).stream()).toList();
        List<CurveSet> sets = new ArrayList<>();
        for (CurveSet set : well.getCurveSets()) {
            List<Curve> curves = set.getCurves().stream()
                    .filter(curve -> words.isEmpty() || wanted.contains(curve))
                    .toList();
            if (!curves.isEmpty()) {
                rowsOf(logs, set, curves).ifPresent(sets::add);
            }
        }
        if (sets.isEmpty()) {
            logs.warn("it has no logs at the chosen depths, and gets no file.");
        }
        well.getCurveSets().clear();
        well.getCurveSets().addAll(sets);
        arguments
                .find(STEP)
                .ifPresent(step -> well.setNotes((well.getNotes() + "\nResampled on export to a step of "
                                + Words.number(step) + " " + well.getDepthUnit()
                                + ": linear between rows, and classes and flags from the nearest row.")
                        .strip()));
    }

    /** A copy of a set with some of its curves on the chosen rows, unless there are none. */
    private Optional<CurveSet> rowsOf(Logs logs, CurveSet set, List<Curve> curves) {
        CurveSet copy = EcoreUtil.copy(set);
        copy.getCurves().clear();
        copy.getCurves().addAll(EcoreUtil.copyAll(curves));
        if (Stream.of(DEPTHS, ZONE, STEP).noneMatch(arguments::has)) {
            return Optional.of(copy);
        }
        if (!hasDepths(set)) {
            logs.warn(set.getName() + " has no depths to choose among, and is not written.");
            return Optional.empty();
        }

        Index own = indexOf(set);
        Optional<Parameter.Range> range = arguments.find(DEPTHS);
        DoublePredicate chosen = FieldZones.depthsIn(arguments.find(ZONE).orElse(""))
                .apply(logs)
                .and(depth -> range.isEmpty() || range.get().contains(depth));
        if (arguments.has(STEP)) {
            double[] grid = gridOf(logs, arguments.get(STEP)).filter(chosen).toArray();
            copy.getIndex().setValues(Values.of(grid));
            copy.getIndex().setUnit(logs.well().getDepthUnit());
            for (int i = 0; i < curves.size(); i++) {
                copy.getCurves().get(i).setValues(Values.of(resampled(logs, curves.get(i), own, grid)));
            }
        } else {
            int[] rows = IntStream.range(0, own.size())
                    .filter(row -> chosen.test(own.get(row)))
                    .toArray();
            Stream.concat(Stream.of(copy.getIndex()), copy.getCurves().stream())
                    .forEach(curve -> curve.setValues(Values.of(IntStream.of(rows)
                            .mapToDouble(curve.getValues()::get)
                            .toArray())));
        }
        return Optional.of(copy).filter(any -> copy.getIndex().getValues().size() > 0);
    }

    private static boolean hasDepths(CurveSet set) {
        return set.getDomain() == Domain.DEPTH && set.getReference() != DepthReference.ROW;
    }

    /** In the well's unit. */
    private static Index indexOf(CurveSet set) {
        double factor = Wells.depthFactor(set.getIndex().getUnit(), ((Well) set.eContainer()).getDepthUnit());
        return new Index(DoubleStream.of(set.getIndex().getValues().toArray())
                .map(depth -> depth * factor)
                .toArray());
    }

    private static DoubleStream gridOf(Logs logs, double step) {
        BigDecimal exact = BigDecimal.valueOf(step);
        DoubleSummaryStatistics depths = logs.well().getCurveSets().stream()
                .filter(ExportChoice::hasDepths)
                .map(ExportChoice::indexOf)
                .flatMapToDouble(index -> DoubleStream.of(index.top(), index.base()))
                .filter(Double::isFinite)
                .summaryStatistics();
        long first = (long) Math.ceil(depths.getMin() / step - 1e-6);
        long last = (long) Math.floor(depths.getMax() / step + 1e-6);
        if ((double) last - first > MOST_ROWS) {
            throw new BadInputException("Well " + logs.name() + " would have " + Words.count(last - first, "row")
                    + ". Give a larger --step.");
        }
        return LongStream.rangeClosed(first, last)
                .mapToDouble(count -> exact.multiply(BigDecimal.valueOf(count)).doubleValue());
    }

    /** Classes come by way of the well's common rows, on which a log that has a row only where its class changes is filled in. */
    private static double[] resampled(Logs logs, Curve curve, Index own, double[] grid) {
        double[] values = curve.getValues().toArray();
        if (curve.getLegend() != null || curve.getValues().present().allMatch(value -> value == Math.rint(value))) {
            double[] codes = logs.find(CurveAddress.of(curve).toString()).orElseGet(logs::nulls);
            return DoubleStream.of(grid)
                    .map(depth -> logs.index().nearestRow(depth) < 0
                            ? own.nearest(values, depth)
                            : logs.index().nearest(codes, depth))
                    .toArray();
        }
        return DoubleStream.of(grid)
                .map(depth -> Rounding.computed(own.at(values, depth)))
                .toArray();
    }
}
