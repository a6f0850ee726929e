package org.mudlark.core.method;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.mudlark.core.Words;
import org.mudlark.core.method.Parameter.Assignment;
import org.mudlark.core.method.Parameter.Range;

/** The kinds of value that a parameter can take, and how each is written. */
public sealed interface ValueType<T> {
    /** What a name refers to. */
    enum Subject {
        ANYTHING,
        /** A curve, a laboratory measurement or a kind of label. */
        CURVE,
        WELL,
        ZONE,
        /** A model file, a model of the project, or one that comes with a plug-in. */
        MODEL,
        /** A seismic file, or a survey of the project. */
        VOLUME,
        /**
         * A horizon of the project, or NAME=FILE.
         *
         * @since 0.2
         */
        HORIZON,
        /**
         * FROM:TO, in which each end is a time or a horizon's name with an offset.
         *
         * @since 0.2
         */
        WINDOW
    }

    /** Reads one word per use of the option, and throws {@link IllegalArgumentException} at a wrong one. */
    T parse(List<String> words);

    List<String> format(T value);

    /** What stands for the value in help, such as {@code N} or {@code FROM:TO}. */
    String placeholder();

    /** The words that complete "must be ...". */
    String expected();

    /** Whether the option may be given more than once. */
    default boolean repeats() {
        return false;
    }

    private static String last(List<String> words) {
        return words.get(words.size() - 1).strip();
    }

    private static double number(String word) {
        return new BigDecimal(word.strip()).doubleValue();
    }

    private static void demand(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException();
        }
    }

    /** A whole number in a range. */
    record Whole(int lowest, int highest) implements ValueType<Integer> {
        @Override
        public Integer parse(List<String> words) {
            int value = Integer.parseInt(last(words));
            demand(value >= lowest && value <= highest);
            return value;
        }

        @Override
        public List<String> format(Integer value) {
            return List.of(value.toString());
        }

        @Override
        public String placeholder() {
            return "N";
        }

        @Override
        public String expected() {
            return "a whole number from " + lowest + " to " + highest;
        }
    }

    /** A number in a range, which may be infinite. */
    record Real(double lowest, double highest) implements ValueType<Double> {
        @Override
        public Double parse(List<String> words) {
            double value = number(last(words));
            demand(Double.isFinite(value) && value >= lowest && value <= highest);
            return value;
        }

        @Override
        public List<String> format(Double value) {
            return List.of(Words.number(value));
        }

        @Override
        public String placeholder() {
            return "X";
        }

        @Override
        public String expected() {
            return "a number from " + Words.number(lowest) + " to " + Words.number(highest);
        }
    }

    /** On or off. */
    record Flag() implements ValueType<Boolean> {
        @Override
        public Boolean parse(List<String> words) {
            demand(last(words).matches("true|false"));
            return Boolean.valueOf(last(words));
        }

        @Override
        public List<String> format(Boolean value) {
            return List.of(value.toString());
        }

        @Override
        public String placeholder() {
            return "";
        }

        @Override
        public String expected() {
            return "true or false";
        }
    }

    /** Free text, or the name of something. */
    record Text(Subject subject) implements ValueType<String> {
        @Override
        public String parse(List<String> words) {
            String word = words.get(words.size() - 1);
            demand(!word.isEmpty());
            return word;
        }

        @Override
        public List<String> format(String value) {
            return List.of(value);
        }

        @Override
        public String placeholder() {
            return switch (subject) {
                case ANYTHING -> "TEXT";
                case CURVE -> "NAME";
                case WINDOW -> "FROM:TO";
                default -> subject.name();
            };
        }

        @Override
        public String expected() {
            return subject == Subject.ANYTHING
                    ? "some text"
                    : "the name of a " + subject.name().toLowerCase(Locale.ROOT);
        }
    }

    /** A list of names. */
    record Names(Subject subject) implements ValueType<List<String>> {
        @Override
        public List<String> parse(List<String> words) {
            List<String> names = words.stream()
                    .flatMap(word -> Arrays.stream(
                            word.split(",", subject == Subject.HORIZON && word.matches("[^,]*=[^=]*") ? 1 : 0)))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
            demand(!names.isEmpty());
            return names;
        }

        @Override
        public List<String> format(List<String> value) {
            return value.isEmpty() ? List.of() : List.of(String.join(",", value));
        }

        @Override
        public String placeholder() {
            return subject == Subject.HORIZON ? "NAME=FILE" : "A,B";
        }

        @Override
        public String expected() {
            return "names separated by commas";
        }

        @Override
        public boolean repeats() {
            return true;
        }
    }

    /** One of a few words, each of which stands for a value. */
    record Choice<T>(List<String> words, List<T> values) implements ValueType<T> {
        @Override
        public T parse(List<String> given) {
            String word = last(given);
            return values.get(words.indexOf(words.stream()
                    .filter(word::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new)));
        }

        @Override
        public List<String> format(T value) {
            return List.of(words.get(values.indexOf(value)));
        }

        @Override
        public String placeholder() {
            return String.join("|", words);
        }

        @Override
        public String expected() {
            return "one of " + String.join(", ", words);
        }
    }

    /** Two numbers in order. */
    record FromTo() implements ValueType<Range> {
        @Override
        public Range parse(List<String> words) {
            String[] ends = last(words).split(":", -1);
            demand(ends.length == 2 && number(ends[0]) <= number(ends[1]));
            return new Range(number(ends[0]), number(ends[1]));
        }

        @Override
        public List<String> format(Range value) {
            return List.of(Words.number(value.from()) + ":" + Words.number(value.to()));
        }

        @Override
        public String placeholder() {
            return "FROM:TO";
        }

        @Override
        public String expected() {
            return "two numbers with the smaller first, such as 800:1200";
        }
    }

    /** Pairs of a key and a value. */
    record Assignments(String placeholder) implements ValueType<List<Assignment>> {
        @Override
        public List<Assignment> parse(List<String> words) {
            return words.stream()
                    .map(word -> {
                        String[] sides = word.split("=", 2);
                        demand(sides.length == 2 && !sides[0].isBlank());
                        return new Assignment(sides[0].strip(), sides[1].strip());
                    })
                    .toList();
        }

        @Override
        public List<String> format(List<Assignment> value) {
            return value.stream().map(pair -> pair.key() + "=" + pair.value()).toList();
        }

        @Override
        public String expected() {
            return "of the form " + placeholder;
        }

        @Override
        public boolean repeats() {
            return true;
        }
    }

    /** A file or folder. */
    record File(String placeholder) implements ValueType<Path> {
        @Override
        public Path parse(List<String> words) {
            String word = words.get(words.size() - 1);
            demand(!word.isEmpty());
            return Path.of(word);
        }

        @Override
        public List<String> format(Path value) {
            return List.of(value.toString());
        }

        @Override
        public String expected() {
            return "a file";
        }
    }
}
