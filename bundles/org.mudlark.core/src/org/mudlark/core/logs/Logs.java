package org.mudlark.core.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.mudlark.core.Registry;
import org.mudlark.core.Words;
import org.mudlark.core.internal.DepthFrame;
import org.mudlark.core.internal.ReadLog;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.core.logs.Conventions.Column;
import org.mudlark.core.logs.Conventions.Decision;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.WellPath;
import org.mudlark.model.wells.Wells;

/**
 * A well's curves on one index, found by meaning or by name. Every array has a value per row of the input, in the
 * input's order, with NaN for a null, and is the caller's to keep or change.
 */
public final class Logs {
    /** As a curve's meaning, keeps it from being taken for anything, whatever its name. */
    public static final String NO_MEANING = Conventions.NO_MEANING;

    /** In m. Most logs have a row every half foot. */
    private static final double USUAL_STEP = 0.1524;

    private final Well well;
    private final Conventions conventions;
    private final Splice splice;
    private final CurveLookup lookup;
    private Optional<DepthFrame> frame = Optional.empty();

    private Logs(Well well, Conventions conventions) {
        this.well = well;
        this.conventions = conventions;
        this.splice = new Splice(well, this::weight, this::note);
        this.lookup = new CurveLookup(this, well, splice, conventions);
    }

    /** The logs of each well. What is assumed about units goes to the warnings when a curve is first used. */
    public static List<Logs> of(List<Well> wells, Aliases aliases, Warnings warnings) {
        Conventions conventions = new Conventions(List.copyOf(wells), aliases, warnings);
        return wells.stream().map(well -> new Logs(well, conventions)).toList();
    }

    /** The logs of one well, with the installed aliases and no warnings. */
    public static Logs of(Well well) {
        return of(List.of(well), Registry.installed().aliases(), Warnings.IGNORED)
                .get(0);
    }

    /** The names of the curves that came from files in any of these wells. */
    public static List<String> curveNames(List<Logs> wells) {
        return wells.stream()
                .flatMap(logs -> logs.curves().stream())
                .map(Curve::getName)
                .distinct()
                .toList();
    }

    /** The well, for its header, tops, labels and surveys. */
    public Well well() {
        return ReadLog.watched(well);
    }

    /**
     * The names by which these logs' curves are known.
     *
     * @since 0.2
     */
    public Aliases aliases() {
        return conventions.aliases();
    }

    public String name() {
        return well.getName();
    }

    public int rows() {
        return index().size();
    }

    public Domain domain() {
        return splice.domain();
    }

    /**
     * Whether the rows have depths. Logs in time have none, nor have those of a table without a depth column.
     *
     * @since 0.2
     */
    public boolean hasDepths() {
        return domain() == Domain.DEPTH && !splice.isInRowOrder();
    }

    /** Measured depth in the well's depth unit, or time in ms. */
    public Index index() {
        return splice.index();
    }

    /** The unit of the index: "rows" for logs without depths, and empty when the input does not say. */
    public String indexUnit() {
        return domain() == Domain.TIME
                ? Unit.MILLISECOND.symbol()
                : splice.isInRowOrder() ? "rows" : well.getDepthUnit();
    }

    /** The length of the well's depth unit. An unknown one is taken to be the metre, with a warning. */
    public double metresPerUnit() {
        if (splice.isInRowOrder()) {
            warn("with no depths, rows are taken to be half a foot apart, so no thickness is a real one.");
            return USUAL_STEP;
        }
        if (Wells.lengthUnit(well.getDepthUnit()).isEmpty()) {
            warn("depth has no known unit and is taken to be in m; if it is not, give --unit " + splice.indexName()
                    + "=ft.");
        }
        return Wells.depthFactor(well.getDepthUnit(), "m");
    }

    /**
     * True vertical depth below the depth reference, in m: by the deviation survey, a TVD curve, a curve of subsea depth or
     * elevation, or as if vertical.
     */
    public double[] verticalDepth() {
        ReadLog.note(well, ReadLog.Kind.VERTICAL_DEPTH, "");
        if (splice.isInRowOrder()) {
            return nulls();
        }
        double metres = metresPerUnit();
        WellPath path = domain() == Domain.TIME || well.getDeviation() != null || has(Meaning.VERTICAL_DEPTH)
                ? WellPath.of(well)
                : frame().path();
        double[] depth = Arrays.stream(index().toArray())
                .map(md -> metres * path.verticalDepth(md))
                .toArray();
        if (well.getDeviation() == null) {
            // Where the curve has nulls, the well is taken to go on straight down from its last known point.
            double[] logged = orNulls(Meaning.VERTICAL_DEPTH);
            double shortfall = 0;
            for (int row : index().downward()) {
                shortfall = Double.isNaN(logged[row]) ? shortfall : depth[row] - logged[row];
                depth[row] -= shortfall;
            }
        }
        return depth;
    }

