package org.mudlark.io.internal.wells;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mudlark.core.internal.Rounding;
import org.mudlark.io.internal.table.Column;
import org.mudlark.io.internal.table.DepthHeading;
import org.mudlark.io.internal.table.Role;
import org.mudlark.model.project.DepthDatum;
import org.mudlark.model.project.DepthReference;

/**
 * The depths of a table's rows, from one column, from a column of ranges, or from a top with a base or a thickness.
 *
 * @param index the column that says what they are
 * @param base NaN for a row at one depth
 */
record RowDepths(DepthColumn index, double[] top, double[] base) {
    /** A row that has both a depth and a range is given the range. A sample's thickness is one of its measurements. */
    static Optional<RowDepths> take(WellTable table, boolean samples) {
        DepthChoice choice = new DepthChoice(table, samples);
        Optional<DepthColumn> chosen = choice.chosen(Role.TOP).or(choice::chosen);
        if (chosen.isPresent()) {
            boolean alone = !table.isChosen(Role.TOP, Role.BASE, Role.THICKNESS)
                    && !chosen.get().column().depth().is(Role.TOP);
            return Optional.of(alone ? of(chosen.get(), Optional.empty()) : withBase(choice, chosen.get(), samples));
        }
        List<Column> points = choice.candidates(Role.DEPTH);
        List<Column> tops = choice.candidates(Role.TOP);
        if (tops.isEmpty() && points.isEmpty() && !samples) {
            return fromBases(choice);
        }
        if (tops.isEmpty() || !points.isEmpty() && isBetter(choice, points.get(0), tops.get(0), samples)) {
            boolean alone = !tops.isEmpty()
                    || samples && !points.isEmpty() && points.get(0).depth().isShifted();
            return choice.take(Role.DEPTH, points)
                    .map(depth -> alone ? of(depth, Optional.empty()) : withBase(choice, depth, samples));
        }
        RowDepths ranges = withBase(choice, choice.take(Role.TOP, tops).orElseThrow(), samples);
        if (!points.isEmpty() && choice.kind(points.get(0)) == choice.kind(tops.get(0))) {
            ranges.fillFrom(table, new DepthColumn(table, table.use("depth", points.get(0)), Role.DEPTH));
        }
        return Optional.of(ranges);
    }

    /** Drillers list the base and the thickness of each bed. */
    private static Optional<RowDepths> fromBases(DepthChoice choice) {
        return choice.take(Role.BASE, choice.candidates(Role.BASE))
                .flatMap(base -> choice.take(Role.THICKNESS, alike(choice, Role.THICKNESS, base))
                        .map(thickness -> {
                            double[] bases = base.values();
                            double[] tops = thickness.valuesAs(base);
                            Arrays.setAll(tops, row -> Rounding.toDigits(bases[row] - tops[row], 12));
                            return new RowDepths(base, tops, bases);
                        }));
    }

    private static boolean isBetter(DepthChoice choice, Column point, Column top, boolean samples) {
        return choice.kind(point) != choice.kind(top)
                ? choice.kind(point) < choice.kind(top)
                : samples && point.depth().isShifted() && !top.depth().isShifted()
                        || choice.candidates(Role.BASE).isEmpty()
                                && choice.candidates(Role.THICKNESS).isEmpty()
                                && (samples || !top.depth().isUnderstood());
    }

    private void fillFrom(WellTable table, DepthColumn points) {
        double[] single = points.valuesAs(index);
        for (int row = 0; row < top.length; row++) {
            double lower = Double.isNaN(base[row]) ? top[row] : base[row];
            if (single[row] < top[row] - 1 || single[row] > lower + 1) {
                table.warn(
                        row,
                        points.column().title() + " lies outside the range that starts at "
                                + index.column().title() + ", which is followed. To follow it instead, give "
                                + table.option(Role.DEPTH, points.column()) + ".");
            }
            top[row] = Double.isNaN(top[row]) ? single[row] : top[row];
        }
    }

    private static RowDepths withBase(DepthChoice choice, DepthColumn top, boolean samples) {
        Optional<DepthColumn> base =
                choice.chosen(Role.BASE).or(() -> choice.take(Role.BASE, alike(choice, Role.BASE, top)));
        Optional<DepthColumn> thickness = choice.chosen(Role.THICKNESS)
                .or(() -> base.isPresent() || samples
                        ? Optional.empty()
                        : choice.take(Role.THICKNESS, alike(choice, Role.THICKNESS, top)));
        RowDepths depths = of(top, base);
        thickness
                .map(column -> column.valuesAs(top))
                .ifPresent(lengths -> Arrays.setAll(
                        depths.base,
                        row -> lengths[row] > 0
                                ? Rounding.toDigits(depths.top[row] + lengths[row], 12)
                                : depths.base[row]));
        return depths;
    }

    /** The candidates that are the same kind of depth as the top. One that does not say is taken to be. */
    private static List<Column> alike(DepthChoice choice, Role role, DepthColumn top) {
        DepthHeading upper = top.column().depth();
        List<Column> alike = choice.candidates(role).stream()
                .filter(column -> {
                    DepthHeading own = column.depth();
                    boolean sameReference = own.reference()
                            .map(reference -> reference == top.reference()
                                    || role == Role.THICKNESS
                                            && reference != DepthReference.MD
                                            && top.reference() != DepthReference.MD)
                            .orElse(true);
                    return sameReference
                            && (own.datum() == upper.datum()
                                    || own.datum() == DepthDatum.UNSTATED
                                    || upper.datum() == DepthDatum.UNSTATED)
                            && (role == Role.THICKNESS
                                    ? !own.unknown().matches(".*(NET|PAY).*")
                                    : choice.kind(column) <= Math.max(1, choice.kind(top.column())));
                })
                .toList();
        List<Column> twins = alike.stream()
                .filter(column -> column.depth().reference().equals(upper.reference())
                        && column.depth().isShifted() == upper.isShifted()
                        && column.depth().isSecondBest() == upper.isSecondBest())
                .toList();
        return twins.isEmpty() ? alike : twins;
    }

    static RowDepths of(DepthColumn first, Optional<DepthColumn> second) {
        boolean ranges = first.column().hasRanges();
        double[] top = ranges ? first.rangeEnds(true) : first.values();
        double[] base = new double[top.length];
        Arrays.fill(base, Double.NaN);
        if (second.isPresent() || ranges) {
            // A base is counted the way that its top is, whatever its own heading says.
            double[] written = ranges ? top : first.writtenAs(first);
            int sign = Arrays.equals(written, top) ? 1 : -1;
            base = second.map(column -> WellTable.scaled(column.writtenAs(first), sign))
                    .orElseGet(() -> first.rangeEnds(false));
        }
        for (int row = 0; row < top.length; row++) {
            if (!Double.isNaN(top[row] + base[row])) {
                double lower = Math.max(top[row], completed(top[row], base[row]));
                top[row] = Math.min(top[row], completed(top[row], base[row]));
                base[row] = lower == top[row] ? Double.NaN : lower;
            }
        }
        return new RowDepths(first, top, base);
    }

    /** Mud loggers write 1200-10 for 1200 to 1210. */
    private static double completed(double top, double base) {
        if (base >= top / 10 || base < 0) {
            return base;
        }
        double span = base < 100 ? 100 : 1000;
        double full = Math.floor(top / span) * span + base;
        return full > top ? full : full + span;
    }

    boolean hasBases() {
        return Arrays.stream(base).anyMatch(depth -> !Double.isNaN(depth));
    }
}
