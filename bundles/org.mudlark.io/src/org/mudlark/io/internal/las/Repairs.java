package org.mudlark.io.internal.las;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.Nulls;

/** Ways to bring a data line with too few or too many values to its proper width, without moving a value to another curve. */
final class Repairs {
    private static final Pattern PIECE =
            Pattern.compile("\\*++|-?1\\.#[A-Z]++0*+|-?NaN|[-+]?\\d*+\\.[\\d.]*+(?:[EeDd][-+]?\\d{1,3}+)?|[-+]?\\d++");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{1,4}");
    private static final Pattern CLOCK = Pattern.compile("\\d{1,2}:\\d\\d[\\d:.]*+|[AP]M");

    private Repairs() {}

    /** The values of a line as near to the width as the repairs can bring them. */
    static List<String> fit(List<String> values, int width, char delimiter) {
        if (values.size() > width) {
            return narrow(values, width, delimiter);
        }
        if (values.size() == width || delimiter != ' ') {
            return values;
        }
        List<String> parted = part(values);
        return parted.size() > width ? values : spreadOverflow(parted, width);
    }

    private static List<String> narrow(List<String> values, int width, char delimiter) {
        int end = values.size();
        for (int i = end - 1; i >= width; i--) {
            String value = values.get(i);
            boolean comment = value.startsWith("#") && (value.length() == 1 || !Nulls.isPlaceholder(value));
            end = comment || value.isEmpty() && i == end - 1 ? i : end;
        }
        List<String> kept = values.subList(0, end);
        for (boolean words : new boolean[] {false, true}) {
            List<String> joined = join(kept, words, delimiter == ' ' ? " " : delimiter + " ");
            if (kept.size() > width && joined.size() == width) {
                return joined;
            }
        }
        return kept;
    }

    /** Joins a date to its time and, if asked, the words of a text that should have been quoted. */
    private static List<String> join(List<String> values, boolean words, String joint) {
        List<String> joined = new ArrayList<>();
        String before = "";
        for (String value : values) {
            boolean moment = CLOCK.matcher(value).matches()
                            && (DATE.matcher(before).matches()
                                    || CLOCK.matcher(before).matches())
                    || CLOCK.matcher(before).matches() && DATE.matcher(value).matches();
            if (moment || words && isText(before) && isText(value)) {
                joined.set(joined.size() - 1, joined.get(joined.size() - 1) + joint + value);
            } else {
                joined.add(value);
            }
            before = value;
        }
        return joined;
    }

    /** For a row with surplus values whose only text starts before them, as in {@code 12 Unit 2 2.45}. */
    static Optional<List<String>> intoText(List<String> values, int width) {
        int[] texts = IntStream.range(0, values.size())
                .filter(i -> isText(values.get(i)))
                .toArray();
        int surplus = values.size() - width;
        if (texts.length == 0 || texts[0] >= width || texts[texts.length - 1] > texts[0] + surplus) {
            return Optional.empty();
        }
        List<String> joined = new ArrayList<>(values);
        List<String> words = joined.subList(texts[0], texts[0] + surplus + 1);
        String text = String.join(" ", words);
        words.clear();
        words.add(text);
        return Optional.of(joined);
    }

    /** Whether a line end was lost: there are values for several rows, and the second begins with much the same depth. */
    static boolean areJoinedRows(List<String> values, int width) {
        if (width < 2 || values.size() <= width || values.size() % width != 0) {
            return false;
        }
        double first = Decimals.parse(values.get(0));
        return Math.abs(Decimals.parse(values.get(width)) - first) <= 2;
    }

    private static boolean isText(String value) {
        return !Decimals.isNumber(value.replace(',', '.')) && !Nulls.isPlaceholder(value);
    }

    /** Parts numbers that filled their fields and ran together, such as {@code 61.250-999.250}. */
    static List<String> part(List<String> values) {
        List<String> parted = new ArrayList<>();
        for (String value : values) {
            boolean candidate = (value.indexOf('.') >= 0 || value.indexOf('*') >= 0) && !Decimals.isNumber(value);
            parted.addAll(candidate && !DATE.matcher(value).matches() ? pieces(value) : List.of(value));
        }
        return parted;
    }

    private static List<String> pieces(String value) {
        List<String> pieces = new ArrayList<>();
        Matcher piece = PIECE.matcher(value);
        for (int at = 0; at < value.length(); at = piece.end()) {
            if (!piece.region(at, value.length()).lookingAt()) {
                return List.of(value);
            }
            pieces.addAll(atEqualPlaces(piece.group()));
        }
        boolean sound = pieces.stream().noneMatch(Repairs::isText);
        return sound ? pieces : List.of(value);
    }

    /** With no sign between them, numbers can be parted only if all have as many places as the last. */
    private static List<String> atEqualPlaces(String run) {
        int last = run.lastIndexOf('.');
        int places = run.length() - last - 1;
        List<String> numbers = new ArrayList<>();
        int from = 0;
        for (int point = run.indexOf('.'); point < last; point = run.indexOf('.', from)) {
            int end = point + places + 1;
            if (places == 0 || end >= run.indexOf('.', point + 1)) {
                return List.of(run);
            }
            numbers.add(run.substring(from, end));
            from = end;
        }
        numbers.add(run.substring(from));
        return numbers;
    }

    /** One run of Fortran's overflow asterisks stands for all the fields that the line lacks. */
    private static List<String> spreadOverflow(List<String> values, int width) {
        List<String> runs =
                values.stream().filter(value -> value.startsWith("****")).toList();
        if (runs.size() != 1) {
            return values;
        }
        List<String> spread = new ArrayList<>(values);
        spread.addAll(values.indexOf(runs.get(0)), Collections.nCopies(width - values.size(), runs.get(0)));
        return spread;
    }
}
