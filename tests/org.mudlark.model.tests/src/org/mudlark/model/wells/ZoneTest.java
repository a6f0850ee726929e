package org.mudlark.model.wells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mudlark.model.project.Well;

class ZoneTest {
    @Test
    void aZoneEndsAtTheNextTopOfItsLevel() {
        Well well = Wells.well("A", "m");
        well.getTops()
                .addAll(List.of(
                        Wells.top("Brent", "GROUP", 100),
                        Wells.top("Ness", "FORMATION", 150),
                        Wells.top("Tarbert", "FORMATION", 100),
                        Wells.top("Brent", "GROUP", 150),
                        Wells.top("", "FORMATION", 180)));

        assertThat(Zone.of(well)).containsExactly(new Zone("Tarbert", 100, 150), new Zone("Ness", 150, 180));
        assertThat(Zone.of(well, "group")).containsExactly(new Zone("Brent", 100, Double.POSITIVE_INFINITY));
    }
}
