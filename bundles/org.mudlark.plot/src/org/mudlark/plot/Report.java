package org.mudlark.plot;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.run.Outcome;
import org.mudlark.model.files.AtomicFile;

/** Writes self-contained HTML reports: for each run its verdict, figures, tables, warnings and provenance. */
public final class Report {

    private Report() {}

    /** The report of one run, under its method's title. */
    public static void write(Outcome outcome, Path file) {
        write(outcome.title(), List.of(outcome), file);
    }

    /** The report of several runs, which opens with the first sentence of each verdict. */
    public static void write(String title, List<Outcome> outcomes, Path file) {
        save(title, outcomes.stream().map(Report::chapter).toList(), file);
    }

    /** The report of a trained model, from what its file holds. */
    public static void write(String title, TrainedModel model, Path file) {
        write(title, model, "", file);
    }

    /**
     * The same, with a caution before its verdict, such as that its run is stale.
     *
     * @since 0.2
     */
    public static void write(String title, TrainedModel model, String caution, Path file) {
        TrainedModel.Card card = model.card();
        save(
                title,
                List.of(new Chapter(
                        title,
                        (caution + " " + card.verdict()).strip(),
                        List.of(),
                        model.figures(),
                        card.tables(),
                        card.warnings(),
                        card.provenance(),
                        "")),
                file);
    }

    private static Chapter chapter(Outcome outcome) {
        Result result = outcome.result();
        return new Chapter(
                outcome.title(),
                result.verdict(),
                outcome.wells(),
                result.figures(),
                result.tables(),
                outcome.warnings(),
                outcome.provenance(),
                outcome.request().commandLine());
    }

    private static void save(String title, List<Chapter> chapters, Path file) {
        byte[] page = ReportPage.of(title, chapters).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file, out -> out.write(page));
    }
}
