package org.mudlark.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.core.internal.Rounding;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.Nulls;
import org.mudlark.io.internal.text.RawColumn;
import org.mudlark.io.internal.text.Remarks;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Unit;

/** A column of a table. It is read as numbers or as text when it is asked for, so that well 0042 stays 0042. */
public final class Column {
    /** A number with a footnote, such as the f of a fractured plug. */
    private static final Pattern FLAGGED =
            Pattern.compile("(.{0,30}[\\d)]) ?([*†‡#+?]{1,3}|\\p{L}{1,2}|frac|[(\\[]\\w{1,2}[)\\]])");

    private final Heading label;
    private final RawColumn cells;
    private final Source source;
    private final List<Numeral> percentages = new ArrayList<>();
    private @Nullable DepthHeading depth;
    private DecimalMark ownMark = DecimalMark.UNKNOWN;
    private String unit;
    private long numbers;
    private long words;
    private double @Nullable [] values;

    /**
     * What the columns of a table share.
     *
     * @param mark the decimal mark of the file as a whole
     * @param markGiven whether the user named it
     */
    record Source(int rows, DecimalMark mark, boolean markGiven, Origin origin, Remarks remarks) {}

    Column(Heading label, RawColumn cells, Source source) {
        this.label = label;
        this.cells = cells;
        this.source = source;
        this.numbers = cells.numberCount();
        Set<String> units = new HashSet<>();
        for (RawColumn.Word word : cells.words()) {
            Optional<Numeral> spelling = Numeral.of(word.text());
            if (spelling.isPresent()) {
                numbers += word.count();
                ownMark = ownMark.and(DecimalMark.shownBy(spelling.get()));
                units.add(isFlag(spelling.get().unit()) ? "" : spelling.get().unit());
                if (spelling.get().unit().equals("%")) {
                    percentages.add(spelling.get());
                }
            } else if ((!Unit.isBlank(label.unit()) || word.text().matches("\\d.*( \\p{Ll}|[*†‡])"))
                    && unflagged(word.text()).isPresent()) {
                numbers += word.count();
            } else if (!Nulls.isPlaceholder(word.text())) {
                words += word.count();
                Numeral.range(word.text()).ifPresent(range -> units.add(range[2]));
            }
        }
        // A cell that says 12% is in percent, whatever the header says.
        boolean overrules = units.equals(Set.of("%")) && !label.unit().contains("%");
        units.remove("");
        unit = units.size() == 1 && (overrules || Unit.isBlank(label.unit()))
                ? units.iterator().next()
                : label.unit();
    }

    /** A lone letter after a number, or the frac of a fractured plug, is a unit only if it could be the column's. */
    private boolean isFlag(String suffix) {
        if (!suffix.matches("\\p{L}|frac")) {
            return false;
        }
        Optional<Unit> own = Unit.parse(label.unit());
        return own.isPresent()
                ? Unit.parse(suffix)
                        .filter(other -> other.dimension() == own.get().dimension())
                        .isEmpty()
                : !suffix.equals("m")
                        && (!Unit.isBlank(label.unit())
                                || cells.numberCount() > 0
                                || cells.words().stream().anyMatch(word -> Decimals.isNumber(word.text())));
    }

    /** The number before a footnote. A whole number with a letter, such as 2A, is a name unless its column has a unit. */
    private Optional<String> unflagged(String cell) {
        Matcher flagged = FLAGGED.matcher(cell);
        boolean name = Unit.isBlank(label.unit()) && cell.matches("\\d+\\p{L}+");
        return flagged.matches()
                        && !name
                        && (!Heading.isUnit(flagged.group(2))
                                || isFlag(flagged.group(2).replaceAll("[()\\[\\]]", "")))
                ? Optional.of(flagged.group(1))
                        .filter(number -> Numeral.of(number).isPresent())
                : Optional.empty();
    }

    /** A curve that another reader has read. */
    public static Column of(String name, Curve curve, Remarks remarks) {
        RawColumn cells = new RawColumn();
        Legend legend = curve.getLegend();
        int rows = curve.getValues().size();
        for (int row = 0; row < rows; row++) {
            double value = curve.getValues().get(row);
            if (legend != null && legend.text()) {
                cells.set(row, legend.nameOf(value).orElse(""), 0);
            } else if (!Double.isNaN(value)) {
                cells.set(row, value);
            }
        }
        return new Column(
                new Heading(name, name, curve.getUnit()),
                cells,
                new Source(rows, DecimalMark.POINT, false, Origin.TYPED, remarks));
    }

