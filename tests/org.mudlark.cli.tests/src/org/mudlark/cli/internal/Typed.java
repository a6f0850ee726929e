package org.mudlark.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** What happened when a command was typed. */
record Typed(int status, String out, String err) {
    static Typed command(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Shell(new PrintWriter(out), new PrintWriter(err))
                .run(Arrays.stream(words).map(String::valueOf).toList());
        return new Typed(status, out.toString(), err.toString());
    }

    static Typed successfully(Object... words) {
        Typed typed = command(words);
        assertThat(typed.status()).as(typed.err()).isZero();
        return typed;
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }

    /** Writes a synthetic well of 120 rows from 1,000 m, in which DT = 60 + GR / 2. */
    static Path well(Path file, String name) throws IOException {
        StringBuilder las = new StringBuilder("~V\nVERS. 2.0 :\nWRAP. NO :\n~W\nNULL. -999.25 :\nWELL. " + name
                + " :\n~C\nDEPT.m :\nGR.gAPI :\nDT.us/ft :\nRT.ohm.m :\nRHOB.g/cc :\nNPHI.v/v :\n~A\n");
        Random random = new Random(name.hashCode());
        for (int row = 0; row < 120; row++) {
            double gr = 70 + 40 * Math.sin(row / 9.0) + 5 * random.nextGaussian();
            las.append(String.format(
                    Locale.ROOT,
                    "%.1f %.2f %.2f %.2f %.3f %.3f\n",
                    1000 + row / 2.0,
                    gr,
                    60 + gr / 2,
                    2 + random.nextDouble(),
                    2.3 + random.nextDouble() / 10,
                    0.2 + random.nextDouble() / 20));
        }
        Files.createDirectories(file.getParent());
        return Files.writeString(file, las);
    }
}
