package org.mudlark.core.seismic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which trace of a file stands at each inline and crossline. It is held as runs of evenly numbered traces, so a survey
 * costs about one entry per line, whatever its outline and sort order.
 */
public final class Geometry {

    /** Traces that follow one another both in the file and along one line, numbered from {@code first} by {@code step}. */
    public record Run(long trace, int count, int line, int first, int step) {

        int number(int offset) {
            return first + offset * step;
        }

        int least() {
            return Math.min(first, number(count - 1));
        }

        int greatest() {
            return Math.max(first, number(count - 1));
        }
    }

    private final boolean numbered;
    private final boolean inlineSorted;
    private final long traceCount;
    private final List<Run> runs;
    private final Map<Integer, NavigableMap<Integer, Run>> lines = new HashMap<>();
    private final LineRange inlines;
    private final LineRange crosslines;

    /**
     * Makes a geometry again from the values of its accessors, as another process would.
     *
     * @param runs in the order of the file; at least one
     */
    public Geometry(boolean numbered, boolean inlineSorted, long traceCount, List<Run> runs) {
        this.numbered = numbered;
        this.inlineSorted = inlineSorted;
        this.traceCount = traceCount;
        this.runs = List.copyOf(runs);
        runs.stream().collect(Collectors.groupingBy(Run::line)).forEach((line, own) -> lines.put(line, index(own)));
        LineRange across = LineRange.of(runs.stream().mapToInt(Run::line));
        LineRange along = LineRange.of(runs.stream()
                .map(run -> new Run(0, run.count, 0, run.first, run.step))
                .distinct()
                .flatMapToInt(run -> IntStream.range(0, run.count).map(run::number)));
        inlines = inlineSorted ? across : along;
        crosslines = inlineSorted ? along : across;
    }

    /** A full grid, sorted by inline and numbered in steps of 1. */
    public static Geometry grid(int firstInline, int inlines, int firstCrossline, int crosslines) {
        return new Geometry(
                true,
                true,
                (long) inlines * crosslines,
                IntStream.range(0, inlines)
                        .mapToObj(i -> new Run((long) i * crosslines, crosslines, firstInline + i, firstCrossline, 1))
                        .toList());
    }

    /** Whether the file gives inline and crossline numbers. If not, it is a 2D line, taken as inline 1. */
    public boolean numbered() {
        return numbered;
    }

    /** Whether the file runs along inlines rather than along crosslines. */
    public boolean inlineSorted() {
        return inlineSorted;
    }

    public long traceCount() {
        return traceCount;
    }

    public List<Run> runs() {
        return runs;
    }

    public LineRange inlines() {
        return inlines;
    }

    public LineRange crosslines() {
        return crosslines;
    }

    /** How many different places hold a trace. It is less than the count of traces in gathers. */
    public long occupiedBins() {
        return lines.values().stream()
                .flatMap(line -> line.values().stream())
                .mapToLong(run -> run.step == 0 ? 1 : run.count)
                .sum();
    }

    /** The index of the first trace at a place, if there is one. */
    public OptionalLong traceAt(int inline, int crossline) {
        NavigableMap<Integer, Run> line = lines.get(inlineSorted ? inline : crossline);
        int number = inlineSorted ? crossline : inline;
        Map.Entry<Integer, Run> entry = line == null ? null : line.floorEntry(number);
        if (entry == null || number > entry.getValue().greatest()) {
            return OptionalLong.empty();
        }
        Run run = entry.getValue();
        long distance = (long) number - run.first;
        if (distance == 0) {
            return OptionalLong.of(run.trace);
        }
        return distance % run.step == 0 ? OptionalLong.of(run.trace + distance / run.step) : OptionalLong.empty();
    }

    /** The traces from one inline to another, both included, in the order of the file. */
    public List<TraceRange> tracesOfInlines(int from, int to) {
        if (from <= inlines.min() && to >= inlines.max()) {
            return List.of(new TraceRange(0, traceCount));
        }
        List<TraceRange> ranges = new ArrayList<>();
        for (Run run : runs) {
            for (int i = 0; i < run.count; i += inlineSorted ? run.count : 1) {
                int inline = inlineSorted ? run.line : run.number(i);
                if (inline >= from && inline <= to) {
                    append(ranges, new TraceRange(run.trace + i, inlineSorted ? run.count : 1));
                }
            }
        }
        return ranges;
    }

    private static void append(List<TraceRange> ranges, TraceRange next) {
        int last = ranges.size() - 1;
        if (last >= 0 && ranges.get(last).end() == next.first()) {
            ranges.set(
                    last,
                    new TraceRange(ranges.get(last).first(), ranges.get(last).count() + next.count()));
        } else {
            ranges.add(next);
        }
    }

    /** Orders one line's runs by number. Runs that interleave or repeat are taken apart into single traces. */
    private static NavigableMap<Integer, Run> index(List<Run> line) {
        NavigableMap<Integer, Run> index = new TreeMap<>();
        for (Run run : line) {
            Map.Entry<Integer, Run> before = index.floorEntry(run.greatest());
            if (before != null && before.getValue().greatest() >= run.least()) {
                return singleTraces(line);
            }
            index.put(run.least(), run);
        }
        return index;
    }

    private static NavigableMap<Integer, Run> singleTraces(List<Run> line) {
        NavigableMap<Integer, Run> index = new TreeMap<>();
        for (Run run : line) {
            for (int i = 0; i < run.count; i++) {
                index.putIfAbsent(run.number(i), new Run(run.trace + i, 1, run.line, run.number(i), 0));
            }
        }
        return index;
    }

    /** Gathers a geometry from the numbers of each trace in turn. */
    public static final class Builder {

        private final boolean numbered;
        private final boolean inlineSorted;
        private final List<Run> runs = new ArrayList<>();
        private long traces;

        /** A wrong guess at the sort order costs memory and nothing else. */
        public Builder(boolean numbered, boolean inlineSorted) {
            this.numbered = numbered;
            this.inlineSorted = inlineSorted;
        }

        public void add(int inline, int crossline) {
            int line = inlineSorted ? inline : crossline;
            int number = inlineSorted ? crossline : inline;
            if (!extend(line, number)) {
                runs.add(new Run(traces, 1, line, number, 0));
            }
            traces++;
        }

        /** Counts a trace that stands nowhere, such as padding with a blank header. */
        public void skip() {
            traces++;
        }

        public Geometry build() {
            return new Geometry(numbered, inlineSorted, traces, runs);
        }

        private boolean extend(int line, int number) {
            if (runs.isEmpty()) {
                return false;
            }
            Run last = runs.get(runs.size() - 1);
            long step = (long) number - last.number(last.count - 1);
            boolean follows = last.line == line && last.trace + last.count == traces;
            if (!follows || step != (int) step || last.count > 1 && step != last.step) {
                return false;
            }
            runs.set(runs.size() - 1, new Run(last.trace, last.count + 1, line, last.first, (int) step));
            return true;
        }
    }
}
