package org.mudlark.validation;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The rows of a table of wells, without the well's name, from which trials write their own inputs. */
record WellTableText(String heading, Map<String, List<String>> rows) {
    private static final List<String> FORCE_LOGS = List.of("DEPT", "GR", "RDEP", "RMED", "RHOB", "NPHI", "PEF", "DTC");

    /** The Espirito Santo table, whose last column is TOC, and whose first is the depth. */
    static WellTableText toc() throws IOException {
        List<String> lines = Files.readAllLines(Mudlark.shared("data/toc-espirito-santo/toc.csv"));
        Map<String, List<String>> rows = new TreeMap<>();
        lines.stream()
                .skip(1)
                .map(line -> line.split(",", 4))
                .forEach(cells ->
                        rows.computeIfAbsent(cells[0], any -> new ArrayList<>()).add(cells[3]));
        return new WellTableText(lines.get(0).split(",", 4)[3], rows);
    }

    /** Every second FORCE well: those that had no part in choosing a setting. */
    static List<Path> oddForceWells() throws IOException {
        try (Stream<Path> all = Files.list(Mudlark.shared("data/force2020/wells"))) {
            List<Path> files = all.sorted().toList();
            return IntStream.range(0, files.size() / 2)
                    .mapToObj(i -> files.get(2 * i + 1))
                    .toList();
        }
    }

    /** Every tenth row with a sonic, of those wells. */
    static WellTableText sonic() throws IOException {
        Map<String, List<String>> rows = new TreeMap<>();
        for (Path file : oddForceWells()) {
            try (var reader = new BufferedReader(
                    new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
                rows.put("W" + (2 * rows.size() + 1), everyTenth(reader.lines().toList()));
            }
        }
        return new WellTableText("DEPT (m),GR,RDEP,RMED,RHOB,NPHI,PEF,DTC", rows);
    }

    private static List<String> everyTenth(List<String> las) {
        List<String> names = las.subList(las.indexOf("~Curve") + 1, las.indexOf("~Other")).stream()
                .map(line -> line.split("\\.")[0])
                .toList();
        return IntStream.iterate(las.indexOf("~A") + 1, line -> line < las.size(), line -> line + 10)
                .mapToObj(line -> las.get(line).strip().split(" +"))
                .map(cells -> FORCE_LOGS.stream()
                        .map(names::indexOf)
                        .map(column -> column < 0 || cells[column].equals("-999.25") ? "" : cells[column])
                        .collect(Collectors.joining(",")))
                .filter(row -> !row.endsWith(","))
                .toList();
    }

    /** Those at even or odd places, in the order of their names. Settings were chosen on the even ones. */
    List<String> half(int parity) {
        List<String> names = List.copyOf(rows.keySet());
        return IntStream.range(0, names.size())
                .filter(i -> i % 2 == parity)
                .mapToObj(names::get)
                .toList();
    }

    List<String> withAtLeast(int count, Collection<String> wells) {
        return wells.stream().filter(well -> rows.get(well).size() >= count).toList();
    }

    Path write(Path file, List<String> wells, String prefix) throws IOException {
        return write(file, wells, prefix, heading, (row, line) -> line);
    }

    /** Writes some wells under names with a prefix. Each row is changed, given its number; an empty one is left out. */
    Path write(Path file, List<String> wells, String prefix, String columns, BiFunction<Integer, String, String> change)
            throws IOException {
        List<String> lines = new ArrayList<>(List.of("WELL," + columns));
        for (String well : wells) {
            for (int row = 0; row < rows.get(well).size(); row++) {
                String line = change.apply(row, rows.get(well).get(row));
                if (!line.isEmpty()) {
                    lines.add(prefix + well + "," + line);
                }
            }
        }
        return Files.write(file, lines);
    }
}
