package org.mudlark.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.mudlark.core.format.Content;
import org.mudlark.io.internal.Reading;

class LimitsTest {
    private static final String HEADER = "~C\nDEPT.M :\nGR.GAPI :\n~A\n";

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] gzip(String text) throws IOException {
        return gzip(text.getBytes(StandardCharsets.US_ASCII));
    }

    @Test
    void readsGzipToAFewLayers() throws IOException {
        byte[] twice = gzip(gzip(HEADER + "1 5\n"));
        assertThat(Reading.las(twice).values("GR")).containsExactly(5);
        assertThatThrownBy(() -> Reading.las(gzip(gzip(twice)))).hasMessageContaining("limit of 3 layers of gzip");
    }

    @Test
    void namesGzipThatIsCutOff() throws IOException {
        byte[] whole = gzip(HEADER + "1 5\n".repeat(1000));
        assertThatThrownBy(() -> Reading.las(Arrays.copyOf(whole, whole.length - 12)))
                .hasMessageContaining("cut off or damaged");
    }

    @Test
    void refusesALineWithoutEnd() {
        String line = "1".repeat((int) Limits.LINE_LENGTH.most() + 10);
        assertThatThrownBy(() -> Reading.las(HEADER + line)).hasMessageContaining("bytes in a line");
        assertThatThrownBy(() -> Reading.table(Content.LOGS, line)).hasMessageContaining("bytes in a line");
    }

    @Test
    void refusesTooManyCurves() {
        int many = (int) Limits.CURVES.most() + 1;
        assertThatThrownBy(() -> Reading.las("~C\n" + "A. :\n".repeat(many))).hasMessageContaining("curves or columns");
        assertThatThrownBy(() -> Reading.las(HEADER + "1 ".repeat(many))).hasMessageContaining("curves or columns");
        assertThatThrownBy(() -> Reading.table(Content.LOGS, "1,".repeat(many)))
                .hasMessageContaining("curves or columns");
    }

    @Test
    void refusesTooManyLinesBeforeHoldingThem() throws IOException {
        byte[] packed = gzip(HEADER + "\n".repeat((int) Limits.ROWS.most()));
        assertThatThrownBy(() -> Reading.las(packed)).hasMessageContaining("limit of 20,000,000 lines");
    }

    @Test
    void oneFaultOnManyLinesIsOneWarning() {
        Reading las = Reading.las(HEADER + "0 5\n" + "1\n2\n".repeat(500));
        assertThat(las.warned()).contains("lines 6, 7, 8, 9, 10, 11, 12, 13 and 992 more: fewer values");
    }
}
