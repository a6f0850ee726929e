package org.mudlark.core.internal.preparation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Parameter.Assignment;
import org.mudlark.core.method.Parameter.Range;
import org.mudlark.core.method.ValueType.Subject;

/** The method that conditions logs. Its options name a log by the key of its meaning, or by the name of a curve. */
public interface ConditionMethod extends Method {
    Parameter<List<String>> NORMALISE = Parameter.names(
            "normalise",
            Subject.CURVE,
            "Logs to stretch so that their low and high levels are the same in every well.");
    Parameter<String> KEY_WELL = Parameter.name(
            "key-well",
            Subject.WELL,
            "The well whose levels the others are given. By default, the median of all the wells.");
    Parameter<List<String>> REFERENCE_ZONE = Parameter.names(
            "reference-zone",
            Subject.ZONE,
            "The zones in which the levels are measured, which should be the same rock in every well. By default, all depths.");
    Parameter<Range> PERCENTILES = Parameter.range(
                    "percentiles", "The percentiles that are a log's low and high levels.")
            .byDefault(new Range(5, 95))
            .advanced();
    Parameter<List<Assignment>> TARGET_LEVELS = Parameter.assignments(
                    "target-levels",
                    "LOG=LOW:HIGH",
                    "The levels to give every well, such as those that a model was trained on.")
            .advanced();
    Parameter<List<String>> DESPIKE = Parameter.names(
            "despike", Subject.CURVE, "Logs in which to bridge the spikes of one or two rows that qc flags.");
    Parameter<List<String>> MATCH = Parameter.names(
            "match",
            Subject.CURVE,
            "Logs to move to the depths of the gamma ray. Join those of one tool string, which move together: rhob+nphi.");
    Parameter<List<String>> MATCH_TO = Parameter.names("match-to", Subject.CURVE, "The logs whose depths are right.")
            .byDefault(List.of("gr"))
            .advanced();
    Parameter<Double> MAX_SHIFT = Parameter.real("max-shift", 0.5, 15, "The furthest that a log is moved to match.")
            .in("m")
            .byDefault(3.0)
            .advanced();
    Parameter<Boolean> SHIFT_CORE = Parameter.flag(
            "shift-core",
            "Shift each core run to the depths at which its density, porosity or gamma ray matches the logs.");
    Parameter<Double> MAX_CORE_SHIFT = Parameter.real(
                    "max-core-shift", 0.5, 100, "The furthest that a core run is shifted.")
            .in("m")
            .byDefault(8.0)
            .advanced();
    Parameter<Double> STEP = Parameter.real("step", 0.01, 100, "Resample the well to rows this far apart.")
            .in("m");
    Parameter<List<Assignment>> SPLICE = Parameter.assignments(
            "splice",
            "[WELL:]LOG=CURVE[,TOP:BASE]",
            "Take a log from another curve between two depths, or with no depths wherever the log has nulls.");
    Parameter<List<Assignment>> ERASE = Parameter.assignments(
                    "erase",
                    "WELL:LOG=TOP:BASE",
                    "Remove a log's values. Up to 1.5 m is bridged, and more is left null.")
            .advanced();
    Parameter<List<Assignment>> TIE = Parameter.assignments(
                    "tie",
                    "WELL:LOG=FROM:TO",
                    "Move what a log shows at one depth to another. Ties replace the match in their well.")
            .advanced();
    Parameter<List<Assignment>> LEVELS = Parameter.assignments(
                    "levels",
                    "WELL:LOG=LOW:HIGH",
                    "A log's own low and high levels in a well, in place of its percentiles.")
            .advanced();
    Parameter<List<Assignment>> CORE_SHIFT = Parameter.assignments(
                    "core-shift",
                    "WELL=TOP:BASE:SHIFT",
                    "Add a shift to the core samples that were imported between two depths.")
            .advanced();

    /** The options that hold {@link HandEdit}s. */
    List<Parameter<List<Assignment>>> BY_HAND = List.of(SPLICE, ERASE, TIE, LEVELS, CORE_SHIFT);

    /** Stands in a preview for the core samples, in place of a log. */
    String CORE = "core";

    /** The titles of the tracks of a preview in which something can be done by hand. */
    String BEFORE_TRACK = "Before";

    String SPLICE_TRACK = "Splice from";

    /** A core run at the depths that it was imported with, and what is added to them. All are in the well's unit. */
    record CoreRun(String name, double top, double base, double shift) {}

    /**
     * One log of one well, or its core, before and after.
     *
     * @param levels the log's own in this well, if it is normalised
     * @param field the log's values in all wells, if it is normalised
     */
    record ConditionPreview(
            LogPlot plot, String sentence, Optional<Range> levels, Optional<Figure> field, List<CoreRun> cores) {}

    /** Whether some arguments ask for any step. */
    static boolean doesAnything(Arguments arguments) {
        return Stream.of(NORMALISE, DESPIKE, MATCH, STEP, SPLICE, ERASE, TIE, CORE_SHIFT)
                        .anyMatch(arguments::has)
                || arguments.get(SHIFT_CORE);
    }

    /**
     * What a run on the wells would do in one of them.
     *
     * @param spliceFrom a curve to show beside the log; may be empty
     */
    ConditionPreview preview(List<Logs> wells, Logs shown, Arguments arguments, String log, String spliceFrom);
}
