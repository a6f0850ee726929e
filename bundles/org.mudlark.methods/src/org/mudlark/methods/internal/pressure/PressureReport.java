package org.mudlark.methods.internal.pressure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.mudlark.core.Words;
import org.mudlark.core.method.Table;
import org.mudlark.methods.internal.pressure.Pressure.MudWeightCheck;
import org.mudlark.methods.internal.pressure.Pressure.MudWeightScore;
import org.mudlark.methods.internal.pressure.Pressure.PressureCheck;
import org.mudlark.methods.internal.pressure.Pressure.PressureScore;
import org.mudlark.methods.internal.pressure.Pressure.WellSummary;
import org.mudlark.methods.internal.ranges.FailedDepths;

/** The words and tables of a run of {@code pressure}. */
final class PressureReport {
    private final List<PressureLog> logs;
    private final List<WellSummary> wells;
    private final Optional<PressureCheck> pressures;
    private final Optional<MudWeightCheck> mudWeights;

    PressureReport(List<PressureLog> logs, Optional<PressureCheck> pressures, Optional<MudWeightCheck> mudWeights) {
        this.logs = logs;
        this.pressures = pressures;
        this.mudWeights = mudWeights;
        wells = logs.stream().map(PressureLog::summary).toList();
    }

    Pressure.Summary summary() {
        return new Pressure.Summary(wells, pressures.orElse(null), mudWeights.orElse(null));
    }

    String verdict() {
        FailedDepths failed = new FailedDepths();
        logs.forEach(log -> log.count(failed));
        return failed.lead()
                + pressures.flatMap(PressureReport::defeat).orElse("")
                + guessed()
                + peak()
                + alongHole()
                + pressures
                        .map(PressureReport::sentence)
                        .orElse("No measured pressure calibrates it, so its interval is a judgement. ")
                + mudWeights.map(PressureReport::sentence).orElse("")
                + lowered()
                + "It is no basis for planning a well by itself.";
    }

    private String peak() {
        return wells.stream()
                .filter(well -> well.unflaggedRows() > 0)
                .max(Comparator.comparingDouble(WellSummary::peakEmw))
                .map(well -> "Pore pressure in the unflagged mudstone"
                        + (wells.size() > 1 ? " of " + Words.count(wells.size(), "well") : "") + " reaches "
                        + Words.number(well.peakEmw(), 3) + " g/cc (" + Words.number(well.peakEmwLow(), 3) + " to "
                        + Words.number(well.peakEmwHigh(), 3) + "), " + Words.number(well.peakOverpressure(), 2)
                        + " MPa over hydrostatic, at " + Math.round(well.peakDepth()) + " m in " + well.well() + ". ")
                .orElse("No unflagged mudstone is left, so the pressures are rough at best. ");
    }

    private String guessed() {
        List<String> names = namesOf(PressureLog::isGuessed);
        return names.isEmpty()
                ? ""
                : "Nothing shows what normal pressure looks like in " + Words.list(names, 3)
                        + ", with little mudstone above "
                        + Words.number(PressureWell.SHALLOW)
                        + " m of burial: give a measured pressure, the trends' constants, or"
                        + " the survey and wells that are logged from nearer the surface. ";
    }

    private String alongHole() {
        List<String> names = namesOf(log -> !log.well().logs().hasPath());
        return names.isEmpty()
                ? ""
                : "With no survey, " + Words.list(names, 3) + (names.size() > 1 ? " are" : " is")
                        + " taken to be vertical; a deviated well reads too high. ";
    }

    private List<String> namesOf(Predicate<PressureLog> test) {
        return logs.stream().filter(test).map(log -> log.well().logs().name()).toList();
    }

    private String lowered() {
        double share = logs.stream().mapToDouble(PressureLog::lowered).sum()
                / wells.stream().mapToDouble(WellSummary::mudstoneRows).sum();
        return share >= 0.005
                ? "In " + Words.percent(share) + " of the mudstone the logs gave more than the well's own mud weight or"
                        + " leak-off test, and the estimate is lowered to that. "
                : "";
    }

    private static Optional<String> defeat(PressureCheck check) {
        return check.scores().stream()
                .skip(1)
                .filter(rival -> rival.rmse() <= check.scores().get(0).rmse())
                .min(Comparator.comparingDouble(PressureScore::rmse))
                .map(rival -> "The logs do not beat " + inWords(rival.name()) + " at the measured pressures. ");
    }

