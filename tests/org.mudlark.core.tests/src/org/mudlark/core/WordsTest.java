package org.mudlark.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WordsTest {
    private record Summary(double aRw, double missing, Optional<String> note, int[] counts, Thread.State state) {}

    @Test
    void writesListsAndNumbers() {
        assertThat(Words.list(List.of("A", "B", "C"))).isEqualTo("A, B and C");
        assertThat(Words.list(List.of("A", "B", "C", "D", "E"), 2)).isEqualTo("A, B and 3 more");
        assertThat(Words.count(2500, "row")).isEqualTo("2,500 rows");
        assertThat(Words.number(0.123456, 3)).isEqualTo("0.123");
        assertThat(Words.number(80)).isEqualTo("80");
        assertThat(Words.number(8.302e-20, 3)).isEqualTo("8.3e-20");
    }

    @Test
    void aWarningThatWellsShareIsGivenOnce() {
        WarningList warnings = new WarningList();
        warnings.add("A", "no caliper.");
        warnings.add("General.");
        warnings.add("B", "no caliper.");
        assertThat(warnings.sentences()).containsExactly("Wells A and B: no caliper.", "General.");
    }

    @Test
    void jsonHasSnakeCaseKeysAndNoNaN() {
        assertThat(Json.of(new Summary(0.05, Double.NaN, Optional.of("\"<b>"), new int[] {1, 2}, Thread.State.NEW)))
                .isEqualToIgnoringWhitespace("""
                        {"a_rw": 0.05, "missing": null, "note": "\\"<b>", "counts": [1, 2], "state": "new"}""");
    }
}
