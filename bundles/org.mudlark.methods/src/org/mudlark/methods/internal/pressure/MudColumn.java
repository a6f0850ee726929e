package org.mudlark.methods.internal.pressure;

import java.util.Arrays;
import java.util.List;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.mudstone.VerticalStress;
import org.mudlark.methods.internal.zones.DepthProfile;
import org.mudlark.numerics.mudstone.Overburden;

/**
 * The column of mud that a pressure is equivalent to. It stands to the zero of depth, or to sea level if that is higher.
 *
 * @param height its vertical height above each row, in m
 * @param byDepth the same by measured depth, in m
 */
record MudColumn(double[] height, DepthProfile byDepth) {
    static MudColumn of(Logs logs, double[] metres, VerticalStress stress) {
        double[] height = logs.verticalDepth();
        Arrays.setAll(height, row -> Math.max(height[row], stress.burial()[row] + stress.sea()));
        List<Integer> rows = Arrays.stream(logs.index().downward()).boxed().toList();
        return new MudColumn(height, DepthProfile.of(rows, row -> metres[row], row -> height[row]));
    }

    /** In m, at a measured depth in m. Above the logs a deviated well is taken to be straight, and below them vertical. */
    double heightAt(double depth) {
        double[] depths = byDepth.depths();
        double logged = Math.max(depths[0], Math.min(depths[depths.length - 1], depth));
        double there = byDepth.at(logged);
        return there + (depth - logged) * (depth < logged && there < logged ? there / logged : 1);
    }

    /** The MPa that 1 g/cc stands for at a measured depth in m. */
    double pressurePerWeight(double depth) {
        return Overburden.ofColumn(heightAt(depth), 1);
    }

    /** In g/cc, of a pressure in MPa. */
    double weight(int row, double pressure) {
        return height[row] > 0 ? pressure / Overburden.ofColumn(height[row], 1) : Double.NaN;
    }

    /** In MPa, of a mud weight in g/cc. */
    double pressure(int row, double weight) {
        return Overburden.ofColumn(height[row], weight);
    }
}
