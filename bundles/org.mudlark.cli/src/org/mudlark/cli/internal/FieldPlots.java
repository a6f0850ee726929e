package org.mudlark.cli.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Template;
import org.mudlark.core.internal.field.AxisEnds;
import org.mudlark.core.internal.field.Correlation;
import org.mudlark.core.internal.field.FieldCrossplot;
import org.mudlark.core.internal.field.FieldHistogram;
import org.mudlark.core.internal.field.FieldZones;
import org.mudlark.core.internal.field.Hanging;
import org.mudlark.core.internal.field.TrendLine;
import org.mudlark.core.internal.field.WellMap;
import org.mudlark.core.internal.field.WellValues;
import org.mudlark.core.internal.plots.DepthAxis;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType.Subject;
import org.mudlark.core.run.Runner;
import org.mudlark.core.run.Selection;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.SavedCorrelation;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;

/** The figures of the plot command that hold all the wells at once, and their options. */
record FieldPlots(Call call, Project project, Warnings warnings) {
    static final Parameter<Boolean> CORRELATE =
            Parameter.flag("correlate", "Draw the wells side by side, in the order of --only, with their tops joined.");
    static final Parameter<String> CORRELATION = Parameter.text(
            "correlation", "Draw the correlation of this name that the workbench has kept in a project.");
    static final Parameter<String> FLATTEN =
            Parameter.text("flatten", "Flatten a correlation on this top, or on this depth below sea level.");
    static final Parameter<String> LEVEL = Parameter.text(
            "level",
            "The level of the tops that a correlation joins, such as GROUP. By default that of --flatten, or the finest.");
    static final Parameter<List<String>> CROSSPLOT = Parameter.names(
            "crossplot",
            Subject.CURVE,
            "Draw a crossplot of all the wells instead: the horizontal curve, the vertical one,"
                    + " and perhaps a third to colour by. Any may be 'depth', and the third 'zone'.");
    static final Parameter<TrendLine> REGRESSION = Parameter.choice(
                    "regression", TrendLine.class, "Fit a line through a crossplot.")
            .byDefault(TrendLine.NONE);
    static final Parameter<Boolean> LITHOLOGY = Parameter.flag(
            "lithology-lines", "Draw sandstone, limestone and dolomite on a crossplot of neutron and density.");
    static final Parameter<List<String>> HISTOGRAM = Parameter.names(
            "histogram",
            Subject.CURVE,
            "Draw a histogram of this curve, with an outline for each well. Add 'zone' or a curve of classes to split it by those.");
    static final Parameter<String> X_AXIS = Parameter.text(
            "x-axis",
            "The left and right of a crossplot or histogram, and its spacing: -0.05:0.45, 0.1:auto:log or linear.");
    static final Parameter<String> Y_AXIS = Parameter.text("y-axis", "The bottom and top of a crossplot, likewise.");
    static final Parameter<Boolean> MAP = Parameter.flag("map", "Draw a map of the wells.");
    static final Parameter<String> MAP_AVERAGE = Parameter.name(
            "map-average",
            Subject.CURVE,
            "Draw a map with each well coloured by its average of this curve, in --zone if given.");
    static final Parameter<List<String>> MAP_ERROR = Parameter.names(
            "map-error",
            Subject.MODEL,
            "Draw a map with each well coloured by this model's error while it was hidden. Add the target if there are several.");

    static final List<Parameter<?>> OPTIONS = List.of(
            CORRELATE,
            CORRELATION,
            FLATTEN,
            LEVEL,
            CROSSPLOT,
            REGRESSION,
            LITHOLOGY,
            HISTOGRAM,
            X_AXIS,
            Y_AXIS,
            MAP,
            MAP_AVERAGE,
            MAP_ERROR);

    static void checkUsage(Call call) {
        needs(call, FLATTEN, CORRELATE, CORRELATION);
        needs(call, LEVEL, CORRELATE, CORRELATION);
        needs(call, REGRESSION, CROSSPLOT);
        needs(call, LITHOLOGY, CROSSPLOT);
        needs(call, X_AXIS, CROSSPLOT, HISTOGRAM);
        needs(call, Y_AXIS, CROSSPLOT);
        call.find(X_AXIS).ifPresent(AxisEnds::parse);
        call.find(Y_AXIS).ifPresent(AxisEnds::parse);
        takes(call, CROSSPLOT, 2, "two curves, or three to colour by the last, such as NPHI,RHOB,GR");
        takes(call, HISTOGRAM, 1, "a curve, and perhaps what to split it by, such as GR,zone");
        takes(call, MAP_ERROR, 1, "a model, and perhaps one of its targets, such as mudstone,TOC");
    }

    /** A crossplot or a histogram. */
    Chart chart(List<Logs> wells, Function<Logs, DoublePredicate> depths) {
        if (call.arguments().has(HISTOGRAM)) {
            return new FieldHistogram(word(HISTOGRAM, 0), word(HISTOGRAM, 1), axis(X_AXIS)).of(wells, depths);
        }
        return new FieldCrossplot(
                        word(CROSSPLOT, 0),
                        word(CROSSPLOT, 1),
                        word(CROSSPLOT, 2),
                        axis(X_AXIS),
                        axis(Y_AXIS),
                        call.get(REGRESSION),
                        call.get(LITHOLOGY))
                .of(wells, depths);
    }

    Chart map(List<Logs> wells, String zone) {
        Optional<WellValues> colouring = call.find(MAP_AVERAGE)
                .map(curve -> WellValues.averages(wells, curve, zone))
                .or(() -> call.find(MAP_ERROR).map(any -> hiddenErrors(word(MAP_ERROR, 0), word(MAP_ERROR, 1))));
        return new WellMap(wells.stream().map(Logs::well).toList(), colouring).chart(List.of());
    }

