package org.mudlark.methods.internal.condition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Index;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Table;
import org.mudlark.methods.internal.condition.CoreRuns.Basis;
import org.mudlark.methods.internal.condition.Normalisation.Stretch;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.wells.Wells;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** Words and tables of what was done to some wells. */
record ConditionReport(List<WellConditioning> wells, List<Normalisation> normalisations) {
    /** In m: how often the table gives a log's shift. */
    private static final double SHIFT_SPACING = 5;

    record Summary(List<Change> changes, List<LogLevels> levels, List<LogMove> depthMatches, List<CoreMove> coreRuns) {}

    /** How many of a new curve's rows a step changed. */
    record Change(String well, String curve, String step, int rows) {}

    record LogLevels(
            String well,
            String curve,
            double low,
            double high,
            double newLow,
            double newHigh,
            double gain,
            boolean byHand) {}

    /** Shifts are in the well's unit, positive downward. The shares are of the rows that the logs have values in. */
    record LogMove(
            String well,
            String logs,
            String unit,
            double least,
            double greatest,
            double movedShare,
            double sureShare) {}

    record CoreMove(
            String well,
            String run,
            double top,
            double base,
            int samples,
            double shift,
            double correlationBefore,
            double correlationAfter,
            String basis) {}

    private record ShiftAt(String well, String logs, double depth, double shift, boolean sure) {}

    Summary summary() {
        return new Summary(changes(), levels(), logMoves(), coreMoves());
    }

    List<Table> tables() {
        return Stream.of(levelTable(), moveTable(), coreTable(), changeTable(), shiftTable())
                .filter(table -> table.rows() > 0)
                .toList();
    }

