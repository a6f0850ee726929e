package org.mudlark.core.figure;

import java.util.List;

/**
 * Layers on a pair of axes. {@link Charts} makes the usual ones.
 *
 * <pre>
 * Chart.of("Pickett plot", Axis.log("Rt (ohm.m)"), Axis.log("Porosity (v/v)").range(0.01, 1))
 *         .with(Points.of("", rt, porosity).colouredBy(gr, ColourScale.of("GR (API)")))
 *         .with(Line.guide("Sw 100%", 0.05, 1, 500, 0.01).in(Colour.BLUE));
 * </pre>
 *
 * @param equalScales whether a unit is as long on one axis as on the other, as on a map
 * @param note a line of figures under the title, such as "RMSE 0.91, baseline 0.96"
 */
public record Chart(String title, String caption, Axis x, Axis y, List<Layer> layers, boolean equalScales, String note)
        implements Figure {

    public Chart {
        layers = List.copyOf(layers);
    }

    public static Chart of(String title, Axis x, Axis y) {
        return new Chart(title, "", x, y, List.of(), false, "");
    }

    /** Adds layers on top. */
    public Chart with(Layer... more) {
        return with(List.of(more));
    }

    /** Adds layers on top. */
    public Chart with(List<? extends Layer> more) {
        return new Chart(title, caption, x, y, Lists.join(layers, more), equalScales, note);
    }

    public Chart captioned(String newCaption) {
        return new Chart(title, newCaption, x, y, layers, equalScales, note);
    }

    public Chart noted(String newNote) {
        return new Chart(title, caption, x, y, layers, equalScales, newNote);
    }

    public Chart withEqualScales() {
        return new Chart(title, caption, x, y, layers, true, note);
    }
}
