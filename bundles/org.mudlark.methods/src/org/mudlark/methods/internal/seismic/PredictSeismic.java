package org.mudlark.methods.internal.seismic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Progress;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.Section;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.method.Trainer;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.seismic.Cut;
import org.mudlark.core.seismic.LineRange;
import org.mudlark.core.seismic.SectionSource;
import org.mudlark.core.seismic.Sections;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.TraceRange;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.methods.internal.seismic.horizons.SurveyHorizons;
import org.mudlark.methods.internal.seismic.horizons.TraceWindow;
import org.mudlark.methods.internal.seismic.maps.CutOff;
import org.mudlark.methods.internal.seismic.maps.MapFiles;
import org.mudlark.methods.internal.seismic.report.MapReport;
import org.mudlark.methods.internal.seismic.sections.PredictedSections;
import org.mudlark.methods.internal.seismic.sections.SeismicSections;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.SurveyMap;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.methods.internal.seismic.volumes.OutputVolume;
import org.mudlark.methods.internal.seismic.volumes.VolumeJob;
import org.mudlark.methods.internal.seismic.volumes.VolumeStreaming;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;

/** Applies a model from {@link TrainSeismic} to a volume. */
public final class PredictSeismic implements Method, SectionSource {

    private static final Parameter<String> MODEL =
            Parameter.model("model", "A model from train-seismic.").positional();
    private static final Parameter<String> VOLUME =
            Parameter.volume("volume", "The post-stack seismic to predict in.").positional();
    private static final Parameter<Parameter.Range> INLINES = Parameter.range(
            "inlines", "Predict only these inlines, so that a job can be split. Values are as in a whole run.");

    private static final Parameter<List<String>> THROUGH =
            Parameter.names("through", ValueType.Subject.WELL, "The wells for the report's section, in order.");
    private static final Parameter<String> POINT = Parameter.text(
                    "point", "INLINE,CROSSLINE,MS: give every member's value there, and write no volumes.")
            .advanced();

    /** The keys of {@code --json} for volumes. */
    public record Summary(
            String target,
            String unit,
            long traces,
            int samplesPerTrace,
            double firstSampleMs,
            double interval,
            long resumedTraces,
            List<String> volumes,
            boolean distilled,
            List<String> maps,
            long mappedTraces) {}

