package org.mudlark.ui.internal.work;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.format.Content;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.internal.export.ExportChoice;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.run.Request;

/**
 * What the workbench calls a parameter. Methods and readers word their help and messages for the command line, and
 * projects keep those words, so they are reworded as they are shown.
 */
public final class FieldNames {

    /** Words that a petrophysicist writes in one way only. A single letter is a symbol too, such as Archie's m. */
    private static final List<String> SYMBOLS =
            List.of("DT", "GR", "LOM", "SSP", "TOC", "UWI", "DRHO", "Rmf", "Rsh", "Rt", "Rw", "Sw", "Vsh", "X", "Y");

    /** What the workbench does in another way than by a field of the same name. */
    private static final Map<String, String> ELSEWHERE = Map.of(
            "--only", "the list of wells",
            "--except", "the list of wells",
            "--dlis-frames", "“Frames”",
            "--dlis-channels", "“Channels”",
            "mudlark well --also", "“Add Another Name”",
            "mudlark well --merge", "“Merge with Another Well”",
            "mudlark well --uwi and --merge", "the UWI in “Properties” and “Merge with Another Well”",
            "mudlark well", "“Properties”",
            "'mudlark info'", "“Import Files”",
            "'mudlark predict'", "“Predict”");

    private static final Pattern MENTION = Pattern.compile(ELSEWHERE.keySet().stream()
                    .sorted(Comparator.comparing(String::length).reversed())
                    .map(words -> Pattern.quote(words) + "(?![\\w-])")
                    .collect(Collectors.joining("|"))
            + "|(?<![\\w-])--(?<name>[a-z][a-z0-9-]*)(?: (?<value>(?!--)[^\\s;()]*[^\\s;().,:]))?");

    /** A whole line that is there to be typed or copied. */
    private static final Pattern COMMAND = Pattern.compile("mudlark [a-z].*");

    private FieldNames() {}

    /** The label of a parameter's field: "GR clean" for gr-clean. */
    public static String of(String option) {
        if (option.equals("a-rw")) {
            return "aRw";
        }
        String words = Stream.of(option.split("-"))
                .map(word -> SYMBOLS.stream()
                        .filter(word::equalsIgnoreCase)
                        .findFirst()
                        .orElse(word))
                .collect(Collectors.joining(" "));
        return words.matches("(\\w( .*)?)?")
                ? words
                : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** The text with each option as its field: "give --curve gr=NAME" becomes "give “Curve: gr=NAME”". */
    public static String in(String text) {
        if (!text.contains("--") && !text.contains("mudlark ")) {
            return text;
        }
        return Stream.of(text.split("\n", -1))
                .map(line -> COMMAND.matcher(line).matches() ? line : reworded(line))
                .collect(Collectors.joining("\n"));
    }

    private static String reworded(String line) {
        Matcher mention = MENTION.matcher(line);
        StringBuilder result = new StringBuilder();
        while (mention.find()) {
            String name = mention.group("name");
            mention.appendReplacement(
                    result,
                    Matcher.quoteReplacement(
                            name == null
                                    ? ELSEWHERE.get(mention.group())
                                    : field(name, Objects.requireNonNullElse(mention.group("value"), ""))
                                            .orElse(mention.group())));
        }
        return mention.appendTail(result).toString();
    }

    /** The next word goes into the quotes if it is a value of the option, and is dropped if it only stands for one. */
    private static Optional<String> field(String name, String next) {
        String rest = next.isEmpty() || next.matches("FILE|NAME") ? "" : " " + next;
        if (Stream.of(Content.values()).anyMatch(content -> content.option().equals(name))) {
            return Optional.of("“Import Files: " + name + "”" + rest);
        }
        List<Parameter<?>> known =
                options().filter(option -> option.name().equals(name)).toList();
        boolean isValue = !rest.isEmpty()
                && (next.matches(".*=.*|-?\\d.*|[A-Z]{2,}")
                        || known.stream()
                                .anyMatch(option -> option.type() instanceof ValueType.Choice<?> choice
                                        && choice.words().contains(next)));
        return known.stream().findAny().map(any -> "“" + of(name) + (isValue ? ":" + rest + "”" : "”" + rest));
    }

    private static Stream<Parameter<?>> options() {
        return Stream.of(
                        ReadOptions.FOR_TABLES.stream(),
                        ReadOptions.FOR_VOLUMES.stream(),
                        ExportChoice.PARAMETERS.stream(),
                        Registry.installed().methods().stream()
                                .flatMap(method -> Request.parametersOf(method.declaration()).stream()))
                .flatMap(options -> options);
    }
}
