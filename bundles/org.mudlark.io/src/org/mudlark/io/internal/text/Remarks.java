package org.mudlark.io.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mudlark.model.Warnings;

/** The warnings about one file. A fault that many lines share is one warning, which names the first of them. */
public final class Remarks {
    private static final int LINES_NAMED = 8;
    private static final int MOST_WARNINGS = 100;
    private static final int QUOTED_LENGTH = 40;

    private final Path file;
    private final Map<String, Places> faults = new LinkedHashMap<>();

    private static final class Places {
        final List<Integer> first = new ArrayList<>();
        long count;
    }

    public Remarks(Path file) {
        this.file = file;
    }

    public Path file() {
        return file;
    }

    /** Notes a fault of the file as a whole. */
    public void add(String fault) {
        placesOf(fault);
    }

    /** Notes a fault of a line, or of the file if the line is 0. */
    public void at(int line, String fault) {
        Places places = placesOf(fault);
        if (line > 0 && places.count++ < LINES_NAMED) {
            places.first.add(line);
        }
    }

    private Places placesOf(String fault) {
        boolean room = faults.size() < MOST_WARNINGS || faults.containsKey(fault);
        return faults.computeIfAbsent(room ? fault : "further warnings are not shown.", key -> new Places());
    }

    public void reportTo(Warnings warnings) {
        faults.forEach((fault, places) -> warnings.add(file + where(places) + ": " + fault));
        faults.clear();
    }

    private static String where(Places places) {
        if (places.count == 0) {
            return "";
        }
        String lines = places.first.stream().map(String::valueOf).collect(Collectors.joining(", "));
        String more = places.count > LINES_NAMED ? " and " + (places.count - LINES_NAMED) + " more" : "";
        return (places.count == 1 ? ", line " : ", lines ") + lines + more;
    }

    /** The user's text as it is shown in a message: quoted, and cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }

    /** The first few of many names. */
    public static String list(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(names.size(), 2 * LINES_NAMED)));
        return names.size() > 2 * LINES_NAMED ? first + " and " + (names.size() - 2 * LINES_NAMED) + " more" : first;
    }
}
