package org.mudlark.ui.internal.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.figure.ColourMap;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.Section;

/**
 * How the user wants a section drawn. Colours apply to the first panel, and to those that show the same quantity.
 *
 * @param from NaN to leave that end of the colours as it is, and so for {@code to}
 * @param gain narrows the colours about their middle, and widens the wiggles
 */
record SectionStyle(Optional<ColourMap> map, double from, double to, double gain, boolean wiggles) {

    private static final double CLIPPED = 0.01;

    /** @param traces the panel whose values the wiggles show */
    Section appliedTo(Section section, Section.Panel traces) {
        Section.Panel first = section.panels().get(0);
        ColourScale own = first.scale();
        boolean untouched = map.isEmpty() && Double.isNaN(from) && Double.isNaN(to) && gain == 1;
        ColourScale wanted = untouched ? own : scaleOf(first);
        // A slice has no traces to draw.
        float[][] swings = wiggles && section.y().reversed() ? swings(traces) : new float[0][];
        List<Section.Panel> panels = section.panels().stream()
                .map(panel -> new Section.Panel(
                        panel.title(),
                        panel.values(),
                        !untouched
                                        && panel.scale().label().equals(own.label())
                                        && panel.scale().map() == own.map()
                                ? wanted
                                : panel.scale(),
                        panel.uncertainty(),
                        panel.uncertaintyLabel(),
                        panel.showsLogs(),
                        swings))
                .toList();
        return section.withPanels(panels);
    }

    private ColourScale scaleOf(Section.Panel panel) {
        ColourScale own = withEnds(panel);
        double low = Double.isNaN(from) ? own.min() : from;
        double high = Double.isNaN(to) ? own.max() : to;
        double cut = (high - low) * (1 - 1 / gain) / 2;
        return new ColourScale(own.label(), map.orElse(own.map()), low + cut, high - cut, own.logarithmic());
    }

    private float[][] swings(Section.Panel panel) {
        ColourScale ends = withEnds(panel);
        double middle = (ends.min() + ends.max()) / 2;
        double factor = 2 * gain / (ends.max() - ends.min());
        return Stream.of(panel.values())
                .map(trace -> {
                    float[] swing = new float[trace.length];
                    for (int row = 0; row < swing.length; row++) {
                        swing[row] = (float) (factor * (trace[row] - middle));
                    }
                    return swing;
                })
                .toArray(float[][]::new);
    }

    /** The panel's scale, with the bulk of its values for ends if it leaves them to the painter. */
    private static ColourScale withEnds(Section.Panel panel) {
        ColourScale scale = panel.scale();
        if (!Double.isNaN(scale.min() + scale.max())) {
            return scale;
        }
        double[] sorted = Stream.of(panel.values())
                .flatMapToDouble(trace -> IntStream.range(0, trace.length).mapToDouble(row -> trace[row]))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return scale;
        }
        int clipped = (int) (CLIPPED * sorted.length);
        double low = sorted[clipped];
        double high = sorted[sorted.length - 1 - clipped];
        double reach = Math.max(-low, high);
        return scale.map() == ColourMap.DIVERGING ? scale.range(-reach, reach) : scale.range(low, high);
    }
}