    String verdict() {
        List<String> sentences = new ArrayList<>();
        normalisations.stream()
                .filter(each -> stretchesOf(each).findAny().isPresent())
                .forEach(each -> sentences.add(ofLevels(each)));
        logMoves().stream()
                .collect(Collectors.groupingBy(
                        move -> wells.size() == 1 ? move.logs() : "", LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(moves -> sentences.add(ofMoves(moves)));
        if (!coreMoves().isEmpty()) {
            sentences.add(ofCore());
        }
        Stream.of("Spliced", "Erased", "Despiked")
                .flatMap(step -> ofRows(step).stream())
                .forEach(sentences::add);
        List<WellConditioning> resampled = wells.stream()
                .filter(well -> well.index() != well.logs().index())
                .toList();
        if (!resampled.isEmpty()) {
            sentences.add("Resampled "
                    + Words.count(
                            resampled.stream()
                                    .mapToInt(well -> well.logs().rows())
                                    .sum(),
                            "row") + " to "
                    + Words.count(
                            resampled.stream()
                                    .mapToInt(well -> well.index().size())
                                    .sum(),
                            "row") + ".");
        }
        return String.join(" ", sentences);
    }

    private Optional<String> ofRows(String verb) {
        String step = verb.toLowerCase(Locale.ROOT);
        List<WorkingLog> logs = wells.stream()
                .flatMap(well -> well.conditioned().stream())
                .filter(log -> log.rowsByStep().containsKey(step))
                .toList();
        int rows = logs.stream()
                .mapToInt(log -> log.rowsByStep().get(step).cardinality())
                .sum();
        return Optional.of(verb + " " + (rows == 0 ? "no row" : Words.count(rows, "row")) + " of "
                        + Words.list(
                                logs.stream().map(WorkingLog::source).distinct().toList(), 6) + ".")
                .filter(sentence -> !logs.isEmpty());
    }

    private static String ofMoves(List<LogMove> moves) {
        String logs = Words.list(moves.stream().map(LogMove::logs).distinct().toList(), 4);
        List<LogMove> moved =
                moves.stream().filter(move -> move.movedShare() > 0).toList();
        long wells = moves.stream().map(LogMove::well).distinct().count();
        double sure = Statistics.mean(Rowwise.values(moves, LogMove::sureShare));
        String done = moved.stream()
                .max(Comparator.comparingDouble(move -> furthest(move) * Wells.depthFactor(move.unit(), "m")))
                .map(move ->
                        "Moved " + logs + " by up to " + (Words.number(furthest(move), 2) + " " + move.unit()).strip()
                                + (wells > 1
                                        ? " in "
                                                + moved.stream()
                                                        .map(LogMove::well)
                                                        .distinct()
                                                        .count() + " of " + wells + " wells."
                                        : "."))
                .orElse("Left " + logs + " in place.");
        if (sure == 0) {
            return done + " No beds match, so whether the depths are right is not known.";
        }
        return done
                + (sure > 0.995
                        ? ""
                        : " The beds fix the match at " + Words.percent(sure)
                                + " of the depths; elsewhere it is not known"
                                + (moved.isEmpty() ? "." : ", and follows the nearest that they fix."));
    }

    private static double furthest(LogMove move) {
        return Math.max(-move.least(), move.greatest());
    }

    private String ofLevels(Normalisation normalisation) {
        List<Stretch> stretches = stretchesOf(normalisation).toList();
        WorkingLog log = stretches.get(0).log();
        double[] gains = Statistics.sorted(Rowwise.values(stretches, normalisation::gain));
        long lacking = wells.stream()
                        .filter(well -> well.find(normalisation.word()).isPresent())
                        .count()
                - stretches.size();
        return "Normalised " + log.source() + (stretches.size() > 1 ? " in " + stretches.size() + " wells" : "")
                + " to "
                + Words.number(normalisation.target().from(), 4) + " and "
                + (Words.number(normalisation.target().to(), 4) + " " + log.unit()).strip() + " ("
                + normalisation.source() + "), with "
                + (stretches.size() > 1 ? "gains from " + Words.number(gains[0], 3) + " to " : "a gain of ")
                + Words.number(gains[gains.length - 1], 3) + "."
                + (lacking > 0
                        ? " It is not normalised in " + Words.count(lacking, "well") + " with too few values."
                        : "");
    }

    private String ofCore() {
        List<Basis> bases = wells.stream()
                .flatMap(well -> well.core().stream())
                .flatMap(core -> core.runs().stream())
                .map(CoreRuns.Shifted::basis)
                .toList();
        List<String> others = Stream.of(Basis.IN_PLACE, Basis.UNCONVINCING, Basis.NO_EVIDENCE)
                .filter(bases::contains)
                .map(basis -> Collections.frequency(bases, basis)
                        + (basis == Basis.IN_PLACE ? " " : " with ")
                        + basis.words())
                .toList();
        return "Shifted " + (Collections.frequency(bases, Basis.MATCHED) + Collections.frequency(bases, Basis.BY_HAND))
                + " of " + Words.count(bases.size(), "core run")
                + (others.isEmpty() ? "." : ", and left " + Words.list(others) + ".");
    }

    private Stream<Stretch> stretchesOf(Normalisation normalisation) {
        return wells.stream()
                .flatMap(well -> Stream.ofNullable(
                        normalisation.stretches().get(well.logs().name())));
    }

    private List<Change> changes() {
        return wells.stream()
                .flatMap(well -> well.conditioned().stream()
                        .flatMap(log -> log.rowsByStep().entrySet().stream()
                                .map(step -> new Change(
                                        well.logs().name(),
                                        log.name(),
                                        step.getKey(),
                                        step.getValue().cardinality()))))
                .toList();
    }

    private List<LogLevels> levels() {
        return normalisations.stream()
                .flatMap(each -> stretchesOf(each)
                        .map(stretch -> new LogLevels(
                                stretch.logs().name(),
                                stretch.log().source(),
                                stretch.levels().from(),
                                stretch.levels().to(),
                                each.target().from(),
                                each.target().to(),
                                each.gain(stretch),
                                stretch.byHand())))
                .toList();
    }

    private List<LogMove> logMoves() {
        return wells.stream()
                .flatMap(well -> well.matches().stream().map(match -> moveOf(well.logs(), match)))
                .toList();
    }

    private static LogMove moveOf(Logs logs, DepthMatch match) {
        int[] rows = match.loggedRows();
        double[] shifts = Statistics.sorted(Statistics.select(match.shifts(), rows));
        return new LogMove(
                logs.name(),
                match.name(),
                ChosenDepths.depthUnit(logs),
                Statistics.quantileOfSorted(shifts, 0),
                Statistics.quantileOfSorted(shifts, 1),
                (double) Rowwise.where(rows, row -> match.shifts()[row] != 0).length / rows.length,
                (double) Rowwise.where(rows, match.sure()::get).length / rows.length);
    }

    private List<CoreMove> coreMoves() {
        return wells.stream()
                .flatMap(well -> well.core().stream()
                        .flatMap(core -> core.runs().stream())
                        .map(each -> new CoreMove(
                                well.logs().name(),
                                each.run().name(),
                                each.run().top(),
                                each.run().base(),
                                each.samples(),
                                each.run().shift(),
                                each.before(),
                                each.after(),
                                each.basis().words())))
                .toList();
    }

    private Table levelTable() {
        return Table.of("levels", "Levels before and after normalising", levels())
                .text("WELL", LogLevels::well)
                .text("CURVE", LogLevels::curve)
                .number("LOW", "", 3, LogLevels::low)
                .number("HIGH", "", 3, LogLevels::high)
                .number("NEW_LOW", "", 3, LogLevels::newLow)
                .number("NEW_HIGH", "", 3, LogLevels::newHigh)
                .number("GAIN", "", 2, LogLevels::gain)
                .text("BY_HAND", levels -> levels.byHand() ? "yes" : "no")
                .build();
    }

    private Table moveTable() {
        return Table.of("depth-matches", "Logs moved in depth", logMoves())
                .text("WELL", LogMove::well)
                .text("LOGS", LogMove::logs)
                .text("UNIT", LogMove::unit)
                .number("LEAST", "", 2, LogMove::least)
                .number("GREATEST", "", 2, LogMove::greatest)
                .number("MOVED", "%", 0, move -> 100 * move.movedShare())
                .number("SURE", "%", 0, move -> 100 * move.sureShare())
                .build();
    }

    private Table coreTable() {
        return Table.of("core-runs", "Shifts added to core depths", coreMoves())
                .text("WELL", CoreMove::well)
                .text("RUN", CoreMove::run)
                .number("TOP", "", 2, CoreMove::top)
                .number("BASE", "", 2, CoreMove::base)
                .count("SAMPLES", CoreMove::samples)
                .number("SHIFT", "", 2, CoreMove::shift)
                .number("R_BEFORE", "", 2, CoreMove::correlationBefore)
                .number("R_AFTER", "", 2, CoreMove::correlationAfter)
                .text("BASIS", CoreMove::basis)
                .build();
    }

    private Table changeTable() {
        return Table.of("changes", "Rows that each step changed", changes())
                .text("WELL", Change::well)
                .text("CURVE", Change::curve)
                .text("STEP", Change::step)
                .count("ROWS", Change::rows)
                .build();
    }

    private Table shiftTable() {
        List<ShiftAt> shifts = new ArrayList<>();
        for (WellConditioning well : wells) {
            Index index = well.logs().index();
            for (DepthMatch match : well.matches()) {
                double next = Double.NEGATIVE_INFINITY;
                for (int row : Rowwise.ascending(match.loggedRows(), index.toArray())) {
                    if (index.get(row) >= next) {
                        shifts.add(new ShiftAt(
                                well.logs().name(),
                                match.name(),
                                index.get(row),
                                match.shifts()[row],
                                match.sure().get(row)));
                        next = index.get(row) + SHIFT_SPACING / well.logs().metresPerUnit();
                    }
                }
            }
        }
        return Table.of("log-shifts", "How far down each log was moved to reach each depth", shifts)
                .text("WELL", ShiftAt::well)
                .text("LOGS", ShiftAt::logs)
                .number("DEPTH", "", 2, ShiftAt::depth)
                .number("SHIFT", "", 2, ShiftAt::shift)
                .text("SURE", shift -> shift.sure() ? "yes" : "no")
                .build();
    }
}
