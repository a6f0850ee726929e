package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Pore pressure against real mud weights, and {@code seal} in wells that its relations do and do not describe. */
class PressureValidation {
    private static final Path FORCE = Mudlark.shared("data/force2020");

    /** The method was developed on the first, third and so on of the wells with mud weights, by name. These are the rest. */
    @Test
    void pressureFollowsMudWeightsThatItWasNotGiven() throws IOException {
        List<String> names = Files.readAllLines(FORCE.resolve("mud-weights.csv")).stream()
                .skip(1)
                .map(line -> line.split(",")[0])
                .distinct()
                .sorted()
                .toList();
        List<Object> words = new ArrayList<>(List.of("pressure", "--json", "--wells", FORCE.resolve("headers.csv")));
        words.addAll(
                List.of("--samples", FORCE.resolve("mud-weights.csv"), "--samples", FORCE.resolve("leak-off.csv")));
        for (int i = 1; i < names.size(); i += 2) {
            words.add(force(names.get(i)));
        }
        JsonNode check = Mudlark.run(words.toArray()).json().get("mud_weights");
        Mudlark.report("Pressure against hidden mud weights: %s", check);
        JsonNode logs = check.at("/scores/0");
        assertThat(check.get("high_pressures").asInt()).isGreaterThan(10);
        assertThat(logs.get("plausible").asDouble()).isGreaterThanOrEqualTo(0.8);
        assertThat(logs.get("high_pressures_found").asDouble()).isGreaterThanOrEqualTo(0.5);
        assertThat(logs.get("correlation").asDouble()).isGreaterThanOrEqualTo(0.55);
    }

    /** Deviated, with no survey, and logged only below 3,500 m. */
    @Test
    void aLoneDeepLogGivesNoUnflaggedPressure() {
        JsonNode json = Mudlark.run("pressure", Mudlark.shared("data/volve/15-9-19-A.las"), "--json")
                .json();
        assertThat(json.at("/wells/0/unflagged_rows").asInt(-1)).isZero();
        assertThat(json.get("verdict").asText()).startsWith("Flagged 100%");
    }

    /** Neogene and Paleogene mud at its greatest burial, drilled with 1.1 to 1.2 g/cc. */
    @Test
    void sealGivesYoungMudstoneThePropertiesOfOne() {
        JsonNode well =
                seal(force("16/7-5"), "--wells", FORCE.resolve("headers.csv")).at("/wells/0");
        assertThat(well.get("unflagged_rows").asInt())
                .isGreaterThan(well.get("rows").asInt() / 4);
        assertThat(well.get("porosity").asDouble()).isBetween(0.25, 0.45);
        // From 1e-20 to 1e-17 m2, as is usual for mud so porous.
        assertThat(well.get("permeability").asDouble()).isBetween(1e-5, 1e-2);
        assertThat(well.get("overpressure").asDouble()).isBetween(-2.0, 12.0);
    }

    @Test
    void sealGivesNoTypicalValueForUpliftedRock() {
        JsonNode walakpa = seal(Mudlark.shared("data/sp-wells/walakpa_1.las"));
        assertThat(walakpa.at("/wells/0/unflagged_rows").asInt(-1)).isZero();
        assertThat(walakpa.get("verdict").asText()).startsWith("Flagged 100%").doesNotContain("typical");
    }

    @Test
    void sealLeadsWithWhatFailedWhereSomeOfAWellHolds() {
        JsonNode penobscot = seal(Mudlark.shared("data/penobscot/L-30.las"));
        assertThat(penobscot.get("verdict").asText()).startsWith("Flagged ");
        assertThat(penobscot.at("/wells/0/unflagged_rows").asInt(-1))
                .isBetween(0, penobscot.at("/wells/0/rows").asInt() / 2);
    }

    private static JsonNode seal(Object... inputs) {
        List<Object> words = new ArrayList<>(List.of("seal", "--clay", 45, "--json"));
        words.addAll(List.of(inputs));
        JsonNode json = Mudlark.run(words.toArray()).json();
        Mudlark.report(
                "Seal in %s: %s", json.at("/wells/0"), json.get("verdict").asText());
        return json;
    }

    private static Path force(String well) {
        return FORCE.resolve("wells").resolve(well.replace('/', '-').replace(' ', '_') + ".las.gz");
    }
}
