package org.mudlark.ui.internal.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of the manual broken into lines, so that a text widget can set it with tab stops. */
final class TableLines {

    static final int GAP = 18;

    private final List<List<List<Phrase>>> rows;
    private final ToIntFunction<Phrase> measure;
    private final int[] widths;

    /** Columns get their widest word, and share the rest of the width by how much more they want. */
    TableLines(List<List<List<Phrase>>> cells, ToIntFunction<Phrase> measure, int width) {
        this.measure = measure;
        rows = cells.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.stream().flatMap(Phrase::words).toList())
                        .toList())
                .toList();
        int[] least = byColumn(cell -> cell.stream().mapToInt(measure).max().orElse(0));
        int[] wanted = byColumn(cell -> cell.stream().mapToInt(measure).sum());
        double spare = width - GAP * least.length - IntStream.of(least).sum();
        double share = Math.max(
                0,
                Math.min(
                        1,
                        spare
                                / Math.max(
                                        1,
                                        IntStream.of(wanted).sum()
                                                - IntStream.of(least).sum())));
        widths = IntStream.range(0, least.length)
                .map(column -> least[column] + (int) (share * (wanted[column] - least[column])))
                .toArray();
    }

    /** Where each column after the first begins. */
    int[] tabStops() {
        int[] stops = IntStream.of(widths).map(each -> each + GAP).toArray();
        Arrays.parallelPrefix(stops, Integer::sum);
        return stops;
    }

    /** The lines of a row, with a tab between its cells. */
    List<List<Phrase>> linesOf(int row) {
        List<List<List<Phrase>>> cells = IntStream.range(0, widths.length)
                .mapToObj(column -> wrap(rows.get(row).get(column), widths[column]))
                .toList();
        Phrase tab = new Phrase("\t", Phrase.Face.PLAIN, "");
        return IntStream.range(0, cells.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(line -> cells.stream()
                        .flatMap(cell -> Stream.concat(
                                Stream.of(tab), line < cell.size() ? cell.get(line).stream() : Stream.empty()))
                        .skip(1)
                        .toList())
                .toList();
    }

    private int[] byColumn(ToIntFunction<List<Phrase>> size) {
        return IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .map(row -> row.get(column))
                        .mapToInt(size)
                        .max()
                        .orElse(0))
                .toArray();
    }

    private List<List<Phrase>> wrap(List<Phrase> words, int width) {
        List<List<Phrase>> lines = new ArrayList<>();
        int used = 0;
        for (Phrase word : words) {
            int size = measure.applyAsInt(word);
            if (lines.isEmpty() || used + size > width) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(word);
            used += size;
        }
        return lines;
    }
}
