package org.mudlark.core.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.LabelledInterval;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;

/** Turns the curves, samples and labels of one well into the items of tracks, in order of depth. */
final class TrackItems {

    private static final String PREDICTED = "_PRED";

    /** For a curve that is laid over one of its own kind, whose customary colour is taken. */
    private static final List<Colour> OVERLAID =
            List.of(Colour.PURPLE, Colour.ORANGE, Colour.SKY, Colour.INK, Colour.BROWN);

    private final Logs logs;
    private final int[] rows;
    private final double[] depth;

    TrackItems(Logs logs) {
        this.logs = logs;
        rows = logs.index().downward();
        depth = downward(logs.index().toArray());
    }

    List<TrackItem> of(List<Template.Entry> entries) {
        List<TrackItem> items = new ArrayList<>();
        Map<Meaning, Quantity> firsts = new EnumMap<>(Meaning.class);
        Set<String> kinds = new HashSet<>();
        for (Template.Entry entry : entries) {
            Optional<Quantity> found = Quantity.find(logs, entry.curve());
            if (found.isEmpty()) {
                items.addAll(withoutCurve(entry));
                continue;
            }
            Quantity quantity = found.get();
            boolean first = kinds.add(quantity.meaning().map(Meaning::key).orElse(quantity.name()));
            Template.Entry look = first ? lookOf(entry, quantity) : overlaid(entry, quantity, items);
            if (quantity.name().endsWith(PREDICTED)) {
                items.addAll(prediction(
                        look,
                        targetOf(quantity),
                        name -> name.equals(quantity.name()) ? found : quantity.beside(logs, name),
                        "Interval",
                        first));
            } else {
                items.addAll(of(look, quantity, first));
                quantity.meaning().ifPresent(meaning -> firsts.putIfAbsent(meaning, quantity));
            }
        }
        // Outside reservoir the equations give saturations that would read as pay.
        Optional.ofNullable(firsts.get(Meaning.WATER_SATURATION))
                .flatMap(saturation -> saturation.beside(logs, "NET"))
                .ifPresent(net -> {
                    double[] codes = downward(net.values());
                    String whose = entries.size() > 1 && !net.origin().isEmpty()
                            ? ", " + net.origin().split(",")[0]
                            : "";
                    items.add(new LogFlags("Not reservoir" + whose, Span.where(depth, row -> codes[row] == 0)));
                });
        if (firsts.containsKey(Meaning.DENSITY) && firsts.containsKey(Meaning.NEUTRON)) {
            String density = firsts.get(Meaning.DENSITY).name();
            String neutron = firsts.get(Meaning.NEUTRON).name();
            items.add(new Crossover("Crossover", density, neutron, Colour.YELLOW));
            items.add(new Crossover("", neutron, density, Colour.GREY));
        }
        return items;
    }

    /** An entry that asks for no look gets the customary one of its curve's kind. */
    private static Template.Entry lookOf(Template.Entry entry, Quantity quantity) {
        if (!entry.scale().equals(Scale.AUTO)
                || entry.colour() != Colour.AUTO
                || !entry.classes().isEmpty()
                || quantity.name().endsWith(PREDICTED)
                || Quantity.meaningOfKey(entry.curve()).isPresent()) {
            return entry;
        }
        return quantity.meaning()
                .map(CustomaryTracks::of)
                .orElse(quantity.logarithmic() ? entry.on(Scale.AUTO_LOG) : entry);
    }

    /** Unless it asks for a look, it is a bare line in a colour of its own, on the scale of the curve that it is compared with. */
    private static Template.Entry overlaid(Template.Entry entry, Quantity quantity, List<TrackItem> earlier) {
        if (!entry.equals(Template.Entry.of(entry.curve()))) {
            return lookOf(entry, quantity);
        }
        List<LogCurve> curves = earlier.stream()
                .filter(LogCurve.class::isInstance)
                .map(LogCurve.class::cast)
                .toList();
        Template.Entry look = lookOf(entry, quantity);
        return look.filled(LogCurve.Fill.NONE)
                .on(curves.stream()
                        .filter(curve -> curve.unit().equals(quantity.unit()))
                        .map(LogCurve::scale)
                        .findFirst()
                        .orElse(look.scale()))
                .in(OVERLAID.stream()
                        .filter(colour -> curves.stream()
                                .noneMatch(curve -> curve.colour() == colour
                                        || colour == Colour.PURPLE && curve.colour() == Colour.NAVY))
                        .findFirst()
                        .orElse(Colour.AUTO));
    }

