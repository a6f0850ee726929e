package org.mudlark.cli.internal;

import java.util.List;
import org.mudlark.core.Words;
import org.mudlark.core.format.LogsDescription;
import org.mudlark.core.format.LogsDescription.CurveSummary;
import org.mudlark.core.format.LogsDescription.DataSet;
import org.mudlark.core.internal.JsonMapping;
import org.mudlark.core.internal.surveys.HorizonSummary;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.UnitInference;

/** The descriptions of {@code info}, as people read them. */
final class InfoText {
    private static final int COLUMN = 26;
    private static final int ALL = Integer.MAX_VALUE;
    private static final int SETS_IN_FULL = 12;

    private InfoText() {}

    static String of(Record description, Aliases aliases) {
        if (description instanceof LogsDescription logs) {
            return logs(logs, aliases);
        }
        if (description instanceof HorizonSummary.OfFile file) {
            return file.format() + "\n" + horizons(file.horizons());
        }
        if (description instanceof TrainedModel.Card card) {
            return model(card);
        }
        if (description instanceof ProjectDescription project) {
            return Words.count(project.wells().size(), "well") + " and " + Words.count(project.runs(), "run") + "\n"
                    + entry("surveys", Words.list(project.surveys()))
                    + entry("horizons", Words.list(project.horizons())) + entry("models", Words.list(project.models()))
                    + "\n"
                    + TerminalText.table(project.table(), ALL);
        }
        // A line per key, for the description of a format that this bundle does not know.
        StringBuilder text = new StringBuilder();
        JsonMapping.inWords(description, (key, value) -> text.append(entry(key, value)));
        return text.toString();
    }

    static String horizons(List<HorizonSummary> horizons) {
        return horizons.isEmpty() ? "" : TerminalText.table(HorizonSummary.table(horizons), ALL);
    }

    private static String logs(LogsDescription logs, Aliases aliases) {
        StringBuilder text = new StringBuilder((logs.format() + " " + logs.version()).strip() + "\n");
        logs.findings().forEach(finding -> text.append(entry(finding.name(), finding.value())));
        List<DataSet> sets = logs.dataSets().isEmpty()
                ? List.of(new DataSet(logs.well(), "", logs.rows(), logs.curves()))
                : logs.dataSets();

        List<DataSet> shown = sets.size() > SETS_IN_FULL ? sets.subList(0, 1) : sets;
        for (DataSet set : shown) {
            Table curves = Table.of("curves", "Curves", set.curves())
                    .text("Curve", CurveSummary::mnemonic)
                    .text("Unit", CurveSummary::unit)
                    .count("Values", CurveSummary::count)
                    .number("Least", "", Table.ANY_DECIMALS, CurveSummary::min)
                    .number("Mean", "", Table.ANY_DECIMALS, CurveSummary::mean)
                    .number("Most", "", Table.ANY_DECIMALS, CurveSummary::max)
                    .text(
                            "Taken as",
                            curve -> aliases.meaningOf(curve.mnemonic())
                                    .filter(meaning -> !UnitInference.rulesOut(meaning, curve.unit()))
                                    .map(Meaning::label)
                                    .orElse(""))
                    .build();
            text.append("\nWell " + (set.well().isEmpty() ? "without a name" : set.well())
                    + (set.name().isEmpty() ? "" : ", " + set.name()) + ": " + Words.count(set.rows(), "row") + "\n"
                    + TerminalText.table(curves, ALL));
        }
        if (shown.size() < sets.size()) {
            text.append("\nThe file has " + sets.size() + " data sets, with "
                    + Words.count(sets.stream().mapToLong(DataSet::rows).sum(), "row")
                    + " in all. --json lists each.\n");
        }
        return text.toString();
    }

    private static String model(TrainedModel.Card card) {
        Table inputs = Table.of("inputs", "Inputs", card.inputs())
                .text("Input", TrainedModel.Input::name)
                .text("Unit", TrainedModel.Input::unit)
                .number("Trained from", "", Table.ANY_DECIMALS, TrainedModel.Input::lowest)
                .number("to", "", Table.ANY_DECIMALS, TrainedModel.Input::highest)
                .build();
        return TerminalText.wrap(card.verdict(), 0) + "\n\n" + entry("predicts", Words.list(card.targets()))
                + entry("trained on", Words.list(card.wells(), 12)) + entry("seed", String.valueOf(card.seed()))
                + card.tables().stream()
                        .findFirst()
                        .map(table -> "\n" + table.title() + "\n" + TerminalText.table(table, ALL))
                        .orElse("")
                + "\n" + TerminalText.table(inputs, ALL) + "\n"
                + TerminalText.wrap(String.join("\n", card.provenance().lines()), 0);
    }

    private static String entry(String name, String value) {
        return value.isEmpty() ? "" : TerminalText.entry(name, value, COLUMN);
    }
}
