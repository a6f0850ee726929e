package org.mudlark.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.format.Content;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.WellFile;
import org.mudlark.core.format.WellReader;
import org.mudlark.model.project.CurveSet;

/** Reads a whole LAS file into a well, as every command does. Arguments: folder, runs. */
public final class LasBenchmark {

    private LasBenchmark() {}

    public static void main(String[] args) throws IOException {
        Folder folder = new Folder(args[0]);
        Path file = folder.path().resolve("well.las");
        WellReader reader = Registry.installed().reader(WellReader.class, file);
        WellFile read = Stopwatch.repeat(
                Integer.parseInt(args[1]),
                () -> reader.read(file, Content.LOGS, ReadOptions.DETECT, System.err::println));
        CurveSet logs = read.wells().get(0).getCurveSets().get(0);
        folder.write(
                "mudlark",
                Stream.concat(Stream.of(logs.getIndex()), logs.getCurves().stream())
                        .flatMapToDouble(
                                curve -> Arrays.stream(curve.getValues().toArray()))
                        .toArray());
    }
}
