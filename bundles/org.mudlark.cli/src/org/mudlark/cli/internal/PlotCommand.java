package org.mudlark.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogHeading;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.internal.field.Correlation;
import org.mudlark.core.internal.field.FieldZones;
import org.mudlark.core.internal.plots.DepthAxis;
import org.mudlark.core.internal.plots.LogHeadings;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType.Subject;
import org.mudlark.core.run.History;
import org.mudlark.core.run.Outputs;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.core.run.Selection;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.SavedPlot;
import org.mudlark.model.wells.WellNames;
import org.mudlark.model.wells.Zone;
import org.mudlark.plot.FigureFile;
import org.mudlark.plot.Theme;
import org.mudlark.plot.View;

/** Draws the logs of each well, or one figure of them all. */
final class PlotCommand implements Command {
    private static final Parameter<Path> FILE = CommonOptions.output(
                    "FILE",
                    "The figure to write: .png, .svg or .pdf. Several wells give a file each, with the well's name added.")
            .required();
    private static final Parameter<Parameter.Range> DEPTHS = Parameter.range(
            "depths", "The measured depths to show, in the well's unit; in a correlation, those of its axis.");
    private static final Parameter<DepthAxis.Kind> DEPTH_AXIS = Parameter.choice(
            "depth-axis",
            DepthAxis.Kind.class,
            "Draw logs against measured, vertical or subsea depth. By default md, but tvdss for a correlation"
                    + " of wells that all have a datum.");
    private static final Parameter<String> ZONE =
            Parameter.name("zone", Subject.ZONE, "Show only the depths from this top to the next.");
    private static final Parameter<String> SCALE =
            Parameter.text("scale", "Draw depth at a true scale, such as 1:500.");
    private static final Parameter<List<String>> TRACKS = Parameter.names(
            "tracks",
            Subject.CURVE,
            "The tracks, with a plus between curves that share one: GR+CALI,RDEP,RHOB+NPHI."
                    + " Where curves share a name, add the set or the run: SW@evaluate+SW@3+SW@file.");
    private static final Parameter<List<String>> RUNS = Parameter.names(
            "runs",
            Subject.ANYTHING,
            "Draw the results of these runs of a project, by their numbers, over each other.");
    private static final Parameter<Boolean> SAVED = Parameter.flag(
            "saved-tracks",
            "Draw each well of a project with the tracks that were last arranged for it in the workbench.");
    private static final Parameter<Path> TEMPLATE =
            Parameter.file("template", "Take the tracks, scales and colours from a template.");
    private static final Parameter<Path> SAVE_TEMPLATE =
            Parameter.file("save-template", "Also write the first well's tracks as a template to edit.");
    private static final Parameter<Integer> WIDTH =
            Parameter.whole("width", 300, 10_000, "The width, in 96ths of an inch. A PNG has two pixels for each.");
    private static final Parameter<Integer> HEIGHT = Parameter.whole("height", 300, 50_000, "The height, likewise.");
    private static final Parameter<Theme> THEME =
            Parameter.choice("theme", Theme.class, "The colour of the paper.").byDefault(Theme.LIGHT);

    /** The options of which each asks for one figure of all the wells. */
    private static final List<Parameter<?>> KINDS = List.of(
            FieldPlots.CORRELATE,
            FieldPlots.CORRELATION,
            FieldPlots.CROSSPLOT,
            FieldPlots.HISTOGRAM,
            FieldPlots.MAP,
            FieldPlots.MAP_AVERAGE,
            FieldPlots.MAP_ERROR);

    private record Drawing(Figure figure, LogHeading heading) {}

    @Override
    public Syntax syntax() {
        return Syntax.of(
                        "plot",
                        "Draw logs, a correlation, a crossplot, a histogram or a map.",
                        "With no options it draws the conventional tracks, then any classes,"
                                + " predictions and interpreted curves, with samples and tops.",
                        "well.las --tops tops.csv --scale 1:500 -o well.pdf",
                        CommonOptions.INPUTS)
                .with(
                        FILE,
                        DEPTHS,
                        ZONE,
                        DEPTH_AXIS,
                        SCALE,
                        TRACKS,
                        RUNS,
                        SAVED,
                        TEMPLATE,
                        SAVE_TEMPLATE,
                        WIDTH,
                        HEIGHT,
                        THEME)
                .with(new Syntax.Group("Many wells in one figure", FieldPlots.OPTIONS, false))
                .with(CommonOptions.SIDE_TABLES)
                .with(CommonOptions.SELECTION)
                .with(CommonOptions.READING);
    }

