package org.mudlark.core.internal.plots;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.Figure;

/** Methods draw only their first few wells. This finds the others by the figures' titles, so that no method can forget to say so. */
public final class UndrawnWells {

    private static final int MOST_NAMED = 100;

    private UndrawnWells() {}

    /** What to say beside a run's figures; empty if it drew each well, or none on its own. */
    public static String sentence(List<String> wells, List<Figure> figures) {
        Set<String> drawn = figures.stream()
                .flatMap(figure -> figure instanceof ChartGrid grid
                        ? Stream.concat(Stream.of(figure), grid.charts().stream())
                        : Stream.of(figure))
                .flatMap(figure -> wells.stream()
                        .filter(well -> names(figure.title(), well))
                        .max(Comparator.comparingInt(String::length))
                        .stream())
                .collect(Collectors.toSet());
        List<String> others =
                wells.stream().filter(well -> !drawn.contains(well)).toList();
        return drawn.isEmpty() || others.isEmpty()
                ? ""
                : "Only " + drawn.size() + " of the " + wells.size() + " wells "
                        + (drawn.size() == 1 ? "has a figure of its" : "have figures of their")
                        + " own. There is none for " + Words.list(others, MOST_NAMED) + ".";
    }

    private static boolean names(String title, String well) {
        return title.contains(well)
                && Pattern.compile("(^|\\s)" + Pattern.quote(well) + "($|[\\s,:])")
                        .matcher(title)
                        .find();
    }
}
