package org.mudlark.cli.internal;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import org.mudlark.core.Progress;
import org.mudlark.core.WarningList;

/** Where a command talks: results on standard output; progress, warnings and errors on standard error. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressBar progress;
    private final WarningList warnings = new WarningList();
    private final Set<String> shown = new HashSet<>();

    /** A live terminal gets a progress bar. */
    Terminal(PrintWriter out, PrintWriter err, boolean live) {
        this.out = out;
        this.err = err;
        this.progress = new ProgressBar(err, live, System::nanoTime);
    }

    Progress progress() {
        return progress;
    }

    /** Warnings are held until something else is printed, so that those which many wells share appear once. */
    WarningList warnings() {
        return warnings;
    }

    void cancel() {
        progress.cancel();
    }

    void print(String text) {
        showWarnings();
        out.print(harmless(text.endsWith("\n") ? text : text + "\n"));
        out.flush();
    }

    /** A remark that is not a result. */
    void note(String sentence) {
        showWarnings();
        line(sentence);
    }

    void error(String sentence) {
        note("error: " + sentence);
    }

    void stackTrace(Throwable fault) {
        fault.printStackTrace(err);
        err.flush();
    }

    /** Shows what is still held, and says whether standard output took everything. */
    boolean finish() {
        showWarnings();
        return !out.checkError();
    }

    private void showWarnings() {
        progress.erase();
        warnings.sentences().stream().filter(shown::add).forEach(sentence -> line("warning: " + sentence));
    }

    private void line(String text) {
        err.print(harmless(text) + "\n");
        err.flush();
    }

    /** Text from a file must not reach the terminal as a control sequence. */
    private static String harmless(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }
}
