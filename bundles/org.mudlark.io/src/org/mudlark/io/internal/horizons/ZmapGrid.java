package org.mudlark.io.internal.horizons;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.Lines;

/** ZMAP Plus grids. The bounds are those of the nodes, and the values run down each column from the north-west. */
final class ZmapGrid {

    private static final int HEADER_FIELDS = 11;

    private ZmapGrid() {}

    static boolean starts(String line) {
        return line.matches("(?i)\\s*@.*,\\s*GRID\\s*(,.*)?");
    }

    /** The header gives the field's width, the null as number and as text, the decimals, the first column, the size and the bounds. */
    static void read(Lines lines, Picks picks) throws IOException {
        picks.format("ZMAP");
        List<String> header = new ArrayList<>();
        lines.next();
        while (header.size() < 2 * HEADER_FIELDS
                && lines.next()
                && !lines.text().strip().startsWith("@")) {
            if (holdsValues(lines.text())) {
                header.addAll(List.of(lines.text().strip().split("\\s*,\\s*")));
            }
        }
        IntToDoubleFunction field = i -> i < header.size() ? Decimals.parse(header.get(i)) : Double.NaN;
        float none = (float) field.applyAsDouble(Double.isNaN(field.applyAsDouble(1)) ? 2 : 1);
        double implied = Double.isNaN(field.applyAsDouble(3)) ? 1 : Math.pow(10, field.applyAsDouble(3));
        long rows = (long) field.applyAsDouble(5);
        double columns = field.applyAsDouble(6);
        double west = field.applyAsDouble(7);
        double north = field.applyAsDouble(10);
        double perColumn = (field.applyAsDouble(8) - west) / Math.max(1, columns - 1);
        double perRow = (north - field.applyAsDouble(9)) / Math.max(1, rows - 1);
        long down = Math.max(1, rows);
        GridNodes nodes = new GridNodes(
                columns,
                rows,
                node -> new double[] {west + Math.floorDiv(node, down) * perColumn, north - node % down * perRow},
                picks);
        while (lines.next()) {
            String text = lines.text();
            for (String word : GridNodes.fields(holdsValues(text) ? text : "")) {
                double value = GridNodes.number(word, lines.number(), picks);
                boolean pointless = implied != 1 && word.matches("[-+]?\\d+") && (float) value != none;
                if (pointless) {
                    picks.remarks()
                            .at(lines.number(), "values without a decimal point are scaled by the header's decimals.");
                }
                nodes.accept((float) value == none ? Double.NaN : pointless ? value / implied : value);
            }
        }
        nodes.finish();
    }

    private static boolean holdsValues(String line) {
        return !line.matches("\\s*(!.*|\\+(?![\\d.]).*)?");
    }
}