    /** The keys of {@code --json} for one point. */
    public record Point(
            String target,
            String unit,
            int inline,
            int crossline,
            double timeMs,
            double mean,
            double sd,
            double lower,
            double upper,
            double[] members) {}

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        VolumeJob.METHOD,
                        "Predict a seismic volume",
                        "Predict a log throughout a seismic volume, with its uncertainty.")
                .description(
                        "Writes mean.sgy, sd.sgy, relative-error.sgy, lower.sgy, upper.sgy and bias.sgy, in the input's trace"
                                + " order. A run that was cancelled or killed goes on from where it stopped when it is given again."
                                + " A window that follows horizons is also mapped, in tables/map.csv and as ZMAP grids in maps."
                                + " A cut-off adds probability.sgy.")
                .example("ai.mudnet survey.sgy -o impedance")
                .withoutWells()
                .output(Declaration.Output.FILES)
                .parameters(
                        MODEL,
                        VOLUME,
                        Trainer.INTERVAL,
                        INLINES,
                        SurveyHorizons.HORIZON,
                        SurveyHorizons.WINDOW,
                        CutOff.VALUE,
                        CutOff.BELOW,
                        THROUGH,
                        POINT,
                        VolumeJob.VOLUMES,
                        VolumeJob.EXACT,
                        VolumeJob.RAW_SPREAD,
                        SurveyHorizons.FILL)
                .build();
    }

    @Override
    public Result run(RunContext context) {
        TrainedModel trained = context.model(MODEL);
        Path file = context.volume(VOLUME);

        context.progress().stage("Reading the trace headers");
        try (Volume volume = volume(file, VolumeOptions.of(context.readOptions()), trained)) {
            SurveyHorizons horizons = SurveyHorizons.of(context, volume);
            VolumeJob.Settings settings = VolumeJob.Settings.of(context.arguments(), horizons.window());
            VolumeJob job = new VolumeJob(trained, volume, settings);
            job.warnings().forEach(context.warnings()::add);
            PredictedSections sections = new PredictedSections(job.model(), volume, settings, context.threads());
            sections.show(horizons.all());
            return predict(job, trained, volume, sections, context);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    @Override
    public boolean applies(TrainedModel model) {
        return model.method().equals(SeismicModel.TRAINED_BY);
    }

    @Override
    public Sections open(TrainedModel model, Path file) {
        return open(model, file, VolumeOptions.AUTOMATIC);
    }

    @Override
    public Sections open(TrainedModel model, Path file, VolumeOptions options) {
        try {
            return sections(model, volume(file, options, model));
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    @Override
    public Sections open(Path file) {
        return open(file, VolumeOptions.AUTOMATIC, List.of());
    }

    @Override
    public Sections open(Path file, VolumeOptions options, List<Logs> wells) {
        try {
            return SeismicSections.of(Volumes.open(file, options), wells);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static Volume volume(Path file, VolumeOptions given, TrainedModel model) throws IOException {
        return Volumes.open(file, SeismicModel.options(model, String.valueOf(file.getFileName()), given));
    }

    private static Sections sections(TrainedModel model, Volume volume) throws IOException {
        try {
            return new PredictedSections(
                    SeismicModel.of(model, volume),
                    volume,
                    VolumeJob.Settings.USUAL,
                    Runtime.getRuntime().availableProcessors());
        } catch (RuntimeException e) {
            volume.close();
            throw e;
        }
    }

    private static Result predict(
            VolumeJob job, TrainedModel trained, Volume volume, Sections sections, RunContext context)
            throws IOException {
        if (context.find(POINT).isPresent()) {
            return point(job.model(), sections, context.get(POINT), context.get(Trainer.INTERVAL));
        }
        List<TraceRange> ranges = ranges(volume, context);
        suggestWindow(job, trained, context.warnings());
        Result.Builder result = Result.builder();
        // The figures come first, so that a misspelt well is refused before hours of work rather than after.
        context.progress().stage("Drawing sections");
        List<Figure> figures = figures(sections, job, context);
        context.progress().stage("Predicting");
        VolumeStreaming.Outcome outcome = write(job, ranges, context);
        Path cells = context.outputFolder().resolve(VolumeJob.MAP_CELLS);
        List<Path> volumes =
                outcome.files().stream().filter(file -> !file.equals(cells)).toList();
        List<Path> maps = List.of();
        Optional<MapReport> map = Optional.empty();
        if (job.settings().mapped().isPresent()) {
            context.progress().stage("Writing the map");
            MapFiles files = job.map(() -> Files.newInputStream(cells));
            maps = files.writeIn(context.outputFolder());
            if (files.survey() instanceof SurveyMap.Unknown
                    && sections.inlines().count() > 1
                    && sections.crosslines().count() > 1) {
                context.warnings().note(volume.name() + " has no coordinates, so the map is not written as ZMAP.");
            }
            map = Optional.of(new MapReport(files.map(), job.model(), volume));
            map.get().addTo(result, context.warnings());
            Files.delete(cells);
        }
        figures.forEach(result::figure);
        Stream.concat(volumes.stream(), maps.stream()).forEach(result::file);
        long traces = ranges.stream().mapToLong(TraceRange::count).sum();
        String resumed = outcome.resumedTraces() == 0
                ? ""
                : ", going on from the " + Words.count(outcome.resumedTraces(), "trace") + " of an earlier run";
        SeismicModel model = job.model();
        return result.build(
                trained.card().verdict() + " It is now predicted on " + Words.count(traces, "trace") + ", from "
                        + Volumes.span(job.times()) + resumed + "."
                        + map.map(report -> " " + report.verdict()).orElse("") + networks(job),
                new Summary(
                        model.target(),
                        model.unit(),
                        traces,
                        job.times().count(),
                        job.times().first(),
                        context.get(Trainer.INTERVAL),
                        outcome.resumedTraces(),
                        volumes.stream().map(Path::toString).toList(),
                        job.distilled().isPresent(),
                        maps.stream().map(Path::toString).toList(),
                        map.map(MapReport::mappedTraces).orElse(0L)));
    }

    private static String networks(VolumeJob job) {
        return job.distilled()
                .map(outcome -> " One distilled network stood in for the ensemble, from which it differs by "
                        + Words.number(100 * outcome.departure(), 2)
                        + "% of the standard deviation; --exact runs the ensemble.")
                .orElse("");
    }

    private static List<TraceRange> ranges(Volume volume, RunContext context) {
        LineRange inlines = volume.geometry().inlines();
        Parameter.Range asked = context.find(INLINES).orElse(new Parameter.Range(inlines.min(), inlines.max()));
        List<TraceRange> ranges =
                volume.geometry().tracesOfInlines((int) Math.ceil(asked.from()), (int) Math.floor(asked.to()));
        if (ranges.isEmpty()) {
            throw new BadInputException("--inlines selects no trace of " + volume.name() + ", whose inlines run from "
                    + inlines.min() + " to " + inlines.max() + ".");
        }
        return ranges;
    }

    private static VolumeStreaming.Outcome write(VolumeJob job, List<TraceRange> ranges, RunContext context)
            throws IOException {
        Path file = context.volume(VOLUME);
        Path folder = context.outputFolder();
        for (OutputVolume output : OutputVolume.values()) {
            Path target = folder.resolve(output.fileName());
            if (Files.exists(target) && Files.isSameFile(target, file)) {
                throw new UsageException(target + " is the input, and would be overwritten. Choose another folder.");
            }
            if (Files.exists(target)
                    && context.find(VolumeJob.VOLUMES).isPresent()
                    && !job.settings().volumes().contains(output)) {
                throw new UsageException(target
                        + " is from an earlier prediction, and would not match this one."
                        + " Name it in --volumes too, or choose another folder.");
            }
        }
        String input = Files.size(file) + " " + Files.getLastModifiedTime(file) + " "
                + VolumeOptions.of(context.readOptions());
        try {
            return new VolumeStreaming(job, job.tiles(ranges))
                    .into(folder, input, context.threads(), context.progress());
        } catch (IOException e) {
            throw BadInputException.unwritable(folder, e);
        }
    }

    private static List<Figure> figures(Sections sections, VolumeJob job, RunContext context) {
        Progress cancelling = context.progress().part(0, 0);
        Cut cut = context.find(THROUGH).<Cut>map(Cut.ThroughWells::new).orElseGet(sections::overview);
        Section line = sections.section(cut, cancelling);
        List<Figure> figures = new ArrayList<>(List.of(line));
        Sections.Place centre = sections.placeAt(
                cut,
                (line.x().min() + line.x().max()) / 2,
                sections.times().time(sections.times().count() / 2));
        double middle = job.settings()
                .mapped()
                .flatMap(window -> window.at(new Bin(centre.inline(), centre.crossline()), sections.times()))
                .map(extent -> sections.times().time((extent.from() + extent.to() - 1) / 2.0))
                .orElse(centre.time());
        if (sections.inlines().count() > 1 && sections.crosslines().count() > 1) {
            if (job.settings().mapped().isEmpty()) {
                figures.add(sections.section(new Cut.TimeSlice(middle), cancelling));
            }
            figures.add(sections.baseMap(cut));
        }
        sections.members(new Sections.Place(centre.inline(), centre.crossline(), middle), context.get(Trainer.INTERVAL))
                .ifPresent(members -> figures.add(members.histogram()));
        return figures;
    }

    private static Result point(SeismicModel model, Sections sections, String words, double interval) {
        Matcher numbers =
                Pattern.compile("(-?\\d{1,9}),(-?\\d{1,9}),(-?\\d+\\.?\\d*)").matcher(words.replace(" ", ""));
        if (!numbers.matches()) {
            throw new UsageException("--point must be INLINE,CROSSLINE,MS, such as 362,700,880, not '" + words + "'.");
        }
        Sections.Members members = sections.members(
                        new Sections.Place(
                                Integer.parseInt(numbers.group(1)),
                                Integer.parseInt(numbers.group(2)),
                                Double.parseDouble(numbers.group(3))),
                        interval)
                .orElseThrow(() -> new BadInputException(
                        "There is no live trace at --point " + words + ". 'mudlark info' gives the survey's lines."));
        Sections.Place place = members.place();
        List<Integer> indexes =
                IntStream.range(0, members.values().length).boxed().toList();
        return Result.builder()
                .table(Table.of("members", "Every member's value", indexes)
                        .count("Member", i -> i + 1)
                        .number(model.target(), model.unit(), Table.ANY_DECIMALS, i -> members.values()[i])
                        .build())
                .figure(members.histogram())
                .build(
                        model.label() + " is " + Words.number(members.mean(), 4) + " there, with an interval from "
                                + Words.number(members.lower(), 4) + " to " + Words.number(members.upper(), 4) + ".",
                        new Point(
                                model.target(),
                                model.unit(),
                                place.inline(),
                                place.crossline(),
                                place.time(),
                                members.mean(),
                                members.deviation(),
                                members.lower(),
                                members.upper(),
                                members.values()));
    }

    /** Whole traces are mostly a waste where the logs cover little of them. */
    private static void suggestWindow(VolumeJob job, TrainedModel trained, Warnings warnings) {
        if (job.settings()
                .window()
                .filter(window -> !window.horizons().isEmpty())
                .isPresent()) {
            return;
        }
        TimeAxis logged = job.model().window();
        Optional<String> learned = new Arguments(trained.card().provenance().parameters())
                .find(SurveyHorizons.WINDOW)
                .filter(TraceWindow::namesHorizon);
        if (learned.isPresent()) {
            warnings.add("The model learned only in the window " + learned.get()
                    + ". Above and below, the prediction is a guess"
                    + " with wide intervals; the same --window leaves that out, and gives a map.");
        } else if (logged.count() < 0.8 * job.times().count()) {
            warnings.add(
                    "The logs span " + Volumes.span(logged) + ". Above and below, the prediction is a guess with wide"
                            + " intervals; --window leaves that out, and saves time.");
        }
    }
}
