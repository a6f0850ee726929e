package org.mudlark.core.internal.prepared;

import java.util.Comparator;
import java.util.List;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Well;

/**
 * A curve named X_PREP is a prepared version of the curve X, and serves in its place wherever X would serve a meaning. The
 * rule rests on the name alone, so that it holds in files as it does in a project.
 */
public final class PreparedCurves {
    /** The method that makes them. */
    public static final String METHOD = "condition";

    /** The curve that holds, at the depths that core samples were imported with, what to add to those depths. */
    public static final String CORE_SHIFT = "CORE_SHIFT";

    /** The description of the index of a computed set whose rows take the place of the well's own. */
    public static final String RESAMPLED = "Resampled depth";

    /** The word for that step in the description of a prepared curve. */
    public static final String NORMALISED = "normalised";

    /** As a prepared curve's meaning, keeps it from serving. */
    public static final String SET_ASIDE = "none";

    private static final String SUFFIX = "_PREP";

    private PreparedCurves() {}

    public static boolean isPrepared(Curve curve) {
        String name = curve.getName();
        return name.regionMatches(true, name.length() - SUFFIX.length(), SUFFIX, 0, SUFFIX.length());
    }

    /** The name of a prepared version of a curve, however often it has been prepared before. */
    public static String nameFor(Curve curve) {
        return isPrepared(curve) ? curve.getName() : nameFor(curve.getName());
    }

    public static String nameFor(String stem) {
        return stem + SUFFIX;
    }

    /** Whether they are one curve, or versions of one of which at least one is prepared. */
    public static boolean areVersions(Curve one, Curve other) {
        return one == other
                || (isPrepared(one) || isPrepared(other)) && nameFor(one).equalsIgnoreCase(nameFor(other));
    }

    /** Every version of a curve of a well, itself included: the computed ones newest first, and the originals last. */
    public static List<Curve> versionsOf(Curve curve) {
        if (!(curve.eContainer() instanceof CurveSet own && own.eContainer() instanceof Well well)) {
            return List.of(curve);
        }
        return well.getCurveSets().stream()
                .sorted(Comparator.comparingInt(set -> set.isDerived() ? -set.getRun() : 1))
                .flatMap(set -> set.getCurves().stream())
                .filter(other -> areVersions(curve, other))
                .sorted(Comparator.comparing(other -> !isPrepared(other)))
                .toList();
    }

    /** The newest prepared version of a curve of a well, unless the user has set that aside; else the curve itself. */
    public static Curve newestOf(Curve curve) {
        return successorsOf(curve).stream()
                .filter(prepared -> !prepared.getMeaning().equals(SET_ASIDE))
                .findFirst()
                .orElse(curve);
    }

    /** Whether it is a prepared curve of which that has been one step, as its description tells. */
    public static boolean isNormalised(Curve curve) {
        return isPrepared(curve) && curve.getDescription().contains(NORMALISED);
    }

    /** The prepared curves that would serve in the place of a curve of a well, the first in line first. */
    public static List<Curve> successorsOf(Curve curve) {
        return versionsOf(curve).stream()
                .takeWhile(version -> version != curve && isPrepared(version))
                .toList();
    }
}
