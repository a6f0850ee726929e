package org.mudlark.core.internal;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Well;

/** Says where the curves of a set came from, in a few words. They hold no colon, which would end a description in a LAS file. */
public final class CurveOrigin {
    private static final String PARAMETERS = "Parameters: ";
    private static final Pattern NEXT_PARAMETER = Pattern.compile(", (?=[\\w-]+=)");
    private static final int MOST_DIFFERENCES = 3;

    private CurveOrigin() {}

    /** Its file, or its run and what tells that from the method's other runs in the well: "run 3, rw=0.03". */
    public static String of(CurveSet set) {
        List<String> differences = differences(set);
        return describe(set, differences.isEmpty() ? List.of(methodOf(set)) : differences);
    }

    /** The same, always with the method: "run 3, evaluate, rw=0.03". */
    public static String inFull(CurveSet set) {
        return describe(
                set,
                Stream.concat(Stream.of(methodOf(set)), differences(set).stream())
                        .toList());
    }

    /** The method that computed a set, as the first line of its provenance has it. */
    public static String methodOf(CurveSet set) {
        Matcher method = Pattern.compile(", method (\\S+)\\.").matcher(set.getSource());
        return method.find() ? method.group(1) : set.getName();
    }

    private static String describe(CurveSet set, List<String> details) {
        String words = !set.isDerived()
                ? (set.getSource().isBlank() ? set.getName() : set.getSource())
                : (set.getRun() > 0 ? "run " + set.getRun() + ", " : "")
                        + (set.getStaleness().isEmpty() ? "" : "stale, ")
                        + String.join(", ", details);
        return words.replace(':', ' ');
    }

    private static List<String> differences(CurveSet set) {
        if (!set.isDerived() || !(set.eContainer() instanceof Well well)) {
            return List.of();
        }
        List<List<String>> runs = well.getCurveSets().stream()
                .filter(other -> other.isDerived() && methodOf(other).equals(methodOf(set)))
                .map(CurveOrigin::parametersOf)
                .toList();
        List<String> all = parametersOf(set).stream()
                // Neither the other wells of a run nor a switch that is off says anything of this one.
                .filter(parameter -> !parameter.matches("(only|except)=.*|.*=false"))
                .filter(parameter -> runs.stream().anyMatch(run -> !run.contains(parameter)))
                // What this run alone has says most.
                .sorted(Comparator.comparingLong(parameter ->
                        runs.stream().filter(run -> run.contains(parameter)).count()))
                .limit(MOST_DIFFERENCES)
                .map(parameter -> parameter.replace(" (project)", ""))
                .map(parameter -> parameter.replaceFirst("=(/|[A-Za-z]:\\\\).*[/\\\\]", "="))
                .toList();
        // Another kind of model has other options too, and its name says it all.
        return all.stream()
                .filter(parameter -> parameter.startsWith("model="))
                .findFirst()
                .map(List::of)
                .orElse(all);
    }

    private static List<String> parametersOf(CurveSet set) {
        return set.getSource()
                .lines()
                .filter(line -> line.startsWith(PARAMETERS))
                .flatMap(line -> NEXT_PARAMETER.splitAsStream(line.substring(PARAMETERS.length())))
                .toList();
    }
}