    /** What the options leave unsaid is as the project has kept it, or else usual. */
    Correlation correlation(List<Logs> all, Optional<Template> template, Optional<DepthAxis.Kind> axis) {
        Optional<SavedCorrelation> saved = call.find(CORRELATION).map(this::saved);
        List<Logs> wells = saved.map(kept -> wellsOf(kept, all)).orElseGet(() -> inOrderGiven(all));
        List<Well> models = wells.stream().map(Logs::well).toList();
        List<String> levels = new FieldZones(models).levels();
        call.find(LEVEL)
                .filter(level -> levels.stream().noneMatch(level::equalsIgnoreCase))
                .ifPresent(level -> {
                    throw new BadInputException("No top is of the level " + level + "."
                            + (String.join("", levels).isEmpty() ? "" : " There are " + Words.list(levels) + "."));
                });
        DepthReference reference = axis.map(DepthAxis.Kind::reference)
                .or(() -> saved.map(SavedCorrelation::getDepth))
                .orElseGet(() -> Correlation.usualDepth(models));
        String flatten = call.find(FLATTEN)
                .or(() -> saved.map(SavedCorrelation::getFlatten))
                .orElse("");
        Correlation correlation = Correlation.of(
                wells,
                template.orElseGet(() -> Correlation.templateOf(
                        saved.map(SavedCorrelation::getTemplate).orElse(""), models)),
                new Hanging(reference, flatten, Correlation.unitOf(wells)),
                call.find(LEVEL)
                        .or(() -> saved.filter(any -> !call.arguments().has(FLATTEN))
                                .map(SavedCorrelation::getLevel))
                        .orElse(""));
        correlation
                .wells()
                .forEach(well -> well.caveats().forEach(caveat -> well.logs().warn(caveat + ".")));
        return correlation;
    }

    /** Some depths of a correlation's own axis, or those that hold a zone. */
    static LogPlot between(Correlation correlation, Optional<Parameter.Range> depths, Optional<String> zone) {
        Span whole = correlation.plot().range();
        Span span = zone.map(name -> correlation
                        .spanOf(name)
                        .orElseThrow(() -> new BadInputException("None of these wells has a zone " + name + ".")))
                .or(() -> depths.map(range -> new Span(range.from(), range.to())))
                .orElse(whole);
        if (span.top() > whole.bottom() || span.bottom() < whole.top()) {
            throw new BadInputException("There are no logs at those depths. The correlation runs from "
                    + Words.number(whole.top(), 5) + " to " + Words.number(whole.bottom(), 5) + " "
                    + correlation.plot().depthName() + ".");
        }
        return correlation.plot().between(span.top(), span.bottom());
    }

    private SavedCorrelation saved(String name) {
        List<SavedCorrelation> all = project.getCorrelations();
        return all.stream()
                .filter(each -> each.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no correlation " + name + ". "
                        + (all.isEmpty()
                                ? "Make one in the workbench, or give --correlate."
                                : "The project has "
                                        + Words.list(all.stream()
                                                .map(SavedCorrelation::getName)
                                                .toList())
                                        + ".")));
    }

    private List<Logs> wellsOf(SavedCorrelation saved, List<Logs> all) {
        List<Well> wells = all.stream().map(Logs::well).toList();
        List<Logs> found = new ArrayList<>();
        for (String name : saved.getWells()) {
            WellNames.find(wells, name)
                    .ifPresentOrElse(
                            well -> found.add(all.get(wells.indexOf(well))),
                            () -> warnings.add(name, "left out, since it is not among the wells with logs."));
        }
        return found.stream().distinct().toList();
    }

    private List<Logs> inOrderGiven(List<Logs> all) {
        List<Well> wells = all.stream().map(Logs::well).toList();
        List<Well> order = call.find(Selection.ONLY).orElse(List.of()).stream()
                .flatMap(name -> WellNames.find(wells, name).stream())
                .toList();
        return all.stream()
                .sorted(Comparator.comparingInt(logs -> order.indexOf(logs.well())))
                .toList();
    }

    private WellValues hiddenErrors(String model, String target) {
        Map<String, WellValues> errors =
                WellValues.hiddenErrors(model, new Runner(project).model(model).card());
        return errors.entrySet().stream()
                .filter(each ->
                        target.isEmpty() ? errors.size() == 1 : each.getKey().equalsIgnoreCase(target))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new UsageException("The model " + model + " has scores for "
                        + Words.list(errors.keySet()) + ". Add one, as in --map-error " + model + ","
                        + errors.keySet().iterator().next() + "."));
    }

    private AxisEnds axis(Parameter<String> option) {
        return call.find(option).map(AxisEnds::parse).orElse(AxisEnds.AUTOMATIC);
    }

    private String word(Parameter<List<String>> option, int place) {
        return call.get(option).stream().skip(place).findFirst().orElse("");
    }

    private static void needs(Call call, Parameter<?> option, Parameter<?>... figures) {
        List<Parameter<?>> any = List.of(figures);
        if (call.arguments().has(option) && any.stream().noneMatch(call.arguments()::has)) {
            throw new UsageException(option.label() + " needs "
                    + String.join(" or ", any.stream().map(Parameter::label).toList()) + ".");
        }
    }

    /** The option takes so many words, or one more. */
    private static void takes(Call call, Parameter<List<String>> option, int least, String what) {
        if (call.find(option)
                .filter(words -> words.size() < least || words.size() > least + 1)
                .isPresent()) {
            throw new UsageException(option.label() + " takes " + what + ".");
        }
    }
}
