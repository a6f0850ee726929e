package org.mudlark.methods.internal.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.internal.preparation.FormulaMethod;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.Table;
import org.mudlark.methods.internal.calc.Formula.Membership;
import org.mudlark.methods.internal.calc.Formula.Name;
import org.mudlark.methods.internal.calc.Formula.Term;
import org.mudlark.methods.internal.calc.WellFormulas.Computed;
import org.mudlark.methods.internal.calc.WellNamespace.Series;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;
import org.mudlark.numerics.statistics.Statistics;

/** The {@code calc} method. */
public final class Calculator implements FormulaMethod {
    private static final int INPUTS_SHOWN = 5;

    private static final Declaration DECLARATION = Declaration.of(
                    ID, "Calculate curves", "Compute new curves from formulas over logs, depth and zone.")
            .description(
                    "A meaning in lower case, such as rhob or gr, is that log in its standard unit, and any other name is"
                            + " the curve as it stands. DT[us/m] converts a curve. if(test, a, b) chooses, and zone == \"Hugin\" is a"
                            + " test. A null gives a null.")
            .example("well.las --set \"PHID[v/v] = clip((2.65 - rhob) / 1.65, 0, 1)\" -o out")
            .parameters(SET)
            .build();

    record Summary(List<CurveValues> curves) {}

    /** Of one new curve in one well. The undefined rows are nulls for which the arithmetic had no answer. */
    record CurveValues(
            String well,
            String curve,
            String unit,
            int values,
            int undefined,
            double least,
            double median,
            double greatest) {
        static CurveValues of(Logs logs, Computed computed) {
            double[] sorted = Statistics.sorted(computed.series().values());
            return new CurveValues(
                    logs.name(),
                    computed.formula().name(),
                    computed.series().unit(),
                    sorted.length,
                    computed.undefined(),
                    Statistics.quantileOfSorted(sorted, 0),
                    Statistics.quantileOfSorted(sorted, 0.5),
                    Statistics.quantileOfSorted(sorted, 1));
        }
    }

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result run(RunContext context) {
        List<Formula> formulas = checked(context.arguments(), context.wells());
        Result.Builder result = Result.builder();
        List<CurveValues> rows = new ArrayList<>();
        Map<String, Set<String>> unitsRead = new LinkedHashMap<>();
        List<Logs> drawn = new ArrayList<>();
        ChosenDepths.each(context, context.wells(), logs -> {
            WellFormulas well = evaluated(logs, formulas);
            well.computed().forEach(computed -> rows.add(CurveValues.of(logs, computed)));
            well.inputs()
                    .forEach((word, series) -> unitsRead
                            .computeIfAbsent(word, key -> new LinkedHashSet<>())
                            .add(Unit.parse(series.unit()).map(Unit::symbol).orElse(series.unit())));
            List<Curve> curves = curvesOf(well);
            if (!curves.isEmpty()) {
                result.curves(logs, curves);
                if (drawn.size() < ChosenDepths.WELLS_WITH_FIGURES) {
                    drawn.add(logs);
                    result.figure(plotOf(well));
                }
            }
            return logs;
        });
        if (drawn.isEmpty()) {
            throw new BadInputException(
                    "The formulas give nothing but nulls. A row has a value only where all that its formula"
                            + " reads has one, and the arithmetic has an answer.");
        }
        warnOfUnits(formulas, unitsRead, context.warnings());
        return result.table(tableOf(rows)).build(verdict(formulas, rows), new Summary(rows));
    }

    @Override
    public FormulaPreview preview(List<Logs> wells, Logs shown, Arguments arguments) {
        List<Formula> formulas = checked(arguments, wells);
        WellFormulas well = evaluated(shown, formulas);
        return new FormulaPreview(
                plotOf(well),
                verdict(
                        formulas,
                        well.computed().stream()
                                .map(computed -> CurveValues.of(shown, computed))
                                .toList()));
    }

    @Override
    public List<Word> vocabulary(List<Logs> wells) {
        Stream<Word> logs = Stream.of(Meaning.values())
                .filter(meaning -> wells.stream().anyMatch(well -> well.has(meaning)))
                .map(meaning -> new Word(
                        meaning.key(),
                        meaning.label() + ", in " + meaning.unit().symbol()));
        Stream<Word> depths = new TreeMap<>(WellNamespace.DEPTHS)
                .entrySet().stream().map(depth -> new Word(depth.getKey(), depth.getValue() + ", in m"));
        Stream<Word> curves = wells.stream()
                .flatMap(well -> well.well().getCurveSets().stream())
                .flatMap(set -> set.getCurves().stream())
                .map(Calculator::wordFor);
        Stream<Word> zones = wells.stream()
                .flatMap(well -> new WellNamespace(well).zones().stream())
                .map(zone -> new Word('"' + zone.name() + '"', "a zone"));
        Stream<Word> others = Stream.of(new Word("zone", "as in zone == \"Hugin\""), new Word("null", "no value"));
        Stream<Word> functions = Stream.of(Operation.values())
                .filter(Operation::isFunction)
                .map(function -> new Word(function.spellings().get(0) + "(", function.form() + ": " + function.help()));
        Map<String, Word> byText = new LinkedHashMap<>();
        Stream.of(depths, logs, curves, others, functions, zones)
                .flatMap(words -> words)
                .forEach(word -> byText.putIfAbsent(word.text(), word));
        return List.copyOf(byText.values());
    }

