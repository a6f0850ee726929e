package org.mudlark.io.internal.horizons;

import java.util.function.DoubleConsumer;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.Limits;
import org.mudlark.model.BadInputException;

/** Takes a grid's values in the order of its file, and adds each as a pick at its node. */
final class GridNodes implements DoubleConsumer {

    /** Numbers in fields of a fixed width may touch where the second has a sign. */
    private static final Pattern BETWEEN = Pattern.compile("[\\s,]+|(?<=[\\d.])(?=[-+])");

    private final Picks picks;
    private final long nodes;
    private final LongFunction<double[]> place;
    private long taken;

    /** @param place the X and Y of a node, by its place in the file */
    GridNodes(double columns, double rows, LongFunction<double[]> place, Picks picks) {
        this.picks = picks;
        this.place = place;
        double[] corner = place.apply(0);
        if (!(columns >= 1 && rows >= 1 && Double.isFinite(corner[0] + corner[1]))) {
            throw damaged("its header does not give the size and place of the grid", picks);
        }
        nodes = (long) (columns * rows);
        Limits.ROWS.check(picks.remarks().file(), nodes);
    }

    static String[] fields(String line) {
        return line.isBlank() ? new String[0] : BETWEEN.split(line.strip());
    }

    static double number(String field, int line, Picks picks) {
        double value = Decimals.parse(field);
        if (Double.isNaN(value) && !field.equalsIgnoreCase("nan")) {
            throw BadInputException.at(
                    picks.remarks().file(), line, "a value of the grid is not a number. Export it again.");
        }
        return value;
    }

    @Override
    public void accept(double value) {
        double[] at = place.apply(taken++);
        if (taken <= nodes) {
            picks.add("", Double.NaN, Double.NaN, at[0], at[1], value);
        }
    }

    /** One value too few or too many would move all that follow it. */
    void finish() {
        if (taken != nodes) {
            throw damaged("its header gives " + nodes + " nodes, and it has " + taken, picks);
        }
    }

    static BadInputException damaged(String fault, Picks picks) {
        return BadInputException.in(picks.remarks().file(), fault + ". Export or copy it again.");
    }
}
