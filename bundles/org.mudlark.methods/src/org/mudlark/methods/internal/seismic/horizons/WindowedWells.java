package org.mudlark.methods.internal.seismic.horizons;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.methods.internal.seismic.wells.TiedWells;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;

/** Cuts wells to a window that follows horizons. They have been filtered and tied whole, so its edges leave no mark. */
public final class WindowedWells {

    private static final int FEWEST_IN_A_WELL = 2;
    private static final int FEWEST_IN_ALL = 30;

    private WindowedWells() {}

    public static TiedWells of(TiedWells tied, TraceWindow window, TimeAxis axis, Warnings warnings) {
        List<PlacedWell> wells = new ArrayList<>();
        for (PlacedWell well : tied.wells()) {
            BitSet inside = new BitSet();
            for (PlacedWell.Leg leg : well.legs()) {
                window.at(leg.bin(), axis)
                        .ifPresent(extent -> IntStream.range(
                                        Math.max(leg.from(), extent.from()), Math.min(leg.to(), extent.to()))
                                .forEach(inside::set));
            }
            PlacedWell cut = well.loggedWhere(inside::get);
            if (cut.rows().length >= FEWEST_IN_A_WELL) {
                wells.add(cut);
            } else if (well.legs().stream()
                    .allMatch(leg -> window.at(leg.bin(), axis).isEmpty())) {
                warnings.add(well.name(), "the window " + window + " does not cover its place, so it is not used.");
            } else {
                warnings.add(well.name(), "it has next to no log in the window " + window + ", so it is not used.");
            }
        }
        IntSummaryStatistics rows =
                wells.stream().flatMapToInt(well -> IntStream.of(well.rows())).summaryStatistics();
        if (rows.getCount() < FEWEST_IN_ALL) {
            throw new BadInputException("The wells give " + Words.count(rows.getCount(), "sample") + " in the window "
                    + window + ", and training needs " + FEWEST_IN_ALL + ". Widen it.");
        }
        return new TiedWells(
                wells,
                new TimeAxis(axis.time(rows.getMin()), axis.step(), rows.getMax() - rows.getMin() + 1),
                tied.band(),
                tied.cutOff(),
                tied.ties(),
                tied.families());
    }
}
