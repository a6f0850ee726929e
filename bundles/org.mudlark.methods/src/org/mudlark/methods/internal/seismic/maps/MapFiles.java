package org.mudlark.methods.internal.seismic.maps;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.run.Outputs;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.GridWriter;
import org.mudlark.core.seismic.LineRange;
import org.mudlark.methods.internal.seismic.maps.MapCell.Value;
import org.mudlark.methods.internal.seismic.survey.SurveyMap;
import org.mudlark.model.files.AtomicFile;

/**
 * A map as files: a table with a row for each trace, and for a cube with coordinates, a ZMAP grid of each value.
 *
 * @param origin lines that say what made it
 */
public record MapFiles(WindowMap map, Geometry geometry, SurveyMap survey, List<String> origin) {

    private static final String TABLE = Outputs.TABLES + "/map.csv";

    /** Every file that a map may have, below its folder. */
    public static List<String> possibleNames() {
        return Stream.concat(Stream.of(TABLE), Stream.of(Value.values()).map(MapFiles::gridName))
                .toList();
    }

    public List<Path> writeIn(Path folder) {
        Map<String, AtomicFile.Content> files = contents();
        files.forEach((name, content) -> AtomicFile.write(folder.resolve(name), content));
        return files.keySet().stream().map(folder::resolve).toList();
    }

    /** An earlier map would pass for that of the volumes beside it. */
    public static void clear(Path folder) throws IOException {
        for (String name : possibleNames()) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    /** By their names below the folder. */
    public Map<String, AtomicFile.Content> contents() {
        Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
        files.put(TABLE, this::writeTable);
        if (survey instanceof SurveyMap.Grid) {
            map.values().forEach(value -> files.put(gridName(value), out -> writeGrid(value, out)));
        }
        return files;
    }

    private static String gridName(Value value) {
        return "maps/" + value.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".zmap";
    }

    private void writeTable(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        List<Value> values = map.values();
        text.write(values.stream()
                .map(map::heading)
                .map(heading ->
                        heading.matches("(?s).*[,\"\\r\\n].*") ? '"' + heading.replace("\"", "\"\"") + '"' : heading)
                .collect(Collectors.joining(",", "Inline,Crossline,X,Y,", "\n")));
        map.cells().forEach(cell -> {
            StringJoiner row = new StringJoiner(",", "", "\n").add(cell.inline() + "," + cell.crossline());
            Stream.of(cell.x(), cell.y()).forEach(place -> row.add(plain(Math.rint(1000 * place) / 1000)));
            values.forEach(value -> row.add(Float.isNaN(cell.get(value)) ? "" : Float.toString(cell.get(value))));
            text.write(row.toString());
        });
        text.flush();
    }

    private static String plain(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).toPlainString() : "";
    }

    /** ZMAP cannot be rotated, so each node of a grid that faces north takes the bin in which it lies. */
    private void writeGrid(Value value, OutputStream out) throws IOException {
        LineRange inlines = geometry.inlines();
        LineRange crosslines = geometry.crosslines();
        float[][] bins = map.cells().grid(value, inlines, crosslines);
        List<SurveyMap.Point> corners = IntStream.range(0, 4)
                .mapToObj(i -> new SurveyMap.Spot(
                        i < 2 ? inlines.min() : inlines.max(), i % 2 == 0 ? crosslines.min() : crosslines.max()))
                .flatMap(spot -> survey.pointAt(spot).stream())
                .toList();
        double spacing = Math.max(
                0.1,
                Math.rint(10
                                * Math.min(
                                        survey.binSize().perInline() * inlines.increment(),
                                        survey.binSize().perCrossline() * crosslines.increment()))
                        / 10);
        DoubleSummaryStatistics x =
                corners.stream().mapToDouble(SurveyMap.Point::x).summaryStatistics();
        DoubleSummaryStatistics y =
                corners.stream().mapToDouble(SurveyMap.Point::y).summaryStatistics();
        double west = Math.rint(10 * x.getMin()) / 10;
        double south = Math.rint(10 * y.getMin()) / 10;
        float[][] nodes = new float[(int) Math.round((x.getMax() - west) / spacing) + 1]
                [(int) Math.round((y.getMax() - south) / spacing) + 1];
        for (int column = 0; column < nodes.length; column++) {
            for (int row = 0; row < nodes[column].length; row++) {
                SurveyMap.Spot spot = survey.spotAt(new SurveyMap.Point(west + column * spacing, south + row * spacing))
                        .orElseThrow();
                int across = MapCells.placeOf(crosslines.nearest(spot.crossline()), crosslines);
                int down = MapCells.placeOf(inlines.nearest(spot.inline()), inlines);
                nodes[column][row] = across < 0 || down < 0 ? Float.NaN : bins[across][down];
            }
        }
        Registry.installed()
                .writer(GridWriter.class, "zmap")
                .write(
                        new GridWriter.Grid(value.name(), west, south, spacing, nodes),
                        Stream.concat(
                                        Stream.of(map.target() + ", " + map.window() + ": " + map.title(value) + ", "
                                                + map.unitOf(value)),
                                        origin.stream())
                                .toList(),
                        out);
    }
}
