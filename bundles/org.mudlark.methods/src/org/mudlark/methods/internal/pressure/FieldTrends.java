package org.mudlark.methods.internal.pressure;

import java.util.List;

/**
 * What the wells of a run together give to each of them.
 *
 * @param constants in the order of {@link TrendConstant}
 * @param widening what the margins are multiplied by
 * @param anchored whether any well shows what normal pressure looks like
 * @param gauged whether any well has a measured pressure that calibrates them
 */
record FieldTrends(double[] constants, double widening, boolean anchored, boolean gauged) {
    static FieldTrends of(List<PressureWell> wells, HiddenPressures hidden) {
        return new FieldTrends(
                NormalTrends.fit(wells),
                hidden.widening(),
                wells.stream().anyMatch(PressureWell::anchorsTrends),
                wells.stream().anyMatch(well -> !well.gauged().isEmpty()));
    }

    /** Other wells' trends are in vertical depth, so they say nothing of a well that may be deviated. */
    boolean holdIn(PressureWell well) {
        return well.anchorsTrends()
                || well.hasGivenTrend()
                || anchored && well.logs().hasPath();
    }
}
