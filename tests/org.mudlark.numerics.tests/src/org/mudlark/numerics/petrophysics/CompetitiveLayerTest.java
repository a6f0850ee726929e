package org.mudlark.numerics.petrophysics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CompetitiveLayerTest {

    @Property(tries = 500, seed = "1")
    void theWinnerIsTheNearestPoint(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int neurons) {
        Random random = new Random(seed);
        List<MnPoint> points = Stream.generate(() -> new MnPoint(random.nextDouble(), random.nextDouble()))
                .limit(neurons)
                .toList();
        MnPoint stimulus = new MnPoint(3 * random.nextDouble() - 1, 3 * random.nextDouble() - 1);
        double least = points.stream().mapToDouble(stimulus::distanceTo).min().orElseThrow();
        assertThat(points.get(new CompetitiveLayer(points).winner(stimulus)).distanceTo(stimulus))
                .isCloseTo(least, within(1e-12));
    }

    @Test
    void settlesNearTiesExactTiesAndDirectHits() {
        CompetitiveLayer layer = new CompetitiveLayer(List.of(new MnPoint(0, 0), new MnPoint(1, 0), new MnPoint(5, 5)));
        assertThat(layer.winner(new MnPoint(0.5 + 1e-9, 0))).isEqualTo(1);
        assertThat(layer.winner(new MnPoint(0.5, 0))).isZero();
        assertThat(layer.winner(new MnPoint(5, 5))).isEqualTo(2);
    }
}