    /**
     * Whether a survey or a curve gives the vertical depth. If not, the well is only taken to be vertical.
     *
     * @since 0.2
     */
    public boolean hasPath() {
        ReadLog.note(well, ReadLog.Kind.VERTICAL_DEPTH, "");
        return has(Meaning.VERTICAL_DEPTH) || frame().surveyed();
    }

    /** Vertical depth below the sea floor or the ground, in m, as far as the header's datum and water depth tell. */
    public double[] burialDepth() {
        double datum = datum();
        double aboveSurface = well().getWaterDepth() > 0
                ? well().getWaterDepth() + (Double.isNaN(datum) ? 0 : datum)
                : datum - well().getGroundLevel();
        double cover = Double.isNaN(aboveSurface) ? 0 : aboveSurface;
        return Arrays.stream(verticalDepth()).map(depth -> depth - cover).toArray();
    }

    /**
     * The height above sea level at which the well's depths are zero, in m, by its header or a curve of subsea depth; NaN
     * if unknown.
     *
     * @since 0.2
     */
    public double datum() {
        // A run that asks depends on the header, and on the curves that give the path.
        DepthFrame.heightOf(well().getDepthDatum(), well());
        ReadLog.note(well, ReadLog.Kind.VERTICAL_DEPTH, "");
        return frame().datum();
    }

    private synchronized DepthFrame frame() {
        frame = frame.or(() -> Optional.of(DepthFrame.of(well, aliases())));
        return frame.orElseThrow();
    }

    /** The curves that came from files, one per name. */
    public List<Curve> curves() {
        List<Curve> curves = rawCurves();
        curves.forEach(curve -> ReadLog.note(well, ReadLog.Kind.CURVE, curve.getName()));
        return curves;
    }

    private List<Curve> rawCurves() {
        Set<String> seen = new HashSet<>();
        return lookup.all()
                .filter(curve ->
                        !setOf(curve).isDerived() && seen.add(curve.getName().toUpperCase(Locale.ROOT)))
                .toList();
    }

    /**
     * The curve of a name or a {@link CurveAddress}. Of several with a bare name it is one that the user chose for a meaning,
     * or else, with a warning if they differ, the one from a file or the newest that a method computed.
     */
    public Optional<Curve> curve(String name) {
        return warnIfStale(lookup.named(name));
    }

    /** The curve that stands for a meaning: the chosen or else the best-named one that has values and a usable unit. */
    public Optional<Curve> curve(Meaning meaning) {
        Optional<Curve> serving = lookup.candidates(meaning)
                .filter(curve -> usableUnit(curve, meaning).isPresent())
                .findFirst();
        lookup.checkChoice(meaning, serving);
        return warnIfStale(serving);
    }

    /** What a curve measures, by the user's word or its name. Computed curves have only the meaning given to them. */
    public Optional<Meaning> meaningOf(Curve curve) {
        return lookup.meaningOf(curve);
    }

    public boolean has(Meaning meaning) {
        return curve(meaning).isPresent();
    }

    /** A curve of this well on the common rows, in its own unit. */
    public double[] values(Curve curve) {
        return lookup.values(curve);
    }

    /** The curve of a name or an address, in its own unit. */
    public Optional<double[]> find(String name) {
        return curve(name).map(curve -> lookup.values(curve, name));
    }

    /** The curve of a meaning in the meaning's unit, impossible values included. */
    public Optional<double[]> find(Meaning meaning) {
        return curve(meaning).map(curve -> lookup.values(curve, meaning));
    }

    /**
     * Any curve of this well read as a kind of log, in that meaning's unit; empty if its own unit does not allow that.
     *
     * @since 0.2
     */
    public Optional<double[]> readAs(Curve curve, Meaning meaning) {
        return lookup.converted(curve, meaning);
    }

    /**
     * What conditioning adds to the depth that a core sample was imported with, in the well's unit; 0 where it adds nothing.
     * {@link #measured(Meaning)} and {@link #measured(String)} have added it already.
     *
     * @since 0.2
     */
    public DoubleUnaryOperator coreShift() {
        return curve(PreparedCurves.CORE_SHIFT + "@newest")
                .<DoubleUnaryOperator>map(curve -> {
                    Index rows = new Index(splice.indexOf(setOf(curve)));
                    double[] shifts = curve.getValues().toArray();
                    double factor = Wells.depthFactor(curve.getUnit(), well.getDepthUnit());
                    note("core depths are shifted by " + PreparedCurves.CORE_SHIFT + ".");
                    return depth -> {
                        double shift = rows.nearest(shifts, depth);
                        return Double.isNaN(shift) ? 0 : factor * shift;
                    };
                })
                .orElse(depth -> 0);
    }

