package org.mudlark.core.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.model.BadInputException;

/** Reads and writes the text of a {@link Template}. */
final class TemplateText {

    private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?";
    private static final Pattern HEADING = Pattern.compile("\\[(.*)]\\s*(" + NUMBER + ")?");
    private static final Pattern RANGE = Pattern.compile("(auto|" + NUMBER + ")\\s+to\\s+(auto|" + NUMBER + ")");

    private static final Pattern CODE = Pattern.compile("(" + NUMBER + ")\\s*=\\s*(.+)");

    /** The colon that ends a name has a space after it, since names such as GR:2 hold one too. */
    private static final Pattern ENTRY = Pattern.compile("(.+?):(\\s.*|)");

    private static final Map<String, LogCurve.Fill> FILLS = Map.of(
            "unfilled",
            LogCurve.Fill.NONE,
            "fill left",
            LogCurve.Fill.LEFT,
            "fill right",
            LogCurve.Fill.RIGHT,
            "graded",
            LogCurve.Fill.GRADED);

    private TemplateText() {}

    static String format(Template template) {
        StringBuilder text = new StringBuilder(
                "# Mudlark log plot template. [Title] width, then a line for each curve: scale, colour, pen, fill.\n");
        for (Template.Column track : template.tracks()) {
            text.append("\n[").append(track.title().replaceAll("\\R", " ")).append(']');
            text.append(track.width() == 1 ? "" : " " + Words.number(track.width()))
                    .append('\n');
            track.curves().forEach(entry -> text.append(format(entry)).append('\n'));
        }
        return text.toString();
    }

    static Template parse(String text, String source) {
        List<Template.Column> tracks = new ArrayList<>();
        List<String> lines =
                text.replace("\uFEFF", "").lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                    add(tracks, lines.get(i));
                }
            } catch (BadInputException e) {
                throw new BadInputException(source + ", line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        if (tracks.isEmpty()) {
            throw new BadInputException(
                    source + ": the template has no tracks. Start each with a line such as [Gamma ray].");
        }
        return new Template(tracks);
    }

    private static void add(List<Template.Column> tracks, String line) {
        Matcher heading = HEADING.matcher(line);
        if (heading.matches()) {
            double width = heading.group(2) == null ? 1 : Double.parseDouble(heading.group(2));
            if (!(width >= 0.2 && width <= 10)) {
                throw new BadInputException("a track's width is from 0.2 to 10, where 1 is an ordinary track.");
            }
            tracks.add(new Template.Column(heading.group(1).strip(), width, List.of()));
        } else if (tracks.isEmpty()) {
            throw new BadInputException(
                    "a template starts with a track, such as [Gamma ray], and lists its curves below that.");
        } else {
            Template.Column last = tracks.remove(tracks.size() - 1);
            tracks.add(
                    new Template.Column(last.title(), last.width(), Lists.join(last.curves(), List.of(entry(line)))));
        }
    }

    private static Template.Entry entry(String line) {
        Matcher parts = ENTRY.matcher(line);
        if (!parts.matches()) {
            return Template.Entry.of(line);
        }
        Template.Entry entry = Template.Entry.of(parts.group(1).strip());
        for (String word : parts.group(2).split(",")) {
            Matcher code = CODE.matcher(word.strip());
            if (code.matches()) {
                entry = entry.naming(Double.parseDouble(code.group(1)), code.group(2));
            } else if (!word.isBlank()) {
                entry = apply(entry, word.strip().toLowerCase(Locale.ROOT));
            }
        }
        Scale scale = entry.scale();
        if (scale.left() == scale.right() || scale.logarithmic() && (scale.left() <= 0 || scale.right() <= 0)) {
            throw new BadInputException(
                    "the ends of a scale must differ, and on a logarithmic one be above zero. Change them, or add \"linear\".");
        }
        return entry;
    }

    private static Template.Entry apply(Template.Entry entry, String word) {
        Scale scale = entry.scale();
        Matcher range = RANGE.matcher(word);
        if (range.matches()) {
            return entry.on(new Scale(end(range.group(1)), end(range.group(2)), scale.logarithmic()));
        } else if (word.equals("log") || word.equals("linear")) {
            return entry.on(new Scale(scale.left(), scale.right(), word.equals("log")));
        } else if (FILLS.containsKey(word)) {
            return entry.filled(FILLS.get(word));
        }
        return named(Colour.values(), word)
                .map(entry::in)
                .or(() -> named(Pen.values(), word).map(entry::drawn))
                .orElseThrow(() -> new BadInputException("\"" + word
                        + "\" is not understood. Between commas, give a scale such as \"0 to 150\", \"log\" or \"linear\", a colour ("
                        + names(Colour.values()) + "), a pen (" + names(Pen.values()) + ") or a fill ("
                        + String.join(", ", new TreeSet<>(FILLS.keySet())) + ")."));
    }

    /** Writes what differs from the customary look, and any fixed scale, that being what users change. */
    private static String format(Template.Entry entry) {
        Template.Entry usual = Template.Entry.of(entry.curve());
        Scale scale = entry.scale();
        List<String> words = new ArrayList<>();
        if (!scale.equals(Scale.AUTO) || !usual.scale().equals(Scale.AUTO)) {
            words.add(end(scale.left()) + " to " + end(scale.right()));
        }
        if (scale.logarithmic() || usual.scale().logarithmic()) {
            words.add(scale.logarithmic() ? "log" : "linear");
        }
        if (entry.colour() != Colour.AUTO || usual.colour() != Colour.AUTO) {
            words.add(word(entry.colour()));
        }
        if (entry.pen() != usual.pen()) {
            words.add(word(entry.pen()));
        }
        FILLS.forEach(
                (word, fill) -> words.addAll(fill == entry.fill() && fill != usual.fill() ? List.of(word) : List.of()));
        new TreeMap<>(entry.classes())
                .forEach((code, name) -> words.add(Words.number(code) + " = " + name.replace(',', ';')));
        return entry.curve() + (words.isEmpty() ? "" : ": " + String.join(", ", words));
    }

    private static double end(String word) {
        return word.equals("auto") ? Double.NaN : Double.parseDouble(word);
    }

    private static String end(double value) {
        return Double.isNaN(value) ? "auto" : Words.number(value);
    }

    private static <T extends Enum<T>> Optional<T> named(T[] constants, String word) {
        return Stream.of(constants)
                .filter(constant ->
                        word(constant).equals(word.replace("gray", "grey").replace("black", "ink")))
                .findFirst();
    }

    private static String names(Enum<?>[] constants) {
        return Stream.of(constants).map(TemplateText::word).collect(Collectors.joining(", "));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