    @Override
    public int run(Call call, Terminal terminal) {
        checkUsage(call);
        Optional<Template> template = call.find(TEMPLATE)
                .map(Template::read)
                .or(() -> call.find(TRACKS).map(Template::parse));
        GatheredInputs inputs = GatheredInputs.read(call.paths(0), call, terminal);
        List<Logs> wells =
                new Runner(inputs.project().project()).logs(call.only(Selection.PARAMETERS), terminal.warnings());
        if (wells.isEmpty()) {
            inputs.failures().forEach(terminal::error);
            throw new BadInputException("The inputs hold no logs to draw.");
        }
        String origin = origin(inputs, call);
        FieldPlots field = new FieldPlots(call, inputs.project().project(), terminal.warnings());
        Map<Path, Drawing> figures = ofAllWells(field, wells, template, origin)
                .map(figure -> Map.of(call.get(FILE), new Drawing(figure, LogHeading.NONE)))
                .orElseGet(() -> logPlots(wells, inputs.project().project(), template, origin, call));
        Outputs outputs = new Outputs(
                Stream.concat(inputs.files().stream(), call.find(TEMPLATE).stream())
                        .toList(),
                terminal.warnings());
        figures.keySet().forEach(outputs::check);
        call.find(SAVE_TEMPLATE)
                .ifPresent(file -> outputs.add(
                        file,
                        out -> out.write(template.orElseGet(() -> ownTemplate(wells.get(0), call))
                                .text()
                                .getBytes(StandardCharsets.UTF_8))));
        figures.forEach((file, drawing) -> write(drawing, file, call));
        terminal.note(TerminalText.wrote(Stream.concat(figures.keySet().stream(), outputs.write().stream())
                .toList()));
        return inputs.status(terminal);
    }

    private static void checkUsage(Call call) {
        try {
            FigureFile.format(call.get(FILE));
        } catch (BadInputException e) {
            throw new UsageException(e.getMessage());
        }
        for (int i = 0; i < KINDS.size(); i++) {
            Parameter<?> kind = KINDS.get(i);
            refuseTogether(call, kind, KINDS.subList(i + 1, KINDS.size()).toArray(Parameter<?>[]::new));
            refuseTogether(call, kind, RUNS, SAVED, SAVE_TEMPLATE);
            if (kind != FieldPlots.CORRELATE && kind != FieldPlots.CORRELATION) {
                refuseTogether(call, kind, SCALE, DEPTH_AXIS, TRACKS, TEMPLATE);
            }
        }
        refuseTogether(call, DEPTHS, FieldPlots.MAP, FieldPlots.MAP_AVERAGE, FieldPlots.MAP_ERROR);
        refuseTogether(call, ZONE, FieldPlots.MAP, FieldPlots.MAP_ERROR);
        refuseTogether(call, TEMPLATE, TRACKS);
        refuseTogether(call, RUNS, TEMPLATE, TRACKS, SAVED);
        refuseTogether(call, SAVED, TEMPLATE, TRACKS);
        refuseTogether(call, DEPTHS, ZONE);
        refuseTogether(call, SCALE, HEIGHT);
        call.find(SCALE).ifPresent(PlotCommand::denominator);
        FieldPlots.checkUsage(call);
    }

    private static void refuseTogether(Call call, Parameter<?> one, Parameter<?>... others) {
        for (Parameter<?> other : others) {
            if (call.arguments().has(one) && call.arguments().has(other)) {
                throw new UsageException(one.label() + " and " + other.label() + " do not go together. Leave one out.");
            }
        }
    }

    private static int denominator(String scale) {
        if (!scale.matches("(1[:/])?[1-9]\\d{0,5}")) {
            throw new UsageException("--scale must be a ratio such as 1:500, not '" + scale + "'.");
        }
        return Integer.parseInt(scale.replaceFirst("1[:/]", ""));
    }