    private static String sentence(PressureCheck check) {
        return "With each well's own records hidden, it misses the measured pressures at "
                + Words.count(check.depths(), "depth") + " in "
                + Words.count(check.independentWells(), "independent well")
                + " by " + Words.number(check.scores().get(0).rmse(), 2) + " g/cc RMS, against "
                + Words.list(check.scores().stream()
                        .skip(1)
                        .map(rival -> Words.number(rival.rmse(), 2) + " for " + inWords(rival.name()))
                        .toList())
                + "; its 80% interval holds " + Words.percent(check.coverage()) + " of them. ";
    }

    private static String sentence(MudWeightCheck check) {
        MudWeightScore own = check.scores().get(0);
        return "With each well's own records hidden, it is plausible beside the mud weight in "
                + Words.percent(own.plausible()) + " of the mudstone of "
                + Words.count(check.independentWells(), "independent well")
                + (check.highPressures() > 0
                        ? ", and finds " + Words.percent(own.highPressuresFound()) + " of the high pressures"
                        : "")
                + check.scores().stream()
                        .filter(rival -> rival.name().equals(HiddenPressures.DEPTH_TREND))
                        .filter(rival -> !Double.isNaN(rival.correlation() + own.correlation()))
                        .map(rival -> "; r is " + Words.number(own.correlation(), 2) + ", against "
                                + Words.number(rival.correlation(), 2) + " for a depth trend, which is plausible in "
                                + Words.percent(rival.plausible()))
                        .findFirst()
                        .orElse("")
                + ". ";
    }

    private static String inWords(String rival) {
        return rival.equals(HiddenPressures.HYDROSTATIC)
                ? "hydrostatic pressure"
                : "a " + rival.toLowerCase(Locale.ROOT);
    }

    List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        tables.add(Table.of("pressure", "Pore pressure in the unflagged mudstone", wells)
                .text("Well", WellSummary::well)
                .number("Mudstone", "%", 0, well -> 100.0 * well.mudstoneRows() / well.rows())
                .number("Unflagged", "%", 0, well -> 100.0 * well.unflaggedRows() / well.mudstoneRows())
                .number("Median", "g/cc", 2, WellSummary::medianEmw)
                .number("Peak", "g/cc", 2, WellSummary::peakEmw)
                .number("At", "m", 0, WellSummary::peakDepth)
                .number("Overpressure", "MPa", 1, WellSummary::peakOverpressure)
                .build());
        pressures.ifPresent(check -> tables.add(Table.of("hidden-pressures", "Against hidden pressures", check.scores())
                .text("Estimate", PressureScore::name)
                .number("RMSE", "g/cc", 3, PressureScore::rmse)
                .build()));
        mudWeights.ifPresent(check -> tables.add(
                Table.of("hidden-mud-weights", "Against hidden mud weights, in stretches of 200 m", check.scores())
                        .text("Estimate", MudWeightScore::name)
                        .number("Plausible", "%", 0, score -> 100 * score.plausible())
                        .number("High pressures found", "%", 0, score -> 100 * score.highPressuresFound())
                        .number("r", "", 2, MudWeightScore::correlation)
                        .build()));
        tables.add(constants());
        return tables;
    }

    /** One row for each value that a constant has. */
    private Table constants() {
        record Used(TrendConstant constant, double value, boolean given) {}
        Map<Used, List<String>> users = new LinkedHashMap<>();
        for (TrendConstant constant : TrendConstant.values()) {
            for (PressureLog log : logs) {
                Used used = new Used(
                        constant,
                        constant.in(log.constants()),
                        log.well().given().containsKey(constant));
                users.computeIfAbsent(used, any -> new ArrayList<>())
                        .add(log.well().logs().name());
            }
        }
        return Table.of("trends", "The constants of the trends", List.copyOf(users.keySet()))
                .text("Option", used -> used.constant.option().name())
                .text("Value", used -> Words.number(used.value, 4))
                .text("Unit", used -> used.constant.option().unit())
                .text("From", used -> used.given ? "given" : used.value == used.constant.usual() ? "usual" : "fitted")
                .text("Wells", used -> {
                    List<String> names = users.getOrDefault(used, List.of());
                    return names.size() == logs.size() ? "all" : Words.list(names, 5);
                })
                .build();
    }
}
