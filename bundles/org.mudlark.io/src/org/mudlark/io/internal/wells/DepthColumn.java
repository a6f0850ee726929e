package org.mudlark.io.internal.wells;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mudlark.core.format.WellFile;
import org.mudlark.core.internal.Rounding;
import org.mudlark.io.internal.table.Column;
import org.mudlark.io.internal.table.DepthHeading;
import org.mudlark.io.internal.table.Preamble;
import org.mudlark.io.internal.table.Role;
import org.mudlark.io.internal.text.Remarks;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.DepthDatum;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;

/**
 * A column of depths, positive downward. Their unit, reference and datum come from its heading, or else from a column
 * that says so, the lines above the table, or the other depths in it. Each well keeps the unit of its first row.
 */
final class DepthColumn {
    private final WellTable table;
    private final Column column;
    private final Role role;
    private final DepthHeading heading;
    private final Map<Preamble, Basis> bases = new IdentityHashMap<>();

    private record Basis(String unit, DepthReference reference, DepthDatum datum) {}

    /**
     * The role is that which the user or the reader gives it. A vertical one overrules the heading, and that of a top's
     * name leaves only its unit.
     */
    DepthColumn(WellTable table, Column column, Role role) {
        this.table = table;
        this.column = column;
        this.role = role;
        this.heading = role == Role.UNIT_NAME
                ? DepthHeading.of("", column.name().replaceFirst("(?i).*?([ _](m|ft))?$", "$1") + column.unit())
                : column.depth();
        column.rowOfOtherDepth().ifPresent(row -> {
            throw table.refusal(
                    row,
                    Remarks.quote(column.text(row)) + " is not in the unit or of the kind of the rest of column "
                            + column.name()
                            + ". Write all of its depths in one unit and of one kind, and say which in its heading.");
        });
    }

    Column column() {
        return column;
    }

    DepthReference reference() {
        return basis(0).reference();
    }

    String unit(int row) {
        return basis(row).unit();
    }

    /** Tells a well what its depths are, by one of its rows, and reports that. */
    void describe(Well well, int row) {
        Basis basis = basis(table.wells().firstRowOfWell(row));
        well.setDepthUnit(basis.unit());
        well.setDepthReference(basis.reference());
        well.setDepthDatum(basis.datum());
        table.remarks()
                .found(WellFile.Finding.DEPTH, DepthHeading.describe(basis.reference(), basis.datum(), basis.unit()));
    }

    double[] values() {
        return read(column.values(), this);
    }

    /** The upper or lower ends of its ranges. */
    double[] rangeEnds(boolean upper) {
        return read(column.rangeEnds(upper), this);
    }

    /** In the unit of another column. */
    double[] valuesAs(DepthColumn index) {
        return read(column.values(), index);
    }

    /** In the unit of another column, with the sign that they were written with. */
    double[] writtenAs(DepthColumn index) {
        return converted(column.values(), index, 1);
    }

    private double[] read(double[] written, DepthColumn index) {
        return converted(written, index, role != Role.THICKNESS && isUpward(written) ? -1 : 1);
    }

    private double[] converted(double[] written, DepthColumn index, int sign) {
        double[] depths = new double[written.length];
        for (int[] rows : table.wells().groups()) {
            Basis first = basis(rows[0]);
            String unit = index.unit(rows[0]);
            double usual = Wells.depthFactor(first.unit(), unit);
            for (int row : rows) {
                Basis own = basis(row);
                if (!own.equals(first)
                        && (own.reference() != first.reference()
                                || own.datum() != first.datum()
                                || own.unit().isEmpty() != first.unit().isEmpty())
                        && !Double.isNaN(written[row])) {
                    throw table.refusal(
                            row,
                            "this depth is " + words(own) + ", but the well's first is " + words(first)
                                    + ". Give all the depths of a well in one way, or put each kind in a file of its own.");
                }
                double factor = own.equals(first) ? usual : Wells.depthFactor(own.unit(), unit);
                // Adding zero keeps a negated zero from being shown with its sign.
                depths[row] = sign * (factor == 1 ? written[row] : Rounding.toDigits(written[row] * factor, 12)) + 0.0;
            }
        }
        return depths;
    }

    private static String words(Basis basis) {
        return DepthHeading.describe(basis.reference(), basis.datum(), basis.unit());
    }