    /** What a T_PRED is of: T, or the address of T if its description ends in one. */
    private static String targetOf(Quantity predicted) {
        String name = predicted.name().substring(0, predicted.name().length() - PREDICTED.length());
        String description = predicted.curve().map(Curve::getDescription).orElse("");
        String start = "Predicted " + name + "@";
        return description.startsWith(start) && !description.contains(";")
                ? name + "@" + description.substring(start.length())
                : name;
    }

    /** What the predictions of a target are named after: SW for the address SW@3, but RW@75 for a curve of that name. */
    static String stemOf(String target, Function<String, Optional<Quantity>> curves) {
        return curves.apply(target + PREDICTED).isPresent()
                ? target
                : CurveAddress.parse(target).name();
    }

    List<TrackItem> prediction(
            Template.Entry entry,
            String target,
            Function<String, Optional<Quantity>> curves,
            String interval,
            boolean withTruth) {
        String name = stemOf(target, curves);
        Quantity predicted = curves.apply(name + PREDICTED).orElseThrow();
        List<TrackItem> items = new ArrayList<>();
        if (predicted.legend().isPresent()) {
            items.addAll(of(entry, predicted, false));
        } else {
            Optional<Quantity> truth = Quantity.find(logs, target);
            Optional<Meaning> meaning = Meaning.parse(name)
                    .or(() -> truth.flatMap(Quantity::meaning))
                    .filter(known -> Unit.parse(predicted.unit()).equals(Optional.of(known.unit())));
            Scale usual = meaning.map(known -> CustomaryTracks.of(known).scale())
                    .orElse(predicted.logarithmic() ? Scale.AUTO_LOG : Scale.AUTO);
            LogCurve curve = curve(
                    entry.on(entry.scale().equals(Scale.AUTO) ? usual : entry.scale())
                            .in(entry.colour() == Colour.AUTO ? Colour.PREDICTED : entry.colour()),
                    predicted);
            items.add(curve);
            curves.apply(name + "_LO")
                    .ifPresent(lower -> curves.apply(name + "_HI")
                            .ifPresent(upper -> items.add(new LogBand(
                                    interval,
                                    depth,
                                    downward(lower.values()),
                                    downward(upper.values()),
                                    curve.colour()))));
            items.addAll(withTruth ? truth(curve, target, name, meaning) : List.of());
        }
        curves.apply(name + "_FLAG")
                .ifPresent(flags -> items.add(LogFlags.of("Flagged", depth, downward(flags.values()))));
        return items;
    }

    LogClasses classes(String name, double[] codes, Legend legend) {
        ClassIndices classes = ClassIndices.of(downward(codes), legend, logs.well());
        return LogClasses.of(name, depth, classes.indices(), classes.categories());
    }

    private List<TrackItem> of(Template.Entry entry, Quantity quantity, boolean withSamples) {
        if (!entry.classes().isEmpty() || quantity.legend().isPresent()) {
            Map<Double, String> names =
                    new HashMap<>(quantity.legend().map(Legend::names).orElse(new TreeMap<>()));
            names.putAll(entry.classes());
            boolean shared = CurveAddress.parse(quantity.name()).in(logs.well()).size() > 1;
            // A column is too narrow for the run's parameters.
            String origin = quantity.origin().replaceFirst("^(run \\d+(, stale)?),.*", "$1");
            String name = quantity.name() + (shared ? ", " + origin : "");
            return List.of(classes(name, quantity.values(), Legend.ofCodes(names)));
        }
        LogCurve curve = curve(entry, quantity);
        if (scattered(curve.values())) {
            return List.of(scaleOnly(curve), LogSamples.of("", depth, curve.values()));
        }
        List<Measured> samples = quantity
                .meaning()
                .filter(meaning -> withSamples && !meaning.isLogged())
                .map(logs::measured)
                .orElse(List.of())
                .stream()
                .filter(measured -> measured.row() < 0)
                .toList();
        return samples.isEmpty() ? List.of(curve) : List.of(curve, samples("Samples", samples));
    }