    /** The inputs and the options that decide what is shown, for the file's properties. */
    private static String origin(GatheredInputs inputs, Call call) {
        List<Parameter<?>> deciding = new ArrayList<>(FieldPlots.OPTIONS);
        deciding.addAll(List.of(DEPTHS, DEPTH_AXIS, ZONE, SCALE, TRACKS, RUNS, TEMPLATE));
        deciding.addAll(List.of(Selection.CURVE, Selection.ONLY, Selection.EXCEPT));
        Stream<String> options = call.only(deciding).given().stream()
                .flatMap(option -> option.value().equals("true")
                        ? Stream.of("--" + option.name())
                        : Stream.of("--" + option.name(), option.value()));
        return Stream.concat(inputs.words().stream(), options)
                .map(Request::quoted)
                .collect(Collectors.joining(" ", "From mudlark plot ", "."));
    }

    /** The one figure that holds all the wells, if such a one is asked for. */
    private static Optional<Figure> ofAllWells(
            FieldPlots field, List<Logs> wells, Optional<Template> template, String origin) {
        Call call = field.call();
        if (call.get(FieldPlots.CORRELATE) || call.arguments().has(FieldPlots.CORRELATION)) {
            Correlation correlation = field.correlation(wells, template, call.find(DEPTH_AXIS));
            return Optional.of(FieldPlots.between(correlation, call.find(DEPTHS), call.find(ZONE))
                    .captioned(origin));
        }
        String zone = call.find(ZONE).orElse("");
        if (call.arguments().has(FieldPlots.CROSSPLOT) || call.arguments().has(FieldPlots.HISTOGRAM)) {
            Function<Logs, DoublePredicate> depths = call.find(DEPTHS)
                    .<Function<Logs, DoublePredicate>>map(range -> logs -> range::contains)
                    .orElse(FieldZones.depthsIn(zone));
            return Optional.of(FieldZones.titled(field.chart(withDepths(wells, call), depths), zone)
                    .captioned(origin));
        }
        return KINDS.stream().anyMatch(call.arguments()::has)
                ? Optional.of(field.map(wells, zone).captioned(origin))
                : Optional.empty();
    }

    private static Map<Path, Drawing> logPlots(
            List<Logs> wells, Project project, Optional<Template> template, String origin, Call call) {
        boolean printed = call.find(SCALE).isPresent()
                || FigureFile.format(call.get(FILE)).equals("pdf");
        Map<Path, Drawing> figures = new LinkedHashMap<>();
        List<String> stems = new ArrayList<>();
        for (Logs logs : withDepths(wells, call)) {
            Template tracks = template.orElseGet(() -> ownTemplate(logs, call));
            List<String> missing = template.isPresent() || call.get(SAVED) ? tracks.missingFrom(logs) : List.of();
            if (!missing.isEmpty()) {
                logs.warn("drawn without " + Words.list(missing) + ", of which there are no values.");
            }
            Span depths = depths(logs, call).orElseThrow();
            DepthAxis axis = DepthAxis.of(
                    logs, call.find(DEPTH_AXIS).orElse(DepthAxis.Kind.MD).reference());
            axis.caveat().ifPresent(caveat -> logs.warn(caveat + "."));
            LogPlot plot = axis.show(WellPlots.of(logs, tracks)
                    .between(depths.top(), depths.bottom())
                    .captioned(origin));
            if (plot.tracks().isEmpty()) {
                logs.warn("left out, for lack of curves to draw.");
            } else {
                stems.add(History.unused(WellNames.fileStem(logs.name()), stems));
                figures.put(
                        wells.size() == 1 ? call.get(FILE) : named(call.get(FILE), stems.get(stems.size() - 1)),
                        new Drawing(plot, printed ? LogHeadings.of(logs, tracks, project) : LogHeading.NONE));
            }
        }
        if (figures.isEmpty()) {
            List<String> curves = wells.stream()
                    .flatMap(logs -> logs.curves().stream())
                    .map(Curve::getName)
                    .distinct()
                    .toList();
            throw new BadInputException("There is nothing to draw."
                    + (curves.isEmpty() ? "" : " Give --tracks with some of " + Words.list(curves, 30) + "."));
        }
        return figures;
    }

