package org.mudlark.example.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.mudlark.core.format.Content;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.WellFile;
import org.mudlark.core.format.WellReader;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;

/**
 * Reads one well from a GSLIB table: a title, which is taken as the well's name; the number of columns; a line for
 * each column with its name and perhaps its unit; then rows of numbers, depth first. Values from -999 down are nulls.
 */
public final class GslibReader implements WellReader {
    private static final int FIRST_NAME = 2;
    private static final double NULL_LIMIT = -999;

    @Override
    public WellFile read(Path file, Content content, ReadOptions options, Warnings warnings) {
        if (content != Content.LOGS) {
            throw BadInputException.in(file, "a GSLIB file is read as logs only. Give side tables as CSV.");
        }
        List<String> lines = lines(file);
        int columns = columnCount(file, lines);
        List<double[]> rows = IntStream.range(FIRST_NAME + columns, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .mapToObj(i -> row(file, i + 1, lines.get(i), columns))
                .toList();
        List<Curve> curves = IntStream.range(0, columns)
                .mapToObj(column -> curve(lines.get(FIRST_NAME + column), rows, column))
                .toList();

        CurveSet set = Wells.curveSet("", Domain.DEPTH, curves.get(0));
        set.getCurves().addAll(curves.subList(1, columns));
        Well well = Wells.well(lines.get(0).strip(), curves.get(0).getUnit());
        well.getCurveSets().add(set);
        return new WellFile("GSLIB", "", List.of(well), List.of());
    }

    private static List<String> lines(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static int columnCount(Path file, List<String> lines) {
        String count = lines.size() > 1 ? words(lines.get(1))[0] : "";
        if (!count.matches("[1-9]\\d{0,5}") || lines.size() < FIRST_NAME + Integer.parseInt(count)) {
            throw BadInputException.at(file, 2, "this should be the number of columns, with a name for each below it.");
        }
        return Integer.parseInt(count);
    }

    private static double[] row(Path file, int lineNumber, String line, int columns) {
        String[] words = words(line);
        if (words.length != columns) {
            throw BadInputException.at(file, lineNumber, "a row needs " + columns + " values. Write -999 for a null.");
        }
        double[] row = new double[columns];
        for (int i = 0; i < columns; i++) {
            try {
                double value = Double.parseDouble(words[i]);
                row[i] = value <= NULL_LIMIT ? Double.NaN : value;
            } catch (NumberFormatException e) {
                throw BadInputException.at(file, lineNumber, "'" + words[i] + "' is no number. Write -999 for a null.");
            }
        }
        if (Double.isNaN(row[0])) {
            throw BadInputException.at(file, lineNumber, "the depth is null. Remove the row.");
        }
        return row;
    }

    private static Curve curve(String heading, List<double[]> rows, int column) {
        String[] words = words(heading);
        double[] values = rows.stream().mapToDouble(row -> row[column]).toArray();
        return Wells.curve(words[0], words.length > 1 ? words[1] : "", "", values);
    }

    private static String[] words(String line) {
        return line.strip().split("\\s+");
    }
}