    /** Labelled intervals or samples that go by an entry's name. */
    private List<TrackItem> withoutCurve(Template.Entry entry) {
        List<LabelledInterval> labels = logs.well().getLabels().stream()
                .filter(label -> label.getName().equalsIgnoreCase(entry.curve()))
                .toList();
        if (!labels.isEmpty()) {
            List<String> names = labels.stream()
                    .map(LabelledInterval::getLabel)
                    .distinct()
                    .sorted()
                    .toList();
            List<Category> categories = Category.named(names, logs.well());
            return List.of(new LogClasses(
                    labels.get(0).getName(),
                    labels.stream()
                            .map(label -> new LogClasses.Bed(
                                    new Span(label.getTop(), label.getBase()),
                                    categories.get(names.indexOf(label.getLabel()))))
                            .toList()));
        }
        Optional<Meaning> meaning = Meaning.parse(entry.curve());
        List<Measured> samples = meaning.map(logs::measured).orElseGet(() -> logs.measured(entry.curve()));
        if (samples.isEmpty()) {
            return List.of();
        }
        String name = meaning.map(known -> known.key().toUpperCase(Locale.ROOT)).orElse(entry.curve());
        LogCurve scale = LogCurve.of(
                        name, meaning.map(known -> known.unit().symbol()).orElse(""), new double[0], new double[0])
                .on(entry.scale());
        return List.of(scaleOnly(scale), samples("Samples", samples));
    }

    /** What was measured of a predicted quantity: a second curve where that is a log, and points otherwise. */
    private List<TrackItem> truth(LogCurve predicted, String target, String name, Optional<Meaning> meaning) {
        Optional<Curve> namesake = logs.curve(target);
        boolean byName = meaning.isEmpty() || namesake.isPresent() && !namesake.equals(logs.curve(meaning.get()));
        List<Measured> measured = byName ? logs.measured(target) : logs.measured(meaning.get());
        double[] byRow = logs.nulls();
        measured.stream().filter(each -> each.row() >= 0).forEach(each -> byRow[each.row()] = each.value());
        double[] log = downward(byRow);
        boolean continuous = Arrays.stream(log).anyMatch(Double::isFinite) && !scattered(log);
        List<Measured> points =
                measured.stream().filter(each -> !continuous || each.row() < 0).toList();
        List<TrackItem> items = new ArrayList<>();
        if (continuous) {
            items.add(LogCurve.of(name, predicted.unit(), depth, log)
                    .from((byName ? Quantity.find(logs, target) : Quantity.of(logs, meaning.get()))
                            .map(Quantity::origin)
                            .orElse(""))
                    .on(predicted.scale())
                    .in(Colour.MEASURED)
                    .drawn(Pen.THIN));
        }
        if (!points.isEmpty()) {
            items.add(samples("Measured", points));
        }
        return items;
    }

    private LogCurve curve(Template.Entry look, Quantity quantity) {
        return new LogCurve(
                quantity.name(),
                Unit.isBlank(quantity.unit()) ? "" : quantity.unit(),
                depth,
                downward(quantity.values()),
                look.scale(),
                look.colour(),
                look.pen(),
                look.fill(),
                quantity.origin());
    }

    /** An empty curve, which gives a track of samples its heading and scale. */
    private static LogCurve scaleOnly(LogCurve curve) {
        return LogCurve.of(curve.name(), curve.unit(), new double[0], new double[0])
                .from(curve.origin())
                .on(curve.scale())
                .in(Colour.MEASURED)
                .drawn(Pen.DOTTED);
    }

    private static LogSamples samples(String name, List<Measured> measured) {
        return LogSamples.of(
                name,
                measured.stream().mapToDouble(Measured::depth).toArray(),
                measured.stream().mapToDouble(Measured::value).toArray());
    }

    /** Whether most values stand alone between nulls, as laboratory values written beside a log do. */
    private static boolean scattered(double[] values) {
        long known = Arrays.stream(values).filter(Double::isFinite).count();
        long joined = IntStream.range(1, values.length)
                .filter(i -> Double.isFinite(values[i - 1] + values[i]))
                .count();
        return 2 * joined < known;
    }

    private double[] downward(double[] values) {
        return IntStream.of(rows).mapToDouble(row -> values[row]).toArray();
    }
}
