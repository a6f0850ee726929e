package org.mudlark.io.internal.horizons;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mudlark.io.internal.horizons.Picks.Field;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.Lines;
import org.mudlark.io.internal.text.Nulls;
import org.mudlark.model.BadInputException;

/** A pick on each line: plain columns, and the exports of OpendTect, Charisma and OpenWorks. */
final class PickColumns {

    private static final int HEADER_LINES = 200;
    private static final int SAMPLED_ROWS = 300;
    private static final Pattern CHARISMA =
            Pattern.compile("(?i)\\s*INLINE\\s*[:-]?\\s*(-?[\\d.]+)\\s*XLINE\\s*[:-]?\\s*(-?[\\d.]+\\s.*)");
    private static final Pattern NUMBERED_HEADING = Pattern.compile("\\s*#\\s*\\d+:\\s*(.+)");
    private static final Pattern PROPERTY = Pattern.compile("#(\\w+?)_*->\\s*(.*)");
    private static final Pattern SPACED_CELL = Pattern.compile("\"([^\"]*+)\"|\\S++(?:\\s*+[(\\[][^)\\]]*+[)\\]])?");

    private record Row(int line, List<String> cells) {}

    private final Lines lines;
    private final Picks picks;
    private final List<String> header = new ArrayList<>();
    private final List<Row> sample = new ArrayList<>();
    private char delimiter = ' ';
    private String name = "";
    private long taken;
    private long leftOut;
    private int firstLeftOut;

    PickColumns(Lines lines, Picks picks) {
        this.lines = lines;
        this.picks = picks;
        picks.format("Columns");
    }

    /** Reads the header and the first rows. It is empty if there are no rows of numbers. */
    Optional<PickLayout> start() throws IOException {
        while (sample.isEmpty() && header.size() < HEADER_LINES && lines.next()) {
            String text = lines.text();
            if (text.startsWith("~")) {
                // A section of a LAS file, whose curves may well include X and Y.
                return Optional.empty();
            }
            for (char candidate : isComment(text) ? new char[0] : ";\t|, ".toCharArray()) {
                delimiter = candidate;
                if (cells(text).stream()
                                .filter(cell -> !Double.isNaN(number(cell)))
                                .count()
                        >= 3) {
                    sample.add(new Row(lines.number(), cells(text)));
                    picks.format(CHARISMA.matcher(text).matches() ? "Charisma" : picks.format());
                    break;
                }
            }
            if (sample.isEmpty() && !text.isBlank()) {
                header.add(text);
            }
        }
        boolean more = !sample.isEmpty();
        while (more && sample.size() < SAMPLED_ROWS) {
            more = next().map(sample::add).isPresent();
        }
        return sample.isEmpty() ? Optional.empty() : Optional.of(layout());
    }

    void read(PickLayout layout) throws IOException {
        sample.forEach(row -> add(row, layout));
        for (Optional<Row> row = next(); row.isPresent(); row = next()) {
            add(row.get(), layout);
        }
        if (leftOut > taken) {
            throw BadInputException.at(
                    picks.remarks().file(),
                    firstLeftOut,
                    "this and most other lines are not picks."
                            + " Each needs plain numbers, with no unit or thousands separator, in the same columns.");
        }
    }

    private PickLayout layout() {
        header.stream().map(PROPERTY::matcher).filter(Matcher::matches).forEach(this::property);
        if (picks.format().matches("Charisma|OpenWorks")) {
            return PickLayout.inOrder(List.of(Field.values()), false);
        }
        List<String> first = sample.get(0).cells;
        boolean named = Double.isNaN(number(first.get(0)));
        List<String> numbered = header.stream()
                .map(NUMBERED_HEADING::matcher)
                .filter(Matcher::matches)
                .map(heading -> heading.group(1))
                .toList();
        if (header.stream().anyMatch(line -> line.startsWith("# - - -"))) {
            picks.format("OpendTect");
        }
        List<List<String>> candidates = new ArrayList<>(List.of(numbered));
        header.forEach(line -> candidates.add(headings(line.replaceFirst("^\\s*[#%] *", ""))));
        for (int i = candidates.size() - 1; i >= 0; i--) {
            List<String> headings = new ArrayList<>(candidates.get(i));
            if (PickLayout.isHeading(headings)) {
                if (named && headings.size() == first.size() - 1) {
                    headings.add(0, "horizon");
                }
                if (headings.size() >= first.size()) {
                    List<String> below = i + 1 < candidates.size() ? candidates.get(i + 1) : List.of();
                    return PickLayout.headed(headings, below, picks);
                }
            }
        }
        PickLayout guessed = PickLayout.guessed(
                sample.stream()
                        .filter(row -> row.cells.size() == first.size())
                        .map(row -> row.cells.stream().mapToDouble(this::number).toArray())
                        .toList(),
                named,
                picks);
        return new PickLayout(guessed.cells(), guessed.name(), guessed.evident() && header.isEmpty());
    }

