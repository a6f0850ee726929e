package org.mudlark.plot;

import java.util.List;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.method.Provenance;
import org.mudlark.core.method.Table;

/** What a report says about one run; the command is empty where it is not known, and the wells where they are not its own. */
record Chapter(
        String title,
        String verdict,
        List<String> wells,
        List<Figure> figures,
        List<Table> tables,
        List<String> warnings,
        Provenance provenance,
        String command) {}
