package org.mudlark.core.internal.interpretation;

import java.util.List;
import org.mudlark.core.Progress;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.Table;

/** A method that shows what it would make of a well as the project's parameters change, without making a run. */
public interface LiveMethod extends InterpretationMethod {
    /**
     * What a preview is of. An empty name stands for the whole well.
     *
     * @param wells those that the run would have, the shown one among them
     * @param zones the names of the zones to sum up
     * @param zone the name of the zone to crossplot
     */
    record Scene(List<Logs> wells, Logs shown, List<String> zones, String zone) {}

    /** Those of its project options that are changed most often, in the order of the work. */
    List<Parameter<?>> leadingOptions();

    /** What one of its own results says of each well, in few enough columns to be taken in at a glance. */
    default Table overview(Result result) {
        return result.tables().get(0);
    }

    /** It has the values that a run on the scene's wells, with no options, would give the shown one. */
    Preview preview(Scene scene, Progress progress);
}