    private static Word wordFor(Curve curve) {
        CurveSet set = (CurveSet) curve.eContainer();
        boolean alone =
                CurveAddress.parse(curve.getName()).in((Well) set.eContainer()).size() == 1
                        && WellNamespace.meaningOf(curve.getName()).isEmpty();
        String word = alone
                ? curve.getName()
                : (set.isDerived() ? CurveAddress.of(curve) : CurveAddress.acrossWells(curve)).toString();
        return new Word(
                word.matches("[A-Za-z_]\\w*(@\\w+)?") ? word : "{" + word + "}",
                "the curve as it stands" + (Unit.isBlank(curve.getUnit()) ? "" : ", in " + curve.getUnit()));
    }

    /** A name that some wells lack is a null in those. One that no well has is a slip. */
    private static List<Formula> checked(Arguments arguments, List<Logs> wells) {
        List<Formula> formulas = Formula.of(arguments.get(SET));
        List<WellNamespace> namespaces = wells.stream().map(WellNamespace::new).toList();
        for (int i = 0; i < formulas.size(); i++) {
            List<Formula> earlier = formulas.subList(0, i);
            for (Term term : formulas.get(i).root().all().toList()) {
                if (term instanceof Membership test) {
                    check(test, namespaces);
                } else if (term instanceof Name name
                        && earlier.stream().noneMatch(formula -> WellFormulas.means(name.word(), formula))
                        && namespaces.stream().noneMatch(well -> well.has(name.word()))) {
                    throw name.place().error(whyUnknown(name.word(), wells));
                }
            }
        }
        return formulas;
    }

    private static void check(Membership test, List<WellNamespace> wells) {
        List<String> choices = wells.stream()
                .flatMap(well -> well.choices(test).stream())
                .distinct()
                .toList();
        if (choices.isEmpty()) {
            throw test.subject()
                    .place()
                    .error(
                            test.isOfZone()
                                    ? "No well has tops, so there are no zones."
                                    : "No well has a curve " + test.subject().word()
                                            + " with named classes. Compare codes as numbers.");
        }
        if (choices.stream().noneMatch(test.wanted()::equalsIgnoreCase)) {
            List<String> near = choices.stream()
                    .filter(choice -> choice.toLowerCase(Locale.ROOT)
                            .contains(test.wanted().toLowerCase(Locale.ROOT)))
                    .toList();
            throw test.place()
                    .error("No well has this " + (test.isOfZone() ? "zone" : "class") + ". Write one such as "
                            + Words.list(
                                    (near.isEmpty() ? choices : near)
                                            .stream()
                                                    .map(name -> '"' + name + '"')
                                                    .toList(),
                                    10)
                            + ".");
        }
    }

    private static String whyUnknown(String word, List<Logs> wells) {
        if (word.equals("zone")) {
            return "A zone is not a number. Test it, as in zone == \"Hugin\".";
        }
        if (WellNamespace.DEPTHS.containsKey(word)) {
            return wells.stream().anyMatch(Logs::hasDepths)
                    ? "No well has a datum, so depths below sea level are unknown."
                    : "No well has depths.";
        }
        return WellNamespace.meaningOf(word)
                .map(wells.get(0)::whyMissing)
                .orElseGet(() ->
                        "No well has a curve " + word + ". There are " + Words.list(Logs.curveNames(wells), 20) + ".");
    }

    private static WellFormulas evaluated(Logs logs, List<Formula> formulas) {
        WellFormulas well = new WellFormulas(logs, formulas);
        for (Computed computed : well.computed()) {
            Series series = computed.series();
            if (computed.undefined() > 0) {
                logs.warn(series.name() + " has nulls where its formula has no answer, as at a division by zero or the"
                        + " logarithm of a negative number.");
            }
            if (Statistics.finite(series.values()).length == 0) {
                logs.warn(series.name() + " has no value in any row, and is left out.");
            }
            logs.aliases().meaningOf(series.name()).ifPresent(meaning -> warnIfImpossible(logs, series, meaning));
        }
        return well;
    }

