package org.mudlark.core.internal.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.core.internal.plots.DepthAxis;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Domain;
import org.mudlark.model.wells.Wells;

/**
 * How the wells of a correlation are put on one axis.
 *
 * @param flatten the name of a top, or a depth below sea level with or without a unit; empty for neither
 * @param unit that of the axis
 */
public record Hanging(DepthReference reference, String flatten, String unit) {
    private static final Pattern SUBSEA = Pattern.compile("(-?\\d+(?:\\.\\d+)?)\\s*(\\p{L}*)");

    /** The wells on their axis, what that is called, and the line on which they are flattened. */
    record Hung(List<HungWell> wells, String depthName, String title, Optional<LogPlot.Marker> datum) {}

    /** A well that has no place on the axis is left out, with a warning. */
    Hung hang(List<Logs> all) {
        List<HungWell> wells =
                all.stream().flatMap(logs -> onAxis(logs).stream()).toList();
        if (flatten.isEmpty() || wells.isEmpty()) {
            return new Hung(wells.stream().map(this::warnedOfDatum).toList(), reference.name(), "", Optional.empty());
        }
        FieldZones zones =
                new FieldZones(wells.stream().map(well -> well.logs().well()).toList());
        List<String> tops = zones.names();
        int known = FieldZones.indexOf(flatten, tops);
        if (known >= 0) {
            return onTop(wells, tops.get(known));
        }
        return onSubseaDepth(
                wells,
                subseaDepth()
                        .orElseThrow(() -> new UsageException("None of these wells has a top " + flatten
                                + " to flatten on. Choose a depth below sea level"
                                + (tops.isEmpty() ? ", or add tops." : ", or one of " + Words.list(tops, 12) + "."))));
    }

    /** The depth that it flattens on, in the unit of the axis, unless that is no depth. */
    public OptionalDouble subseaDepth() {
        Matcher number = SUBSEA.matcher(flatten);
        return number.matches()
                        && (number.group(2).isEmpty()
                                || Wells.lengthUnit(number.group(2)).isPresent())
                ? OptionalDouble.of(Double.parseDouble(number.group(1)) * factor(number.group(2)))
                : OptionalDouble.empty();
    }

    private Optional<HungWell> onAxis(Logs logs) {
        if (logs.domain() != Domain.DEPTH || !logs.hasDepths() || logs.rows() < 2) {
            logs.warn("left out, for lack of logs in depth.");
            return Optional.empty();
        }
        try {
            DepthAxis axis = DepthAxis.of(logs, lacksDatum(logs) ? DepthReference.TVD : reference);
            HungWell well = new HungWell(
                    logs,
                    axis.times(factor(logs.indexUnit())),
                    axis.caveat().stream().toList());
            boolean guessed = Wells.lengthUnit(logs.indexUnit()).isEmpty() && !unit.equals(logs.indexUnit());
            return Optional.of(guessed ? well.doubted("no depth unit: taken to be " + unit) : well);
        } catch (UsageException e) {
            logs.warn("left out. " + e.getMessage());
            return Optional.empty();
        }
    }

    private HungWell warnedOfDatum(HungWell well) {
        return lacksDatum(well.logs()) ? well.doubted("no datum: TVD, not TVDSS") : well;
    }

    private boolean lacksDatum(Logs logs) {
        return reference == DepthReference.TVDSS && Double.isNaN(logs.datum());
    }

    private Hung onTop(List<HungWell> wells, String top) {
        List<HungWell> checked = new ArrayList<>();
        double[] depths = new double[wells.size()];
        for (HungWell well : wells) {
            Logs logs = well.logs();
            double[] picks = FieldZones.spansOf(logs.well(), top).stream()
                    .mapToDouble(Span::top)
                    .filter(well.axis()::shows)
                    .distinct()
                    .toArray();
            double measured = picks.length == 0 ? Double.NaN : picks[0];
            depths[checked.size()] = well.axis().toPlot(measured);
            // Tops that were made from a column of zone names begin where the logs do.
            boolean cut =
                    Math.abs(measured - logs.index().top()) <= logs.index().step();
            HungWell told = picks.length > 1 ? well.doubted("on the first of " + picks.length + " such tops") : well;
            checked.add(cut ? told.doubted("its logs begin at this top, which may lie higher") : told);
        }
        return flattened(checked, depths, top, "no " + top);
    }

    private Hung onSubseaDepth(List<HungWell> wells, double depth) {
        String name = (Words.number(depth, 6) + " " + unit).strip() + " TVDSS";
        if (reference == DepthReference.TVDSS) {
            return new Hung(
                    wells.stream().map(this::warnedOfDatum).toList(),
                    reference.name(),
                    "",
                    Optional.of(new LogPlot.Marker(name, depth)));
        }
        double[] depths = wells.stream()
                .mapToDouble(well -> well.axis().toPlot(measuredAt(depth, well.logs())))
                .toArray();
        List<HungWell> checked = wells.stream()
                .map(well -> reference == DepthReference.MD && !well.logs().hasPath()
                        ? well.doubted("no survey: taken to be vertical")
                        : well)
                .toList();
        return flattened(checked, depths, name, "no datum or depth for " + name);
    }

    /** NaN for a well without a datum, or that does not get there. */
    private double measuredAt(double subsea, Logs logs) {
        try {
            DepthAxis axis = DepthAxis.of(logs, DepthReference.TVDSS).times(factor(logs.indexUnit()));
            double measured = axis.toMeasured(subsea);
            return Math.abs(axis.toPlot(measured) - subsea) < 1 ? measured : Double.NaN;
        } catch (UsageException e) {
            return Double.NaN;
        }
    }

    /** A well without the datum is shifted as the nearest that has it, so that the top can be picked in it. */
    private Hung flattened(List<HungWell> wells, double[] depths, String datum, String lack) {
        List<HungWell> hung = new ArrayList<>();
        for (HungWell well : wells) {
            int own = hung.size();
            int nearest = IntStream.range(0, depths.length)
                    .filter(other -> !Double.isNaN(depths[other]))
                    .boxed()
                    .min(Comparator.comparingInt(other -> Math.abs(other - own)))
                    .orElseThrow(() -> new UsageException("None of these wells can be flattened on " + datum
                            + ". A well must reach it, and needs a datum for a depth below sea level."));
            HungWell shifted = well.from(depths[nearest]);
            hung.add(
                    nearest == own
                            ? shifted
                            : shifted.doubted(lack + ": shifted as "
                                    + wells.get(nearest).logs().name()));
        }
        return new Hung(
                hung,
                reference == DepthReference.MD ? "ΔMD" : "ΔTVD",
                "Flattened on " + datum,
                Optional.of(new LogPlot.Marker(datum, 0)));
    }

    private double factor(String from) {
        return Wells.lengthUnit(from).isPresent() && Wells.lengthUnit(unit).isPresent()
                ? Wells.depthFactor(from, unit)
                : 1;
    }
}