    /** In a column of depths, what the first cell says after its number goes for the column, and is moved to its heading. */
    Column withWordsInHeading() {
        if (cells.words().isEmpty()
                || !isOfDepths()
                || cells.words().stream()
                        .noneMatch(word -> DepthCell.of(word.text()).isPresent())) {
            return this;
        }
        Heading heading = texts().filter(cell -> !cell.isEmpty() && !Nulls.isPlaceholder(cell))
                .findFirst()
                .flatMap(DepthCell::of)
                .map(first -> first.addedTo(label))
                .orElse(label);
        DepthHeading whole = heading.depth();
        Map<String, Integer> lines =
                cells.words().stream().collect(Collectors.toMap(RawColumn.Word::text, RawColumn.Word::line, Math::min));
        RawColumn bare = new RawColumn();
        for (int row = 0; row < source.rows(); row++) {
            String cell = cells.text(row);
            bare.set(
                    row,
                    DepthCell.of(cell)
                            .filter(own -> own.repeats(whole))
                            .map(DepthCell::number)
                            .orElse(cell),
                    lines.getOrDefault(cell, 0));
        }
        return new Column(heading, bare, source);
    }

    /** The first row that gives a depth in another unit, or of another kind, than the heading does. */
    public OptionalInt rowOfOtherDepth() {
        if (cells.words().stream().noneMatch(word -> DepthCell.of(word.text()).isPresent())) {
            return OptionalInt.empty();
        }
        DepthHeading heading = isOfDepths() ? label.depth() : depth();
        return IntStream.range(0, source.rows())
                .filter(row -> DepthCell.of(text(row))
                        .filter(cell -> !cell.repeats(heading))
                        .isPresent())
                .findFirst();
    }

    private boolean isOfDepths() {
        return label.depth().is(Role.DEPTH, Role.TOP, Role.BASE, Role.THICKNESS);
    }

    /** A column of the same name with other cells. */
    Column with(int rows, IntFunction<String> text) {
        RawColumn others = new RawColumn();
        for (int row = 0; row < rows; row++) {
            others.set(row, text.apply(row), 0);
        }
        return new Column(
                label, others, new Source(rows, source.mark(), source.markGiven(), source.origin(), source.remarks()));
    }

    public String name() {
        return label.name();
    }

    /** The name less any unit within it. */
    public String stem() {
        return label.stem();
    }

    public String unit() {
        return unit;
    }

    /** The name with its unit and whatever stood beside that, by which it is told from a namesake. */
    public String title() {
        return label.qualifier().isEmpty() || name().contains(label.qualifier()) && !name().equals(stem())
                ? name()
                : name() + " (" + label.qualifier() + ")";
    }

    /** What its heading says, if it is taken for a depth or a time. */
    public DepthHeading depth() {
        DepthHeading known = depth;
        if (known == null) {
            known = unit.equals(label.unit()) ? label.depth() : DepthHeading.of(name(), unit);
            depth = known;
        }
        return known;
    }

    /** Whether it holds nothing but nulls. */
    public boolean isEmpty() {
        return numbers + words == 0
                || IntStream.range(0, source.rows()).allMatch(row -> text(row).isEmpty());
    }

    /** Whether it holds numbers or ranges of them. */
    public boolean isNumeric() {
        return !isEmpty() && (!isText() || hasRanges());
    }

    /** Every cell as written. */
    public Stream<String> texts() {
        return IntStream.range(0, source.rows()).mapToObj(this::text);
    }

    public boolean isText() {
        return words > numbers;
    }

    /** Whether any cell is neither a number nor a placeholder. */
    public boolean hasWords() {
        return words > 0;
    }

    /** The cell as written; empty for a null. */
    public String text(int row) {
        String text = cells.text(row);
        return isNull(text) ? "" : text;
    }

    public RawColumn.Coded coded() {
        return cells.toText(source.rows(), Column::isNull);
    }

    private static boolean isNull(String text) {
        return Nulls.isBlank(text) || text.startsWith("-999") && Nulls.isSentinel(Decimals.parse(text));
    }

    /** The values, with NaN for placeholders, words and customary nulls. The caller must not change them. */
    public double[] values() {
        double[] read = values;
        if (read == null) {
            read = cells.toNumbers(source.rows(), word -> number(word.text(), word.line()));
            for (double sentinel : Nulls.clearSentinels(read)) {
                source.remarks().note(Decimals.format(sentinel) + " is read as a missing value.");
            }
            evenPercentages(read);
            values = read;
        }
        return read;
    }

