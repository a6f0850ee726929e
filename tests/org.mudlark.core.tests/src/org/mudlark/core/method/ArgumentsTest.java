package org.mudlark.core.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.core.UsageException;

class ArgumentsTest {
    private static final Parameter<Double> SLOPE =
            Parameter.real("slope", 0.7, 1, "The slope.").byDefault(0.8);
    private static final Parameter<Parameter.Range> WINDOW =
            Parameter.range("window", "The window.").in("ms");
    private static final Parameter<Thread.State> STATE = Parameter.choice("state", Thread.State.class, "The state.");

    @Test
    void readsWhatItWrites() {
        Arguments arguments =
                Arguments.NONE.with(WINDOW, new Parameter.Range(-4, 1200.5)).with(STATE, Thread.State.TIMED_WAITING);

        assertThat(arguments.words("window")).containsExactly("-4:1200.5");
        assertThat(arguments.words("state")).containsExactly("timed-waiting");
        assertThat(arguments.get(WINDOW)).isEqualTo(new Parameter.Range(-4, 1200.5));
        assertThat(arguments.get(STATE)).isEqualTo(Thread.State.TIMED_WAITING);
        assertThat(arguments.get(SLOPE)).isEqualTo(0.8);
    }

    @ParameterizedTest
    @CsvSource({
        "slope, 2, from 0.7 to 1",
        "slope, NaN, from 0.7 to 1",
        "window, 9:1, smaller first",
        "other, 1, no option --other"
    })
    void saysWhatIsWrong(String name, String word, String expected) {
        assertThatThrownBy(() -> Arguments.NONE.with(name, word).check(List.of(SLOPE, WINDOW)))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(expected);
    }
}
