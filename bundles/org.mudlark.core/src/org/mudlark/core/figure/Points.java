package org.mudlark.core.figure;

import java.util.List;

/** A scatter of points. The painter makes them smaller and fainter as they grow in number. */
public record Points(String name, double[] x, double[] y, Colour colour, Symbol symbol, Colouring colouring)
        implements Layer {

    public Points {
        Lists.requireSameLength(name, x.length, y.length);
    }

    public static Points of(String name, double[] x, double[] y) {
        return new Points(name, x, y, Colour.AUTO, Symbol.DOT, new Colouring.Uniform());
    }

    public Points in(Colour newColour) {
        return new Points(name, x, y, newColour, symbol, colouring);
    }

    public Points as(Symbol newSymbol) {
        return new Points(name, x, y, colour, newSymbol, colouring);
    }

    /** Colours each point by a third quantity, with a colour bar. */
    public Points colouredBy(double[] values, ColourScale scale) {
        Lists.requireSameLength(name, x.length, values.length);
        return new Points(name, x, y, colour, symbol, new Colouring.ByValue(values, scale));
    }

    /** Colours each point by the category at its index, with a legend; see {@link Category#named}. */
    public Points colouredBy(int[] classes, List<Category> categories) {
        Lists.requireSameLength(name, x.length, classes.length);
        return new Points(name, x, y, colour, symbol, new Colouring.ByClass(classes, categories));
    }
}