    /** The tracks of a well where no template is given. */
    private static Template ownTemplate(Logs logs, Call call) {
        List<SavedPlot> saved = logs.well().getPlots();
        if (call.get(SAVED) && !saved.isEmpty()) {
            SavedPlot last = saved.get(saved.size() - 1);
            return Template.parse(last.getTemplate(), last.getName());
        } else if (call.get(SAVED)) {
            logs.warn("drawn with the usual tracks, since none are saved for it.");
        }
        return call.find(RUNS)
                .map(runs -> WellPlots.templateFor(
                        logs,
                        runs.stream().flatMap(run -> setsOf(logs, run).stream()).toList()))
                .orElseGet(() -> WellPlots.templateFor(logs));
    }

    private static List<CurveSet> setsOf(Logs logs, String run) {
        List<CurveSet> sets = logs.well().getCurveSets().stream()
                .filter(set -> set.isDerived() && run.equals(String.valueOf(set.getRun())))
                .toList();
        if (sets.isEmpty()) {
            logs.warn("drawn without run " + run
                    + ", which computed no curves in it. The history has the numbers of the runs.");
        }
        return sets;
    }

    /** The wells that have logs at the depths that were asked for. */
    private static List<Logs> withDepths(List<Logs> wells, Call call) {
        String wanted = call.find(ZONE)
                .map(zone -> "in zone " + zone)
                .orElseGet(() -> "at depths " + String.join("", call.arguments().words(DEPTHS.name())));
        List<Logs> kept =
                wells.stream().filter(logs -> depths(logs, call).isPresent()).toList();
        if (kept.isEmpty()) {
            Logs first = wells.get(0);
            List<String> zones = zones(first).map(Zone::name).distinct().toList();
            throw new BadInputException("There are no logs " + wanted + ". " + first.name() + " runs from "
                    + Words.number(first.index().top(), 6) + " to "
                    + (Words.number(first.index().base(), 6) + " " + first.indexUnit()).strip()
                    + (call.find(ZONE).isEmpty()
                            ? "."
                            : zones.isEmpty()
                                    ? " and has no tops: give --tops."
                                    : " and has " + Words.list(zones, 40) + "."));
        }
        wells.stream()
                .filter(logs -> !kept.contains(logs))
                .forEach(logs -> logs.warn("left out, for lack of logs " + wanted + "."));
        return kept;
    }

    private static Optional<Span> depths(Logs logs, Call call) {
        Optional<Span> span = call.find(ZONE).isPresent()
                ? zones(logs)
                        .filter(zone -> zone.name().equalsIgnoreCase(call.get(ZONE)))
                        .findFirst()
                        .map(zone -> new Span(
                                zone.top(), Math.min(zone.base(), logs.index().base())))
                : Optional.of(call.find(DEPTHS)
                        .map(range -> new Span(range.from(), range.to()))
                        .orElse(new Span(Double.NaN, Double.NaN)));
        return span.filter(depths -> !(depths.top() > logs.index().base()
                || depths.bottom() < logs.index().top()));
    }

    private static Stream<Zone> zones(Logs logs) {
        return Zone.levels(logs.well()).stream().flatMap(level -> Zone.of(logs.well(), level).stream());
    }

    private static Path named(Path file, String well) {
        String name = file.getFileName().toString();
        int dot = name.lastIndexOf('.');
        return file.resolveSibling(name.substring(0, dot) + "-" + well + name.substring(dot));
    }

    private static void write(Drawing drawing, Path file, Call call) {
        Figure figure = drawing.figure();
        View natural = View.of(figure).in(call.get(THEME));
        View view = natural.sized(
                call.find(WIDTH).map(Integer::doubleValue).orElse(natural.width()),
                call.find(HEIGHT).map(Integer::doubleValue).orElse(natural.height()));
        if (figure instanceof LogPlot plot && call.find(SCALE).isPresent()) {
            FigureFile.writeToScale(plot, drawing.heading(), view, denominator(call.get(SCALE)), file);
        } else {
            FigureFile.write(figure, drawing.heading(), view, file);
        }
    }
}
