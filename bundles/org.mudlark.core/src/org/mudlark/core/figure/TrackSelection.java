package org.mudlark.core.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.units.Meaning;

/** Chooses the tracks that are worth seeing in a well, or of some of its runs. */
record TrackSelection(Logs logs) {
    private static final String PREDICTED = "_PRED";
    private static final Pattern COMPANION = Pattern.compile(".*_(SD|LO|HI|FLAG|DOUBT|PROB)");
    private static final int MOST_TRACKS = 14;
    private static final int MOST_CLASSES = 40;

    /** A curve that holds each value for more rows than this, on average, is a parameter and not a result. */
    private static final int ROWS_PER_CONSTANT = 50;

    private static final List<Meaning> INTERPRETED = List.of(
            Meaning.SHALE_VOLUME,
            Meaning.POROSITY,
            Meaning.WATER_SATURATION,
            Meaning.PERMEABILITY,
            Meaning.TOC,
            Meaning.CLAY,
            Meaning.GRAIN_DENSITY);

    /** The logs, then classes, labels, predictions and interpretations. Of a method's runs it takes the newest. */
    Template ofWell() {
        List<Template.Column> tracks =
                new ArrayList<>(CustomaryTracks.suitedTo(logs).tracks());
        tracks.add(1, columnOf(List.of(Meaning.SPONTANEOUS_POTENTIAL.key())).withWidth(0.6));
        List<Curve> computed = newest(
                logs.well().getCurveSets().stream().filter(CurveSet::isDerived).flatMap(this::resultsIn));
        List<Curve> curves = newest(Stream.concat(logs.curves().stream(), computed.stream()));
        List<Curve> predictions = curves.stream()
                .filter(curve -> curve.getName().endsWith(PREDICTED))
                .toList();
        Stream<List<String>> classes = curves.stream()
                .filter(curve -> !curve.getName().matches(".*_(PRED|FLAG|DOUBT)")
                        && (curve.getLegend() != null || logs.meaningOf(curve).isEmpty())
                        && Quantity.of(logs, curve)
                                .legend()
                                .filter(legend -> legend.names().size() <= MOST_CLASSES)
                                .isPresent())
                .map(curve -> List.of(wordFor(curve)));
        Stream<List<String>> labels = logs.well().getLabels().stream().map(label -> List.of(label.getName()));
        Stream<List<String>> interpreted = INTERPRETED.stream()
                .filter(meaning ->
                        predictions.stream().noneMatch(curve -> curve.getName().equals(meaning.name() + PREDICTED)))
                .map(meaning -> interpreted(meaning, computed));
        Stream<List<String>> others = computed.stream()
                .filter(curve -> logs.meaningOf(curve)
                                .flatMap(logs::curve)
                                .filter(curve::equals)
                                .isEmpty()
                        && Quantity.of(logs, curve)
                                .meaning()
                                .filter(INTERPRETED::contains)
                                .isEmpty())
                .map(curve -> List.of(wordFor(curve)));
        Stream.of(classes, labels, predictions.stream().map(curve -> List.of(wordFor(curve))), interpreted, others)
                .flatMap(words -> words)
                .distinct()
                .forEach(words -> tracks.add(columnOf(words)));
        tracks.removeIf(column -> WellPlots.track(logs, column).isEmpty());
        if (tracks.size() < 3) {
            addUnusual(tracks);
        }
        return new Template(tracks);
    }

    /** As many as a page holds. They are dropped from the right, but never a saturation or a prediction. */
    Template forPage() {
        List<Template.Column> tracks = new ArrayList<>(ofWell().tracks());
        for (int i = tracks.size() - 1; i >= 0 && tracks.size() > MOST_TRACKS; i--) {
            if (Quantity.find(logs, tracks.get(i).curves().get(0).curve())
                    .filter(found -> found.name().endsWith(PREDICTED)
                            || found.meaning().equals(Optional.of(Meaning.WATER_SATURATION)))
                    .isEmpty()) {
                tracks.remove(i);
            }
        }
        return new Template(tracks);
    }

