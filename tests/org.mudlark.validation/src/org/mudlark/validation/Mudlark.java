package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.mudlark.cli.internal.Shell;

/** One use of the command line, in this process. */
record Mudlark(int status, String out, String err) {

    /** A file or folder of the reference data, such as {@code data/volve}. */
    static Path shared(String path) {
        return Path.of(System.getProperty("mudlark.shared")).resolve(path);
    }

    /** Runs a command that may fail. The words may be text, paths or numbers. */
    static Mudlark attempt(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Shell(new PrintWriter(out), new PrintWriter(err))
                .run(Arrays.stream(words).map(String::valueOf).toList());
        return new Mudlark(status, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    static Mudlark run(Object... words) {
        Mudlark run = attempt(words);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    /** Prints a measured figure among the suite's output. */
    static void report(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    /** The standard output of a command that was given {@code --json}. */
    JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + out, e);
        }
    }
}
