package org.mudlark.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.mudlark.core.UsageException;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.methods.seismic.VolumePrediction;
import org.mudlark.model.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The job's command line. Its options mean what those of {@code mudlark predict-seismic} do. */
@Command(
        name = "mudlark-spark",
        sortOptions = false,
        description = "Predict a log throughout a SEG-Y volume on Spark. A path may be any URL that Hadoop can open.")
public final class PredictSeismicJob implements Callable<Integer> {

    /** About a minute of work for a core, which is all that a lost task costs. */
    private static final long SAMPLES_PER_PART = 1 << 27;

    private static final int PARTS_PER_CORE = 4;
    private static final String HORIZON = "horizon";

    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "MODEL", description = "A model from train-seismic.")
    private String model;

    @Parameters(index = "1", paramLabel = "VOLUME", description = "The post-stack seismic to predict in.")
    private String volume;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "Where the volumes and any map go.")
    private String output;

    @Option(
            names = "--parts",
            paramLabel = "N",
            description = "About how many tasks to make; by default, at least four per core.")
    private int parts;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    public static void main(String[] args) {
        CommandLine job = new CommandLine(new PredictSeismicJob());
        for (Parameter<?> option : Stream.concat(VolumePrediction.OPTIONS.stream(), ReadOptions.FOR_VOLUMES.stream())
                .toList()) {
            job.getCommandSpec()
                    .addOption(OptionSpec.builder(option.label())
                            .type(
                                    option.type() instanceof ValueType.Flag
                                            ? boolean.class
                                            : option.type().repeats() ? String[].class : String.class)
                            .paramLabel(option.type().placeholder())
                            .description(option.help().replace("%", "%%"))
                            .build());
        }
        int status = job.setExecutionExceptionHandler((failure, line, parsed) -> {
                    if (!(failure instanceof BadInputException
                            || failure instanceof IOException
                            || failure instanceof UsageException)) {
                        throw failure;
                    }
                    line.getErr().println("error: " + failure.getMessage());
                    return failure instanceof UsageException ? 2 : 1;
                })
                .execute(args);
        // Some cluster managers take any call of exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    public Integer call() throws IOException {

        require(parts >= 0, "--parts must be positive.");
        VolumeOptions reading = VolumeOptions.of(new ReadOptions(given(ReadOptions.FOR_VOLUMES)));
        Arguments options = given(VolumePrediction.OPTIONS);
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.master", "local[*]")
                .setIfMissing("spark.app.name", "Mudlark predict-seismic");
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            predict(spark, reading, options).forEach(System.out::println);
        }
        return 0;
    }

    private List<Path> predict(JavaSparkContext spark, VolumeOptions reading, Arguments given) throws IOException {
        Storage storage = new Storage(new SerializableConfiguration(spark.hadoopConfiguration()));
        Path file = storage.existingFile(volume);
        Path folder = storage.qualified(output);
        byte[] trained = storage.read(storage.existingFile(model));
        VolumeOptions options =
                VolumePrediction.volumeOptions(TrainedModel.read(trained, model), file.getName(), reading);
        List<HorizonFile> horizons = new ArrayList<>();
        for (String word : given.words(HORIZON)) {
            horizons.add(HorizonFile.read(word, storage));
        }
        Survey survey = Survey.scan(spark, storage, file, options);
        try (Volume opened = survey.open(storage)) {
            Prediction prediction =
                    new Prediction(storage, survey, trained, NamedOptions.of(given.with(HORIZON, List.of())), horizons);
            VolumePrediction job = prediction.in(opened);
            for (String name : VolumePrediction.possibleFiles()) {
                Path target = new Path(folder, name);
                require(
                        !storage.same(target, file),
                        target + " is the input, and would be overwritten. Choose another folder.");
                require(
                        !storage.of(target).exists(target)
                                || storage.of(target).getFileStatus(target).isFile(),
                        target + " is a folder. Move it, or choose another -o.");
            }
            job.warnings().forEach(warning -> System.err.println("warning: " + warning));
            long usual = Math.max(
                    PARTS_PER_CORE * spark.defaultParallelism(),
                    survey.traces() * opened.times().count() / SAMPLES_PER_PART);
            return new Driver(spark, prediction, job)
                    .run(Part.cut(opened.geometry(), parts > 0 ? parts : usual), folder);
        }
    }

    /** The options are the product's own. */
    private Arguments given(List<Parameter<?>> options) {
        Arguments given = Arguments.NONE;
        for (Parameter<?> option : options) {
            OptionSpec typed = command.findOption(option.label());
            given = given.with(option.name(), typed.stringValues());
        }
        given.check(options);
        return given;
    }

    private void require(boolean condition, String cure) {
        if (!condition) {
            throw new ParameterException(command.commandLine(), cure);
        }
    }
}