    /** The first logs, and a track for each result of some sets, in which their curves of one name are overlaid. */
    Template ofSets(List<CurveSet> sets) {
        List<Curve> results = sets.stream().flatMap(this::resultsIn).toList();
        // A method that gives nothing but flags or constants must still show something.
        List<Curve> shown = results.isEmpty()
                ? sets.stream().flatMap(set -> set.getCurves().stream()).toList()
                : results;
        Map<String, List<String>> words = new LinkedHashMap<>();
        for (Curve curve : shown) {
            String address = CurveAddress.of(curve).toString();
            words.computeIfAbsent(
                            Quantity.of(logs, curve).legend().isPresent() ? address : curve.getName(),
                            track -> new ArrayList<>())
                    .add(address);
        }
        Stream<Template.Column> context = CustomaryTracks.suitedTo(logs).tracks().stream()
                .filter(column -> WellPlots.track(logs, column).isPresent())
                .limit(words.size() > 4 ? 2 : 4);
        return new Template(Stream.concat(context, words.values().stream().map(TrackSelection::columnOf))
                .toList());
    }

    /** The newest run's curves of a meaning, over the one that serves it; with neither, its samples. */
    private List<String> interpreted(Meaning meaning, List<Curve> computed) {
        List<Curve> alike = computed.stream()
                .filter(curve -> Quantity.of(logs, curve).meaning().equals(Optional.of(meaning)))
                .toList();
        int run = alike.stream().mapToInt(TrackSelection::runOf).max().orElse(0);
        List<String> words = new ArrayList<>(alike.stream()
                .filter(curve -> runOf(curve) == run && !logs.curve(meaning).equals(Optional.of(curve)))
                .map(this::wordFor)
                .toList());
        if (words.isEmpty() || logs.has(meaning)) {
            words.add(meaning.key());
        }
        return words;
    }

    /** A well of unusual logs should not come out nearly blank. */
    private void addUnusual(List<Template.Column> tracks) {
        Set<String> shown = WellPlots.of(logs, new Template(tracks)).tracks().stream()
                .flatMap(track -> track.items().stream())
                .map(TrackItem::name)
                .collect(Collectors.toSet());
        logs.curves().stream()
                .filter(curve -> curve.getLegend() == null
                        && !shown.contains(curve.getName())
                        && !COMPANION.matcher(curve.getName()).matches())
                .map(curve -> columnOf(List.of(wordFor(curve))))
                .filter(column -> WellPlots.track(logs, column).isPresent())
                .limit(6)
                .forEach(tracks::add);
    }

    /** A bare name where that is enough, since it also carries to wells in which the curve came from a file. */
    private String wordFor(Curve curve) {
        if (CurveAddress.parse(curve.getName()).in(logs.well()).size() == 1) {
            return curve.getName();
        }
        return (runOf(curve) < 0 ? CurveAddress.acrossWells(curve) : CurveAddress.of(curve)).toString();
    }

    private static List<Curve> newest(Stream<Curve> curves) {
        Map<String, Curve> byName = new LinkedHashMap<>();
        curves.forEach(
                curve -> byName.merge(curve.getName(), curve, (one, other) -> runOf(other) > runOf(one) ? other : one));
        return List.copyOf(byName.values());
    }

    /** Negative for a curve from a file. */
    private static int runOf(Curve curve) {
        return curve.eContainer() instanceof CurveSet set && set.isDerived() ? set.getRun() : -1;
    }

    /** A prediction's deviation, bounds and flag are drawn with it. Other flags, and constants, get no track unless asked for. */
    private Stream<Curve> resultsIn(CurveSet set) {
        return set.getCurves().stream()
                .filter(curve -> !COMPANION.matcher(curve.getName()).matches()
                        && (curve.getLegend() != null
                                || curve.getName().endsWith(PREDICTED)
                                || logs.aliases()
                                        .meaningOf(curve.getName())
                                        .filter(INTERPRETED::contains)
                                        .isPresent()
                                || varies(curve)));
    }

    private static boolean varies(Curve curve) {
        double[] values = curve.getValues().present().toArray();
        long changes = IntStream.range(1, values.length)
                .filter(row -> values[row] != values[row - 1])
                .count();
        return changes * ROWS_PER_CONSTANT > values.length
                && !DoubleStream.of(values).allMatch(value -> value == 0 || value == 1);
    }

    private static Template.Column columnOf(List<String> words) {
        return Template.Column.of(words.stream().map(Template.Entry::of).toArray(Template.Entry[]::new));
    }
}