    private Basis basis(int row) {
        Basis stated = bases.computeIfAbsent(table.sheet().preamble(row), this::basisUnder);
        Optional<DepthHeading> beside = table.qualifiers().of(row);
        if (beside.isEmpty()) {
            return stated;
        }
        DepthHeading said = beside.get();
        if (!said.isUnderstood()
                || heading.lengthUnit().isPresent()
                        && said.lengthUnit().isPresent()
                        && !said.lengthUnit().equals(heading.lengthUnit())
                        && countDepths() == 1) {
            throw table.refusal(
                    row,
                    "the unit or kind of depth that this row gives is not known, or is not that of column "
                            + column.title() + ". Write m or ft, and MD, TVD or TVDSS.");
        }
        String unit =
                heading.lengthUnit().or(said::lengthUnit).map(Unit::symbol).orElse(stated.unit());
        boolean tells = said.reference().isPresent() || said.datum() != DepthDatum.UNSTATED;
        return tells && !statesKind() ? basis(unit, said) : new Basis(unit, stated.reference(), stated.datum());
    }

    private long countDepths() {
        return table.sheet().columns().stream()
                .filter(other -> other.depth().isIndex() && !other.depth().isTime() && other.isNumeric())
                .count();
    }

    private boolean statesKind() {
        return heading.reference().isPresent() || heading.datum() != DepthDatum.UNSTATED || isVertical();
    }

    private boolean isVertical() {
        return role == Role.VERTICAL_DEPTH || role == Role.SUBSEA_DEPTH || role == Role.SUBSEA_ELEVATION;
    }

    private Basis basisUnder(Preamble preamble) {
        String unit = unitUnder(preamble);
        if (isVertical()) {
            return role == Role.VERTICAL_DEPTH
                    ? new Basis(
                            unit,
                            DepthReference.TVD,
                            heading.datum() == DepthDatum.SEA_LEVEL ? DepthDatum.UNSTATED : heading.datum())
                    : new Basis(unit, DepthReference.TVDSS, DepthDatum.SEA_LEVEL);
        }
        Optional<DepthHeading> above = statesKind() || countDepths() > 1 ? Optional.empty() : preamble.depthKind();
        Basis basis = basis(unit, above.orElse(heading));
        if (above.isEmpty() && table.qualifiers().of(0).isEmpty()) {
            questionName(unit);
        }
        if (above.isPresent()
                && (basis.reference() != DepthReference.MD
                        || basis.datum() != DepthDatum.UNSTATED && basis.datum() != DepthDatum.RIG_FLOOR)) {
            table.remarks()
                    .add("by the lines above the table, column " + column.name() + " is read as " + words(basis)
                            + ". If it is measured depth, call it MD.");
        }
        return basis;
    }

    private static Basis basis(String unit, DepthHeading said) {
        return new Basis(unit, said.reference().orElse(DepthReference.MD), said.datum());
    }

    private String unitUnder(Preamble preamble) {
        if (heading.lengthUnit().isPresent()) {
            return Wells.lengthUnit(column.unit()).isPresent() && !column.unit().matches("(?i)m ?(bsf|md|rkb)")
                    ? column.unit()
                    : heading.lengthUnit().get().symbol();
        }
        String above =
                preamble.depthUnit().isEmpty() ? table.sheet().preamble(0).depthUnit() : preamble.depthUnit();
        if (Wells.lengthUnit(above).isPresent()) {
            return above;
        }
        Optional<String> given = table.givenUnit(column);
        if (given.isPresent()) {
            return given.get();
        }
        if (table.qualifiers().of(0).flatMap(DepthHeading::lengthUnit).isEmpty()) {
            refuseUnknownUnit(above, preamble);
        }
        List<Unit> others = table.sheet().columns().stream()
                .filter(other -> other.depth().is(Role.DEPTH, Role.TOP, Role.BASE))
                .flatMap(other -> other.depth().lengthUnit().stream())
                .filter(unit -> unit == Unit.METRE || unit == Unit.FOOT)
                .distinct()
                .toList();
        if (others.size() != 1 || !heading.isUnderstood()) {
            return "";
        }
        table.remarks()
                .note("column " + column.name() + " has no unit, and is taken to be in "
                        + others.get(0).symbol() + " as the other depths are.");
        return others.get(0).symbol();
    }

