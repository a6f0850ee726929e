package org.mudlark.model.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class AliasesTest {
    private final Aliases standard = Aliases.standard();

    @Test
    void findsMeaningsInAnyCaseAndPastASuffix() {
        assertThat(standard.meaningOf("rhoz")).contains(Meaning.DENSITY);
        assertThat(standard.meaningOf("GR:2")).contains(Meaning.GAMMA_RAY);
        assertThat(standard.meaningOf("Grain density")).contains(Meaning.GRAIN_DENSITY);
        assertThat(standard.meaningOf("ILD_log10")).isEmpty();
        assertThat(standard.meaningOf("TOC_PRED")).isEmpty();
    }

    @Test
    void aUsersTableComesFirst() {
        Aliases extended = standard.extendedBy("# ours\ngr: GRD, GRX\n", "ours.txt");
        assertThat(extended.meaningOf("GRD")).contains(Meaning.GAMMA_RAY);
        assertThat(extended.namesOf(Meaning.GAMMA_RAY)).startsWith("GRD", "GRX", "GR");
    }

    @Test
    void namesTheLineOfAnUnknownMeaning() {
        assertThatThrownBy(() -> standard.extendedBy("\ngamma-rays: G", "ours.txt"))
                .hasMessageContaining("ours.txt, line 2");
    }
}