    /** A spreadsheet shows 0.22 as 22% in the cells that have that format, and as 0.22 in those that lack it. */
    private void evenPercentages(double[] read) {
        if (percentages.isEmpty()) {
            return;
        }
        int[] plain = IntStream.range(0, read.length)
                .filter(row -> read[row] > 0 && !cells.text(row).endsWith("%"))
                .toArray();
        if (plain.length == 0 || IntStream.of(plain).anyMatch(row -> read[row] > 1)) {
            return;
        }
        double shown = percentages.stream()
                .mapToDouble(cell -> cell.needsComma() ? cell.withComma() : cell.withPoint())
                .average()
                .orElse(0);
        boolean fractions = shown
                > 10
                        * IntStream.of(plain)
                                .mapToDouble(row -> read[row])
                                .average()
                                .orElse(0);
        for (int row : plain) {
            read[row] = fractions ? Rounding.toDigits(read[row] * 100, Decimals.EXACT_DIGITS) : read[row];
        }
        source.remarks()
                .add("only some cells of " + name()
                        + " are written as percentages. By their size the others are read as "
                        + (fractions ? "fractions, and multiplied by 100." : "percentages too.")
                        + " If that is wrong, give them all one format.");
    }

    /** The upper or the lower end of each cell that is a range; a single depth is an upper end with no lower. */
    public double[] rangeEnds(boolean upper) {
        double[] ends = cells.toNumbers(
                source.rows(),
                word -> Numeral.range(word.text())
                        .map(range -> number((range[upper ? 0 : 1] + " " + range[2]).strip(), word.line()))
                        .orElseGet(() -> upper ? number(word.text(), word.line()) : Double.NaN));
        for (int row = 0; row < ends.length; row++) {
            boolean single = !upper && Numeral.range(cells.text(row)).isEmpty();
            ends[row] = single || Nulls.isSentinel(ends[row]) ? Double.NaN : ends[row];
        }
        return ends;
    }

    public boolean hasRanges() {
        return words > 0
                && cells.words().stream()
                        .anyMatch(word -> Numeral.range(word.text()).isPresent());
    }

    private double number(String cell, int line) {
        Optional<Numeral> found = Numeral.of(cell);
        Optional<String> bare = found.isEmpty() || isFlag(found.get().unit()) ? unflagged(cell) : Optional.empty();
        if (bare.isPresent()) {
            source.remarks().at(line, "a value of " + name() + " has a flag or a footnote, and is read without it.");
            return number(bare.get(), line);
        }
        if (found.isEmpty()) {
            if (!Nulls.isPlaceholder(cell)) {
                source.remarks().at(line, "text in column " + name() + " is not a number, and is read as missing.");
            }
            return Double.NaN;
        }
        Numeral spelling = found.get();
        boolean comma = spelling.isAmbiguous() ? takesComma(cell, line) : spelling.needsComma();
        double value = comma ? spelling.withComma() : spelling.withPoint();
        if (spelling.bound() == '<' && !isOfDepths()) {
            source.remarks().at(line, "a value of " + name() + " below a detection limit is read as half the limit.");
            return value / 2;
        }
        if (spelling.bound() != ' ') {
            source.remarks()
                    .at(
                            line,
                            "a value of " + name() + (spelling.bound() == '>' ? " above" : " below")
                                    + " a limit is read as the limit.");
        }
        if (!spelling.unit().isEmpty()
                && !Unit.parse(spelling.unit()).equals(Unit.parse(unit).or(() -> depth().unit()))
                && !(unit.contains("%") && spelling.unit().contains("%"))) {
            throw BadInputException.at(
                    source.remarks().file(),
                    line,
                    Remarks.quote(cell) + " is not in the unit of the rest of column " + name()
                            + ". Write all of its values in one unit.");
        }
        return value;
    }

    /** Settles a cell such as 1,234 by its column, or else by its file. */
    private boolean takesComma(String cell, int line) {
        boolean hasPoint = cell.indexOf('.') >= 0;
        if (hasPoint && source.origin() == Origin.TYPED) {
            return ownMark == DecimalMark.COMMA
                    || source.markGiven() && source.mark() == DecimalMark.COMMA && !cell.endsWith("%");
        }
        DecimalMark mark = source.markGiven() ? source.mark() : ownMark.orElse(source.mark());
        // Among decimal commas, a column of only such values as 2.456 may as well have come from elsewhere.
        boolean foreign =
                hasPoint && !source.markGiven() && mark == DecimalMark.COMMA && ownMark == DecimalMark.UNKNOWN;
        if (hasPoint && mark == DecimalMark.UNKNOWN && source.origin() == Origin.OTHER_TEXT) {
            source.remarks()
                    .add(
                            "a point before three digits is read as a decimal mark. If it parts thousands, give --decimal comma.");
        }
        if (hasPoint
                && mark != DecimalMark.COMMA
                && !(mark == DecimalMark.UNKNOWN && source.origin() == Origin.SEMICOLON_TEXT)) {
            return false;
        }
        if (foreign || mark == DecimalMark.UNKNOWN || mark == DecimalMark.BOTH) {
            throw BadInputException.at(
                    source.remarks().file(),
                    line,
                    "the mark in " + Remarks.quote(cell) + " in column " + name()
                            + " may be a decimal mark or a thousands separator. Give --decimal point or --decimal comma.");
        }
        return mark == DecimalMark.COMMA;
    }
}