    private void refuseUnknownUnit(String above, Preamble preamble) {
        Optional<String> unknown = heading.unknownUnit(role != Role.UNIT_NAME)
                .or(() -> DepthHeading.of("", above).unknownUnit(preamble.namesDepthUnit()));
        if (unknown.isPresent()) {
            throw BadInputException.in(
                    table.sheet().file(),
                    "the depths of column " + column.title() + " are given in "
                            + Remarks.quote(unknown.get())
                            + ", which is not a known unit. If they are in m or ft, say which with"
                            + " --depth-unit; if not, convert them.");
        }
        if (!above.isEmpty()) {
            table.remarks()
                    .add("the unit " + Remarks.quote(above)
                            + " above the table is not known, so depths are taken to be in"
                            + " the well's own. Write it as m or ft.");
        }
    }

    /** A name is no heading, but one such as tops_tvdss.csv is a reason to ask. */
    private void questionName(String unit) {
        String name = table.sheet().file().getFileName() + " " + table.sheet().name();
        if (!statesKind() && countDepths() == 1 && name.matches("(?i)(?!.*(?<![a-z])md(?![a-z])).*(tvd|subsea).*")) {
            table.remarks()
                    .add("column " + column.title()
                            + " is read as measured depth, though the name of its file or sheet speaks of"
                            + " vertical depth. For that, give " + table.option(Role.SUBSEA_DEPTH, column) + " or "
                            + table.option(Role.VERTICAL_DEPTH, column) + ".");
        }
        if (unit.isEmpty() && name.matches("(?i).*(?<![a-z])(ft|feet|metres|meters)(?![a-z]).*")) {
            table.remarks()
                    .add(
                            "column " + column.title()
                                    + " has no unit, and that in the name of its file or sheet is not applied. Give it with --depth-unit.");
        }
    }

    /** Whether the numbers are heights. Subsea depths are written both ways, and the order of the rows is the best witness. */
    private boolean isUpward(double[] written) {
        if (role == Role.SUBSEA_ELEVATION || role == Role.SUBSEA_DEPTH || heading.isElevation()) {
            return role != Role.SUBSEA_DEPTH;
        }
        long negative = Arrays.stream(written).filter(depth -> depth < 0).count();
        long positive = Arrays.stream(written).filter(depth -> depth > 0).count();
        boolean subsea = reference() == DepthReference.TVDSS;
        if (negative == 0 && !subsea) {
            return false;
        }
        int trend = trend(written);
        boolean upward = subsea && negative > 0 && positive > 0 && trend != 0
                ? trend < 0
                : negative > positive && (subsea || positive == 0);
        questionSign(
                upward,
                subsea
                        && negative == 0
                        && (trend < 0 || trend == 0 && column.stem().equalsIgnoreCase("Z")));
        return upward;
    }

    private void questionSign(boolean upward, boolean perhapsUpward) {
        boolean subsea = reference() == DepthReference.TVDSS;
        if (upward && !subsea && !statesKind()) {
            throw BadInputException.in(
                    table.sheet().file(),
                    "the depths in column " + column.title() + " are negative. If they are"
                            + " heights above sea level, give " + table.option(Role.SUBSEA_ELEVATION, column)
                            + "; if measured depths, call it MD.");
        }
        if (upward) {
            table.remarks()
                    .add("column " + column.title() + " is read as heights, which are negative downward."
                            + (subsea
                                    ? " If it holds depths above sea level, give "
                                            + table.option(Role.SUBSEA_DEPTH, column) + "."
                                    : ""));
        } else if (perhapsUpward) {
            table.remarks()
                    .add("column " + column.title()
                            + " is read as depths below sea level. If it holds heights above it, give "
                            + table.option(Role.SUBSEA_ELEVATION, column) + ".");
        }
    }

    /** 1 if the numbers only rise down each well's rows, -1 if they only fall, and otherwise 0. */
    private int trend(double[] written) {
        Set<Integer> steps = new HashSet<>();
        for (int[] rows : table.wells().groups()) {
            for (int i = 1; i < rows.length; i++) {
                steps.add((int) Math.signum(written[rows[i]] - written[rows[i - 1]]));
            }
        }
        return steps.stream().mapToInt(step -> step).sum();
    }
}