    /** A comment's words need not be divided as the numbers are. */
    private List<String> headings(String line) {
        List<String> cells = cells(line);
        return cells.size() > 1 ? cells : spaced(line.replace(',', ' '));
    }

    private void property(Matcher entry) {
        picks.format("OpenWorks");
        if (entry.group(1).equals("Horizon_name")) {
            name = entry.group(2).strip();
        } else if (entry.group(1).equals("Export_Z_Unit")) {
            picks.unit(entry.group(2));
        }
    }

    private Optional<Row> next() throws IOException {
        while (lines.next()) {
            String text = lines.text();
            Matcher property = PROPERTY.matcher(text);
            List<String> cells = isComment(text) ? List.of() : cells(text);
            if (property.matches() && property.group(1).equals("Horizon_name")) {
                throw BadInputException.at(
                        picks.remarks().file(), lines.number(), "a second horizon starts. Export each on its own.");
            }
            if (!cells.isEmpty() && !header.contains(text)) {
                return Optional.of(new Row(lines.number(), cells));
            }
        }
        return Optional.empty();
    }

    private void add(Row row, PickLayout layout) {
        double[] values = new double[Field.values().length];
        // A missing word moves all that follow it, where a missing cell does not.
        boolean whole =
                delimiter != ' ' || row.cells.size() == sample.get(0).cells.size();
        for (Field field : Field.values()) {
            int cell = layout.cells().getOrDefault(field, -1);
            String text = cell >= 0 && cell < row.cells.size() ? row.cells.get(cell) : "";
            double value = number(text);
            values[field.ordinal()] = value;
            whole &= cell < 0
                    || (field == Field.Z ? !Double.isNaN(value) || Nulls.isPlaceholder(text) : Math.abs(value) < 1e9);
        }
        boolean ended = values[Field.X.ordinal()] == 999 && values[Field.Y.ordinal()] == 999;
        boolean named = layout.name() >= 0 && layout.name() < row.cells.size();
        if (!whole || named && row.cells.get(layout.name()).matches("(?i)total|sum|mean|average")) {
            firstLeftOut = leftOut++ == 0 ? row.line : firstLeftOut;
            picks.remarks().leftOut(row.line, "this is not a pick like the first, and is left out.");
        } else if (!ended) {
            taken++;
            picks.add(named ? row.cells.get(layout.name()) : name, values);
        }
    }

    private static boolean isComment(String text) {
        String start = text.strip();
        return start.isEmpty() || "#!@%".indexOf(start.charAt(0)) >= 0 || start.equals("EOB");
    }

    private List<String> cells(String text) {
        Matcher charisma = CHARISMA.matcher(text);
        if (charisma.matches()) {
            return spaced(charisma.group(1) + " " + charisma.group(2));
        }
        if (delimiter == ' ') {
            return spaced(text);
        }
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (char c : (text + delimiter).toCharArray()) {
            if (c == '"') {
                quoted = !quoted;
            } else if (c != delimiter || quoted) {
                cell.append(c);
            } else {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static List<String> spaced(String text) {
        return SPACED_CELL
                .matcher(text)
                .results()
                .map(cell -> cell.group(1) == null ? cell.group() : cell.group(1))
                .toList();
    }

    /** A comma that does not divide cells is a decimal mark. */
    private double number(String cell) {
        return Decimals.parse(cell.replace(',', '.'));
    }
}