    /** As {@link #find(Meaning)}, with a message for the user where there is no such curve. */
    public double[] require(Meaning meaning) {
        return find(meaning).orElseThrow(() -> new BadInputException(whyMissing(meaning)));
    }

    /** The curve of a meaning with impossible values as nulls; all nulls where there is no such curve. */
    public double[] orNulls(Meaning meaning) {
        double[] values = find(meaning).orElseGet(this::nulls);
        Arrays.setAll(values, row -> meaning.isPossible(values[row]) ? values[row] : Double.NaN);
        return values;
    }

    /** A null for every row. */
    public double[] nulls() {
        double[] nulls = new double[rows()];
        Arrays.fill(nulls, Double.NaN);
        return nulls;
    }

    /** Sentences on why the well has no curve of this meaning, and what to do about it. */
    public String whyMissing(Meaning meaning) {
        return lookup.candidates(meaning)
                .findFirst()
                .map(curve ->
                        "In well " + name() + ", " + unitOf(curve, meaning).remark())
                .orElseGet(() -> "Well " + name() + " has no " + meaning.label() + " curve (such as "
                        + String.join(
                                ", ",
                                conventions.aliases().namesOf(meaning).stream()
                                        .limit(3)
                                        .toList())
                        + ") among "
                        + Words.list(rawCurves().stream().map(Curve::getName).toList(), 12)
                        + ". If it goes by another name, give --curve " + meaning.key() + "=NAME.");
    }

    /** Every value of a meaning, from samples and from curves, in the meaning's unit, impossible ones included. */
    public List<Measured> measured(Meaning meaning) {
        return new Measurements(this, splice, conventions).of(meaning);
    }

    /** Every value under a name, from samples and from curves, as given. */
    public List<Measured> measured(String name) {
        return new Measurements(this, splice, conventions).named(name);
    }

    /** A set of computed curves on this index. */
    public CurveSet newSet(List<Curve> curves) {
        String indexName = domain() == Domain.TIME ? "TWT" : hasDepths() ? "DEPTH" : splice.indexName();
        CurveSet set = Wells.curveSet(
                "", domain(), Wells.curve(indexName, splice.isInRowOrder() ? "" : indexUnit(), "", index().toArray()));
        set.setDerived(true);
        set.setReference(splice.isInRowOrder() ? DepthReference.ROW : DepthReference.MD);
        for (Curve curve : new ArrayList<>(curves)) {
            if (curve.getValues().size() != rows()) {
                throw new IllegalArgumentException(
                        curve.getName() + " does not have a value for each row of " + name());
            }
            set.getCurves().add(curve);
        }
        return set;
    }

    /** Adds a warning about this well. */
    public void warn(String sentence) {
        conventions.warnings().add(name(), sentence);
    }

    /**
     * Adds a safe assumption about this well, which is shown folded with others.
     *
     * @since 0.2
     */
    public void note(String sentence) {
        conventions.warnings().note(name(), sentence);
    }

    private Optional<Curve> warnIfStale(Optional<Curve> curve) {
        curve.map(Logs::setOf)
                .filter(set -> !set.getStaleness().isEmpty())
                .ifPresent(set -> warn("curves of run " + set.getRun() + " are used. " + set.getStaleness()));
        return curve;
    }

    Optional<Unit> usableUnit(Curve curve, Meaning meaning) {
        return unitOf(curve, meaning).toldTo(this);
    }

    private Decision unitOf(Curve curve, Meaning meaning) {
        return conventions.unitOf(new Column(setOf(curve).getSource(), curve.getName(), curve.getUnit()), meaning);
    }

    /** Prefers logs in depth, then more kinds of log, then more rows. A set with no known log counts for nothing. */
    private long weight(CurveSet set) {
        long logs = set.getCurves().stream()
                .flatMap(curve -> conventions.match(curve).stream())
                .map(Aliases.Match::meaning)
                .filter(Meaning::isLogged)
                .distinct()
                .count();
        long depthFirst = set.getDomain() == Domain.DEPTH ? 100 : 0;
        return logs == 0
                ? 0
                : ((depthFirst + logs) << Integer.SIZE)
                        + set.getIndex().getValues().size();
    }

    static CurveSet setOf(Curve curve) {
        return (CurveSet) curve.eContainer();
    }
}
