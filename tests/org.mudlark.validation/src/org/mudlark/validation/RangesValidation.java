package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mudlark.core.Progress;
import org.mudlark.core.Registry;
import org.mudlark.core.format.Content;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.WellReader;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.methods.internal.ranges.PhysicalRange;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Values;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;

/** Every method that makes curves from wells alone, on every real well: no value may be impossible without a flag. */
class RangesValidation {
    /** What a method cannot run without, or does nothing without. Only a user's formula gives calc's curves a meaning. */
    private static final Map<String, Request> WITH_ARGUMENTS = Map.of(
            "seal", Request.of("seal", Arguments.NONE.with("clay", "45")),
            "generic-mudstone", Request.of("predict", Arguments.NONE.with("model", "generic-mudstone")),
            "north-sea-lithology", Request.of("predict", Arguments.NONE.with("model", "north-sea-lithology")),
            "condition",
                    Request.of(
                            "condition", Arguments.NONE.with("normalise", "gr").with("target-levels", "gr=20:130")));

    /** Ends of intervals, and curves of flags or of codes, which are no quantities. */
    private static final String NO_QUANTITY = ".*_(LO|HI|SD|FLAG|QC)";

    private final Map<String, Integer> wellsByMethod = new ConcurrentSkipListMap<>();
    private final Set<String> faults = new ConcurrentSkipListSet<>();

    @Test
    void noUnflaggedValueLeavesItsRange() throws IOException {
        Map<String, Request> methods = new TreeMap<>(WITH_ARGUMENTS);
        Registry.installed().methods().stream()
                .map(Method::declaration)
                .filter(method -> method.takesWells() && method.output() == Declaration.Output.CURVES)
                .filter(method -> method.parameters().stream().noneMatch(Parameter::isRequired))
                .forEach(method -> methods.putIfAbsent(method.id(), Request.of(method.id(), Arguments.NONE)));
        try (Stream<Path> files = Files.walk(Mudlark.shared("data"))) {
            files.filter(file -> Registry.extensionOf(file).equals("las")).toList().parallelStream()
                    .forEach(file -> {
                        Runner runner = Runner.of(read(file));
                        methods.forEach((method, request) -> check(runner, method, request, file));
                    });
        }
        Mudlark.report("ranges, wells checked by each method: %s", wellsByMethod);
        assertThat(faults).isEmpty();
        assertThat(wellsByMethod)
                .containsOnlyKeys(methods.keySet())
                .allSatisfy((method, wells) -> assertThat(wells).as(method).isGreaterThan(80));
    }

    /** The FORCE wells have nine tenths of the rows, so only every third of theirs is taken, unless all are asked for. */
    private static List<Well> read(Path file) {
        List<Well> wells = Registry.installed()
                .reader(WellReader.class, file)
                .read(file, Content.LOGS, ReadOptions.DETECT, Warnings.IGNORED)
                .wells();
        if (file.startsWith(Mudlark.shared("data/force2020")) && System.getenv("MUDLARK_EVERY_ROW") == null) {
            wells.stream()
                    .flatMap(well -> well.getCurveSets().stream())
                    .flatMap(set -> Stream.concat(Stream.of(set.getIndex()), set.getCurves().stream()))
                    .forEach(curve -> curve.setValues(
                            Values.of(IntStream.range(0, curve.getValues().size() / 3)
                                    .mapToDouble(row -> curve.getValues().get(3 * row))
                                    .toArray())));
        }
        return wells;
    }

    private void check(Runner runner, String method, Request request, Path file) {
        Result result;
        try {
            result = runner.run(request.on(1), Progress.NONE).result();
        } catch (BadInputException e) {
            // The well lacks the logs, and the method has said so.
            return;
        }
        for (Result.WellCurves well : result.curves()) {
            wellsByMethod.merge(method, 1, Integer::sum);
            List<Curve> curves = well.set().getCurves();
            curves.stream()
                    .filter(curve ->
                            curve.getLegend() == null && !curve.getName().matches(NO_QUANTITY))
                    .forEach(curve -> {
                        long rows = unflaggedOutside(curve, curves);
                        if (rows > 0) {
                            faults.add(method + " leaves " + rows + " rows of " + curve.getName() + " unflagged in "
                                    + file.getFileName());
                        }
                    });
        }
    }

    /** Where a run has a flag for each target, only the curve's own counts. */
    private long unflaggedOutside(Curve curve, List<Curve> all) {
        String name = curve.getName();
        if (name.endsWith("_PREP")) {
            return Arrays.stream(curve.getValues().toArray())
                    .filter(value -> !Double.isNaN(value) && !Meaning.GAMMA_RAY.isPossible(value))
                    .count();
        }
        Optional<PhysicalRange> range = PhysicalRange.of(name);
        if (range.isEmpty()) {
            faults.add(name + " has no range");
            return 0;
        }
        BitSet rows = range.get().rowsOutside(curve, all);
        String flag = name.endsWith("_PRED") ? name.replace("_PRED", "_FLAG") : "_FLAG";
        all.stream()
                .filter(other -> other.getName().endsWith(flag))
                .forEach(flags -> IntStream.range(0, flags.getValues().size())
                        .filter(row -> flags.getValues().get(row) > 0)
                        .forEach(rows::clear));
        return rows.cardinality();
    }
}
