package org.mudlark.io.internal.las;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.mudlark.core.Release;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.HeaderEntry;
import org.mudlark.model.project.Well;

/** The header of a LAS 2.0 file. No text of the user's can start a section or a comment in it, or end a field early. */
final class HeaderText {
    /** The description of a parameter that names a code of a curve, followed by the code, "of" and the curve. */
    static final String CODE = "Name of code";

    /** These come from the data, not from the header that was read. */
    private static final Set<String> DERIVED =
            Set.of("VERS", "WRAP", "DLM", "PROG", "STRT", "STOP", "STEP", "NULL", "WELL");

    private static final List<HeaderLine> REQUIRED = List.of(
            new HeaderLine("COMP", "", "", "Company"),
            new HeaderLine("FLD", "", "", "Field"),
            new HeaderLine("LOC", "", "", "Location"),
            new HeaderLine("CTRY", "", "", "Country"),
            new HeaderLine("SRVC", "", "", "Service company"),
            new HeaderLine("DATE", "", "", "Log date"),
            new HeaderLine("UWI", "", "", "Unique well identifier"));

    private HeaderText() {}

    static String of(Well well, List<WrittenCurve> columns, String nullText) {
        StringBuilder text = new StringBuilder();
        List<HeaderLine> version = new ArrayList<>(List.of(
                new HeaderLine("VERS", "", "2.0", "CWLS Log ASCII Standard, version 2.0"),
                new HeaderLine("WRAP", "", "NO", "One line per index step"),
                new HeaderLine("PROG", "", "Mudlark " + Release.version(), "Written by")));
        append(text, "~Version", version);
        append(text, "~Well", wellLines(well, columns.get(0), nullText));
        append(
                text,
                "~Curve",
                columns.stream()
                        .map(column -> curveLine(well, column, column == columns.get(0)))
                        .toList());
        List<HeaderLine> parameters = kept(well, false);
        columns.stream()
                .filter(WrittenCurve::isCoded)
                .forEach(column -> column.curve().getLegend().names().forEach((code, name) -> {
                    String number = Decimals.format(code);
                    parameters.add(new HeaderLine(
                            column.name() + "_" + number, "", name, CODE + " " + number + " of " + column.name()));
                }));
        append(text, "~Parameter", parameters);
        if (!well.getNotes().isBlank()) {
            text.append("~Other\n");
            well.getNotes()
                    .lines()
                    .forEach(line -> text.append(line.replaceFirst("^(\\s*)([~#])", "$1'$2"))
                            .append('\n'));
        }
        return text.toString();
    }

    private static List<HeaderLine> wellLines(Well well, WrittenCurve index, String nullText) {
        String unit = indexUnit(well, index.curve());
        boolean empty = index.rows() == 0;
        List<HeaderLine> lines = new ArrayList<>(List.of(
                new HeaderLine("STRT", unit, empty ? nullText : index.text(0), "First index value"),
                new HeaderLine("STOP", unit, empty ? nullText : index.text(index.rows() - 1), "Last index value"),
                new HeaderLine(
                        "STEP",
                        unit,
                        Decimals.format(index.step(Decimals.parse(entry(well, "STEP")))),
                        "Step, or 0 if uneven"),
                new HeaderLine("NULL", "", nullText, "Null value"),
                new HeaderLine("WELL", "", well.getName(), "Well")));
        lines.addAll(kept(well, true));
        List<HeaderLine> known = List.copyOf(lines);
        REQUIRED.stream()
                .filter(required -> known.stream().noneMatch(line -> line.is(required.mnemonic())))
                .forEach(lines::add);
        for (HeaderLine fact : WellHeader.factsBeyondHeader(well)) {
            lines.removeIf(line -> line.is(fact.mnemonic()));
            lines.add(fact);
        }
        return lines;
    }

    private static String indexUnit(Well well, Curve index) {
        return index.getUnit().isEmpty() && well.getCurveSets().get(0).getDomain() == Domain.DEPTH
                ? well.getDepthUnit()
                : index.getUnit();
    }

    private static HeaderLine curveLine(Well well, WrittenCurve column, boolean index) {
        Curve curve = column.curve();
        String format = column.isText() && !curve.getDescription().contains("{S") ? " {S}" : "";
        return new HeaderLine(
                column.name(),
                index ? indexUnit(well, curve) : curve.getUnit(),
                curve.getApiCode(),
                curve.getDescription() + format);
    }

    /** The lines that were read: those of the Well section, or all the others. */
    private static List<HeaderLine> kept(Well well, boolean wellSection) {
        List<HeaderLine> lines = new ArrayList<>();
        for (HeaderEntry entry : well.getHeader()) {
            boolean ofWell = entry.getSection().equals(LasFile.WELL);
            boolean derived = (ofWell || entry.getSection().equals(LasFile.VERSION))
                    && DERIVED.contains(entry.getMnemonic().toUpperCase(Locale.ROOT));
            if (ofWell == wellSection && !derived) {
                lines.add(
                        new HeaderLine(entry.getMnemonic(), entry.getUnit(), entry.getValue(), entry.getDescription()));
            }
        }
        return lines;
    }

    static String entry(Well well, String mnemonic) {
        return well.getHeader().stream()
                .filter(entry -> entry.getMnemonic().equalsIgnoreCase(mnemonic))
                .map(HeaderEntry::getValue)
                .findFirst()
                .orElse("");
    }

    private static void append(StringBuilder text, String title, List<HeaderLine> given) {
        // Readers differ on which colon ends the value, so a description has none.
        List<HeaderLine> lines = given.stream()
                .map(line -> new HeaderLine(
                        mnemonic(line.mnemonic()),
                        oneLine(line.unit()).replace(" ", "").replaceAll(":(?!mm|ss)", "/"),
                        title.equals("~Well")
                                ? oneLine(line.value())
                                : oneLine(line.value()).replaceAll(" +:", ":"),
                        oneLine(line.description()).replace(':', ';')))
                .toList();
        String format = "%-" + widest(lines, HeaderLine::mnemonic) + "s .%-" + widest(lines, HeaderLine::unit) + "s  %-"
                + widest(lines, HeaderLine::value) + "s : %s";
        text.append(lines.isEmpty() ? "" : title + "\n");
        for (HeaderLine line : lines) {
            text.append(
                    String.format(Locale.ROOT, format, line.mnemonic(), line.unit(), line.value(), line.description())
                            .stripTrailing());
            text.append('\n');
        }
    }

    private static int widest(List<HeaderLine> lines, Function<HeaderLine, String> field) {
        return Math.min(40, lines.stream().map(field).mapToInt(String::length).reduce(1, Math::max));
    }

    /** Without the spaces, dots and colons that the standard forbids. */
    static String mnemonic(String name) {
        String mnemonic = oneLine(name).replaceAll("[\\s.:]+", "_").replaceFirst("^[~#]", "_");
        return mnemonic.isEmpty() ? "UNKNOWN" : mnemonic;
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]+", " ").strip();
    }
}
