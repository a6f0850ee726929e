package org.mudlark.methods.internal.calc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.calc.Formula.Membership;
import org.mudlark.methods.internal.calc.Formula.Name;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Domain;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Zone;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** What the names in formulas stand for in one well. */
record WellNamespace(Logs logs) {
    /** Names of depths, all in m, with a few words on each. */
    static final Map<String, String> DEPTHS = Map.of(
            "depth", "measured depth", "tvd", "true vertical depth", "tvdss", "true vertical depth below sea level");

    /** Values by row of the logs, under the name that a plot should give them. */
    record Series(String name, String unit, double[] values) {}

    /** The meaning of a key in lower case. In any other case the word is a curve's name. */
    static Optional<Meaning> meaningOf(String word) {
        return Meaning.parse(word).filter(meaning -> meaning.key().equals(word));
    }

    /** Whether the well has what a word names. This says nothing to the user. */
    boolean has(String word) {
        if (DEPTHS.containsKey(word)) {
            return logs.hasDepths() && (!word.equals("tvdss") || !Double.isNaN(logs.datum()));
        }
        return meaningOf(word).map(logs::has).orElseGet(() -> logs.curve(word).isPresent() || isIndex(word));
    }

    /** The values of a word that the well {@link #has}. */
    Series series(Name name) {
        String word = name.word();
        if (DEPTHS.containsKey(word)) {
            return new Series(word, Unit.METRE.symbol(), depths(name));
        }
        return meaningOf(word)
                .map(this::log)
                .or(() -> logs.curve(word).map(curve -> curve(name, curve)))
                .orElseGet(() -> new Series(word, logs.indexUnit(), logs.index().toArray()));
    }

    /** The zones at every level, or the classes of the curve, that a test can name. */
    List<String> choices(Membership test) {
        return test.isOfZone()
                ? zones().stream().map(Zone::name).distinct().toList()
                : logs.curve(test.subject().word())
                        .map(Curve::getLegend)
                        .map(legend -> List.copyOf(legend.names().values()))
                        .orElse(List.of());
    }

    /** 1 or 0 in each row; a null where the class is, and everywhere if the well has no zones or classes. */
    double[] test(Membership test) {
        if (choices(test).isEmpty()) {
            logs.warn("there are no "
                    + (test.isOfZone() ? "tops" : "classes of " + test.subject().word())
                    + ", so a test of them gives nulls.");
            return logs.nulls();
        }
        if (test.isOfZone()) {
            List<Zone> named = zones().stream()
                    .filter(zone -> zone.name().equalsIgnoreCase(test.wanted()))
                    .toList();
            return Rowwise.map(
                    logs.index().toArray(), depth -> named.stream().anyMatch(zone -> zone.contains(depth)) ? 1 : 0);
        }
        Legend legend = logs.curve(test.subject().word()).orElseThrow().getLegend();
        return Rowwise.map(
                logs.find(test.subject().word()).orElseThrow(),
                code -> Double.isNaN(code)
                        ? code
                        : legend.nameOf(code)
                                        .filter(test.wanted()::equalsIgnoreCase)
                                        .isPresent()
                                ? 1
                                : 0);
    }

    List<Zone> zones() {
        return logs.hasDepths()
                ? Zone.levels(logs.well()).stream()
                        .flatMap(level -> Zone.of(logs.well(), level).stream())
                        .toList()
                : List.of();
    }

    private boolean isIndex(String word) {
        return word.matches(logs.domain() == Domain.TIME ? "TWT" : "DEPTH?|MD");
    }

    private double[] depths(Name name) {
        double metres = logs.metresPerUnit();
        if (metres != 1 && name.unit().isEmpty()) {
            logs.warn(name.word() + " is in m, though the well is in " + ChosenDepths.depthUnit(logs) + ". Write "
                    + name.word() + "[" + ChosenDepths.depthUnit(logs) + "] or " + name.word()
                    + "[m] to say which is meant.");
        }
        if (name.word().equals("depth")) {
            return Rowwise.map(logs.index().toArray(), depth -> depth * metres);
        }
        if (!logs.hasPath()) {
            logs.warn("with no deviation survey, " + name.word() + " takes the well to be vertical.");
        }
        double datum = name.word().equals("tvdss") ? logs.datum() : 0;
        return Rowwise.map(logs.verticalDepth(), depth -> depth - datum);
    }

    private Series log(Meaning meaning) {
        String name = logs.curve(meaning).orElseThrow().getName();
        double[] values = logs.orNulls(meaning);
        if (Statistics.finite(values).length < Statistics.finite(logs.require(meaning)).length) {
            logs.warn(meaning.key() + " has a null where " + name + " has an impossible value. Write " + name
                    + " for the curve as it stands.");
        }
        return new Series(name, meaning.unit().symbol(), values);
    }

    private Series curve(Name name, Curve curve) {
        if (WellInput.isText(curve)) {
            throw name.place().error(name.word() + " holds words. Compare it with one in quotes, by == or !=.");
        }
        return new Series(name.word(), curve.getUnit(), logs.find(name.word()).orElseThrow());
    }
}