    /** The name of a new curve may say what it is, and so what values it can have. */
    private static void warnIfImpossible(Logs logs, Series series, Meaning meaning) {
        Unit unit = Unit.parse(series.unit())
                .filter(own -> own.convertsTo(meaning.unit()))
                .orElse(meaning.unit());
        if (Arrays.stream(Statistics.finite(series.values()))
                .anyMatch(value -> !meaning.isPossible(unit.to(meaning.unit(), value)))) {
            logs.warn(series.name() + " has values that no " + meaning.label() + " can have, outside "
                    + Words.number(meaning.lowest()) + " to " + Words.number(meaning.highest()) + " "
                    + meaning.unit().symbol() + ". clip(x, low, high) keeps a value within limits.");
        }
    }

    private static void warnOfUnits(List<Formula> formulas, Map<String, Set<String>> unitsRead, Warnings warnings) {
        for (Term term :
                formulas.stream().flatMap(formula -> formula.root().all()).toList()) {
            if (term instanceof Name name && name.unit().isEmpty()) {
                List<String> units = unitsRead.getOrDefault(name.word(), Set.of()).stream()
                        .filter(unit -> !Unit.isBlank(unit))
                        .toList();
                if (units.size() > 1) {
                    warnings.add(name.word() + " is in " + Words.list(units)
                            + " in different wells, and is used as it stands." + " Write " + name.word() + "["
                            + units.get(0) + "] to convert it.");
                }
            }
        }
    }

    private static List<Curve> curvesOf(WellFormulas well) {
        return well.computed().stream()
                .map(each -> Wells.curve(
                        each.formula().name(),
                        each.series().unit(),
                        each.formula().text(),
                        each.series().values()))
                .filter(WellInput::hasValues)
                .toList();
    }

    private static LogPlot plotOf(WellFormulas well) {
        Logs logs = well.logs();
        Stream<Track> inputs = well.inputs().entrySet().stream()
                .filter(input -> !WellNamespace.DEPTHS.containsKey(input.getKey()))
                .limit(INPUTS_SHOWN)
                .map(input -> trackOf(logs, input.getValue(), Colour.INK));
        Stream<Track> results =
                well.computed().stream().map(computed -> trackOf(logs, computed.series(), Colour.PREDICTED));
        return WellPlots.bare(logs)
                .titled(logs.name() + ": calculated curves")
                .with(Stream.concat(inputs, results).toList())
                .captioned("What the formulas read, and in blue what they give.");
    }

    private static Track trackOf(Logs logs, Series series, Colour colour) {
        boolean decades = Unit.parse(series.unit())
                        .filter(unit -> unit == Unit.OHM_METRE || unit == Unit.MILLIDARCY)
                        .isPresent()
                && Statistics.quantile(series.values(), 0) > 0;
        return Track.of(
                "",
                LogCurve.of(series.name(), series.unit(), logs.index().toArray(), series.values())
                        .on(decades ? Scale.AUTO_LOG : Scale.AUTO)
                        .in(colour));
    }

    private static Table tableOf(List<CurveValues> rows) {
        return Table.of("calculated-curves", "New curves", rows)
                .text("WELL", CurveValues::well)
                .text("CURVE", CurveValues::curve)
                .text("UNIT", CurveValues::unit)
                .count("VALUES", CurveValues::values)
                .count("UNDEFINED", CurveValues::undefined)
                .number("LEAST", "", Table.ANY_DECIMALS, CurveValues::least)
                .number("MEDIAN", "", Table.ANY_DECIMALS, CurveValues::median)
                .number("GREATEST", "", Table.ANY_DECIMALS, CurveValues::greatest)
                .build();
    }

    private static String verdict(List<Formula> formulas, List<CurveValues> rows) {
        return formulas.stream()
                .map(formula -> sentence(
                        formula.name(),
                        rows.stream()
                                .filter(row -> row.curve().equals(formula.name()) && row.values() > 0)
                                .toList()))
                .collect(Collectors.joining(" "));
    }

    private static String sentence(String name, List<CurveValues> wells) {
        if (wells.isEmpty()) {
            return name + " has no values.";
        }
        List<String> units = wells.stream().map(CurveValues::unit).distinct().toList();
        int undefined = wells.stream().mapToInt(CurveValues::undefined).sum();
        return name + " has "
                + Words.count(wells.stream().mapToInt(CurveValues::values).sum(), "value") + " in "
                + (wells.size() == 1 ? wells.get(0).well() : Words.count(wells.size(), "well")) + ", from "
                + Words.number(
                        wells.stream().mapToDouble(CurveValues::least).min().orElseThrow(), 4) + " to "
                + (Words.number(
                                        wells.stream()
                                                .mapToDouble(CurveValues::greatest)
                                                .max()
                                                .orElseThrow(),
                                        4) + " " + (units.size() == 1 ? units.get(0) : ""))
                        .strip()
                + (undefined == 0 ? "." : ", and no answer in " + Words.count(undefined, "row") + ".");
    }
}
